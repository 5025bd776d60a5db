import { coursePath } from '../support/shared.js';
import { expect, needsShared, test, TRIANGLE } from './fixtures.js';

test('an unknown file gets its GAP from the bound, then from the optimum that HiGHS proves', async ({
  app,
  page,
}) => {
  const fetched = [];
  page.context().on('request', (request) => request.url().endsWith('.wasm') && fetched.push(request.url()));
  await app.open();
  await app.load(TRIANGLE);
  await app.runToEnd();
  const figures = page.getByRole('region', { name: 'Costs' });
  await expect(figures).toContainText('GAP 32.68% to lower bound');
  await expect(page.getByTestId('cost-curve')).toContainText('lower bound 1.53');
  expect(fetched).toEqual([]);

  await app.click('Find the optimum');
  await expect(app.narration).toContainText('Proven optimal: no cover costs less than 2.03');
  expect(fetched).toHaveLength(1);
  await app.click('Watch');
  await expect(figures).toContainText('GAP 0.00% to optimum');
});

test("the optimum's cover is laid over the heuristic's", async ({ app, page }) => {
  await app.open('#algorithm=construct');
  await app.runToEnd();
  await app.click('Find the optimum');
  await expect(app.narration).toContainText('Proven optimal');
  expect((await app.selectedColumns()).toSorted()).toEqual(['Bora', 'Faro', 'Gaia', 'Kira']);
  await expect(page.locator('.outsiders')).toHaveText('Heuristic only: Alba, Cruz, Hera, Eden');
  await expect(page.getByText('costs 12 more')).toBeVisible();
  expect(await app.layoutFaults()).toEqual([]);
  await app.click('Step back');
  await expect(app.button('Watch')).toHaveAttribute('aria-pressed', 'true');
});

test('the search can be stopped, keeping its cover and its bound', async ({ app, page }) => {
  needsShared();
  await app.open();
  await app.load(coursePath('Teste_04'));
  await app.click('Find the optimum');
  await expect(app.bestCost).toHaveAttribute('data-value', '1157.08');
  await app.click('Stop searching');
  await expect(app.button('Search again')).toBeVisible();
  await expect(app.narration).toContainText(/costs 1,157.08.*not proven/);
  expect(Number(await page.getByTestId('lower-bound').getAttribute('data-value'))).toBeGreaterThan(900);
  expect(await app.layoutFaults()).toEqual([]);
});

test('if HiGHS cannot be loaded, the best cover stays and the page says so', async ({
  app,
  context,
  faults,
}) => {
  faults.planned.push(/wasm|503/);
  await context.route('**/highs*.wasm', (route) => route.fulfill({ status: 503 }));
  await app.open();
  await app.load(TRIANGLE);
  await app.click('Find the optimum');
  await expect(app.narration).toContainText(/costs 2.03.*HiGHS failed .*the best cover is kept/);
});

test('auto can be asked for in the address, like any algorithm', async ({ app }) => {
  await app.open('#algorithm=auto&time-limit=5');
  await app.reaches('done');
  await expect(app.button('Predict')).toBeDisabled();
  await expect(app.bestCost).toHaveAttribute('data-value', '37');
  await app.click('Go to start');
  await expect(app.narration).toContainText('Greedy found a cover');
  await app.tab('Compare');
  await app.runToEnd();
});
