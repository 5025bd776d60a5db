import type { PlayerState } from '../../state/player';
import { useStage } from '../lab';

const MOST_READABLE_STEPS = 30;

const isRushing = ({ playing, speed }: PlayerState) =>
  playing && (speed.unit !== 'step' || speed.perSecond > MOST_READABLE_STEPS);

/** Whether steps go by too fast to follow one by one. What marks the column of the moment would only flicker then. */
export function useIsRushing(): boolean {
  const { inspect, compare } = useStage().players;
  return [inspect.useStore(isRushing), compare.useStore(isRushing)].includes(true);
}
