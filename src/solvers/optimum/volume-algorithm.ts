import { largestSize, sizeOf, type Instance } from '../../core/instance';

export interface Ascent {
  multipliers: Float64Array;
  bound: number;
  /** How often each column was in the relaxed solution lately: an estimate of its value in the LP. */
  usage: Float64Array;
  step: number;
}

export interface StepControl {
  step: number;
  iterations: number;
  /** The share of each new subgradient in the running average. */
  memory: number;
  /** Failures in a row after which the step shrinks. */
  patience: number;
}

/** Columns sorted by size, so that the CPU predicts loop lengths and pricing is faster. */
class SizedColumns {
  readonly order: Int32Array;
  readonly usage: Float64Array;
  private readonly sizeEnd: Int32Array;
  private readonly costs: Float64Array;
  private readonly rows: Int32Array;

  constructor(instance: Instance) {
    const { columnCount, columnStart, columnRows } = instance;
    const sizeEnd = (this.sizeEnd = new Int32Array(largestSize(instance) + 2));
    for (let column = 0; column < columnCount; column++) sizeEnd[sizeOf(instance, column) + 1]++;
    for (let size = 1; size < sizeEnd.length; size++) sizeEnd[size] += sizeEnd[size - 1];
    this.order = new Int32Array(columnCount);
    for (let column = 0; column < columnCount; column++)
      this.order[sizeEnd[sizeOf(instance, column)]++] = column;
    this.usage = new Float64Array(columnCount);
    this.costs = new Float64Array(columnCount);
    this.rows = new Int32Array(columnRows.length);
    for (let slot = 0, end = 0; slot < columnCount; slot++) {
      const column = this.order[slot];
      this.costs[slot] = instance.costs[column];
      for (let p = columnStart[column]; p < columnStart[column + 1]; p++) this.rows[end++] = columnRows[p];
    }
  }

  /** Takes each column of negative reduced cost off the slack of its rows, and returns the sum of those costs. */
  relax(multipliers: Float64Array, slack: Int32Array, weight: number): number {
    const { sizeEnd, costs, rows, usage } = this;
    let total = 0;
    for (let size = 0, slot = 0, p = 0; size < sizeEnd.length - 1; size++) {
      for (const last = sizeEnd[size]; slot < last; slot++) {
        const end = p + size;
        let cost = costs[slot];
        for (; p + 3 < end; p += 4) {
          cost -=
            multipliers[rows[p]] +
            multipliers[rows[p + 1]] +
            (multipliers[rows[p + 2]] + multipliers[rows[p + 3]]);
        }
        for (; p < end; p++) cost -= multipliers[rows[p]];
        if (cost >= 0) continue;
        total += cost;
        usage[slot] += weight;
        for (let q = end - size; q < end; q++) slack[rows[q]]--;
      }
    }
    return total;
  }
}

/**
 * Subgradient ascent, steering by a running average of the subgradients (the volume algorithm of
 * Barahona and Anbil). Stops early once the bound passes `cutoff`.
 */
export function volumeAscent(
  instance: Instance,
  from: Float64Array,
  control: StepControl,
  cutoff = Infinity,
): Ascent {
  const { iterations, memory, patience } = control;
  const { columnCount, rowCount } = instance;
  const columns = new SizedColumns(instance);
  let best = from.slice();
  let trial = from.slice();
  const direction = new Float64Array(rowCount);
  const slack = new Int32Array(rowCount);
  const reach = 0.05 * from.reduce((sum, multiplier) => sum + multiplier, 0);
  let bound = -Infinity;
  let { step } = control;
  let failures = 0;
  // Giving new usage more weight is the same as decaying old usage, and saves a pass over the columns.
  let weight = 1;
  let weights = 0;
  for (let iteration = 0; iteration < iterations && bound <= cutoff; iteration++) {
    let value = 0;
    for (let row = 0; row < rowCount; row++) {
      value += trial[row];
      slack[row] = 1;
    }
    value += columns.relax(trial, slack, weight);
    weights += weight;
    const share = weight / weights;
    weight /= 1 - memory;

    let agreement = 0;
    for (let row = 0; row < rowCount; row++) {
      agreement += direction[row] * slack[row];
      direction[row] += share * (slack[row] - direction[row]);
    }
    if (value > bound) {
      bound = value;
      const spare = best;
      best = trial;
      trial = spare;
      failures = 0;
      if (agreement >= 0) step = Math.min(2, step * 1.1);
    } else if (++failures === patience) {
      failures = 0;
      step *= 0.66;
    }
    let norm = 0;
    for (let row = 0; row < rowCount; row++)
      if (best[row] > 0 || direction[row] > 0) norm += direction[row] * direction[row];
    if (norm < 1e-12) break;
    const length = (step * reach) / norm;
    for (let row = 0; row < rowCount; row++) {
      const moved = best[row] + length * direction[row];
      trial[row] = moved > 0 ? moved : 0;
    }
  }
  const usage = new Float64Array(columnCount);
  for (let slot = 0; slot < columnCount; slot++) usage[columns.order[slot]] = columns.usage[slot] / weights;
  return { multipliers: best, bound, usage, step };
}
