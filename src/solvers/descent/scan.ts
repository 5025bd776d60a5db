import type { Cover } from '../../core/cover';
import { Growable } from '../../core/growable';
import { firstIndex } from '../../core/numbers';
import type { State } from '../method';
import type { Step } from '../steps';
import { neighbourhoodOf, neighboursIn, type Descending, type DescentSettings } from './descent';

/** The neighbours of the current cover at one step. Ranks count from 0, in the order of the scan. */
export interface Scan {
  cover: Cover;
  cost: number;
  removals: number;
  total: number;
  /** Of the neighbours tried so far, in order; NaN for one that cannot be repaired. */
  costs: Float64Array;
  /** The episode in which the neighbour of rank 0 is tried. */
  firstEpisode: number;
  /** The rank of the neighbour that is being built. */
  trying?: number;
  /** The earliest of the cheapest so far, if any is cheaper than the cover. */
  leader?: number;
  /** The descent moves to the leader. */
  isTaken: boolean;
  /** In the whole run so far. */
  tried: number;
  moves: number;
}

interface Moment {
  episode: {
    index: number;
    state?: State;
    run: {
      settings: DescentSettings;
      length: number;
      tried: Growable<Float64Array>;
      improvements: Growable<Int32Array>;
    };
  };
  past: readonly Step[];
}

/** Undefined during the construction. It reads nothing of the run that comes after the step. */
export function scanAt({ episode: { index, state, run }, past }: Moment): Scan | undefined {
  if (!state) return undefined;
  const { cover, cost, since, leader: earlier } = state as Descending;
  const { settings, improvements } = run;
  const { removals, total } = neighbourhoodOf(cover, settings);
  const before = index - since - 1;
  const verdicts = past.filter((step) => step.kind === 'verdict');
  const opening = past.findLast((step) => step.kind === 'neighbour');
  const isNew = opening !== undefined && before < total;
  const hasTried = isNew && verdicts.length > 0;
  const hasMoved = verdicts.at(-1)?.outcome === 'kept';
  const movesBefore = firstIndex(improvements.length, (move) => improvements.data[move] >= index);
  return {
    cover,
    cost,
    removals,
    total,
    costs: run.tried.data.subarray(since + 1, index + Number(hasTried)),
    firstEpisode: since + 1,
    trying: isNew && !hasTried ? before : undefined,
    leader:
      hasTried && verdicts[0].outcome !== 'undone' && verdicts[0].outcome !== 'stuck'
        ? before
        : earlier?.rank,
    isTaken: hasMoved || opening?.isMove === true,
    tried: neighboursIn(index - 1, movesBefore, settings) + Number(hasTried),
    moves: movesBefore + Number(hasMoved),
  };
}
