import { columnsOf, transpose } from '../../core/instance';
import { indices } from '../../core/numbers';
import type { Format, Reading } from '../format';
import { CostList, costText } from '../parts/cost-list';
import { assemble, NumberedLists } from '../parts/lists';
import { wrapped } from '../parts/writing';
import { Refusal, type Warning } from '../problems';
import { readSizes, scanToSizes } from './header';

const WORDS_PER_LINE = 12;
const WORDS_SAMPLED = 200_000;

/** How many counted lists follow the costs, if they end exactly where the text does. */
function countLists(
  text: string,
  mostWords: number,
): { lists: number; rows: number; columns: number } | undefined {
  const scanner = scanToSizes(text);
  const next = () => (scanner?.nextAnywhere() ? scanner.whole : undefined);
  const [rows = NaN, columns = NaN] = [next(), next()];
  let lists = -1;
  let words = 0;
  for (let length: number | undefined = columns; length !== undefined; length = next(), lists++) {
    words += length + 1;
    if (!(words <= mostWords)) return undefined;
    for (let item = 0; item < length; item++) if (next() === undefined) return undefined;
  }
  return { lists, rows, columns };
}

function read(text: string): Reading {
  const { scanner, ...sizes } = readSizes(text);
  const shape = countLists(text, WORDS_SAMPLED);
  if (shape && shape.lists === sizes.columns && shape.lists !== sizes.rows) {
    throw new Refusal({ code: 'listsByColumn', ...sizes });
  }
  const advance = (what: 'costs' | 'rows', declared: number, found: number) => {
    if (!scanner.nextAnywhere())
      throw new Refusal({ code: 'cutShort', what, declared, found, line: scanner.line });
  };
  const costs = new CostList();
  while (costs.length < sizes.columns) {
    advance('costs', sizes.columns, costs.length);
    costs.addWord(scanner);
  }
  const lists = new NumberedLists('columns', sizes.columns, 1);
  while (lists.length < sizes.rows) {
    advance('rows', sizes.rows, lists.length);
    for (let left = scanner.requireWhole('count'); left > 0; left--) {
      advance('rows', sizes.rows, lists.length);
      lists.addWord(scanner);
    }
    lists.endList();
  }
  if (scanner.nextAnywhere() && !scanner.isEndMark()) throw new Refusal({ code: 'leftOver', ...scanner.at });

  const warnings: Warning[] = [];
  const { start, items, first } = lists.finish(warnings);
  const columns = transpose(start, items, sizes.columns);
  const labels = { rowLabels: { first }, columnLabels: { first } };
  return { instance: assemble({ rowCount: sizes.rows, columns, costs, ...labels }, warnings), warnings };
}

/** `m n`, n costs, then for each row a count and that many columns. Line breaks mean nothing. */
export const orlib: Format = {
  likeness(text) {
    if (!scanToSizes(text)) return 0;
    const shape = countLists(text, WORDS_SAMPLED);
    if (shape?.lists === shape?.rows && shape) return 0.7;
    return shape?.lists === shape?.columns && shape ? 0.55 : 0.3;
  },
  read,
  write(instance) {
    const costs = indices(instance.columnCount).map((column) => costText(instance, column));
    const rows = indices(instance.rowCount).map((row) => {
      const columns = Array.from(columnsOf(instance, row), (column) => column + 1);
      return ` ${columns.length}\n${wrapped(columns, WORDS_PER_LINE)}`;
    });
    return [
      ` ${instance.rowCount} ${instance.columnCount}`,
      wrapped(costs, WORDS_PER_LINE),
      ...rows,
      '',
    ].join('\n');
  },
};
