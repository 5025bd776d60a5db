import { expect, SMALL_FILE, test, TRIANGLE } from './fixtures.js';

for (const [deed, act, check] of [
  [
    'runs an experiment on it',
    async (app) => {
      await app.tab('Experiment');
      await app.click('Start 2 runs');
      await app.reaches('done');
    },
    async (app) => {
      await app.tab('Experiment');
      await expect(app.page.getByRole('table', { name: /^Cost/ })).toContainText('small0.300.300.30');
    },
  ],
  [
    'types its reference cost',
    async (app) => {
      await app.instanceName.click();
      await app.page.getByLabel('Your reference cost').fill('0.25');
      await app.press('Enter');
    },
    async (app) => {
      await app.choose('small.dat');
      await app.instanceName.click();
      await expect(app.page.getByLabel('Your reference cost')).toHaveValue('0.25');
    },
  ],
]) {
  test(`one tab removes a file and reloads, and the other ${deed}`, async ({ app, otherTab }) => {
    await app.open();
    await app.load(SMALL_FILE);
    const other = await otherTab();
    await other.instanceName.click();
    await other.click('Remove small.dat');
    await other.reload();
    await act(app);
    const later = await otherTab();
    await expect(later.page.getByRole('status')).toHaveCount(0);
    await check(later);
  });
}

test("a proof made in one tab outlives the other's clicks", async ({ app, otherTab }) => {
  await app.open();
  await app.load(TRIANGLE);
  const other = await otherTab();
  await app.click('Find the optimum');
  await expect(app.narration).toContainText('Proven optimal');
  await other.tab('Compare');
  await other.tab('Inspect');
  await other.reload();
  await expect(other.page.getByTestId('cost-curve')).toContainText('optimum 2.03');
});
