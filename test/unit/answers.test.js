import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { labelOf } from '../../src/core/labels';
import { indices } from '../../src/core/numbers';
import { readAnswer } from '../../src/formats/answers/answer';
import { writeColumnList } from '../../src/formats/column-list';
import { readText } from '../../src/formats/detect';
import { command } from '../support/command';
import { FIELD_2_ANSWERS, FIELD_ANSWERS, fieldText } from '../support/field';
import { check } from '../support/instances';

const six = readText(fieldText(FIELD_ANSWERS.file)).instance;
const named = readText('New York (2.25): a, b\nTotal 3 (4.5): c\n"x (1)" (1000.5): a, c').instance;
const fromZero = readText('3 4\n2 0 1\n3 2\n1 0\n9 1 2', 'mooc').instance;

/** The columns, then how they were read, then the printed cost and whether it is right. */
function said(instance, text, options) {
  const { columns, unknown, notes, printedCost, counting } = readAnswer(instance, text, options);
  return [
    columns.map((column) => labelOf(instance.columnLabels, column)).join(),
    ...unknown.map((label) => `?${label}`),
    ...notes.map(({ code }) => code),
    printedCost && `${printedCost.value}${printedCost.matches ? '✓' : '✗'}`,
    counting && `from ${counting.first}`,
  ]
    .filter(Boolean)
    .join(' ');
}

test.each(FIELD_ANSWERS.texts)('reads %j', (text) => {
  const { columns, unknown, repeated, printedCost } = readAnswer(six, text);
  expect([columns.map((column) => column + 1), unknown, repeated]).toEqual([FIELD_ANSWERS.columns, [], []]);
  expect(printedCost?.matches).toBe(text.includes('19') || undefined);
});

