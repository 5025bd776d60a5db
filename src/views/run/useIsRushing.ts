import type { PlayerState } from '../../state/player';
import { useStage } from '../lab';

const MOST_READABLE_STEPS = 30;

const isRushing = ({ playing, speed }: PlayerState) =>
  playing && (speed.unit !== 'step' || speed.perSecond > MOST_READABLE_STEPS);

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
