import { strToU8, zipSync } from 'fflate';
import { CASES } from '../support/cases.js';
import { FIELD } from '../support/field.js';
import { expect, SMALL_FILE, test } from './fixtures.js';

test('every case gives on the page what it should', async ({ app, page }) => {
  await app.open();
  for (const { name, path, refused, mentions, rows, columns, optimum, warns } of CASES) {
    if (refused) {
      const before = await app.instanceName.innerText();
      await app.drop(path);
      await expect(app.alert).toContainText(name);
      for (const word of mentions) expect((await app.alert.innerText()).replace(name, '')).toContain(word);
      await expect(app.instanceName).toHaveText(before);
      continue;
    }
    await app.load(path);
    await expect(page.locator('.caption')).toContainText(`${rows} rows × ${columns} columns · density`);
    await expect(page.getByRole('status')).toHaveCount(warns ? 1 : 0);
    await app.press('End');
    await expect(app.bestCost).toHaveAttribute('data-value', String(optimum));
  }
});

test('every kind of file from the field gives on the page what it means, or says why not', async ({
  app,
  page,
}) => {
  await app.watchCanvasText();
  await app.open();
  const chunks = [];
  page.on('request', (request) => chunks.push(request.url()));
  for (const { name, path, rows, columns, optimum, options, asks, refused, mentions, mayRefuse } of FIELD) {
    if (name === 'sheet.xlsx') expect(chunks.join()).not.toMatch(/workbook/);
    const shown = app.instanceName.filter({ hasNotText: await app.instanceName.innerText() });
    await app.drop(path);
    const notice = page.locator('.notice', { hasText: name });
    await expect(shown.or(notice).first()).toBeVisible();
    if (asks) {
      const reading = notice.getByRole('group', { name: 'Hitting set' });
      await expect(reading).toContainText(
        `${rows} rows × ${columns} columnscolumn 1, cost 1: 3, 5, 8, 9, 10`,
      );
      expect([await app.layoutFaults(), await app.smallTexts()]).toEqual([[], []]);
      await reading.getByRole('button').click();
    } else if (options) {
      await notice.getByRole('textbox').fill(options[1]);
      await app.press('Enter');
    } else if (refused || (mayRefuse && (await app.alert.count()) > 0)) {
      for (const word of mentions ?? mayRefuse)
        expect((await app.alert.innerText()).replace(name, '')).toContain(word);
      continue;
    }
    await expect(page.getByRole('banner')).toContainText(`${rows} × ${columns}`);
    await app.reaches('paused');
    // The search need not tell near ties apart; the others are small enough for it.
    if (rows > 20) continue;
    await app.press('End');
    await expect(app.bestCost).toHaveAttribute('data-value', String(optimum));
  }
  expect(chunks.join()).toMatch(/workbook/);
});

test('cells can be pasted, and a zip joins the list file by file', async ({ app, page }) => {
  await app.open();
  await app.paste('\tA\tB\nCost\t2\t3\na\tx\t\nb\tx\tx\n');
  await expect(page.locator('.caption')).toHaveText(
    'Matrix format · 2 rows × 2 columns · density 75% · costs 2 to 3',
  );
  await app.drop({
    name: 'all.zip',
    content: zipSync({
      'one.dat': strToU8(SMALL_FILE.content),
      'two.txt': strToU8('{1}'),
      'slides.pdf': strToU8('%PDF-1.4'),
    }),
  });
  await expect(app.alert).toContainText('slides.pdf was not loaded. This is a PDF');
  await app.instanceName.click();
  await expect(page.locator('.entry b')).toContainText(['Pasted text', 'one.dat', 'two.txt']);
});

test('an ambiguous file is asked about, and the other reading stays on offer', async ({ app, page }) => {
  await app.open();
  await app.drop({ name: 'either.txt', content: '3 2\n2.5 2 0 1\n4 1 2' });
  await expect(app.alert).toContainText('more than one format');
  await app.click('Read as Discrete Optimization MOOC');
  await expect(page.locator('.caption')).toContainText('MOOC format');
  await app.instanceName.click();
  await app.click('Read as OR-Library rail');
  await expect(page.getByRole('status')).toContainText('counted from 0');
  await app.runToEnd();
  await expect(app.bestCost).toHaveAttribute('data-value', '6.5');
  await app.instanceName.click();
  await expect(page.locator('.entry', { hasText: 'either.txt' })).toHaveCount(1);
});

test('the editor shows errors as one types, and edits cells and costs with undo', async ({ app, page }) => {
  await app.open();
  await app.instanceName.click();
  await app.click('Type a new one…');
  const text = page.getByLabel('Instance text');
  await text.fill('North (3): a, b\nSouth (2x): c');
  await expect(app.alert).toContainText('line 2, the cost “2x”');
  await expect(app.button('Use this instance')).toBeDisabled();
  await text.fill('North (3): a, b\nSouth (2): c');
  await page.getByLabel('South covers c').uncheck();
  await expect(app.alert).toContainText('No column covers row c');
  await app.click('Undo');
  await page.getByLabel('North covers c').check();
  await page.getByLabel('Cost of North').fill('-1');
  await page.keyboard.press('Enter');
  await expect(app.alert).toContainText('not a usable cost');
  await page.getByLabel('Cost of North').fill('4,5');
  await page.keyboard.press('Enter');
  await expect(text).toHaveValue(/North \(4.5\): a, b, c/);
  await app.click('Make all costs 1');
  await expect(page.getByRole('status')).toContainText('all costs 1');
  await page.keyboard.press('Control+z');

  expect(await app.download('Course')).toBe('LINHAS 3\nCOLUNAS 2\nDADOS\n1 4.5 1 2 3\n2 2.0 3\n');
  expect(await app.download('OR-Library')).toMatch(/^ 3 2\n 4.5 2.0\n/);
  expect(await app.download('CSV')).toContain(',North,South\nCost,4.5,2.0\na,1,0\n');
  expect(await app.download('LP')).toContain('x_North + x_South >= 1');
  await app.click('Use this instance');
  await expect(app.instanceName).toHaveText('My instance');
  await app.runToEnd();
  await expect(app.bestCost).toHaveAttribute('data-value', '4.5');
});
