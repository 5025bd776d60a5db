import { Growable } from '../../core/growable';
import { instanceFromLists, rowsOf, type Instance } from '../../core/instance';
import { labelOf, labelsFrom, type Labels } from '../../core/labels';
import { indices } from '../../core/numbers';
import type { Format, Reading } from '../format';
import { CostList, costText } from '../parts/cost-list';
import { assemble, CountWatch, NumberedLists } from '../parts/lists';
import { Scanner } from '../parts/scanner';
import { writeColumnLines } from '../parts/writing';
import { enforceLimit, excerpt, Refusal, type Warning } from '../problems';
import { checkColumnCount, checkedSize, MOST_TITLE_LINES, type Sizes } from './header';

const NUMBER_OF = String.raw`(?:(?:n[uú]mero|number|num|no|n[º°]?|qtde?)\.?[ _]*(?:de|of)?[ _]*)?`;
const LABEL = new RegExp(
  String.raw`"?${NUMBER_OF}(?:(linhas?|rows?|lines?|element[o]?s?|m(?=\s*[:=]))|n(?=\s*[:=])|colunas?|columns?|cols?|conjuntos?|sets?)"?` +
    String.raw`[\s:=;,]*([-+]?\d[^\s;,]*(?:,\d+)*)[\s;,]*`,
  'giuy',
);
const LONGEST_LABEL_LINE = 200;

type Labelled = Partial<Record<'rows' | 'columns', { line: number; text: string }>>;

/** Finds the two sizes, in either order, under any title, and leaves the scanner on the last of them. */
function findLabels(scanner: Scanner): Labelled {
  const found: Labelled = {};
  for (
    let seen = 0;
    seen < MOST_TITLE_LINES && !(found.rows && found.columns) && scanner.nextLine();
    seen++
  ) {
    const line = scanner.rest.slice(0, LONGEST_LABEL_LINE).replace(/(#|\/\/|\().*|\b(dados|data)\W*$/i, '');
    const labels = [...line.matchAll(LABEL)];
    if (labels.reduce((length, label) => length + label[0].length, 0) < line.length) continue;
    for (const [, isRows, size] of labels) {
      found[isRows ? 'rows' : 'columns'] = { line: scanner.line, text: excerpt(size) };
    }
  }
  return found;
}

function readLabels(scanner: Scanner): Sizes {
  const found = findLabels(scanner);
  const size = (what: 'rows' | 'columns') => {
    const at = found[what];
    if (!at)
      throw new Refusal({ code: 'missingLabel', what, line: (found.rows ?? found.columns)?.line ?? 1 });
    if (!/^(\d+…?|[1-9]\d{0,2}([.,]\d{3})+)$/.test(at.text)) {
      throw new Refusal({ code: 'notWhole', expected: what === 'rows' ? 'rowCount' : 'columnCount', ...at });
    }
    return checkedSize(what, Number(at.text.replace(/\D/g, '')), at);
  };
  return { rows: size('rows'), columns: size('columns'), line: scanner.line };
}

/** Columns go in the order of their numbers, since ties go to the lowest number wherever its line stands. */
function inNumberOrder(instance: Instance, ids: Float64Array, lines: Int32Array): Instance {
  if (ids.every((id, index) => id === ids[0] + index))
    return { ...instance, columnLabels: { first: ids[0] } };
  const order = indices(ids.length).toSorted((a, b) => ids[a] - ids[b]);
  const columnLabels: Labels = labelsFrom(order.map((index) => String(ids[index])));
  order.forEach((index, rank) => {
    const previous = order[rank - 1];
    if (rank === 0 || ids[previous] !== ids[index]) return;
    const text = String(ids[index]);
    throw new Refusal({
      code: 'repeated',
      what: 'columns',
      line: lines[index],
      firstLine: lines[previous],
      text,
    });
  });
  const columns = order.map((index) => rowsOf(instance, index));
  const costs = order.map((index) => instance.costs[index]);
  return instanceFromLists(instance.rowCount, columns, costs, { ...instance, columnLabels });
}

/** Saved as CSV, the file has commas between its cells, and quotes around a decimal comma. */
const withoutCsvCommas = (text: string) =>
  /^"?\p{L}+"?,\d/mu.test(text.slice(0, 2000))
    ? text.replace(/"([^"\n]*)"|,/g, (_, quoted?: string) => quoted ?? ';')
    : text;

function read(text: string): Reading {
  const scanner = new Scanner(withoutCsvCommas(text));
  const sizes = readLabels(scanner);
  const warnings: Warning[] = [];
  const costs = new CostList();
  const rows = new NumberedLists('rows', sizes.rows, 1);
  const ids = new Growable(Float64Array);
  const lines = new Growable(Int32Array);
  const counts = new CountWatch();
  const gaps: { single?: number; double?: number } = {};
  while (scanner.nextLine() && scanner.nextWord()) {
    const isLabel =
      ids.length === 0 && Number.isNaN(scanner.whole) && /^(\W*\p{L}{2}|\W+$)/u.test(scanner.word);
    if (isLabel || scanner.isEndMark()) continue;
    if (!Number.isSafeInteger(scanner.whole)) {
      throw new Refusal({ code: 'notWhole', expected: 'columnId', ...scanner.at });
    }
    ids.push(scanner.whole);
    lines.push(scanner.line);
    enforceLimit('columns', ids.length);
    // In a sheet, an empty cell would let the first row slip into the place of the cost.
    const gap = scanner.peek(2);
    if (gap === ';;') throw new Refusal({ code: 'missing', expected: 'cost', line: scanner.line });
    if (gap[0] === '\t') gaps[gap === '\t\t' ? 'double' : 'single'] ??= scanner.line;
    scanner.requireWord('cost');
    costs.addWord(scanner);
    while (scanner.nextWord(true)) rows.addWord(scanner);
    const listed = rows.endList();
    counts.note(rows.lastFirst, listed);
  }
  if (gaps.double && gaps.single) throw new Refusal({ code: 'missing', expected: 'cost', line: gaps.double });
  counts.warn(warnings);
  checkColumnCount(sizes, ids.length, scanner.line, warnings);
  const columns = rows.finish(warnings);
  const labels = { rowLabels: { first: columns.first }, columnLabels: { first: 1 } };
  const instance = assemble({ rowCount: sizes.rows, columns, costs, ...labels }, warnings);
  return { instance: inNumberOrder(instance, ids.view(), lines.view()), warnings };
}

/** `LINHAS m`, `COLUNAS n`, a label line, then `id cost row row …` for each column. */
export const course: Format = {
  likeness(text) {
    const { rows, columns } = findLabels(new Scanner(text));
    return rows && columns ? 1 : (rows ?? columns) ? 0.6 : 0;
  },
  read,
  write(instance) {
    const labels = indices(instance.columnCount).map((column) => labelOf(instance.columnLabels, column));
    const areIds = labels.every(
      (label, column) =>
        /^\d{1,15}$/.test(label) && (column === 0 || Number(label) > Number(labels[column - 1])),
    );
    const header = `LINHAS ${instance.rowCount}\nCOLUNAS ${instance.columnCount}\nDADOS`;
    return writeColumnLines(
      instance,
      header,
      1,
      (column) => `${areIds ? labels[column] : column + 1} ${costText(instance, column)}`,
    );
  },
};
