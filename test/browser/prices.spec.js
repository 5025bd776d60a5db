import { command } from '../support/command.js';
import { printed } from '../support/pdf.js';
import { expect, test } from './fixtures.js';

const METHODS = ['primal-dual', 'lagrangian', 'ants'];

test('the menu groups the algorithms, and primal-dual proves 37 on the fire stations', async ({
  app,
  page,
}) => {
  await app.open();
  await page.getByRole('button', { name: /^Settings/ }).click();
  await expect(page.locator('optgroup[label="Lower bounds by prices"] option')).toHaveText([
    'Primal-dual',
    'Lagrangian',
  ]);
  await page.getByLabel('Algorithm').selectOption('primal-dual');
  await app.press('Escape');
  await app.stepUntil(/price of Marina rises to 5, and Kira is paid for. The prices add up to 12/);
  await expect(page.getByTestId('why').locator('[data-chosen]')).toHaveText('Kira1275');
  await app.runToEnd();
  await expect(app.narration).toContainText(
    'add up to 37 and overpay no station, so no cover can cost less than 37',
  );
});

test('greedy shows its prices on request, and stays at its end', async ({ app, page }) => {
  await app.open('#algorithm=construct&at=end');
  await app.click('Show the prices, and greedy’s guarantee');
  await app.reload();
  await expect(page.locator('.reasons')).toContainText(/H\(6\)2.45 ×Achieved: cost ÷ optimum1.32 ×/);
});

test('in Predict, the likeliest column is a good guess, and a price can be asked about', async ({
  app,
  page,
}) => {
  await app.open('#algorithm=ants&ants=3&at=31.1&mode=predict');
  await page.locator('.choices button', { hasText: 'Bora' }).click();
  await expect(app.narration).toHaveText(
    'No: Bora has a chance of 40.5%. The run takes Delta, with a chance of 59.5%.',
  );
  await app.open('#algorithm=lagrangian&mode=predict');
  await app.click('Next question');
  await page.getByLabel('Ask about').selectOption({ label: 'A price' });
  await expect(app.narration).toContainText('none of the taken stations');
  await app.click('It rises');
  await expect(app.narration).toContainText(/Right.*The price rises/);
});

for (const algorithm of METHODS) {
  test(`${algorithm} fits the screen at every step, in both languages, and has slides and a verdict`, async ({
    app,
    page,
  }) => {
    await app.open(
      `#algorithm=${algorithm}&ants=1&local-search=1&at=${algorithm === 'primal-dual' ? 0 : 2}.0`,
    );
    await app.reaches('paused');
    for (const other of ['pt-BR', 'en']) {
      for (let step = 0; step < 12; step++) {
        expect(await app.layoutFaults()).toEqual([]);
        await app.press('PageDown');
      }
      await app.switchLanguage(other);
    }
    await app.click('Export');
    await app.click('Slides');
    await page.getByTestId('slide').nth(2).waitFor();
    expect(await printed(page)).toMatchObject({
      images: 0,
      pages: { length: await page.getByTestId('slide').count() },
    });
    await app.press('Escape');
    await app.open(`#tab=compare&a.algorithm=${algorithm}&b.algorithm=construct&at=end`);
    await expect(page.getByTestId('verdict')).toContainText(/wins|tie|no verdict/);
    expect(await app.layoutFaults()).toEqual([]);
  });
}

test('an experiment runs all three, sweeps β, and gives the costs of the command line', async ({
  app,
  page,
}) => {
  const file = 'test/fixtures/field/near-tie.dat';
  const design = {
    arms: METHODS.map((algorithm) => ({ algorithm })),
    seeds: 1,
    firstSeed: 1,
    sweep: { setting: 'beta', values: ['1', '5'] },
  };
  await app.open(`#tab=experiment&design=${encodeURIComponent(JSON.stringify(design))}`);
  await app.drop(file);
  await page.getByLabel('near-tie.dat').waitFor();
  await app.click('Start 4 runs');
  await app.reaches('done');
  const { runs } = JSON.parse(await app.download('JSON'));
  const options = (settings) => Object.entries(settings).flatMap(([name, value]) => [`--${name}`, value]);
  const solved = runs.map(({ settings }) => command('solve', file, '--json', ...options(settings)).json);
  expect(runs.map(({ cost }) => cost)).toEqual(solved.map(({ cost }) => cost));
  for (const { lowerBound } of solved.slice(0, 2)) expect(lowerBound).toBeLessThanOrEqual(99992368);
});
