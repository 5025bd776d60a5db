import { get } from 'node:http';
import { afterAll, expect, test } from 'vitest';
import { command, scratchFolder, serveApp } from '../support/command';
import { courseExpectations, coursePath, hasShared } from '../support/shared';

const folder = scratchFolder();
afterAll(folder.remove);
const file = folder.write(
  'small.dat',
  'LINHAS 4\nCOLUNAS 4\nDADOS\n10 0.10 1 2\n20 0.20 3 4\n30 0.25 2 3\n40 1.00 1 2 3 4\n',
);

test('info describes a file', () => {
  expect(command('info', file, '--json').json).toMatchObject({
    format: 'course',
    rows: 4,
    columns: 4,
    nonzeros: 10,
    bestKnown: null,
    optimum: null,
  });
  expect(command('info', file).stdout).toMatch(/Costs +0.1 – 1\n/);
});

test("solve prints an exact cost and the file's own column numbers", () => {
  const { status, json, stderr } = command('solve', file, '--json');
  expect([status, stderr]).toEqual([0, '']);
  expect(json).toMatchObject({ cost: 0.3, columns: [10, 20], seconds: expect.any(Number) });
});

test('check reports what is wrong with a list, and exits with 1 if it is no cover', () => {
  expect(command('check', file, '--columns', '10,30', '--json')).toMatchObject({
    status: 1,
    json: { feasible: false, cost: 0.35, uncovered: [4], redundant: [] },
  });
  const repeated = command('check', file, '--columns', '[10, 20, 30, 20]', '--json');
  expect(repeated).toMatchObject({
    status: 0,
    json: { feasible: true, cost: 0.55, uncovered: [], redundant: [30] },
  });
  expect(repeated.stderr).toMatch(/warning: .*20/);
});

test.each([
  [['info', `${folder.path}/absent`], 'no such file'],
  [['info', folder.path], 'folder'],
  [['info', folder.write('bad.dat', 'LINHAS 2\nCOLUNAS 1\nDADOS\n1 x 1 2')], 'line 4'],
  [['info', file, '--format', 'xml'], 'format'],
  [['check', file], '--columns'],
  [['check', file, '--columns', '1'], 'no column 1'],
  [['solve', file, '--iterations', '-5'], 'iterations'],
  [['solve', file, '--threads', '0'], 'threads'],
  [['solve', file, '--colour'], '--colour'],
  [['--port', '70000'], 'port'],
  [['slove', file], 'slove'],
])('%j exits with 2 and names the cause', (words, cause) => {
  const { status, stdout, stderr } = command(...words);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(cause);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test.skipIf(!hasShared)('a course file brings its references, and threads do not change its result', () => {
  const path = coursePath('Teste_04');
  const expected = courseExpectations.Teste_04;
  expect(command('info', path, '--json').json).toMatchObject({
    bestKnown: expected.courseBest,
    optimum: expected.optimum.cost,
  });
  const [one, many] = [1, 11].map((threads) =>
    command('solve', path, '--iterations', 20_000, '--threads', threads, '--json'),
  );
  expect(many).toMatchObject({ stderr: '', json: { cost: one.json.cost, columns: one.json.columns } });
  const { drop, improvement, ...descent } = expected.descent.at(-1);
  expect(
    command('solve', path, '--algorithm', 'descent', '--drop', drop, '--improvement', improvement, '--json')
      .json,
  ).toMatchObject(descent);
});

test("the server gives out the app's own files and nothing else", async () => {
  const { url, stop } = await serveApp();
  const statusOf = (path) =>
    new Promise((resolve) => get(url, { path }, (response) => resolve(response.resume().statusCode)));
  try {
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    const outside = [
      '/../cli/main.js',
      '/%2e%2e/%2e%2e/package.json',
      '/assets/',
      '/%',
      '/constructor',
      '/__proto__',
    ];
    expect(await Promise.all([...outside, '/'].map(statusOf))).toEqual([...outside.map(() => 404), 200]);
    expect(command('--no-open', '--port', new URL(url).port)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--port'),
    });
  } finally {
    stop();
  }
});

test.each(['auto', 'exact'])('%s proves an optimum that the bound alone cannot', (algorithm) => {
  const triangle = folder.write('triangle.dat', 'LINHAS 3\nCOLUNAS 3\n1 1.01 1 2\n2 1.02 2 3\n3 1.03 1 3\n');
  expect(command('solve', triangle, '--algorithm', algorithm, '--json').json).toMatchObject({
    cost: 2.03,
    lowerBound: 2.03,
    provenOptimal: true,
  });
});

test.skipIf(!hasShared)('at its time limit, exact returns a cover and claims no proof', () => {
  const { cost, lowerBound, provenOptimal } = command(
    'solve',
    coursePath('Teste_04'),
    '--algorithm',
    'exact',
    '--time-limit',
    1,
    '--json',
  ).json;
  expect(provenOptimal).toBe(false);
  expect(lowerBound).toBeLessThan(courseExpectations.Teste_04.optimum.cost);
  expect(cost).toBeGreaterThanOrEqual(courseExpectations.Teste_04.optimum.cost);
});

test('an option that the algorithm does not use, and a proof that the digits rule out, are pointed out', () => {
  const fine = folder.write('fine.txt', 'A (666.6666667): 1 2\nB (700.1428571): 2 3\nC (710.5): 1 3');
  const { json, stderr } = command(
    'solve',
    fine,
    '--algorithm',
    'exact',
    '--time-limit',
    2,
    '--drop',
    1,
    '--json',
  );
  expect(json).toMatchObject({ cost: 1366.8095238, provenOptimal: false });
  expect(stderr).toMatch(/exact does not use --drop[^]*too many digits/);
});
