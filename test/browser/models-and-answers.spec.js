import { FIELD_2_MODELS, FIELD_2_ANSWERS } from '../support/field.js';
import { expect, test } from './fixtures.js';

const COVER = `A cover: 3 columns, costing ${FIELD_2_ANSWERS.cost}`;

test('each model gives on the page what it means, or says why not', async ({ app, page }) => {
  await app.open('#algorithm=exact');
  for (const { name, path, rows, columns, optimum, refused, mentions } of FIELD_2_MODELS) {
    await app.drop(path);
    if (refused) {
      const notice = app.alert.filter({ hasText: name });
      for (const word of mentions) expect((await notice.innerText()).replace(name, '')).toContain(word);
      continue;
    }
    await expect(app.instanceName).toContainText(name.split('.')[0]);
    await expect(page.getByRole('banner')).toContainText(`${rows} × ${columns}`);
    await expect(app.bestCost).toHaveAttribute('data-value', String(optimum));
  }
});

test('Try it reads each answer, and counts from 0 on one click', async ({ app, page }) => {
  await app.open();
  await app.load(FIELD_2_ANSWERS.path);
  await app.click('Try it');
  const field = page.getByLabel('Your list');
  for (const text of [...FIELD_2_ANSWERS.texts, ...FIELD_2_ANSWERS.textsFromZero]) {
    await field.fill(text);
    if (FIELD_2_ANSWERS.textsFromZero.includes(text)) {
      await expect(app.narration).toContainText('only if its columns are counted from 0');
      await app.click('Count from 0');
    }
    await expect(app.narration).toContainText(COVER);
    await expect(field).toHaveValue(text);
    expect(await app.selectedColumns()).toEqual(FIELD_2_ANSWERS.columns.map(String));
  }
  expect(await app.layoutFaults()).toEqual([]);
});

test('counting from 0 lasts through an edit, a reload and a link', async ({ app, page }) => {
  await app.open();
  await app.load(FIELD_2_ANSWERS.path);
  await app.click('Try it');
  const field = page.getByLabel('Your list');
  const counting = page.getByRole('button', { name: 'Count from 0' });
  await field.fill('0 1');
  await counting.click();
  await field.press('End');
  await field.pressSequentially(' 11');
  await expect(app.narration).toContainText(COVER);
  await app.reload();
  await expect(app.narration).toContainText(COVER);

  await app.click('Share');
  await expect(page).toHaveURL(/columns=/);
  const { hash } = new URL(page.url());
  await app.press('Escape');
  await app.click('Clear');
  await app.open(hash);
  await expect(field).toHaveValue('0 1 11');
  await expect(counting).toHaveAttribute('aria-pressed', 'true');
  await expect(app.narration).toContainText(COVER);

  await counting.click();
  await expect(app.narration).toContainText('Not a cover');
});
