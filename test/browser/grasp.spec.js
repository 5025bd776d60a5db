import { command, scratchFolder } from '../support/command.js';
import { expect, test } from './fixtures.js';

test('GRASP shows its list and its draw', async ({ app, page }) => {
  await app.open('#algorithm=grasp&alpha=0.3');
  await app.click('Step forward');
  await expect(app.narration).toContainText(/drawn as #\d of a list of 7/);
  await expect(page.locator('[aria-current=step]')).toHaveText('add one of the list at random');
  await expect(page.locator('.why .chosen')).toContainText('drawn');
  await expect(page.locator('.footnote')).toHaveText('7 listed: up to 2.25 + α × (5.00 − 2.25) = 3.08');
  expect(await app.layoutFaults()).toEqual([]);
});

test("in Compare and in Experiment, GRASP gives the command line's cover", async ({ app, page }) => {
  await app.open('#algorithm=grasp&alpha=0.3&iterations=9&tab=compare&generate.rows=60');
  await expect(app.instanceName).toContainText('Random');
  await app.runToEnd();
  const shown = await app.selectedColumns(page.getByTestId('lane-a'));
  await app.instanceName.click();
  await app.click('Edit or save…');
  const folder = scratchFolder();
  const file = folder.write('own.dat', await app.download('Course'));
  const { columns, cost } = command(
    'solve',
    file,
    '--algorithm',
    'grasp',
    '--alpha',
    0.3,
    '--iterations',
    9,
    '--json',
  ).json;
  folder.remove();
  expect(shown).toEqual(columns.map(String));

  await app.click('Close');
  await app.tab('Experiment');
  await app.click('Add an algorithm');
  await app.click('Start 3 runs');
  await app.reaches('done');
  const costs = page.getByRole('table', { name: 'Cost', exact: true });
  await expect(costs.getByRole('columnheader').last()).toHaveText(
    'GRASP α = 0.3, first among tied columns, 9',
  );
  await expect(costs.getByRole('cell').last()).toHaveText(cost.toFixed(2));
});
