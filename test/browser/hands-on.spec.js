import { FIELD_ANSWERS, fieldPath } from '../support/field.js';
import { courseExpectations, coursePath } from '../support/shared.js';
import { expect, MAIN_PATH, needsShared, SMALL_FILE, test } from './fixtures.js';

test('Try it: clicking columns builds a cover, and the search goes on from it', async ({ app, page }) => {
  await app.open();
  await app.click('Try it');
  const matrix = page.getByTestId('matrix').getByRole('application');
  const { width } = await matrix.boundingBox();
  await matrix.click({ position: { x: width - 40, y: 100 } });
  await expect(app.narration).toContainText('with 1 station, costing 30, 6 districts are left uncovered');
  await page.getByRole('textbox', { name: 'Your list' }).fill('Luna Alba Delta\nIris; Jade');
  await expect(app.narration).toContainText('A cover: 5 stations, costing 66. 1 station is redundant');
  await expect(page.getByText('Redundant (any one of these can be removed): Jade')).toBeVisible();
  expect(await app.layoutFaults()).toEqual([]);

  await app.click('Continue the search from here');
  await expect(app.narration).toContainText('starts from your 5 stations, at 66');
  await app.click('Step forward');
  await expect(app.narration).toContainText('To try to beat 66');
  await app.load(SMALL_FILE);
  await expect(page).not.toHaveURL(/start=/);
});

test("Try it: a program's answer is checked, and one counted from 0 is recognised", async ({ app, page }) => {
  needsShared();
  const [faulty, { columns }] = courseExpectations.Teste_01.columnLists;
  await app.open();
  await app.load(coursePath('Teste_01'));
  await app.click('Try it');
  await app.paste(`[${faulty.columns.join(', ')}]`);
  await expect(page.getByText(`Uncovered rows: ${faulty.uncovered.join(', ')}`)).toBeVisible();
  await app.paste(columns.map((column) => column - 1).join('\n'));
  await expect(app.narration).toContainText('a cover only if its columns are counted from 0');
  await app.click('Count from 0');
  await expect(app.narration).toContainText('A cover: 10 columns, costing 612.64');
  await expect(page.getByRole('region', { name: 'Costs' })).toContainText('9.90%');
});

test('Try it: what programs print is read, with how it was read and whether its cost is right', async ({
  app,
  page,
}) => {
  await app.open();
  await app.load(fieldPath(FIELD_ANSWERS.file));
  await app.click('Try it');
  for (const text of FIELD_ANSWERS.texts) {
    await app.click('Clear');
    await app.paste(text);
    await expect(app.narration).toContainText(`A cover: 3 columns, costing ${FIELD_ANSWERS.cost}`);
    expect(await app.selectedColumns()).toEqual(FIELD_ANSWERS.columns.map(String));
  }
  await app.paste('0 0 1 1 1');
  await expect(app.narration).toContainText('there are 5 of them');
  await app.paste('3\n4 5 6\ncost = 18.50');
  await expect(app.narration).toContainText('“18.50” was read as the cost, but these columns cost 19');
  await expect(page.getByText('“3” was read as how many columns there are')).toBeVisible();
  await app.click('Continue the search from here');
  await expect(page).toHaveURL(/start=4\D+(2C\D*)?5/);
});

test(
  'Predict: the run waits before a pick, hides the answer, and explains each guess',
  MAIN_PATH,
  async ({ app, page }) => {
    await app.open();
    await app.reaches('paused');
    await app.click('Predict');
    await expect(app.narration).toContainText('Which station comes next?');
    await expect(page.locator('.why')).toHaveCount(0);
    const guess = (name) => page.getByRole('button', { name: new RegExp(`^${name} costs`) }).click();
    await guess('Gaia');
    await expect(app.narration).toHaveText('No: Gaia scores 2.50, and Alba does better with 2.25.');
    await app.click('Next question');
    await guess('Kira');
    await expect(app.narration).toHaveText(
      'Right: Kira is exactly as good a choice. The tie rule takes Cruz.',
    );
    await expect(page.getByTestId('why')).toContainText(
      '2 tie. The tie is decided by the order in the file: Cruz.',
    );
    expect(await app.layoutFaults()).toEqual([]);

    await app.click('Next iteration');
    await page.getByLabel('Ask about').selectOption('pick');
    await app.click('Previous iteration');
    await page.getByLabel('Speed').selectOption({ label: 'Full speed' });
    await app.click('Play');
    await expect(app.narration).toContainText('Which station comes next? 8 districts');
    await app.reaches('paused');
    expect(await app.layoutFaults()).toEqual([]);
    await guess('Alba');
    await expect(app.narration).toContainText('Right. Put back Alba');
    await expect(page.getByText('2 of 3 right')).toBeVisible();
  },
);
