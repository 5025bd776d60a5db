import { writeInstance } from '../../src/formats/write';
import { generate } from '../../src/samples/generate';
import { command, scratchFolder } from '../support/command.js';
import { coursePath } from '../support/shared.js';
import { solve } from '../support/solve.js';
import { expect, MAIN_PATH, needsShared, test } from './fixtures.js';

const lanesOf = (page) => ['lane-a', 'lane-b'].map((id) => page.getByTestId(id));

test(
  'on the opening sample the lanes diverge early, and each rule gives its reason',
  MAIN_PATH,
  async ({ app, page }) => {
    await app.open();
    await app.tab('Compare');
    await app.click('Jump to first difference');
    const [left, right] = lanesOf(page);
    await expect(left.getByTestId('narration')).toContainText('Added Cruz');
    await expect(right.getByTestId('narration')).toContainText('Put back Kira');
    await expect(page.getByRole('region', { name: 'Where they diverge' })).toContainText(
      /Cruz623.00FirstKira1243.00Best.*Cruz: it is the earliest.*Kira: it has the most new districts, 4/,
    );
    expect(await app.layoutFaults()).toEqual([]);
    await app.click('Step back');
    await expect(right.getByTestId('narration')).toHaveText(await left.getByTestId('narration').innerText());
    await app.runToEnd();
    await expect(page.getByTestId('verdict')).toContainText('A tie: both end at 37.');
  },
);

test('the differences, the verdict and the 20 seeds are those of the command line', async ({ app, page }) => {
  // With this seed the first difference changes what its iteration keeps, which the command line can show.
  const SEED = 17;
  const folder = scratchFolder();
  const instance = generate({ kind: 'random', rows: 40, columns: 150, size: 5, seed: 9 });
  const path = folder.write('own.dat', writeInstance(instance, 'course').text);
  const solved = (improvement, ...options) =>
    command(
      'solve',
      path,
      '--tolerance',
      10,
      '--seed',
      SEED,
      '--improvement',
      improvement,
      '--json',
      ...options,
    ).json;
  const bothWith = (...options) => ['first', 'best'].map((rule) => solved(rule, ...options));
  await app.open(`#tab=compare&tolerance=10&iterations=16&seed=${SEED}`);
  await app.load(path);
  const lanes = lanesOf(page);

  await app.click('Jump to first difference');
  const places = [];
  for (let count = 0; count < 3; count++) {
    const picks = page.getByTestId('why').locator('[data-chosen]');
    await expect(picks).toHaveCount(2);
    const [left, right] = await Promise.all(lanes.map((lane) => app.selectedColumns(lane)));
    const sole = [...left, ...right].filter((column) => !left.includes(column) || !right.includes(column));
    expect(new Set(await picks.getByRole('rowheader').allInnerTexts())).toEqual(new Set(sole));
    const said = await lanes[0].getByTestId('narration').innerText();
    const place = await lanes[0].locator('.place').innerText();
    places.push(`${place} ${said}`);
    await app.click('Next difference');
    await expect(lanes[0].getByTestId('narration')).not.toHaveText(said);
  }
  expect(new Set(places).size).toBe(3);
  const iteration = Number(/^Iteration (\d+) of 16 · restart 1/.exec(places[0])[1]);
  const coversAfter = (count) =>
    new Set(bothWith('--restarts', 1, '--restart-iterations', count).map(({ columns }) => String(columns)));
  expect([coversAfter(iteration - 1).size, coversAfter(iteration).size]).toEqual([1, 2]);

  await app.runToEnd();
  const ends = bothWith('--iterations', 16);
  const [winner, loser] = ends[0].cost < ends[1].cost ? [0, 1] : [1, 0];
  const names = ['First', 'Best'];
  const found = ends.map(({ progress }) => progress.at(-1).iteration);
  const sooner = Number(found[1] < found[0]);
  const shared = ends[0].columns.filter((column) => ends[1].columns.includes(column)).length;
  const verdict = page.getByTestId('verdict');
  await expect(verdict).toContainText(
    `${names[winner]} wins: ${ends[winner].cost.toFixed(2)} against ${ends[loser].cost.toFixed(2)} for ${names[loser]}. ` +
      `${names[sooner]} ${sooner === winner ? 'found its cover' : 'stopped improving'} sooner (iteration ${Math.min(...found)}) than ${names[1 - sooner]} (iteration ${Math.max(...found)}). ` +
      `They share ${shared} column`,
  );

  await app.click('Was it luck? Try 20 seeds');
  const signs = Array.from({ length: 20 }, (_, offset) => {
    const [first, best] = ['first', 'best'].map(
      (improvement) => solve(instance, { improvement, tolerance: 10, iterations: 16, seed: offset + 1 }).best,
    );
    return Math.sign(first.cost - best.cost);
  });
  const count = (sign) => signs.filter((own) => own === sign).length;
  await expect(verdict).toContainText(
    new RegExp(`Over 20 seeds, First wins ${count(-1)} and Best ${count(1)}\\b.*[Ll]uck`),
  );
  expect(await app.layoutFaults()).toEqual([]);
  folder.remove();
});

