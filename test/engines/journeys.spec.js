import { pathToFileURL } from 'node:url';
import { expect } from '@playwright/test';
import { readText } from '../../src/formats/detect';
import { NUMBER_WRITERS } from '../../src/formats/numbers/writers';
import { writeInstance } from '../../src/formats/write';
import { generate } from '../../src/samples/generate';
import { TRIANGLE } from '../browser/fixtures.js';
import { command } from '../support/command.js';
import { fieldPath } from '../support/field.js';
import { coursePath, hasShared, SHARED_NOTICE } from '../support/shared.js';
import { test } from './fixtures.js';
import { eventually } from './lab.js';
import { watchedPage } from './watched-app.js';

/** Hard enough that a long run still improves near its end, so that one different choice shows in the result. */
const HARD = NUMBER_WRITERS.course(generate({ kind: 'random', rows: 200, columns: 1000, size: 10, seed: 1 }));

function commandLineCover(path, settings) {
  const options = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, value]);
  const { cost, columns } = command('solve', path, '--json', ...options).json;
  return { cost, columns: columns.map(String) };
}

async function expectCommandLineRun(lab, path, settings) {
  await lab.runToEnd();
  expect(await lab.cover()).toEqual(commandLineCover(path, settings));
}

async function expectCommandLineLanes(lab, path, settings) {
  await lab.runToEnd();
  for (const [lane, improvement] of Object.entries({ 'lane-a': 'first', 'lane-b': 'best' }))
    expect(await lab.cover(lane)).toEqual(commandLineCover(path, { ...settings, improvement }));
}

test("a random construction is stepped through, outlasts a reload and gives the command line's columns", async ({
  lab,
  folder,
}) => {
  const [path, settings] = [
    folder.write('hard.dat', HARD),
    { algorithm: 'construct', function: 'random', seed: 11 },
  ];
  await lab.open(settings);
  await lab.drop(path);
  const firstStep = await lab.move('Step forward');
  await lab.move('Step forward');
  expect((await lab.cover()).columns).toHaveLength(2);
  expect(await lab.move('Step back')).toBe(firstStep);
  expect((await lab.cover()).columns).toHaveLength(1);

  await eventually(async () => expect(await lab.stored()).toContain('hard.dat'));
  await lab.reload();
  await eventually(async () => expect(await lab.instanceName()).toBe('hard.dat'));
  // With a bare address, file and settings can only come from the browser's storage.
  await lab.open();
  await eventually(async () => expect(await lab.instanceName()).toBe('hard.dat'));
  await expectCommandLineRun(lab, path, settings);
});

test('a file that has gone from storage is written again with its list', async ({ lab, folder }) => {
  await lab.open();
  await lab.drop(folder.write('hard.dat', HARD));
  await lab.move('Step forward');
  await eventually(async () => expect(await lab.stored()).toContain('hard.dat'));
  await lab.run(
    () =>
      new Promise((resolve) => {
        indexedDB.open('setcover-lab').onsuccess = ({ target }) => {
          const store = target.result.transaction('workspace', 'readwrite').objectStore('workspace');
          store.clear().onsuccess = () => resolve(true);
        };
      }),
  );
  expect(await lab.stored()).not.toContain('columnStart');
  await lab.click('Try it');
  await eventually(async () => expect(await lab.stored()).toContain('columnStart'));
});

test('two lanes diverge, and each ends as on the command line', async ({ lab, folder }) => {
  const [path, settings] = [folder.write('hard.dat', HARD), { seed: 3, tolerance: 10, iterations: 25 }];
  await lab.open(settings);
  await lab.drop(path);
  await lab.openCompare();
  await lab.click('Jump to first difference');
  await eventually(async () => expect(await lab.cover('lane-a')).not.toEqual(await lab.cover('lane-b')));
  await lab.move('Step back', 'lane-a');
  expect(await lab.cover('lane-a')).toEqual(await lab.cover('lane-b'));
  await expectCommandLineLanes(lab, path, settings);
});

test('HiGHS reads a model, and proves its optimum', async ({ lab, folder }) => {
  await lab.open();
  await lab.drop(folder.write('triangle.lp', writeInstance(readText(TRIANGLE.content).instance, 'lp').text));
  await lab.click('Find the optimum');
  await eventually(async () => expect(await lab.narration()).toMatch(/proven optimal/i));
  expect((await lab.cover()).cost).toBe(2.03);
});

test('the single file, opened from a disk, solves a dropped workbook', async ({ lab, folder }) => {
  // HiGHS is not needed here, and WebKit is very slow to parse a script of that size.
  const page = watchedPage('dist/setcover-lab.html').replace(
    /(?<=data:application\/wasm;base64,)[\w+/=]+/,
    '',
  );
  lab.url = pathToFileURL(folder.write('lab.html', page)).href;
  const path = fieldPath('sheet.xlsx');
  await lab.open();
  await lab.drop(path);
  await expectCommandLineRun(lab, path, {});
});

// Engines may round Math.exp, ** and Math.log2 differently. Annealing draws against the first two; scores use the last.
// The run is hot, so that many of its draws are close calls.
test("a long annealing run gives the command line's columns", async ({ lab, folder }) => {
  const path = folder.write('hard.dat', HARD);
  const settings = {
    algorithm: 'anneal',
    function: 'c/klog2k',
    iterations: 10_000,
    temperature: 100,
    seed: 5,
  };
  await lab.open(settings);
  await lab.drop(path);
  await expectCommandLineRun(lab, path, settings);
});

test.describe(() => {
  test.skip(!hasShared, SHARED_NOTICE);

  test('Wren_04 plays and compares to the end', async ({ lab }) => {
    const [path, settings] = [coursePath('Wren_04'), { seed: 2 }];
    await lab.open(settings);
    await lab.drop(path);
    await lab.move('Play');
    await expectCommandLineRun(lab, path, settings);
    await lab.openCompare();
    await lab.move('Play', 'lane-a');
    await expectCommandLineLanes(lab, path, settings);
  });
});
