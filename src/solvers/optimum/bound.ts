import { nonzerosOf, type Instance } from '../../core/instance';
import { price, roundedUp, roundingMargin, startingMultipliers } from './lagrangian';
import { coreOf, wholeOf } from './subproblem';
import { volumeAscent } from './volume-algorithm';

/** The state of the bound search between rounds. Plain data, so any worker can continue it. */
export interface BoundSearch {
  /** In stored units; never above the optimum. */
  bound: number;
  isFinal: boolean;
  /** The best multipliers so far, and their bound before rounding. */
  multipliers: Float64Array;
  value: number;
  /** The last ascent's multipliers. Pricing all columns with them shows which ones the core lacks. */
  latest: Float64Array;
  /** The columns used so far. The core only grows, or the multipliers would oscillate. */
  core: Int32Array;
  step: number;
  rounds: number;
  idleRounds: number;
}

const CORE_PER_ROW = 10;
const ITERATIONS_PER_ROUND = 250;
/** Nonzeros read in one round, at most: a round of a huge instance has fewer iterations. */
const WORK_PER_ROUND = 1e8;
const FIRST_STEP = 0.1;
const MEMORY = 0.015;
const PATIENCE = 25;
const MOST_ROUNDS = 80;
const MOST_IDLE_ROUNDS = 2;

function start(instance: Instance): BoundSearch {
  const multipliers = startingMultipliers(instance);
  return {
    bound: 0,
    isFinal: false,
    multipliers,
    value: -Infinity,
    latest: multipliers,
    core: new Int32Array(),
    step: FIRST_STEP,
    rounds: 0,
    idleRounds: 0,
  };
}

/** One round: choose a core of promising columns, ascend on it, and price the result on all columns. */
export function raiseBound(instance: Instance, search = start(instance)): BoundSearch {
  const reduced = new Float64Array(instance.columnCount);
  const problem = wholeOf(instance);
  let core = problem;
  // The first round uses all columns, since the initial multipliers would choose a poor core.
  if (search.rounds > 0 && instance.columnCount > 2 * CORE_PER_ROW * instance.rowCount) {
    price(instance, search.latest, reduced);
    core = coreOf(problem, reduced, CORE_PER_ROW, [
      ...search.core,
      ...problem.columnIds.filter((column) => reduced[column] < 0),
    ]);
  }
  const iterations = Math.max(10, Math.min(ITERATIONS_PER_ROUND, WORK_PER_ROUND / nonzerosOf(core)));
  const ascent = volumeAscent(core, search.multipliers, {
    step: search.step,
    iterations,
    memory: MEMORY,
    patience: PATIENCE,
  });
  const value = price(instance, ascent.multipliers, reduced);
  const safe = roundedUp(instance, value - roundingMargin(instance, ascent.multipliers, value));
  const isCoreLacking = value < ascent.bound - 2e-3 * Math.abs(ascent.bound);
  const idleRounds =
    isCoreLacking || value > search.value + 5e-5 * Math.abs(value) ? 0 : search.idleRounds + 1;
  return {
    ...search,
    ...(value > search.value && { value, multipliers: ascent.multipliers }),
    bound: Math.max(search.bound, safe),
    isFinal: idleRounds >= MOST_IDLE_ROUNDS || search.rounds + 1 >= MOST_ROUNDS,
    latest: ascent.multipliers,
    core: core === problem ? search.core : core.columnIds,
    step: ascent.step,
    rounds: search.rounds + 1,
    idleRounds,
  };
}
