import { isSameCost } from '../../src/formats/results/answer-check';
import { checkAnswers } from '../../src/formats/results/check';
import fc from 'fast-check';
import { gzipSync, strToU8 } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readFile } from '../../src/formats/files';
import { RESULT_LIMITS } from '../../src/formats/results/run-file';
import { readRunTable } from '../../src/formats/results/table';
import { isRunFileName, keyInName, readRunFile } from '../../src/formats/results/trace';
import { en } from '../../src/i18n/en';
import { describeBadRuns } from '../../src/text/bad-runs';
import { SMALL_FILE } from '../support/files';
import { check } from '../support/instances';
import { read, zip } from '../support/reading';
import { madeUpTraces } from '../support/traces';

const trace = (text, name = 'a_LS_30_1.trace') => readRunFile(name, strToU8(text));
const told = (file) => describeBadRuns(en, { files: [file], hasOthers: true }).slice(1);

describe('a trace', () => {
  test.each([
    ['large10_LS1_30.0_4.trace', { instance: 'large10', algorithm: 'LS1', cutoff: 30, seed: 4 }],
    ['out/Wren_04_BnB_600.trace', { instance: 'Wren_04', algorithm: 'BnB', cutoff: 600 }],
    ['a_b_2_LS2_0.5_0.sol', { instance: 'a_b_2', algorithm: 'LS2', cutoff: 0.5, seed: 0 }],
    ['log.trace', undefined],
  ])('named %s says what was run', (name, key) => expect(keyInName(name)).toEqual(key));

  test('is told from other files by its name', () =>
    expect(['log.trace', 'a_B_1.sol', 'answer.sol', 'a_B_1.dat'].map(isRunFileName)).toEqual([
      true,
      true,
      false,
      false,
    ]));

  test.each([
    '0.5,40\n1.25,38.5\n',
    '0.5, 40\r\n1.25, 38.5\r\n',
    '0.5 40\n\n1.25\t38.5',
    '\uFEFFtime,cost\n5e-1,40.0\n1.25,38.5\n2,38.5',
    '# seed 1\n0,5 40\n1,25;38,5',
    '0.0, inf\n0.5, 40\n1.25, 38.5',
  ])('%j gives its improvements', (text) =>
    expect(trace(text).runs).toMatchObject([
      {
        cost: 38.5,
        seconds: 1.25,
        trace: [
          [0.5, 40],
          [1.25, 38.5],
        ],
      },
    ]),
  );

  test.each([
    ['1,40\n\n2,nan', 'line 3 should have the seconds and then the cost, but has “2,nan”.'],
    ['1,40,7', 'line 1 should have the seconds and then the cost, but has “1,40,7”.'],
    ['1,40\n2,-3', 'line 2 should have the seconds and then the cost, but has “2,-3”.'],
    ['40,1\n38,2', 'at line 2, “38,2”, the time goes back. The seconds come first, and then the cost.'],
    ['1,1\n'.repeat(RESULT_LIMITS.lines), 'it is past the limit of 100,000 lines.'],
  ])('%#: a bad one is named with its line', (text, message) => {
    expect(trace(text).runs).toEqual([]);
    expect(told(trace(text))).toEqual([`a_LS_30_1.trace: ${message}`]);
  });

  test('that is empty is a run without a result', () =>
    expect(trace('')).toMatchObject({ runs: [{ cost: undefined, trace: [] }], problems: [] }));

  test('of any text gives a run whose costs fall, or one problem', () => {
    const texts = fc.array(fc.constantFrom('1', '2.5', '0', '9e999', ',', ' ', '\n', '\n', 'x'), {
      maxLength: 16,
    });
    check(
      fc.property(texts, (parts) => {
        const { runs, problems } = trace(parts.join(''));
        expect(runs.length + problems.length).toBe(1);
        const costs = runs[0]?.trace.map(([, cost]) => cost) ?? [];
        expect(costs).toEqual([...new Set(costs)].filter(Number.isFinite).toSorted((a, b) => b - a));
      }),
    );
  });
});

describe('a table of runs', () => {
  test.each([
    'instance,algorithm,cost,seed,seconds,columns\na,GA,2.5,3,0.25,"[1, 2]"',
    'Custo;Semente;Instância;Algoritmo;Tempo (s);Colunas\r\n2,5;3;a;GA;0,25;1, 2\r\n',
    '\nmethod\tnote\tinstance\tcost\ttime\tseed\tcolumns\nGA\tx\ta\t2.5\t0.25\t3\t1 2',
    'instance,algorithm,cost,seed,seconds,columns\na,GA,2.5,3,0.25,1,2',
    'sep=,\nMy runs\n\n,instance,algorithm,cost,seed,seconds,columns\n0,a,GA,2.5,3,0.25,1 2',
  ])('%j is read by its headings', (text) => {
    const { runs, problems } = readRunTable('runs.csv', text);
    expect(problems).toEqual([]);
    expect(runs).toEqual([
      {
        instance: 'a',
        algorithm: 'GA',
        cost: 2.5,
        seed: 3,
        seconds: 0.25,
        answer: expect.stringMatching(/1,? 2/),
      },
    ]);
  });

  test('names each bad line, and keeps the others', () => {
    const file = readRunTable(
      'runs.csv',
      'instance,algorithm,cost\n"a\nb",GA,7\n\na,GA,lots\n,GA,3\na,GA,2,5\na,GA,\na,GA,inf\na,GA,"1,434"',
    );
    expect(file.runs.map(({ cost }) => cost)).toEqual([7, undefined, undefined]);
    expect(told(file)).toEqual([
      'runs.csv: line 5 has “lots” under “cost”.',
      'runs.csv: line 6 has no instance.',
      'runs.csv: line 7 has “2,5” under “cost”.',
      'runs.csv: line 10 has “1,434” under “cost”.',
    ]);
  });

  test('is not seen in a matrix that has a cost column', () =>
    expect(readRunTable('a.csv', 'name,cost,instance\nA,1,1')).toBeUndefined());
});

test('a zip may hold more traces than it may hold instances', () => {
  const traces = madeUpTraces([['a', 100]], 600, 2);
  const found = readFile(
    'all.zip',
    zip({
      ...Object.fromEntries(traces.map(({ name, content }) => [`output/${name}`, content])),
      'a_BnB_30.trace.gz': gzipSync(strToU8('1,2')),
      'data/a.dat': SMALL_FILE.content,
    }),
  );
  expect(found.flatMap(({ results }) => results?.runs ?? [])).toHaveLength(1201);
  expect(found.filter(({ outcome }) => outcome.ok).map(({ name }) => name)).toEqual(['a.dat']);
});

test.each([
  [612.640015, 612.64, true],
  [12345.7, 12345.67, true],
  [1.23457e6, 1234567, true],
  [2.35, 2.347, true],
  [612.6, 612.64, false],
  [0.3, 0.35, false],
  [500000, 500001, false],
])('a reported %d for a true %d passes: %s', (reported, cost, passes) =>
  expect(isSameCost(reported, cost)).toBe(passes),
);

test.each([
  ['0.3\n1 2', [0, 1], undefined],
  ['2\n1 2\n', [0, 1], undefined],
  ['3\n1 2', [0, 1], '3'],
  ['1\n2', [0, 1], undefined],
  ['1.00\r\n4', [3], undefined],
])('the answer %j has the columns %j, and the false cost %s', (answer, columns, misprinted) =>
  expect(checkAnswers(read(SMALL_FILE.content).instance, [{ answer }])).toMatchObject([
    { columns, misprinted },
  ]),
);
