import { expect, test } from 'vitest';
import { indices } from '../../src/core/numbers';
import { toLatex } from '../../src/report/latex';

const number = (value) => ({ value, text: String(value) });

/** The cells of each table's heading and rows. */
const tablesIn = (document) =>
  [...document.matchAll(/\\toprule\n(.*)\n[^]*?\\endhead\n([^]*?)\n\\bottomrule/g)].map(([, head, body]) => {
    const cellsOf = (line) => line.replace(/ \\\\$/, '').split(' & ');
    return { head: cellsOf(head), rows: body.split('\n').map(cellsOf) };
  });
const unbroken = (text) => text.replace(/\\allowbreak|[{} ]/g, '');
const longestWord = (text) => Math.max(...text.split(/ |\\allowbreak\{\}/).map((word) => word.length));

const runs = (name, cover) => ({
  title: 'Runs',
  head: ['Instance', 'Cost', 'Columns'],
  rows: [{ cells: [name, number(7), cover] }, { cells: ['next', number(8), '[1]'] }],
  wraps: true,
});

// Half a page's width takes about 80 digits or 38 Ws, and its height 44 lines.
test.each([
  ['numbers', indices(700).map((column) => 10_000 + column), 1600, 80],
  ['long names', indices(200).map((column) => `Route ${column} of the northern depot`), 1600, 80],
  ['names wider than a line', indices(30).map((column) => 'W'.repeat(150) + column), 800, 38],
  ['one name longer than a page', ['7'.repeat(9000)], 1600, 80],
])('a long cover of %s goes on in rows that fit a page', (_, names, mostInRow, mostInWord) => {
  const cover = `[${names.join(', ')}]`;
  const [{ rows }] = tablesIn(toLatex([runs('first', cover)]));
  expect(rows.pop()).toEqual(['next', '8', '{[}1{]}']);
  const pieces = rows.map((cells) => cells[2]);
  expect(unbroken(pieces.join(''))).toBe(unbroken(cover));
  expect(Math.max(...pieces.map((piece) => unbroken(piece).length))).toBeLessThan(mostInRow);
  expect(Math.max(...pieces.map(longestWord))).toBeLessThanOrEqual(mostInWord);
  expect(rows.flatMap((cells) => cells.slice(0, 2)).filter(Boolean)).toEqual(['first', '7']);
  if (String(names[0]).length < mostInWord) for (const piece of pieces) expect(piece).toMatch(/(,|\{\]\})$/);
});

test('a long instance name wraps, and leaves the other columns on the page', () => {
  const document = toLatex([runs('n'.repeat(200), '[2]')]);
  const [{ rows }] = tablesIn(document);
  expect(document).toMatch(/\\begin\{longtable\}\{>\{.*\}p\{\d+pt\}r/);
  expect(unbroken(rows[0][0])).toBe('n'.repeat(200));
  expect(longestWord(rows[0][0])).toBeLessThan(40);
});

const grid = (arms) => ({
  title: 'Cost',
  head: ['Instance', ...arms],
  rows: [{ cells: ['first', ...arms.map((_, arm) => number(100_000 + arm))] }],
});

test('algorithms that do not fit the width go on in further tables', () => {
  const arms = indices(30).map((arm) => `Construction ${arm}`);
  const tables = tablesIn(toLatex([grid(arms)]));
  for (const { head, rows } of tables) {
    expect([head[0], rows[0][0]]).toEqual(['Instance', 'first']);
    expect(head.length).toBeLessThanOrEqual(10);
  }
  expect(tables.flatMap(({ head }) => head.slice(1))).toEqual(arms);
  expect(tables.flatMap(({ rows }) => rows[0].slice(1).map(Number))).toEqual(
    arms.map((_, arm) => 100_000 + arm),
  );
  expect(tablesIn(toLatex([grid(arms.slice(0, 8))]))).toHaveLength(1);
});

test('a heading too long for the page is given in full under the table', () => {
  const arm = `Best, start ${indices(900).join(',')}`;
  const document = toLatex([grid([arm])]);
  expect(tablesIn(document)[0].head[1]).toBe(String.raw`\shortstack[r]{Best,\\\ldots{} (2)}`);
  const note = document.split('\\end{longtable}')[1].replace(/\\raggedright|\\par|\n/g, '');
  expect(unbroken(note)).toContain(unbroken(`(2) ${arm}`));
});

test('two commas stay two commas', () => {
  expect(toLatex([runs('a,,b', '[2]')])).toContain('a,{},b &');
});
