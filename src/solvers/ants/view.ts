import type { State } from '../method';
import type { Step } from '../steps';
import type { AntSettings, Colony } from './ants';
import { eventIn } from './events';
import { FRESH_PHEROMONE } from './pheromone';

interface Moment extends State {
  /** `state` is the one that the episode began with. */
  episode: { state?: State; index: number; run: { settings: AntSettings } };
  past: readonly Step[];
}

/** The pheromone at a step, with the best cover so far. */
export function trailAt({ episode, past, cover, cost }: Moment) {
  const { index, run } = episode;
  const held = episode.state as Colony | undefined;
  const last = eventIn(past[past.length - 1]);
  const isNewBest = last?.kind === 'judge' && cost < last.best;
  const made = last?.kind === 'deposit' ? last : undefined;
  return {
    pheromone: made?.pheromone ?? held?.pheromone ?? FRESH_PHEROMONE,
    best: made || isNewBest ? cover : (held?.cover ?? []),
    rounds: Math.floor(Math.max(0, index - 1) / run.settings.ants) + Number(made !== undefined),
  };
}
