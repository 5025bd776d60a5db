// Whatever changes a result stands next to it, and a typed number means what the page would mean by it.
import { coursePath } from '../support/shared.js';
import { expect, needsShared, test } from './fixtures.js';

test('a start list is in sight wherever it acts, and goes by its button or by a preset', async ({
  app,
  page,
}) => {
  needsShared();
  const conditions = page.getByTestId('conditions');
  async function continueFromList() {
    await app.tab('Inspect');
    await app.click('Try it');
    await page.getByLabel('Your list').fill('179 10 194 103 190 58 222 22 99');
    await app.click('Continue the search from here');
    await expect(conditions).toContainText('This run starts from your list of 9 columns');
  }
  await app.open();
  await app.load(coursePath('Teste_01'));
  await continueFromList();
  await app.runToEnd();
  expect(await app.layoutFaults()).toEqual([]);
  await app.click('Remove the start list');
  await expect(conditions).toHaveCount(0);

  await continueFromList();
  await app.tab('Compare');
  await expect(conditions).toContainText('Both lanes start from your list');
  expect(await app.layoutFaults()).toEqual([]);
  await page.getByText('Constructions', { exact: true }).click();
  await app.runToEnd();
  await expect(page.getByTestId('verdict')).toContainText('612.64 against 616.03');
  await expect(page.getByRole('tabpanel')).not.toContainText('your list');
  expect(await app.layoutFaults()).toEqual([]);
});

test('the count of improvements is that of the line drawn', async ({ app, page }) => {
  await app.open('#tab=compare&at=end');
  await app.reaches('done');
  const corners = await page.locator('svg path.best').first().getAttribute('d');
  const heights = new Set(corners.match(/(?<=,)[\d.]+/g));
  await expect(
    page
      .getByRole('row', { name: /best cost fell/ })
      .getByRole('cell')
      .first(),
  ).toHaveText(String(heights.size - 1));
});

test('number fields follow the page’s language, and ask where that gives an unlikely value', async ({
  app,
  page,
}) => {
  await app.open('#at=end');
  const content = 'name,x,y,cost,radius\na,0,0,30000,900\nb,1200,0,31000,900';
  await app.drop({ name: 'far.csv', content });
  await expect(app.instanceName).toHaveText('far.csv');
  async function type(label, text) {
    await page.getByLabel(label).fill(text);
    await page.getByLabel(label).press('Enter');
  }
  await app.instanceName.click();
  await type('Your reference cost', '55,612');
  await expect(page).toHaveURL(/reference=55612&/);
  await type('Your reference cost', '44.612');
  await expect(app.alert).toContainText('Which number do you mean');
  await expect(page).toHaveURL(/reference=55612&/);
  await app.click('44612');
  await expect(page).toHaveURL(/reference=44612&/);
  await type('Radius of every station', '1,500');
  await expect(page.getByLabel('Radius of every station')).toHaveValue('1500');
  await app.press('Escape');

  await app.switchLanguage('pt-BR');
  await app.instanceName.click();
  await type('Seu custo de referência', '33.612');
  await expect(page).toHaveURL(/reference=33612&/);
});
