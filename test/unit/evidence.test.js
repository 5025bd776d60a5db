import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { readText } from '../../src/formats/detect';
import { command, scratchFolder } from '../support/command';
import { check } from '../support/instances';
import { read, told } from '../support/reading';

const folder = scratchFolder();
afterAll(folder.remove);

test.each([
  '[(1,2),(2,3)]',
  '(1,2), (2,3)',
  '(1, 2)\n(2, 3)',
  'S = ((1,2),(2,3),)',
  'S = {("a","b"), ("b","c")}',
  'U = {1,2,3}\nS = [\n (1,2), # first\n (2,3),\n]',
  'A = {1,...,2}\nB = {2, …, 3}',
  'Universe = {e1, e2, \\ldots, e3}\nA = {e1, e2}\nB = {e2, e3}',
  'n = 3\nUniverse = {1,...,n}\nA = {1..2}\nB = {2,3}',
  'Elements: 3\nSets: 2\nA: 1 2\nB: 2 3',
  '{"nItems": 3, "nSets": 2, "budget": 9, "data": [[1,2],[2,3]]}',
])('%j is two sets', (text) => expect(told(read(text))).toBe('1:12 1:23'));

test.each([
  ['A = {1,3,...,5}\nB = {2,4,...,6}', /^1:135 1:246$/],
  ['A = {2,5,...,11}\nB = {1}', /every member listed/],
  ['U = {1,...,n}\nA = {1}', /every member listed/],
  ['U = {1,...,4}\nA = {1,...,3}', /No column covers row 4/],
  ['U = {1,...,999999999}\nA = {1}', /limit of 1,000,000 rows/],
  ['A = [(1,0,1),(0,1,1)]', /^1:1 1:2 1:12$/],
  ['0011\r\n1100\r\n0110', /^1:2 1:23 1:13 1:1 listsAreRows$/],
  ['3 4\n0011\n1100\n0110', /^1:2 1:23 1:13 1:1$/],
  ['3 4\n5 6 7 8\n0011\n1100\n0110', /^5:2 6:23 7:13 8:1$/],
  ['4 3\n0011\n1100\n0110', /^1:34 1:12 1:23 listsAreColumns$/],
  ['5 9\n0011\n1100\n0110', /Line 1 states “5”.*3 rows and 4 columns/],
  ['5 9\n0 0 1 1\n1 1 0 0\n0 1 1 0', /Line 1 states “5”/],
  ['S1: 0011\nS2: 1100', /only 0s and 1s/],
  ['1,0,1\n0,1,1\n1,1,0\n1,0,0\n3,2,2', /totals.*line 5/],
  [',A,B,C,\na,1,0,1,2\nb,0,1,1,2\nc,1,0,0,1\nd,1,1,1,3', /totals.*line 2/],
  ['{"zeilen": 2, "spalten": 3, "daten": [[1,2],[2,3]]}', /^1:1 1:12 1:2 listsAreRows$/],
  ['num_towns = 2\nnum_sites = 4\nnear = [[0,1],[1,3]]', /^1:1 1:12 1: 1:2 listsAreRows$/],
  ['{"numRows": 3, "numCols": 2, "A": [[1,0,1],[0,1,1]]}', /^1:13 1:23 listsAreColumns$/],
  ['{"numRows": 5, "numCols": 2, "A": [[1,0,1],[0,1,1]]}', /states “numRows = 5”/],
  ['rowTotal 4\ncolTotal 3\n1 2 3\n2 3\n1 3\n1', /^1:134 1:12 1:123 listsAreRows$/],
  ['{"nSets": 3, "sets": [[1,2],[2,3]]}', /states “nSets = 3”.*3 rows and 2 columns/],
  ['m = 4\nn = 9\nS = [[1,2],[2,3]]', /states “m = 4”/],
  ['Elements: 3\nSets: 3\nA: 1 2\nB: 2 3', /Line 2 states “Sets = 3”/],
  ['{"foo": 3, "bar": 7, "d": [[1,2],[2,3]]}', /^1:12 1:23 mayBeSize$/],
  ['{"foo": 2, "bar": 3, "d": [[1,2],[2,3]]}', /^1:12 1:23 listsAreColumns$/],
])('%j gives %s', (text, expected) => expect(told(read(text))).toMatch(expected));

test.each([
  'd = [[0,5,9],[5,0,4],[9,4,0]]',
  'd = np.array([[1.5,2.5,3],[2.5,7,4],[3,4,1]])',
  '{"A": [0,5,9], "B": [5,0,4], "C": [9,4,0]}',
  'd = [[4,20,13],[22,7,9],[31,8,15],[3,40,12]]',
  'distances = [[1,2],[3,4]]',
  'p = [(28,16),(44,8),(7,30),(10,44)]',
])('%j is read as sets only on request', (text) => {
  for (const radius of [undefined, 9])
    expect(read(text, radius)).toMatchObject({ problem: { code: 'tableAsSets' }, alternatives: ['sets'] });
  expect(readText(text, 'sets').ok).toBe(true);
});

describe('a file that fits no layout', () => {
  test.each([
    '3 4\nred green blue pink\n2\nred green\n2\nblue pink\n1\nred',
    '12 7 31\n5 5\n90 2 2 14 6\n8',
    '40 17\n3 3 9 1\n7 7\n100 4 4 2 2',
  ])('%j names none, and offers none', (text) =>
    expect(read(text)).toMatchObject({ problem: { code: 'unknownFormat' }, alternatives: [] }),
  );

  test('OR-Library is named for a file that begins as one', () =>
    expect(read('6 4\n5 6 7 8\n2\n1 2\n2\n2 4\n1\n3\n2\n1').problem).toMatchObject({
      nearest: 'orlib',
      cause: { code: 'cutShort' },
    }));

  test('the command shows its first lines and an example that it accepts', () => {
    const { status, stderr } = command('info', folder.write('notes', 'Dear class,\n\nhere\nit\nis.'));
    expect(status).toBe(2);
    const [, start, example] = stderr.split(/^ {2}\w.*:\n/m);
    expect(start).toBe('    Dear class,\n    here\n    it\n');
    expect(read(example)).toMatchObject({ ok: true, warnings: [] });
  });
});

describe('the smallest radius', () => {
  const spots = (kind) =>
    fc
      .array(fc.tuple(fc.integer({ min: -800, max: 800 }), fc.integer({ min: -800, max: 800 })), {
        minLength: 1,
      })
      .map((all) => all.map(([x, y]) => `${kind},${x / 10},${y / 10}`));

  test.each(['x,y', 'lat,lon'])('under %s works, and one a hundredth less does not', (axes) => {
    check(
      fc.property(spots('district'), spots('station'), (districts, stations) => {
        const text = [`kind,${axes}`, 'district,85.5,85.5', ...districts, ...stations].join('\n');
        const { smallest } = read(text, 0).problem;
        expect([smallest, smallest - 0.0101].map((radius) => read(text, radius).ok)).toEqual([true, false]);
      }),
    );
  });

  test('is exact for a table, and the command offers it', () => {
    const path = folder.write('table.csv', ',N,S\na,20,3\nb,31,17.53125');
    expect(command('info', path, '--radius', 5).stderr).toContain(
      'works is 17.53125. Use --radius 17.53125.',
    );
    expect(command('info', path, '--radius', 17.53125).status).toBe(0);
  });

  test.each([',N,S\na,20,3\nb,inf,inf', 'kind,x,y,radius\ndistrict,0,0\nstation,9,9,2\nstation,8,8,3'])(
    'is not given for %j',
    (text) => expect(told(read(text, 5))).toContain('Widen a radius'),
  );
});
