import { coursePath } from '../support/shared.js';
import { expect, needsShared, test } from './fixtures.js';

test('workers that die without a word give a message, and the run can be taken up again', async ({ app }) => {
  await app.open('#iterations=10000000');
  await app.click('Run to end');
  await expect(app.bestCost).toHaveAttribute('data-value', '37');
  await app.killWorkers();
  await expect(app.alert).toContainText('The work in the background failed');
  await app.reaches('stopped');
  await expect(app.bestCost).toHaveAttribute('data-value', '37');
  await app.click('Try again');
  await app.reaches('computing');
  await expect(app.alert).toHaveCount(0);
});

test('if no worker can be started, the page says so instead of waiting', async ({ app, page }) => {
  await page.addInitScript(() => {
    window.Worker = new Proxy(Worker, {
      construct(Real, parts) {
        if (!window.isFixed) throw new Error('blocked');
        return new Real(...parts);
      },
    });
  });
  await app.open();
  await expect(app.alert).toContainText('blocked');
  await page.evaluate(() => (window.isFixed = true));
  await app.click('Try again');
  await app.runToEnd();
  await expect(app.bestCost).toHaveAttribute('data-value', '37');
});

test('a drawing error stays in its panel, and the panel can be tried again', async ({
  app,
  page,
  faults,
}) => {
  faults.planned.push(/context lost/);
  await app.open();
  await page.evaluate(() => {
    const { prototype } = CanvasRenderingContext2D;
    const { fillText } = prototype;
    window.restore = () => (prototype.fillText = fillText);
    prototype.fillText = () => {
      throw new Error('context lost');
    };
  });
  await app.click('Step forward');
  await expect(app.alert).toContainText('could not be drawn (context lost)');
  await expect(app.narration).toContainText('Added Alba');
  await page.evaluate(() => window.restore());
  await app.click('Try again');
  await expect(page.getByTestId('matrix').getByRole('application')).toBeVisible();
});

test('a search that died and is tried again never lends its proof to another instance', async ({
  app,
  page,
}) => {
  needsShared();
  await app.open();
  await app.load(coursePath('Teste_01'));
  await app.load(coursePath('Wren_01'));
  // HiGHS is held up, so that the workers die in mid-search however fast the machine is.
  await page.context().route('**/highs*.wasm', () => {}, { times: 1 });
  const asked = page.context().waitForEvent('request', (request) => request.url().endsWith('.wasm'));
  await app.click('Find the optimum');
  await asked;
  await app.killWorkers();
  await app.alert.waitFor();
  await app.choose('Teste_01');
  const askedAgain = page.context().waitForEvent('request', (request) => request.url().endsWith('.wasm'));
  await app.click('Try again');
  await askedAgain;
  await app.click('Find the optimum');
  await expect(app.narration).toContainText(/costs 557.44.*not proven/);
});