test('a lane equals the same run in Inspect', MAIN_PATH, async ({ app, page }) => {
  await app.open('#improvement=best&tolerance=25&seed=9&iterations=4');
  await app.runToEnd();
  const columns = await app.selectedColumns();
  const ending = await app.narration.innerText();
  await app.tab('Compare');
  await app.runToEnd();
  const [, right] = lanesOf(page);
  expect(await app.selectedColumns(right)).toEqual(columns);
  await expect(right.getByTestId('narration')).toHaveText(ending);
});

test('lanes that never diverge say so, and one click leads to where they do', async ({ app, page }) => {
  await app.open('#tab=compare&generate.rows=40&generate.columns=150&generate.size=5&generate.seed=9');
  await expect(app.instanceName).not.toHaveText('Fire stations');
  await app.click('Jump to first difference');
  await expect(page.getByTestId('verdict')).toContainText(/never diverge.*only exact ties/);
  expect(await app.layoutFaults()).toEqual([]);
  await app.click('Find where they diverge');
  await expect(page.getByRole('region', { name: 'Where they diverge' })).toContainText(
    /First takes.*Best takes/,
  );
  await expect(page.getByTestId('lesson')).toContainText('lanes diverge');
});

test('either lane can be set by itself, and “Both lanes” sets the two', async ({ app, page }) => {
  await app.open();
  await app.tab('Compare');
  const [left, right] = lanesOf(page);
  await right.getByRole('button', { name: /^Settings/ }).click();
  await page.getByLabel('Improvement', { exact: true }).selectOption('first');
  await page.keyboard.press('Escape');
  await expect(page.getByTestId('lesson')).toContainText('identical');
  await right.getByRole('button', { name: /^Settings/ }).click();
  await page.getByLabel('Algorithm').selectOption('construct');
  await page.keyboard.press('Escape');
  await app.runToEnd();
  await expect(left.getByTestId('best-cost')).toHaveAttribute('data-value', '37');
  await expect(right.getByTestId('best-cost')).toHaveAttribute('data-value', '49');
  await page.getByRole('button', { name: /^Settings.*Both lanes/ }).click();
  await page.getByLabel('Algorithm').selectOption('descent');
  for (const lane of [left, right]) await expect(lane).toContainText(/Descent.*first cheaper neighbour/);
});

test('Compare fits 1280 × 720 on Wren_04, by iteration and by work', async ({ app, page }) => {
  needsShared();
  await app.open();
  await app.tab('Compare');
  await app.load(coursePath('Wren_04'));
  await app.click('Jump to first difference');
  expect(await app.layoutFaults()).toEqual([]);
  await page.getByRole('radio', { name: 'Work' }).click();
  await app.runToEnd();
  expect(await app.layoutFaults()).toEqual([]);
});
