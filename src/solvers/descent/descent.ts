import { costOf } from '../../core/cost';
import type { Cover } from '../../core/cover';
import type { Instance } from '../../core/instance';
import { beginWith, greedyBuilder } from '../construct/begin';
import type { Solver, State, Watchers } from '../method';
import { Coverage } from '../parts/coverage';
import { repair } from '../search/repair';
import { LadderPicker } from '../search/fast/repair-by-ladder';
import type { SharedSettings } from '../shared-settings';
import { binomial, subsetAt } from '../parts/subsets';

const USUAL_REMOVALS = 2;

/** A descent repairs by the lowest c/k alone. */
export const DESCENT_REPAIR = { improvement: 'first', tolerance: 0 } as const;

interface Descending extends State {
  /** The iteration after which the scan of this cover's neighbours began. */
  readonly since: number;
  /** Under best improvement, the cheapest neighbour so far, by its rank in the scan. */
  readonly leader?: { rank: number; cost: number };
}

/**
 * Textbook first and best improvement. Each neighbour is an episode; under best improvement
 * the move, after a whole scan, is one more.
 */
export function descending(instance: Instance, settings: SharedSettings, given: Cover): Solver<Descending> {
  const coverage = new Coverage(instance);
  const picker = new LadderPicker(instance, coverage, DESCENT_REPAIR);
  const construct = beginWith(instance, given, greedyBuilder(instance, settings));

  /** Takes the subset out, repairs without it, and takes out what is redundant. */
  function neighbourWithout(from: Cover, subset: number[], watchers: Watchers): Cover | undefined {
    coverage.reset(from);
    for (const column of subset) {
      picker.banned[column] = 1;
      coverage.remove(column);
      watchers.observe?.({ kind: 'remove', column });
    }
    const cover = from.filter((column) => picker.banned[column] === 0);
    const isRepaired = repair(cover, coverage, picker, Infinity, watchers);
    for (const column of subset) picker.banned[column] = 0;
    if (!isRepaired) return undefined;
    coverage.pruneRedundant(cover, watchers.observe);
    return cover;
  }

  return {
    begin(restart, watchers) {
      const built = construct(restart, watchers);
      const cover = [...built.cover];
      coverage.reset(built.cover);
      coverage.pruneRedundant(cover, watchers.observe);
      return { cover, cost: costOf(instance, cover), since: 0 };
    },
    iterate(held, { iteration }, { observe, tally }) {
      const removals = Math.min(settings.drop ?? USUAL_REMOVALS, held.cover.length);
      const total = binomial(held.cover.length, removals);
      const evaluated = iteration - held.since - 1;
      const isMove = evaluated === total;
      const rank = isMove && held.leader ? held.leader.rank : evaluated;
      observe?.({ kind: 'neighbour', number: rank + 1, total, removals, isMove });

      const subset = subsetAt(held.cover, removals, rank);
      const cover = neighbourWithout(held.cover, subset, { observe, tally: isMove ? undefined : tally });
      const tried = cover ? costOf(instance, cover) : NaN;
      const isLeading = tried < (held.leader ?? held).cost;
      if (cover && (isMove || (isLeading && settings.improvement === 'first'))) {
        observe?.({ kind: 'verdict', outcome: 'kept', tried });
        return { state: { cover, cost: tried, since: iteration }, tried };
      }
      observe?.({ kind: 'verdict', outcome: isLeading ? 'leads' : cover ? 'undone' : 'stuck', tried });
      const state = isLeading ? { ...held, leader: { rank, cost: tried } } : held;
      return { state, tried, isSettled: rank + 1 === total && !state.leader };
    },
  };
}
