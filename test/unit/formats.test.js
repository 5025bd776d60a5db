import fc from 'fast-check';
import { gzipSync, strToU8 } from 'fflate';
import loadHighs from 'highs';
import { describe, expect, test } from 'vitest';
import { inFileUnits } from '../../src/core/cost';
import { fingerprint } from '../../src/core/fingerprint';
import { indices } from '../../src/core/numbers';
import { readColumnList, writeColumnList } from '../../src/formats/column-list';
import { readText } from '../../src/formats/detect';
import { LIST_FORMATS } from '../../src/formats/problems';
import { writeInstance } from '../../src/formats/write';
import { en } from '../../src/i18n/en';
import { describeProblem } from '../../src/text/describe';
import { bruteForceOptimum, check, smallInstances } from '../support/instances';
import { labelsOf, read, summary, zip } from '../support/reading';

const COURSE = 'LINHAS 3\nCOLUNAS 2\nDADOS\n1 2.5 1 2\n2 4 3\n';
const USUAL = '2.5:12 4:3';
const UNIT = '1:12 1:3';

test.each([
  ['old Mac line ends', COURSE.replaceAll('\n', '\r'), USUAL],
  ['odd spaces', COURSE.replaceAll(' ', '\u00a0\t\u2003'), USUAL],
  ['UTF-16 without a mark', new Uint8Array(Buffer.from(COURSE, 'utf16le').swap16()), USUAL],
  ['comments', `# a\n// b\n${COURSE.replace('1 2\n', '1 2 # c\n% d\n')}FIM\n\x1a`, USUAL],
  ['labels in another order and wording', 'Number of columns: 2\nNº de linhas = 3\n1 2.5 1, 2\n2 4 3', USUAL],
  ['a title that begins with a number', `2024 exam, 3 rows\n${COURSE}`, USUAL],
  ['saved from a spreadsheet', 'LINHAS;3;;\nCOLUNAS;2;;\nDADOS;;;\n1;2,5;1;2\n2;4;3;\n', USUAL],
  ['lines out of order', 'LINHAS 3\nCOLUNAS 2\n7 4 3\n5 25e-1 2 1\n', USUAL],
  ['thousands marks', 'LINHAS 3\nCOLUNAS 2\n1 1.234,5 1 2\n2 R$4 3\n', '1234.5:12 4:3'],
  ['OR-Library on one line', '3 2 2.5 4 1 1 1 1 1 2', USUAL],
  ['OR-Library under a title', 'My instance\n3\n2\n2,5 4\n1 1\n1 1\n1 2', USUAL],
  ['a bare matrix', '1,0\n1,0\n0,1', UNIT],
  ['a matrix with spaces', '1 0 0\n1  0 1\n0 1 0\n', '1:12 1:3 1:2'],
  ['pasted cells', '\tA\tB\na\tTRUE\tFALSE\nb\tVerdadeiro\tfalso\nc\tFALSE\tTRUE\ncusto\t2,5\t4\n', USUAL],
  ['crosses with no names', 'x;\nX;\n;x\n', UNIT],
  ['a header and no row names', 'A,B\n1,0\n1,0\n0,1\n', UNIT],
  ['a header with no corner', '"A","B"\n"a",1,0\n"b",1,0\n"c",0,1\n', UNIT],
  ['numbered rows and columns', 'row,1,2\n1,1,0\n2,1,0\n3,0,1\n', UNIT],
  [
    'a table off the corner of its sheet',
    'sep=;\nSurvey;;;;\n;;;;\n;;A;B;\n;Cost ($);2,5;4;\n;a;x;;\n;b;x;;\n;;;;\n;c;;x;\n',
    USUAL,
  ],
  ['quoted decimal commas', ',"A, left",B\nCost,"2,5",4\na,1,0\nb,1,0\nc,0,1\n', USUAL],
  ['marks formatted as numbers', '1.00,0.0\n1E+00,0\n0,1.000', UNIT],
  ['a Markdown table', '| | A | B |\n|---|:--:|--|\n| a | x | |\n| b | x | |\n| c | | x |', UNIT],
  ['a code fence', `\`\`\`text\n${COURSE}\`\`\`\n`, USUAL],
  ['a course file saved as CSV', 'LINHAS,3,,\nCOLUNAS,2,,\nDADOS,,,\n1,"2,5",1,2\n2,4,3,\n', USUAL],
  ['remarks beside the labels', 'LINHAS 3 (voos)\nn = 2 DADOS\n1 2.5 1 2\n2 4 3', USUAL],
  ['a matrix printed by numpy', '[[1. 0. 0.]\n [1. 0. 1.]\n [0. 1. 0.]]', '1:12 1:3 1:2'],
  ['a matrix printed by Python', 'A = [[1, 0, 0], [1, 0, 1], [0, 1, 0]]', '1:12 1:3 1:2'],
  ['a matrix saved by numpy', '1 0\n1 0\n0 1'.replace(/\d/g, '$&.000000000000000000e+00'), UNIT],
  ['a matrix saved by pandas', ',0,1\n0,1,0\n1,0,1', '1:1 1:2'],
  ['an index with a heading', 'id,A,B\n0,1,0\n1,0,1', '1:1 1:2'],
  ['a column called X', '"X","Y"\n"a",1,0\n"b",1,0\n"c",0,1', UNIT],
  ['costs under unnamed lines', 'A,B\n1,0\n% note\n1,0\n0,1\nCost,2.5,4', USUAL],
  ['a numbered title over a matrix', 'Exercise 1\n1 0 0\n1 0 1\n0 1 0', '1:12 1:3 1:2'],
  ['sets in prose', 'Sets:\nA: (Sa\u0303o, b).\nB: c.\nC: ∅\nD: São', '1:12 1:3 1: 1:1'],
  ['sets over several lines', '{\n "A": [\n  1,\n  2\n ],\n "B": [3]\n}', UNIT],
  ['a universe after the sets', 'A = {1,2}\nB = {3}\nUniverse U = {1,2,3}', UNIT],
  ['sets with spaces', 'Exercise 3\nA (2,5): 1 2\nB (4): 3', USUAL],
  ['members with spaces', 'A (2.5): New York, Rio\nB (4): Cape Town', USUAL],
  ['named braces', 'S1 = {1, 2}, S2 = {3}.', UNIT],
  ['a family in braces', 'S = {\n {2,1},\n {3}\n}', UNIT],
  ['nested lists', '[[1, 2], [3]]', UNIT],
  ['a universe', 'Universe: a, b, c\nA (2.5) = {b, a}\nB (4): c', USUAL],
])('%s loads with no warning', (_, content, expected) => {
  const outcome = read(content);
  expect(outcome).toMatchObject({ ok: true, warnings: [] });
  expect(summary(outcome.instance)).toBe(expected);
});

