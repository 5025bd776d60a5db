import Papa from 'papaparse';
import { writeInstance } from '../../src/formats/write';
import { generate } from '../../src/samples/generate';
import { command, scratchFolder } from '../support/command.js';
import { expect, test } from './fixtures.js';

test('one child is a story, from its tournaments to its place in the population', async ({ app, page }) => {
  await app.open('#algorithm=genetic&at=6.0');
  await expect(app.narration).toContainText('Tournament for parent 1');
  const population = page.getByTestId('population');
  const pictureBefore = await population.locator('canvas').evaluate((canvas) => canvas.toDataURL());
  await expect(population).toContainText('5 covers · 57% alike');
  for (const said of [
    /parent 2/,
    /Crossover/,
    /Dropped/,
    /Mutation/,
    /Removed/,
    /The child joins at 44.*57, leaves/,
  ]) {
    await app.stepUntil(said);
    expect(await app.layoutFaults(), String(said)).toEqual([]);
    if (said.test('Dropped')) await expect(page.getByTestId('parents').locator('.redundant')).toHaveCount(1);
  }
  await expect(population).toContainText('70% alike');
  await expect(app.bestCost).toHaveAttribute('data-value', '44');
  await expect(page.getByTestId('cost-curve')).toContainText(/worst.*mean.*best/);
  const link = await app.share();
  await app.press('ArrowUp');
  expect(await population.locator('canvas').evaluate((canvas) => canvas.toDataURL())).toBe(pictureBefore);
  await page.goto(link);
  await expect(app.narration).toContainText('The child joins at 44');
});

test('Compare’s presets and the one-click report give the command line’s results', async ({ app, page }) => {
  const folder = scratchFolder();
  const instance = generate({ kind: 'random', rows: 30, columns: 80, size: 4, seed: 2 });
  const path = folder.write('own.dat', writeInstance(instance, 'course').text);
  const solved = (...options) => command('solve', path, '--algorithm', 'genetic', '--json', ...options).json;
  await app.open('#tab=compare');
  await app.load(path);
  await page.getByRole('radio', { name: 'Genetic ± search' }).click();
  await app.runToEnd();
  for (const [lane, searches] of Object.entries({ 'lane-a': 0, 'lane-b': 2 }))
    expect(await app.selectedColumns(page.getByTestId(lane))).toEqual(
      solved('--local-search', searches).columns.map(String),
    );
  await expect(page.getByTestId('population')).toHaveCount(2);
  await page.getByRole('radio', { name: 'Genetic or search' }).click();
  await expect(page.getByRole('radio', { name: 'Work' })).toBeChecked();
  await expect(page.getByTestId('verdict')).toContainText(/examined/);
  expect(await app.layoutFaults()).toEqual([]);

  await app.tab('Experiment');
  await app.click('Run the genetic report');
  await app.reaches('done');
  const runs = Papa.parse(await app.download('CSV'), { header: true, skipEmptyLines: true }).data;
  expect(runs).toHaveLength(20);
  expect(runs[9]).toMatchObject({ Algorithm: 'Genetic, without search, 10,000, population 100', Seed: '10' });
  expect(JSON.parse(runs[9].Columns)).toEqual(
    solved('--local-search', 0, '--iterations', 10_000, '--seed', 10).columns,
  );
  await expect(page.getByRole('img', { name: /^(Cost of each run|Convergence)/ })).toHaveCount(3);
  folder.remove();
});
