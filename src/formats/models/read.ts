import type { DetachedModelData, Highs } from 'highs';
import { labelsFrom, type Labels } from '../../core/labels';
import { indices } from '../../core/numbers';
import { cleaned } from '../containers/decode';
import type { Reading } from '../format';
import { outcomeOf, type Outcome } from '../outcome';
import { CostList } from '../parts/cost-list';
import { assemble } from '../parts/lists';
import { measureText } from '../places/measures';
import { enforceLimit, Refusal, type Side, type Warning } from '../problems';
import type { ModelFormat } from './recognise';
import { otherModel, screened } from './screening';

interface Model extends DetachedModelData {
  names: Record<Side, string[]>;
}

function parse(highs: Highs, data: string, format: ModelFormat): Model {
  try {
    return highs.withModel({ format, data }, (model) => {
      const parts = model.getModel('csc');
      const rows = indices(parts.numRows).map((row) =>
        model.getRowName(row).replace(/^HiGHS_R\d+$/, String(row + 1)),
      );
      return {
        ...parts,
        names: { rows, columns: indices(parts.numCols).map((column) => model.getColName(column)) },
      };
    });
  } catch {
    // At a syntax error HiGHS aborts, and does not say where.
    throw new Refusal({ code: 'badModel', format });
  }
}

/** The export puts `x_` or `r_` before each name. */
function labelsOf(names: string[], prefix: string): Labels {
  const bare = names.every((name) => name.startsWith(prefix) && name !== prefix)
    ? names.map((name) => name.slice(prefix.length))
    : names;
  return new Set(bare).size === bare.length ? labelsFrom(bare) : { first: 1 };
}

/** In a covering constraint, each variable alone is enough to satisfy it. */
function checkConstraints({ matrix, rowLower, rowUpper, names }: Model): void {
  const isAtLeast = (row: number) => rowLower[row] > 0 && rowUpper[row] === Infinity;
  const isAtMost = (row: number) => rowUpper[row] < 0 && rowLower[row] === -Infinity;
  const faulty = new Set(indices(rowLower.length).filter((row) => !isAtLeast(row) && !isAtMost(row)));
  matrix.indices.forEach((row, p) => {
    if (isAtLeast(row) ? matrix.values[p] < rowLower[row] : matrix.values[p] > rowUpper[row]) faulty.add(row);
  });
  const first = names.rows.find((_, row) => faulty.has(row));
  if (first !== undefined) throw otherModel('notCovering', first);
}

function readingOf(model: Model, { constants }: Highs, format: ModelFormat): Reading {
  const { numRows, numCols, colCost, colLower, colUpper, integrality, matrix, names } = model;
  if (numRows === 0 || numCols === 0) throw new Refusal({ code: 'badModel', format });
  enforceLimit('rows', numRows);
  enforceLimit('columns', numCols);
  enforceLimit('nonzeros', matrix.indices.length);
  const sign = model.sense === constants.objectiveSense.maximize ? -1 : 1;
  if (sign < 0 && colCost.some((cost) => cost > 0)) throw otherModel('maximises');
  if (model.hessian) throw otherModel('quadratic');
  if (model.offset !== 0) throw otherModel('constant');
  checkConstraints(model);
  const costs = new CostList();
  names.columns.forEach((name, column) => {
    // General integers are allowed, since a cheapest cover never needs a value above 1.
    if (
      integrality[column] !== constants.variableType.integer ||
      colLower[column] !== 0 ||
      colUpper[column] < 1
    )
      throw otherModel('notBinary', name);
    if (!(sign * colCost[column] >= 0 && Number.isFinite(colCost[column])))
      throw otherModel('negativeCost', name);
    costs.add(measureText(Math.abs(colCost[column])), 1);
  });
  const warnings: Warning[] = [];
  const labels = { rowLabels: labelsOf(names.rows, 'r_'), columnLabels: labelsOf(names.columns, 'x_') };
  const columns = { start: matrix.starts, items: matrix.indices };
  return { instance: assemble({ rowCount: numRows, columns, costs, ...labels }, warnings), warnings };
}

/** Reads a covering model in LP or MPS. After a refusal, `highs` may be unusable. */
export const readModel = (highs: Highs, text: string, format: ModelFormat): Outcome =>
  outcomeOf(format, () => readingOf(parse(highs, screened(cleaned(text), format), format), highs, format));
