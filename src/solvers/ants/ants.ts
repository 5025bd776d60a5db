import type { Instance } from '../../core/instance';
import { RandomStream } from '../../core/random';
import type { Solver, State, Watchers } from '../method';
import { GrowingCover } from '../parts/growing-cover';
import { keepingMove } from '../search/search';
import type { SharedSettings } from '../shared-settings';
import { stepOf } from './events';
import { deposited, FRESH_PHEROMONE, type Pheromone } from './pheromone';
import { Weights } from './weights';

export interface AntSettings extends SharedSettings {
  ants: number;
  beta: number;
  evaporation: number;
}

/** The best cover so far, and the pheromone. */
export interface Colony extends State {
  readonly pheromone: Pheromone;
}

/**
 * A MAX–MIN ant system, after Ren, Feng, Ke and Zhang (2010). For each ant:
 * 1. while a row is uncovered: draw one, and draw one of its columns in proportion to τ × (k/c)^β
 * 2. drop redundant columns, the most expensive first, and make some Jacobs–Brusco iterations
 * 3. after every round of ants: multiply each τ by 1 − e, and add e on the best cover so far
 */
export function antColony(instance: Instance, settings: AntSettings): Solver<Colony> {
  const growing = new GrowingCover(instance);
  const weights = new Weights(instance, settings.beta);
  const improve = keepingMove(instance, settings);

  function build(pheromone: Pheromone, random: RandomStream, watchers: Watchers): State {
    weights.use(pheromone);
    growing.clear();
    growing.completeAtRandom(random, (row) => weights.draw(row, growing, random), watchers);
    growing.dropMostExpensive(watchers);
    return growing.finish();
  }

  return {
    begin(restart, watchers) {
      watchers.observe?.({ kind: 'start' });
      return {
        ...build(FRESH_PHEROMONE, new RandomStream(settings.seed, restart), watchers),
        pheromone: FRESH_PHEROMONE,
      };
    },

    iterate(held, { restart, iteration }, watchers) {
      const { observe } = watchers;
      const random = new RandomStream(settings.seed, restart, iteration);
      observe?.(stepOf({ kind: 'ant' }));
      let result = build(held.pheromone, random, watchers);
      for (let round = 0; round < settings.localSearch; round++)
        result = improve(result, random, watchers).state;
      observe?.(stepOf({ kind: 'judge', best: held.cost }));
      const state = result.cost < held.cost ? { ...held, ...result } : held;
      if (iteration % settings.ants !== 0) return { state, tried: result.cost };
      const pheromone = deposited(state.pheromone, state.cover, settings.evaporation);
      observe?.(stepOf({ kind: 'deposit', best: state.cover, pheromone }));
      return { state: { ...state, pheromone }, tried: result.cost };
    },
  };
}