test.each([
  ['0 0 0 1 1 1', '4,5,6 vector'],
  ['000111', '4,5,6 vector'],
  ['[False, False, False, True, True, True]', '4,5,6 vector'],
  ['[0. 0. -0. 1. 0.9999999 1.]', '4,5,6 vector'],
  ['array([0, 0, 0, 1,\n  1, 1], dtype=int8)', '4,5,6 vector'],
  ['0\n0\n0\n1\n1\n1\n', '4,5,6 vector'],
  ['19 0\n0 0 0 1 1 1', '4,5,6 vector 19✓'],
  ['18 1\n0 0 0 1 1 1', '4,5,6 vector 18✗'],
  ['0 0 0 1 1 1\n19', '4,5,6 vector 19✓'],
  ['x = [0, 0, 0, 1, 1, 1]\nz = 19', '4,5,6 vector 19✓'],
  ['0 0 1 1 1', 'vectorLength'],
  ['0 0 0 0 1 1 1', 'vectorLength'],
  ['19 0\n0 0 1 1 1', 'vectorLength'],
  ['3\n4 5 6', '4,5,6 count'],
  ['3\r\n4\r\n5\r\n6\r\n', '4,5,6 count'],
  ['3: 4 5 6', '4,5,6'],
  ['2\n4 5', '4,5 count'],
  ['3 3 5 6', '3,5,6 count'],
  ['3 4 5 6', '3,4,5,6 mayBeCount'],
  ['3, 4, 5, 6', '3,4,5,6'],
  ['3,4,5,6', '3,4,5,6'],
  ['4\n5\n6', '4,5,6'],
  ['4 5\n6', '4,5,6'],
  ['4\n5 6', '4,5,6'],
  ['19\n4 5 6', '4,5,6 19✓'],
  ['20\n4 5 6', '4,5,6 20✗'],
  ['19 3\n4 5 6', '4,5,6 count 19✓'],
  ['19\n3\n4 5 6', '4,5,6 count 19✓'],
  ['3\n4 5 6\n19', '4,5,6 count 19✓'],
  ['4 5 6 19', '4,5,6 19✓'],
  ['4 5 6 18.50', '4,5,6 18.5✗'],
  ['4 5 6 20', '4,5,6 ?20'],
  ['4 5 foo', '4,5 ?foo'],
  ['foo 4 5', '4,5 ?foo'],
  ['nothing', '?nothing'],
  ['(19, [4, 5, 6])', '4,5,6 19✓'],
  ['([4, 5, 6], 19.5)', '4,5,6 19.5✗'],
  ['[[4], [5], [6]]', '4,5,6'],
  ['Solution (3 columns): {4, 5, 6} cost = 19.00', '4,5,6 19✓'],
  ['Columns (3): 4 5 6', '4,5,6'],
  ['Melhor custo: 19,00\nColunas: 4 5 6', '4,5,6 19✓'],
  ['Solução:\n4 5 6\nCusto total da solução: 21', '4,5,6 21✗'],
  ['Colunas: 6\nLinhas: 7\n[4, 5, 6]\nTempo: 0.2 s', '4,5,6 amongText'],
  ['Covered rows: 1 2 3 4 5 6 7\nChosen: 4 5 6', '4,5,6 amongText'],
  ['start [1, 2, 4, 5] cost 34\nend [4, 5, 6] cost 19', '4,5,6 oneOfSeveral 19✓'],
  ['Cover: [{2, 7}, {1, 5, 6}, {2, 3, 4}]', '4,5,6 byRows'],
  ['Column 4 (cost 4)\nColumn 5 (cost 10)\nColumn 6 (cost 5)\nTotal cost: 19', '4,5,6 amongText 19✓'],
  ['Column 4, cost 4\nColumn 5, cost 10\nColumn 6, cost 5', '4,5,6 amongText'],
  ['x[1] = 0\nx[4] = 1.0\nx[5] = 1.0\nx[6] = 1.0', '4,5,6 values'],
  ['# Objective value = 19\nx_1 0\nx_4 1\nx_5 1\nx_6 1', '4,5,6 values 19✓'],
  ['{1: 0, 2: 0, 3: 0, 4: 1, 5: 1, 6: 1}', '4,5,6 values'],
  ['S4, S5, S6.', '4,5,6'],
  ['{"cost":19,"columns":[4,5,6],"seconds":0.1,"progress":[{"iteration":0,"cost":25}]}', '4,5,6 19✓'],
  ['Cost     19\nColumns  4, 5, 6\nSeconds  0.012', '4,5,6 amongText 19✓'],
  ['Solution: [3, 4, 5]', '3,4,5 from 0'],
  ['3\n3 4 5', '3,4,5 count from 0'],
  ['Selected sets: [4,5,6]\nNot selected: [1,2,3]', '4,5,6'],
  ['S4 = {2,7}\nS5 = {1,5,6}\nS6 = {2,3,4}', '4,5,6 amongText'],
  ['Best solution: [4,5,6] cost 19\nCurrent solution: [1,2,5] cost 30', '4,5,6 oneOfSeveral 19✓'],
  ['Selected columns: 4 5 6\nCost: 19\nBest known cost: 18', '4,5,6 19✓'],
  ['[1] 4 5 6', '4,5,6'],
  ['4, 5 and 6', '4,5,6'],
  ['4 -> 5 -> 6', '4,5,6'],
  ['Solution: 4 5 6 Time: 2 ms', '4,5,6 amongText'],
  ['19 3 4 5 6', '4,5,6 count 19✓'],
  ['3 19 4 5 6', '4,5,6 count 19✓'],
  ['19,3,4,5,6', '4,5,6 count 19✓'],
  ['19\n3\n4\n5\n6', '4,5,6 count 19✓'],
  ['20 3 4 5 6', '4,5,6 count 20✗'],
  ['1 3 4 5 6', '1,3,4,5,6 mayBeCostAndCount'],
  ['19 3 3 4 5', '3,4,5 count 19✗ from 0'],
  ['19\n4 5 6\n0.5 25\n1 19', '4,5,6 setApart 19✓'],
  ['0 0 0 1 1 1\n0.00, 19', '4,5,6 setApart vector'],
  ['4.0 5.0\n6.0 1.0', '4,5,6,1'],
  ['1 0\n4 1\n5 1\n6 1', '4,5,6 values'],
  ['0 0\n0 1\n1 1', '4,5,6 vector'],
  ['posto;aberto\r\n3;não\r\n4;sim\r\n5;sim\r\n6;sim', '4,5,6 values'],
  [',site,cost,open\n0,3,1,False\n1,4,4,True\n2,5,10,True\n3,6,5,True', '4,5,6 values'],
  ['My run\ncost 19\nopen,site\n0,3\n,\n1,4\n1,5\n1,6', '4,5,6 values 19✓'],
  ['Open_4 = 1.0\nOpen_5 = 1.0\nOpen_6 = 1.0', '4,5,6 values'],
  ['use(3): 0\nuse(4): 1\nuse(5): 1\nuse(6): 1\nr(1): 1', '4,5,6 values'],
  ['y[1] 1\ny[2] 1\nx[4] 1\nx[5] 1\nx[6] 1', '4,5,6 values oneOfSeveral'],
  ['x0 = 0\nx4 = 1\nx5 = 1\nx6 = 1', '4,5,6 values hasColumnZero'],
  ['Solution: [4, 5, 6]\ntabu[1] = 1\ntabu[2] = 0', '4,5,6 amongText'],
  [
    'Objective:  w = 19 (MINimum)\n 1 c[1] 1\n\n No. Column name Activity\n--- ---\n 4 a_long_name[4]\n  * 1 0 1\n 5 a_long_name[5]\n  * 1 0 1\n',
    '4,5 values 19✗',
  ],
  [
    '<CPLEXSolution><header objectiveValue="4"/><variable name="x3" index="2" value="-0"/><variable name="x4" index="3" value="1"/>',
    '4 values 4✓',
  ],
  ['[]', ''],
  ['', ''],
])('reads %j as %s', (text, expected) => expect(said(six, text)).toBe(expected));

