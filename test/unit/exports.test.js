// @vitest-environment jsdom
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { PAPER } from '../../src/charts/palette';
import { linesFacet } from '../../src/charts/sheet/lines';
import { sheetOf } from '../../src/charts/sheet/sheet';
import { stripsFacet } from '../../src/charts/sheet/strips';
import { toCsv } from '../../src/report/csv';
import { toLatex } from '../../src/report/latex';
import { toMarkdown } from '../../src/report/markdown';

const tableWith = (name) => ({
  title: 'Cost',
  head: ['Instance', 'GAP'],
  rows: [{ cells: [name, { value: -0.5, text: '−0.50' }] }],
});

test.each([
  ['=1+1', "'=1+1", '=1+1', '=1+1'],
  [
    '<b>x</b>',
    '<b>x</b>',
    '&lt;b&gt;x&lt;/b&gt;',
    String.raw`\textless{}b\textgreater{}x\textless{}/b\textgreater{}`,
  ],
  ['a_b & 50%|', 'a_b & 50%|', String.raw`a\_b &amp; 50%\|`, String.raw`a\_b \& 50\%\textbar{}`],
  ['[x](y) \\z', '[x](y) \\z', String.raw`\[x\](y) \\z`, String.raw`{[}x{]}(y) \textbackslash{}z`],
  ['@a,"b"\nç表', `'@a,"b"\nç表`, String.raw`\@a,"b" ç表`, '@a,"b" ç{[}U+8868{]}'],
  ['-1+2', "'-1+2", '-1+2', '{-}1+2'],
])('%j stays plain text in every export', (name, csv, markdown, latex) => {
  const table = tableWith(name);
  expect(Papa.parse(toCsv(table, '.'), { delimiter: ',' }).data[1]).toEqual([csv, '-0.5']);
  expect(toMarkdown([table])).toContain(`\n| ${markdown} | −0.50 |\n`);
  expect(toLatex([table])).toContain(`\n${latex} & $-$0.50 \\\\\n`);

  const shared = { title: `${name}\u0007`, colours: PAPER, formatCost: String };
  const points = [{ at: 0, median: 3, lowerQuartile: 2, upperQuartile: 4 }];
  const facets = [
    stripsFacet({ ...shared, strips: [{ label: 'First', runs: [{ cost: 3, title: 'seed 1' }] }] }),
    linesFacet({
      ...shared,
      lines: [{ label: shared.title, style: 0, points }],
      across: { kind: 'logarithmic', format: String, isWhole: false },
      labels: { across: 'Time', down: 'Cost' },
    }),
  ];
  const svg = new XMLSerializer().serializeToString(sheetOf(shared.title, facets, 2, PAPER));
  const parsed = new DOMParser().parseFromString(svg, 'image/svg+xml');
  expect(parsed.documentElement.namespaceURI).toBe('http://www.w3.org/2000/svg');
  expect(parsed.querySelector('text').textContent).toBe(`${name.replace('\n', ' ')} `);
  expect(svg).not.toMatch(/var\(|NaN/);
});

test('with a decimal comma, a CSV has semicolons and its numbers stay numbers', () => {
  expect(toCsv(tableWith('a'), ',')).toBe('\ufeffInstance;GAP\r\na;-0,5\r\n');
});
