import { FIELD_2_TEXTS } from '../support/field.js';
import { expect, test } from './fixtures.js';

const pathOf = (wanted) => FIELD_2_TEXTS.find(({ name }) => name === wanted).path;

async function giveRadius(within, radius) {
  await within.getByRole('textbox', { name: 'Radius' }).fill(radius);
  await within.getByRole('textbox', { name: 'Radius' }).press('Enter');
}

test('each of the students’ files gives on the page what it means, or says why not', async ({
  app,
  page,
}) => {
  await app.watchCanvasText();
  await app.open();
  for (const { name, path, rows, columns, optimum, options, mayRefuse } of FIELD_2_TEXTS) {
    const shown = app.instanceName.filter({ hasText: name });
    const notice = page.locator('.notice', { hasText: name });
    await app.drop(path);
    await expect(shown.or(notice).first()).toBeVisible();
    if (mayRefuse && (await app.alert.count()) > 0) {
      const message = await app.alert.locator('p').innerText();
      for (const word of mayRefuse) expect(message.replace(name, '').toLowerCase()).toContain(word);
      expect(message).not.toContain('OR-Library');
      // The header shortens a long file name on purpose.
      const current = await app.instanceName.innerText();
      const faults = (await app.layoutFaults()).filter((fault) => !fault.includes(current));
      expect([faults, await app.smallTexts()], name).toEqual([[], []]);
      continue;
    }
    if (options) await giveRadius(notice, options[1]);
    await expect(shown).toBeVisible();
    await expect(page.getByRole('banner')).toContainText(`${rows} × ${columns}`);
    await app.reaches('paused');
    await app.press('End');
    await expect(app.bestCost).toHaveAttribute('data-value', String(optimum));
  }
});

test('the page asks which end of a pair is the set', async ({ app, page }) => {
  await app.open();
  await app.drop(pathOf('pairs.txt'));
  const reading = app.alert.getByRole('group', { name: 'set or station first' });
  await expect(reading).toContainText('8 rows × 6 columns');
  await reading.getByRole('button').click();
  await expect(page.getByRole('banner')).toContainText('8 × 6');
});

test('lists that look like distances can still be read as sets', async ({ app, page }) => {
  await app.open();
  await app.drop(pathOf('distance-lists.py'));
  await page.getByRole('button', { name: 'Read as Typed sets' }).click();
  await expect(page.getByRole('banner')).toContainText('19 × 8');
});

test('a refused file opens in the editor, outlasts a reload, and can be fixed there', async ({
  app,
  page,
}) => {
  await app.open();
  await app.drop(pathOf('points-no-heading.dat'));
  await expect(app.alert.getByRole('group', { name: 'Your file begins' })).toContainText('01, 28, 16, 8,');
  await expect(app.alert.getByRole('group', { name: 'An accepted example' })).toContainText('name, x, y');
  await page.getByRole('button', { name: 'Open in the editor' }).click();
  await page.reload();
  const editor = page.getByRole('dialog');
  const text = editor.getByRole('textbox', { name: 'Instance text' });
  await expect(text).toHaveValue(/^01, 28/);
  await text.fill(`id, x, y, people\n${await text.inputValue()}`);
  await giveRadius(editor, '15');
  await editor.getByRole('button', { name: 'Use this instance' }).click();
  await expect(page.getByRole('banner')).toContainText('9 × 9');
});

test('the editor reads a text in a format that the user picks', async ({ app, page }) => {
  await app.open();
  await app.paste('1 10 20\n2 15 30\n3 40 45');
  await page.getByRole('button', { name: 'Open in the editor' }).click();
  await page.getByLabel('Read as').selectOption('Plain lists');
  await expect(page.getByRole('dialog').getByRole('status')).toContainText('9 rows × 3 columns');
});

test('a radius that is too small is replaced with one click', async ({ app, page }) => {
  await app.open();
  await app.drop(pathOf('long-distances-names.csv'));
  await giveRadius(page.locator('.notice'), '5');
  await expect(page.getByTestId('narration')).toContainText('The smallest radius that works is 12.6.');
  await page.getByRole('button', { name: 'Use radius 12.6' }).click();
  await expect(page.getByTestId('narration')).not.toContainText('no cover');
  await expect(page.getByLabel('Radius of every station')).toHaveValue('12.6');
});
