import { costOf } from '../../core/cost';
import type { Cover } from '../../core/cover';
import type { Instance } from '../../core/instance';
import { beginWith, greedyBuilder } from '../construct/begin';
import type { Outcome, Solver, State, Watchers } from '../method';
import { Coverage } from '../parts/coverage';
import { repair } from '../search/repair';
import { LadderPicker } from '../search/fast/repair-by-ladder';
import type { SharedSettings } from '../shared-settings';
import { binomial, subsetAt } from '../parts/subsets';

const USUAL_REMOVALS = 2;

/** A descent repairs by the lowest c/k alone. */
export const DESCENT_REPAIR = { improvement: 'first', tolerance: 0 } as const;

export type DescentSettings = SharedSettings & { count: 'all' | 'neighbours' };

export function neighbourhoodOf(cover: Cover, { drop }: SharedSettings) {
  const removals = Math.min(drop ?? USUAL_REMOVALS, cover.length);
  return { removals, total: binomial(cover.length, removals) };
}

/** How many neighbours were tried in so many iterations, which made so many moves. */
export const neighboursIn = (iterations: number, moves: number, { improvement, count }: DescentSettings) =>
  iterations - (improvement === 'best' && count === 'all' ? moves : 0);

export interface Descending extends State {
  /** The iteration after which the scan of this cover's neighbours began. */
  readonly since: number;
  /** Under best improvement, the cheapest neighbour so far, by its rank in the scan. */
  readonly leader?: { rank: number; cost: number };
}

/**
 * Textbook first and best improvement. Each neighbour is an episode. Under best improvement the move, after
 * a whole scan, is one more episode, or is part of the last if only neighbours are counted.
 */
export function descending(instance: Instance, settings: DescentSettings, given: Cover): Solver<Descending> {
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

  function visit(
    held: Descending,
    rank: number,
    iteration: number,
    isMove: boolean,
    { observe, tally }: Watchers,
  ): Outcome<Descending> {
    const { removals, total } = neighbourhoodOf(held.cover, settings);
    observe?.({ kind: 'neighbour', number: rank + 1, total, removals, isMove });
    const subset = subsetAt(held.cover, removals, rank);
    const cover = neighbourWithout(held.cover, subset, { observe, tally: isMove ? undefined : tally });
    const tried = cover ? costOf(instance, cover) : NaN;
    const isLeading = tried < (held.leader ?? held).cost;
    if (cover && (isMove || (isLeading && settings.improvement === 'first'))) {
      observe?.({ kind: 'verdict', outcome: 'kept', tried });
      return { state: { cover, cost: tried, since: iteration }, tried };
    }
    observe?.({
      kind: 'verdict',
      outcome: isLeading ? 'leads' : cover ? 'undone' : 'stuck',
      tried,
      staysInView: true,
    });
    const state = isLeading ? { ...held, leader: { rank, cost: tried } } : held;
    return { state, tried, isSettled: rank + 1 === total && !state.leader };
  }

  return {
    begin(restart, watchers) {
      const built = construct(restart, watchers);
      const cover = [...built.cover];
      coverage.reset(built.cover);
      coverage.pruneRedundant(cover, watchers.observe);
      return { cover, cost: costOf(instance, cover), since: 0 };
    },
    iterate(held, { iteration }, watchers) {
      const { total } = neighbourhoodOf(held.cover, settings);
      const rank = iteration - held.since - 1;
      if (rank === total && held.leader) return visit(held, held.leader.rank, iteration, true, watchers);
      const outcome = visit(held, rank, iteration, false, watchers);
      const { leader } = outcome.state;
      if (!leader || rank + 1 < total || settings.count === 'all') return outcome;
      return { ...visit(outcome.state, leader.rank, iteration, true, watchers), tried: outcome.tried };
    },
  };
}