test.each([
  [named, 'New York, Total 3', 'New York,Total 3'],
  [named, "Chosen: ['New York', 'x (1)'] cost 1,002.75", 'New York,x (1) 1002.75✓'],
  [named, 'Postos: New York; "x (1)"\ncusto 1.002,75', 'New York,x (1) 1002.75✓'],
  [named, '1 1 0', 'New York,Total 3 vector'],
  [named, 'x1_NewYork 1\nx2_Total3 1\nx3_x1 0', 'New York,Total 3 values'],
  [fromZero, '0 1', '0,1'],
  [fromZero, '5 0\n1 1 0 0', '0,1 vector 5✓'],
])('reads names, and numbers from 0: %#', (instance, text, expected) =>
  expect(said(instance, text)).toBe(expected),
);

test.each([
  [six, '[3, 4, 5] cost 19', '4,5,6 19✓'],
  [six, '19 3 3 4 5', '4,5,6 count 19✓'],
  [six, '0 0 0 1 1 1', '4,5,6 vector'],
  [six, '4, 5, 6', '5,6 ?6 from 1'],
  [named, '0 1', 'New York,Total 3'],
  [named, 'New York, Total 3', 'New York,Total 3'],
  [fromZero, '0 1', '0,1'],
])('counts from 0 on request: %#', (instance, text, expected) =>
  expect(said(instance, text, { fromZero: true })).toBe(expected),
);

test('a solver’s names match those of the model that it solved', () => {
  for (const stem of ['x', 'pick']) {
    const model = `Min\n x[1] + x[2]\nst\n x[1] + x[2] >= 1\nBin\n x[1] x[2]\nEnd`.replaceAll('x', stem);
    expect(said(readText(model).instance, `${stem}[1] 0\n${stem}[2] 1`)).toBe(`${stem}(2) values`);
  }
});

test.each([
  ...FIELD_2_ANSWERS.texts.map((text) => [text]),
  ...FIELD_2_ANSWERS.textsFromZero.map((text) => [text, '--from-zero']),
])('check reads printed answer %#', (text, ...flags) => {
  const { status, json } = command('check', FIELD_2_ANSWERS.path, '--columns', text, '--json', ...flags);
  expect([status, json]).toMatchObject([0, { columns: FIELD_2_ANSWERS.columns, cost: FIELD_2_ANSWERS.cost }]);
  expect(json.costMatches).toBe(/^9|= 9/m.test(text.replace('\n9,', '')) || undefined);
});

test('check suggests --from-zero, and does not guess it', () => {
  for (const text of FIELD_2_ANSWERS.textsFromZero)
    expect(command('check', FIELD_2_ANSWERS.path, '--columns', text)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('add --from-zero'),
    });
});

describe('a printed cost', () => {
  const matches = (instance, list, cost) =>
    readAnswer(instance, `[${list}] cost ${cost}`).printedCost.matches;

  test.each([
    ['6.75', true],
    ['6,75', true],
    ['6.8', true],
    ['6.7499999999999991', true],
    ['6.750001', true],
    ['6.75e+00', true],
    ['6.76', false],
    ['6.753', false],
    ['6.6', false],
    ['7', false],
    ['675', false],
  ])('of %s for 6.75', (cost, expected) => expect(matches(named, 'New York, Total 3', cost)).toBe(expected));

  test('is held to its last digit', () => {
    const costly = readText('A (99992368): a\nB (1): a').instance;
    expect(
      ['99992368', '99,992,368', '99992369', '99992369.0'].map((cost) => matches(costly, 'A', cost)),
    ).toEqual([true, true, false, false]);
  });
});

test('a list that the page wrote is read as just that', () => {
  const name = fc.oneof(
    fc.nat(12).map(String),
    fc.constantFrom('cost 3', 'x1', 'a: b', '2 3', '[1]', 'Total', '1.0', 'true'),
    fc.string({ minLength: 1 }),
  );
  const names = fc.uniqueArray(name.map((own) => own.trim()).filter(Boolean), { minLength: 6, maxLength: 6 });
  const labels = fc.oneof(fc.record({ first: fc.nat(2) }), fc.record({ names }));
  check(
    fc.property(labels, fc.shuffledSubarray(indices(6)), (columnLabels, columns) => {
      const instance = { ...six, columnLabels };
      expect(readAnswer(instance, writeColumnList(instance, columns))).toMatchObject({
        columns,
        unknown: [],
        notes: [],
      });
    }),
    500,
  );
});

test('any text gives distinct columns of the instance, and no cost that is not a number', () => {
  const piece = fc.constantFrom(
    ...'0 1 3 4 19 1.2.3 1,2,3.4 1e999 [ ] { } ( ) : = , " x cost Column true'.split(' '),
    ' ',
    '\n',
  );
  check(
    fc.property(
      fc.constantFrom(six, named, fromZero),
      fc.array(piece, { maxLength: 25, size: 'max' }),
      (instance, pieces) => {
        const { columns, printedCost } = readAnswer(instance, pieces.join(''));
        expect(columns).toEqual([...new Set(columns)].filter((column) => column < instance.columnCount));
        expect(Number.isFinite(printedCost?.value ?? 0)).toBe(true);
      },
    ),
    3000,
  );
});
