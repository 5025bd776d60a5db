import { costOf } from '../../core/cost';
import type { Cover } from '../../core/cover';
import type { Instance } from '../../core/instance';
import { RandomStream } from '../../core/random';
import type { Outcome, Solver, State, Watchers } from '../method';
import { Coverage } from '../parts/coverage';
import type { SharedSettings } from '../shared-settings';
import { drawLimits, randomRemoval } from './removal';
import { repair } from './repair';
import { LadderPicker } from './fast/repair-by-ladder';

/**
 * The move of Jacobs and Brusco (1995), from a cover to another:
 * 1. draw D and the cost cap E
 * 2. remove D random columns
 * 3. repair the holes with columns within E
 * 4. take out redundant columns
 */
export function jacobsBruscoMove(instance: Instance, settings: SharedSettings) {
  const coverage = new Coverage(instance);
  const removeAtRandom = randomRemoval(instance, coverage);
  const picker = new LadderPicker(instance, coverage, settings);
  return (from: Cover, random: RandomStream, watchers: Watchers): State => {
    const { observe } = watchers;
    coverage.reset(from);
    const limits = drawLimits(instance, settings, from, random);
    observe?.(limits);
    const cover = removeAtRandom(from, limits.removals, random, observe);
    repair(cover, coverage, picker, limits.cap, watchers);
    coverage.pruneRedundant(cover, observe);
    return { cover, cost: costOf(instance, cover) };
  };
}

/** Makes the move, and 5. keeps the result if it is cheaper. Otherwise `held` itself comes back. */
export function keepingMove(instance: Instance, settings: SharedSettings) {
  const move = jacobsBruscoMove(instance, settings);
  return (held: State, random: RandomStream, watchers: Watchers): Outcome => {
    const result = move(held.cover, random, watchers);
    const isKept = result.cost < held.cost;
    watchers.observe?.({ kind: 'verdict', outcome: isKept ? 'kept' : 'undone', tried: result.cost });
    return { state: isKept ? result : held, tried: result.cost };
  };
}

export function searchIteration(instance: Instance, settings: SharedSettings): Solver['iterate'] {
  const move = keepingMove(instance, settings);
  return (held, { restart, iteration }, watchers) =>
    move(held, new RandomStream(settings.seed, restart, iteration), watchers);
}
