import type { Highs } from 'highs';
import { costOf } from '../../core/cost';
import type { Cover } from '../../core/cover';
import type { Instance } from '../../core/instance';
import { solveMip, type MipNews } from './branch-and-cut';
import { costStep, price, roundedUp, roundingMargin } from './lagrangian';
import { restrict, wholeOf } from './subproblem';

export interface ProofRequest {
  start: Cover;
  multipliers: Float64Array;
  seconds: number;
  seed: number;
}

/** HiGHS uses floating point with tolerances, so above this many cost steps its result is not a proof. */
const MOST_TRUSTED_STEPS = 1e9;
/**
 * The share that is taken off each of its bounds. This margin, and those in objective.ts and branch-and-cut.ts,
 * are tested but not proven: run `npm run trials` after changing one, or after updating HiGHS.
 */
const HIGHS_TOLERANCE = 1e-6;

export const isProvable = (instance: Instance, cost: number) =>
  cost / costStep(instance) <= MOST_TRUSTED_STEPS;

/**
 * Runs HiGHS from a starting cover. Only columns that the multipliers exclude from any cheaper cover are left
 * out, so the proof holds for the whole instance. Reported bounds allow for rounding.
 */
export function prove(
  highs: Highs,
  instance: Instance,
  request: ProofRequest,
  report: (news: MipNews) => void,
): void {
  const { start, multipliers } = request;
  const reduced = new Float64Array(instance.columnCount);
  const relaxed = price(instance, multipliers, reduced);
  let cost = costOf(instance, start);
  const slack = cost - costStep(instance) - relaxed + 2 * roundingMargin(instance, multipliers, relaxed);
  const held = new Set(start);
  const part = restrict(wholeOf(instance), (column) => reduced[column] <= slack || held.has(column));
  const startInPart = [...part.columnIds.keys()].filter((column) => held.has(part.columnIds[column]));

  const lowered = (bound: number) =>
    roundedUp(instance, bound - HIGHS_TOLERANCE * (bound + costStep(instance)));
  const isClosed = solveMip(highs, part, { ...request, start: startInPart }, ({ cover, bound }) => {
    if (cover) {
      cost = Math.min(cost, costOf(part, cover));
      report({ cover: cover.map((column) => part.columnIds[column]) });
    } else if (bound !== undefined) report({ bound: lowered(bound) });
  });
  if (isClosed) report({ bound: isProvable(instance, cost) ? cost : lowered(cost) });
}