test.each([
  ['countedFrom', '3 2\n2.5 1 2\n4 3', USUAL],
  ['countedFrom', '3 2\n2.5 4\n1 0\n1 0\n1 1', USUAL],
  ['moreColumns', '3 1\n2.5 2 1 2\n4 1 3', USUAL],
  ['costsRounded', COURSE.replace('2.5', '2.4999999999996'), USUAL],
  ['markAssumed', COURSE.replace('2.5', '2,500'), USUAL],
  ['markAssumed', COURSE.replace(' 4 ', ' 4,000 '), '2.5:12 4000:3'],
  ['transposed', 'Set,Cost,a,b,c\nA,2.5,1,1,0\nB,4,0,0,1', USUAL],
  ['costAssumed', 'A (2.5): a, b\nB: c', '2.5:12 1:3'],
  ['takenAsUniverse', 'U = {1,2,3}\nS = {{1,2}, {3}}', UNIT],
  ['takenAsTitle', 'Nome: Ana\nRA: 12345\n{1,2}, {3}', UNIT],
  ['takenAsTitle', 'Exercise 3: stations\nA: a, b\nB: c', UNIT],
  ['takenAsTitle', 'North a c\nA: a b\nB: c', UNIT],
  ['takenAsCosts', 'S1: 1 2\nS2: 3\nCosts: 2.5 4', USUAL],
  ['takenAsCosts', '{"universe":[1,2,3],"sets":[[1,2],[3]],"costs":[2.5,4]}', USUAL],
  ['takenAsNames', ',101,102\na,1,0\nb,1,0\nc,0,1', UNIT],
  ['mayBeUniverse', 'X = {1,2,3}\nA = {1,2}\nB = {3}', '1:123 1:12 1:3'],
  ['mayBeSummary', ',A,Total\na,1,1\nb,1,1', '1:12 1:12'],
  ['mayBeCounts', '3 6\n5 2 0 1\n4 2 1 2\n6 1 0\n7 1 1\n8 1 2\n9 2 0', '5:123 4:23 6:12 7:2 8:23 9:13'],
  ['doubtfulMember', 'A: Centro, Sul\nB: centro', UNIT],
  ['doubtfulMember', 'A: 1-3, 4\nB: 5', UNIT],
  ['blankSkipped', 'x;\nx;\n;\n;x', UNIT],
  ['markAssumed', ';A;B\nCusto;R$ 1.200;R$ 950\na;1;0\nb;0;1', '1200:1 950:2'],
  ['markAssumed', ';A;B\nCusto;1.200;950\na;1;0\nb;0;1', '1.2:1 950:2'],
  ['takenAsTitle', 'Week 3, group B\nA: a, b\nB: c', UNIT],
])('%s is a visible assumption in %j', (code, content, expected) => {
  const outcome = read(content);
  expect(outcome).toMatchObject({ ok: true, warnings: [{ code }] });
  expect(summary(outcome.instance)).toBe(expected);
});

