import type { PlayerState } from '../../state/player';
import { useStage } from '../lab';

/** In a second. */
const MOST_READABLE = { step: 30, iteration: 1, run: 0 };

const isRushing = ({ playing, speed }: PlayerState) => playing && speed.perSecond > MOST_READABLE[speed.unit];

/** Whether playback is too fast to follow single steps. A highlight on the current column would only flicker. */
export function useIsRushing(): boolean {
  const {
    players: { inspect, compare },
    hand,
  } = useStage();
  return [inspect.useStore(isRushing), compare.useStore(isRushing), hand.player.useStore(isRushing)].includes(
    true,
  );
}
