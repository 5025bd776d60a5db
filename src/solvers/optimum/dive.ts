import { costOf } from '../../core/cost';
import { rowsOf, uncoverableRows } from '../../core/instance';
import type { RandomStream } from '../../core/random';
import { price } from './lagrangian';
import { lagrangianGreedy } from './lagrangian-greedy';
import { restrict, type Subproblem } from './subproblem';
import { volumeAscent } from './volume-algorithm';

const STEP_CONTROL = { step: 0.05, iterations: 70, memory: 0.04, patience: 10 };
const FIRST_ITERATIONS = 150;
/** The share of uncovered rows that each level covers with fixed columns. */
const FIXED_SHARE = 0.18;

/** Draws columns that the relaxation uses much and that do not overlap, and marks their rows. */
function chooseFixed(
  problem: Subproblem,
  usage: Float64Array,
  random: RandomStream,
  covered: Uint8Array,
): number[] {
  const used: number[] = [];
  for (let column = 0; column < usage.length; column++) if (usage[column] > 0.05) used.push(column);
  const ranked = used
    .map((column) => ({ column, rank: usage[column] + random.fraction() / 2 }))
    .sort((a, b) => b.rank - a.rank);
  const fixed: number[] = [];
  let rows = 0;
  for (const { column } of ranked) {
    if (rows > FIXED_SHARE * problem.rowCount) break;
    const itsRows = rowsOf(problem, column);
    if (itsRows.some((row) => covered[row] === 1)) continue;
    for (const row of itsRows) covered[row] = 1;
    rows += itsRows.length;
    fixed.push(column);
  }
  return fixed;
}

/**
 * Looks for a cover that costs at most `limit`: ascend, complete greedily, fix the surest columns, and
 * repeat on the rest. `multipliers` and the result are in the original's indices. Yields between levels.
 */
export function* dive(
  start: Subproblem,
  multipliers: Float64Array,
  limit: number,
  costStep: number,
  random: RandomStream,
) {
  const known = multipliers.slice();
  const fixed: number[] = [];
  let best: number[] | undefined;
  let problem = start;
  let room = limit;
  while (problem.rowCount > 0 && uncoverableRows(problem).length === 0) {
    const { rowIds, columnIds } = problem;
    const control = {
      ...STEP_CONTROL,
      iterations: problem === start ? FIRST_ITERATIONS : STEP_CONTROL.iterations,
    };
    const ascent = volumeAscent(
      problem,
      new Float64Array(rowIds.length).map((_, row) => known[rowIds[row]]),
      control,
      room + 1e-6,
    );
    if (ascent.bound > room + 1e-6) break;
    ascent.multipliers.forEach((multiplier, row) => (known[rowIds[row]] = multiplier));

    const completion = lagrangianGreedy(problem, ascent.multipliers);
    const cost = costOf(problem, completion);
    if (cost <= room) {
      best = [...fixed, ...completion.map((column) => columnIds[column])];
      room = cost - costStep;
    }
    const reduced = new Float64Array(problem.columnCount);
    const slack = room - price(problem, ascent.multipliers, reduced) + 1e-6;
    const covered = new Uint8Array(problem.rowCount);
    const chosen = chooseFixed(problem, ascent.usage, random, covered);
    if (slack < 0 || chosen.length === 0) break;
    fixed.push(...chosen.map((column) => columnIds[column]));
    room -= costOf(problem, chosen);
    if (room >= 0 && covered.every((mark) => mark === 1)) return fixed;
    problem = restrict(problem, (column) => reduced[column] <= slack, covered);
    yield;
  }
  return best;
}