const withByte = (bytes, at, change) => bytes.map((byte, index) => (index === at ? change(byte) : byte));

test.each([
  ['LINHAS 3\n1 2.5 1 2\n2 4 3', /line 1.*COLUNAS/],
  ['LINHAS 0\nCOLUNAS 2', /line 1.*1 or more/],
  ['LINHAS 3\nCOLUNAS 2\n2.5 1 2\n4 3', /line 3.*“2.5”.*column number/],
  ['LINHAS 3\nCOLUNAS 2\n1 2.5 0 2\n2 4 3', /line 3.*no row “0”/],
  ['LINHAS 3\nCOLUNAS 2\n1 2.5 1 -2\n2 4 3', /line 3.*“-2”/],
  ['LINHAS 3\nCOLUNAS 2\n1 2.5 1 2 3\n2', /line 4.*cost/],
  [COURSE.replace('2.5', '1e400'), /line 4.*limit/],
  [COURSE.replace('2.5', 'NaN'), /line 4.*“NaN”/],
  ['LINHAS 1000000\nCOLUNAS 2000000\n1 1 1', /2000000 columns.*after 1 /],
  ['LINHAS 1000000\nCOLUNAS 1\n1 1 1', /row 2, .*999,989 more/],
  ['3 2000001\n1 1 1', /line 1.*limit of 2,000,000 columns/],
  ['4 3\n2.5 2 1 2\n4 3 3 4\n1 1 4', /line 3, the count is 3 but 2/],
  ['3 2\n2.5 4\n2 1 2\n1 3', /one per column/],
  ['2 3\n2.5 2 1 2\n4 1 2', /swapped/],
  ['3 2\n2.5 4\n1 1\n1 1\n1 7', /line 5.*no column “7”/],
  ['3 4\n2.5 4 1 1\n2 1 2\n2 3', /declares 3 rows.*after 1 rows/],
  [',A,B\na,1,0\nb,2,1\nc,0,1', /line 3.*“2”/],
  ['1,0,1\n1,0\n0,1,1', /3 cells wide, but line 2 has 2/],
  ['2.5,4\n1,0\n1,0\n0,1', /line 1.*could be costs/],
  [',A,A\na,1,0\nb,0,1', /line 1.*“A” appears again/],
  [',A,B\nCost,1,\na,1,0\nb,0,1', /line 2.*cost/],
  [',A,B\na,1,0\nb,0,0', /row b/],
  ['A (2): a, b\nB (x): c', /line 2.*“x”/],
  ['A (2) a, b\nB (1): c\nC (1): a', /line 1/],
  ['North: a, b (3.5)\nSouth: b, c (2)', /line 1.*Name \(cost\)/],
  ['North 3.5: a, b\nSouth 2: b, c', /line 1.*Name \(cost\)/],
  ['S1: 1 2 | 5\nS2: 2 3 | 4', /line 1.*Name \(cost\)/],
  ['A = [1 0 1; 0 1 1]\nc = [3 2 4]', /line 1.*matrix/],
  ['x   x\n  x x\nx x', /only by spaces/],
  [',A,B\n#1,x,\n#2,,\n#3,,x', /row #2/],
  ['1 0 1\n0 1 1\n1 1 0\n0 0 0', /row 4/],
  ['LINHAS;3\nCOLUNAS;2\n1;;1;2\n2;4;2;3', /line 3, a cost is missing/],
  ['LINHAS 3\nCOLUNAS 2\n1\t\t1\t2\n2\t4\t2\t3', /line 3, a cost is missing/],
  ['{1,2}, {3', /line 1/],
  ['{1,2}, 3}', /line 1/],
  ['{a,...,e}, {c}', /line 1.*every member/],
  ['Universe: a, b, c\nA: a, b', /row c/],
  ['Universe: a\nA: a, b', /line 2.*“b”/],
  ['Dear class,\nhere it is.', /^No known layout/],
  [' \n# nothing\n', /empty/],
  ['%PDF-1.7\n', /PDF/],
  ['<!DOCTYPE html><p>LINHAS 3', /web page/],
  [new Uint8Array([1, 0, 0, 0, 2, 0, 0, 0]), /not a text file/],
  [zip({ '[Content_Types].xml': '', 'word/document.xml': '' }), /word-processor/],
  [zip({}), /empty/],
  [zip({ 'a.dat': COURSE }).subarray(0, 60), /damaged/],
  [gzipSync(strToU8(COURSE)).subarray(0, 30), /damaged/],
  [
    withByte(gzipSync(strToU8(COURSE), { level: 0 }), 15 + COURSE.indexOf('2.5'), (byte) => byte + 1),
    /damaged/,
  ],
])('refusal %# names its cause', (content, message) => {
  const outcome = read(content);
  expect(outcome.ok).toBe(false);
  expect(describeProblem(en, outcome.problem)).toMatch(message);
});

test('where two readings fit and differ, it asks, and each can be had', () => {
  const text = '3 2\n2.5 2 0 1\n4 1 2';
  expect(read(text)).toMatchObject({ problem: { code: 'ambiguous' }, alternatives: ['rail', 'mooc'] });
  expect(['rail', 'mooc'].map((format) => summary(readText(text, format).instance))).toEqual([
    USUAL,
    '2.5:123 4:23',
  ]);
});

describe('writing', () => {
  const scaled = fc
    .tuple(smallInstances, fc.constantFrom(0, 1, 3, 7))
    .map(([instance, costDecimals]) => ({ ...instance, costDecimals }));

  test.each(LIST_FORMATS)(
    '%s reads back as the same instance, and detection never takes it for another',
    (format) => {
      check(
        fc.property(scaled, (instance) => {
          const { text } = writeInstance(instance, format);
          const outcome = readText(text, format);
          // By chance, row numbers can look just like counts.
          expect(outcome.warnings.filter(({ code }) => code !== 'mayBeCounts')).toEqual([]);
          expect(summary(outcome.instance)).toBe(summary(instance));
          const detected = read(text);
          if (detected.ok) expect(fingerprint(detected.instance)).toBe(fingerprint(instance));
          else expect(detected.problem.formats).toContain(format);
        }),
        400,
      );
    },
  );

  const names = (count) =>
    fc.uniqueArray(
      fc.constantFrom(
        '=1+1',
        '<b>x</b>',
        'a_b & 50%|',
        'São, "João"',
        "'q",
        'x',
        '1',
        '07',
        '-3',
        'a;b',
        'New York',
        '表',
        'e1',
        '#4',
      ),
      { minLength: count, maxLength: count },
    );
  const named = smallInstances.chain((instance) =>
    fc.tuple(names(instance.rowCount), names(instance.columnCount)).map(([rows, columns]) => ({
      ...instance,
      rowLabels: { names: rows },
      columnLabels: { names: columns },
    })),
  );

  test('CSV and column lists keep any names', () => {
    check(
      fc.property(named, (instance) => {
        const { text } = writeInstance(instance, 'matrix');
        expect(text).not.toMatch(/(^|,)=/m);
        expect(labelsOf(read(text).instance)).toEqual(labelsOf(instance));
        const columns = indices(instance.columnCount);
        expect(readColumnList(instance, `[${writeColumnList(instance, columns)}]`).columns).toEqual(columns);
      }),
    );
  });

  test('HiGHS solves the LP export to the same optimum', async () => {
    const highs = await loadHighs();
    check(
      fc.property(fc.oneof(smallInstances, named), (instance) => {
        const { ObjectiveValue } = highs.solve(writeInstance(instance, 'lp').text, { mip_rel_gap: 0 });
        expect(ObjectiveValue).toBeCloseTo(inFileUnits(instance, bruteForceOptimum(instance)), 6);
      }),
      60,
    );
  });
});
