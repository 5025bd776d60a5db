import type { Reading } from '../format';
import { CostList } from '../parts/cost-list';
import { assemble, CountWatch, NumberedLists } from '../parts/lists';
import { enforceLimit, Refusal, type Warning } from '../problems';
import { checkColumnCount, readSizes, scanToSizes } from './header';

const LINES_SAMPLED = 2000;

/** The shape of the lines under an `m n` line; undefined where the text does not begin with one. */
export function sampleLines(text: string) {
  const scanner = scanToSizes(text);
  if (!scanner?.nextWord() || !scanner.nextWord()) return undefined;
  const declared = scanner.whole;
  if (scanner.nextWord()) return undefined;
  const shape = { declared, lines: 0, counted: 0, withRowZero: 0, allSeen: true };
  while (scanner.nextLine() && scanner.nextWord()) {
    if (shape.lines === LINES_SAMPLED) return { ...shape, allSeen: false };
    const second = scanner.nextWord() ? scanner.whole : NaN;
    let hasZero = second === 0;
    let following = 0;
    for (; scanner.nextWord(); following++) hasZero ||= scanner.whole === 0;
    shape.lines++;
    shape.counted += Number(second === following);
    shape.withRowZero += Number(hasZero);
  }
  return shape;
}

/** Reads `m n` and then one line per column: its cost, perhaps a count, and its rows. */
export function readColumnLines(text: string, layout: { counted: boolean; first: 0 | 1 }): Reading {
  const { scanner, ...sizes } = readSizes(text);
  if (scanner.nextWord()) throw new Refusal({ code: 'leftOver', ...scanner.at });
  const warnings: Warning[] = [];
  const costs = new CostList();
  const rows = new NumberedLists('rows', sizes.rows, layout.first);
  const counts = new CountWatch();
  while (scanner.nextLine() && scanner.nextWord()) {
    if (scanner.isEndMark()) continue;
    costs.addWord(scanner);
    enforceLimit('columns', costs.length);
    if (layout.counted) scanner.requireWord('count');
    const declared = layout.counted ? scanner.requireWhole('count') : undefined;
    while (scanner.nextWord()) rows.addWord(scanner);
    const found = rows.endList();
    if (!layout.counted) counts.note(rows.lastFirst, found);
    if (declared !== undefined && declared !== found) {
      throw new Refusal({ code: 'wrongCount', line: scanner.line, declared, found });
    }
  }
  counts.warn(warnings);
  checkColumnCount(sizes, costs.length, scanner.line, warnings);
  const columns = rows.finish(warnings);
  const labels = { rowLabels: { first: columns.first }, columnLabels: { first: layout.first } };
  return { instance: assemble({ rowCount: sizes.rows, columns, costs, ...labels }, warnings), warnings };
}
