import Papa from 'papaparse';
import { zip } from '../support/reading.js';
import { madeUpTraces } from '../support/traces.js';
import { expect, MAIN_PATH, SMALL_FILE, test } from './fixtures.js';

const csv = (text) => Papa.parse(text, { header: true, skipEmptyLines: true }).data;

test('traces without their instance give GAPs from a typed cost, and are kept', async ({ app, page }) => {
  await app.open();
  const traces = madeUpTraces([['large10', 1000]], 10);
  await app.drop(...traces, { name: 'large10_LS1_30.0_11.trace', content: '0.1, 1400\n<b>0.2</b>, 1300' });
  await expect(app.alert).toContainText('large10_LS1_30.0_11.trace: line 2');
  await expect(app.alert).toContainText('<b>0.2</b>');
  await expect(page.getByTestId('imported')).toContainText('20 runs of 2 algorithms');

  await page.getByLabel('Reference cost of large10').fill('1000');
  await app.press('Enter');
  const gaps = page.getByRole('table', { name: /^GAP to your/ });
  await expect(gaps).toContainText('LS2 (imported)');

  const plot = page.locator('section.panel', { has: page.getByTestId('time-to-target') });
  await plot.getByLabel('Target GAP (%)').fill('2');
  await app.press('Enter');
  const reached = traces.filter(
    ({ name, content }) => name.includes('LS2') && Number(content.trim().split(' ').at(-1)) <= 1020,
  ).length;
  expect(reached).toBeLessThan(10);
  await expect(plot).toContainText(`LS2 (imported): ${reached} of 10`);
  const [saved] = await Promise.all([
    page.waitForEvent('download'),
    plot.getByRole('button', { name: 'CSV' }).click(),
  ]);
  const points = csv(Buffer.concat(await (await saved.createReadStream()).toArray()).toString());
  expect(Number(points.at(-1)['Share of the runs'])).toBe(reached / 10);

  const before = await gaps.innerText();
  await app.reload();
  await expect(gaps).toHaveText(before, { useInnerText: true });
});

test(
  'a zip with the instance is checked, and our methods run beside it',
  MAIN_PATH,
  async ({ app, page }) => {
    await app.open();
    const content = zip({
      'small.dat': SMALL_FILE.content,
      'small_Mine_10_1.trace': '0.5 1.0\n0.9 0.3',
      'small_Mine_10_1.sol': '0.3\n1 2',
      'small_Mine_10_2.trace': '0.2 0.35',
      'small_Mine_10_2.sol': '0.35\n1 3',
    });
    await app.drop({ name: 'output.zip', content });
    await expect(page.getByRole('table', { name: 'Flagged runs' })).toContainText(
      'Not a cover: 1 row is uncovered.',
    );

    await app.click('Run the course protocol');
    await app.reaches('done');
    const costs = page.getByRole('table', { name: /^Cost/ });
    await expect(costs).toContainText('Construction 1');
    await expect(costs).toContainText('Mine (imported)');
    await expect(costs.getByRole('row', { name: /Fire/ })).toHaveCount(0);
    await expect(page.getByText('Imported times come from a different machine').first()).toBeVisible();
    await expect(page.getByTestId('gap-at-times')).toContainText('Mine (imported)');
  },
);

test('a table of runs names a sample in either language', async ({ app, page }) => {
  await app.open();
  const name = await app.instanceName.innerText();
  await app.drop({ name: 'runs.csv', content: `instance,algorithm,cost,columns\n"${name}",Mine,5,1\n` });
  await expect(page.getByRole('table', { name: 'Flagged runs' })).toContainText('Not a cover');
});
