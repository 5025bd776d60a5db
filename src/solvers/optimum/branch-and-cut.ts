import type { Highs } from 'highs';
import { costOf } from '../../core/cost';
import type { Cover } from '../../core/cover';
import type { Instance } from '../../core/instance';
import { indices } from '../../core/numbers';
import { costStep } from './lagrangian';
import { objectiveOf } from './objective';

export interface MipRequest {
  start?: Cover;
  seconds: number;
  seed: number;
}

/** Costs are in stored units. `bound` is HiGHS's own, within its tolerances. */
export interface MipNews {
  cover?: Cover;
  bound?: number;
}

/** In cost steps. The rest of a step is a margin for errors inside HiGHS. */
const MOST_UNDERVALUATION = 0.1;
const MOST_RETRIES = 2;

const coverIn = (values: Float64Array) => indices(values.length).filter((column) => values[column] > 0.5);

/** Runs HiGHS until it ends or times out. Returns whether it ruled out a cheaper cover. */
export function solveMip(
  highs: Highs,
  instance: Instance,
  request: MipRequest,
  report: (news: MipNews) => void,
  retries = MOST_RETRIES,
): boolean {
  const { rowCount: numRows, columnCount: numCols, columnStart: starts, columnRows: rows } = instance;
  const { callbackType, modelStatus, variableType } = highs.constants;
  const step = costStep(instance);
  const { costs, gap, excess } = objectiveOf(instance, request.start);
  const filled = (length: number, value: number) => new Float64Array(length).fill(value);
  const data = {
    numCols,
    numRows,
    colCost: costs,
    colLower: filled(numCols, 0),
    colUpper: filled(numCols, 1),
    rowLower: filled(numRows, 1),
    rowUpper: filled(numRows, highs.infinity),
    matrix: {
      format: 'csc',
      numRows,
      numCols,
      starts,
      indices: rows,
      values: filled(rows.length, 1),
    } as const,
    integrality: new Int32Array(numCols).fill(variableType.integer),
  };
  const reportBound = (steps: number) => report({ bound: (steps - excess) * step });
  const outcome = highs.withModel(data, (model): boolean | MipRequest => {
    model.options.set({
      log_to_console: false,
      mip_rel_gap: 0,
      mip_abs_gap: gap,
      random_seed: request.seed % 2 ** 31,
    });
    if (request.seconds < Infinity) model.options.set({ time_limit: request.seconds });
    if (request.start) {
      const colValue = filled(numCols, 0);
      for (const column of request.start) colValue[column] = 1;
      model.setSolution({ colValue });
    }
    let bound = 0;
    const result = model.run({
      [callbackType.mipImprovingSolution]({ data: { mip_solution: values } }) {
        if (values) report({ cover: coverIn(values) });
      },
      [callbackType.mipInterrupt]({ data: { mip_dual_bound: dual = 0 } }) {
        if (dual > bound * (1 + 1e-5) && Number.isFinite(dual)) reportBound((bound = dual));
      },
    });
    if (result.modelStatus !== modelStatus.optimal) return false;
    const cover = coverIn(model.getSolution().colValue);
    report({ cover });
    // HiGHS accepts 0.9999999 as 1, and then searches only below that slightly lower cost. If its value is
    // too far below the true cost, it may have missed a cheaper cover, so it runs again from this one.
    const valued = model.getObjectiveValue();
    if (valued >= costOf(instance, cover) / step - MOST_UNDERVALUATION) return true;
    reportBound(valued);
    return { start: cover, seconds: request.seconds - model.getRunTime(), seed: request.seed + 1 };
  });
  if (typeof outcome === 'boolean') return outcome;
  return retries > 0 && outcome.seconds > 0 && solveMip(highs, instance, outcome, report, retries - 1);
}
