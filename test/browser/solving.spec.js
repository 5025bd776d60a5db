import { command } from '../support/command.js';
import { coursePath } from '../support/shared.js';
import { expect, MAIN_PATH, needsShared, SMALL_FILE, test } from './fixtures.js';

test('the page opens on a sample, plays, pauses and reaches the optimum', MAIN_PATH, async ({ app }) => {
  await app.open();
  await expect(app.instanceName).toHaveText('Fire stations');
  await app.click('Play');
  await expect(app.narration).toContainText('Added Cruz');
  await app.click('Pause');
  await app.reaches('paused');
  await app.runToEnd();
  await expect(app.bestCost).toHaveAttribute('data-value', '37');
  expect((await app.selectedColumns()).toSorted()).toEqual(['Bora', 'Faro', 'Gaia', 'Kira']);
});

test("Wren_04 dropped on the page gives the command line's result", async ({ app }) => {
  needsShared();
  await app.open('#algorithm=search&iterations=10000&seed=3');
  await app.drop(coursePath('Wren_04'));
  await expect(app.instanceName).toHaveText('Wren_04.dat');
  await app.runToEnd();
  const { cost, columns } = command(
    'solve',
    coursePath('Wren_04'),
    '--iterations',
    10_000,
    '--seed',
    3,
    '--json',
  ).json;
  await expect(app.bestCost).toHaveAttribute('data-value', String(cost));
  expect(await app.selectedColumns()).toEqual(columns.map(String));
});

test('stopping keeps the best so far, and nothing arrives afterwards', async ({ app, page }) => {
  await app.open('#iterations=10000000');
  await app.click('Run to end');
  await expect(app.bestCost).toHaveAttribute('data-value', '37');
  await app.click('Stop');
  await app.reaches('stopped');
  await expect(app.narration).toContainText('Stopped early');
  const length = await page.getByRole('slider', { name: 'Place in the run' }).getAttribute('max');
  await page.waitForTimeout(300);
  await expect(page.getByRole('slider', { name: 'Place in the run' })).toHaveAttribute('max', length);
  await app.click('Run again');
  await app.reaches('computing');
});

test(
  'a file dropped in mid-run replaces the run, with nothing stale shown',
  MAIN_PATH,
  async ({ app, page }) => {
    await app.open('#iterations=10000000');
    await app.click('Run to end');
    await expect(app.bestCost).toHaveAttribute('data-value', '37');
    await page.evaluate(() => {
      window.mixtures = [];
      const look = () => {
        const shown = document.querySelector('main').innerText;
        const isNew = document.querySelector('[data-testid=instance-name]').innerText === 'small.dat';
        if (isNew && /Faro|optimum 37/.test(shown)) window.mixtures.push(shown);
      };
      new MutationObserver(look).observe(document.body, {
        subtree: true,
        childList: true,
        characterData: true,
      });
    });
    await app.drop(SMALL_FILE);
    await expect(app.instanceName).toHaveText('small.dat');
    await app.click('Run to end');
    await expect(app.bestCost).toHaveAttribute('data-value', '0.3');
    expect(await page.evaluate(() => window.mixtures)).toEqual([]);
  },
);

test(
  'a bad file is refused with its line and cause, and the work on screen stays',
  MAIN_PATH,
  async ({ app, page }) => {
    await app.open();
    await app.click('Step forward');
    await page.locator('input[type=file]').setInputFiles({
      name: 'typo.dat',
      mimeType: 'text/plain',
      buffer: Buffer.from(SMALL_FILE.content.replace('0.20', '0.2O')),
    });
    await expect(app.alert).toContainText('line 5, the cost “0.2O” is not a number');
    await expect(app.instanceName).toHaveText('Fire stations');
    await expect(app.narration).toContainText('Added Alba');
  },
);

test('a changed setting recomputes the run and shows in the address; a bad one is named', async ({
  app,
  page,
}) => {
  await app.open();
  await app.runToEnd();
  await page.getByRole('button', { name: /^Settings/ }).click();
  await page.getByLabel('Iterations', { exact: true }).fill('0');
  await expect(app.alert).toContainText('iterations: “0” is not allowed');
  await page.getByLabel('Algorithm').selectOption('construct');
  await expect(app.bestCost).toHaveAttribute('data-value', '49');
  await expect(page).toHaveURL(/algorithm=construct/);
  await page.keyboard.press('Escape');

  await page.evaluate(() => (location.hash = 'algorithm=construct&function=coverage&seed=many'));
  await expect(app.alert).toContainText('seed: “many” is not allowed');
  await app.runToEnd();
  await expect(app.bestCost).toHaveAttribute('data-value', '57');
});

test('the other samples and the generator are in the instance list', async ({ app, page }) => {
  await app.open();
  await app.instanceName.click();
  await page.getByRole('button', { name: /Five elements/ }).click();
  await app.runToEnd();
  expect(await app.selectedColumns()).toEqual(['1', '4']);

  await app.instanceName.click();
  await app.click('Generate…');
  await page.getByLabel('Kind').selectOption('schedule');
  await page.getByLabel('Rows', { exact: true }).fill('120');
  await app.click('Generate');
  await expect(app.instanceName).toHaveText('Driver schedule 120 × 300, seed 1');
  await expect(app.narration).toContainText('120 rows');
});

test('a typed reference gives the GAP', async ({ app, page }) => {
  await app.open();
  await app.runToEnd();
  await app.instanceName.click();
  await page.getByLabel('Your reference cost').fill('40');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('region', { name: 'Costs' })).toContainText('GAP −7.50% to your reference');
});
