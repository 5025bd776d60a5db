import { readFileSync } from 'node:fs';
import { frozen } from '../support/frozen.js';
import { coursePath } from '../support/shared.js';
import { expect, MAIN_PATH, needsShared, SMALL_FILE, test, TRIANGLE } from './fixtures.js';

const FROZEN = JSON.parse(frozen(1, 'links.json'));

test(
  'a link carries a small instance, the tab, the settings and the step',
  MAIN_PATH,
  async ({ app, stranger }) => {
    await app.open('#seed=5&tolerance=all');
    await app.load(SMALL_FILE);
    await app.tab('Compare');
    await app.reaches('paused');
    await app.click('Next iteration');
    await app.press('PageDown', 2);
    const other = await stranger(await app.share());
    await expect(other.instanceName).toHaveText('small.dat');
    await expect(other.narration).toHaveText(await app.narration.allInnerTexts());
  },
);

test('a link to a large instance asks for its file, and then goes on', async ({ app, stranger }) => {
  needsShared();
  await app.open('#seed=2');
  await app.load(coursePath('Wren_04'));
  await app.press('ArrowDown', 3);
  await app.press('ArrowRight', 4);
  const link = await app.share();
  expect(link.length).toBeLessThan(200);
  const other = await stranger(link);
  await other.load(SMALL_FILE);
  await expect(other.page.getByRole('status')).toContainText('This link needs the file Wren_04.dat');
  await other.drop({
    name: 'renamed',
    content: readFileSync(coursePath('Wren_04'), 'latin1').replaceAll('\r', ''),
  });
  await expect(other.narration).toHaveText(await app.narration.innerText());
  await expect(other.page.getByRole('status')).toHaveCount(0);
});

for (const [kind, name, narration] of [
  ['sample', 'Fire stations', [/^Removed Eden \(2 of 3\), saving 7/]],
  ['generated', 'Driver schedule 8 × 12, 3 per column, seed 1', [/3 columns and costs 1,383/]],
  ['carried', 'São João.txt', [/^Added Oeste: 1.10 for/, /^Added Norte: 3.50 for/]],
]) {
  test(`a version 1 link still opens: ${kind}`, async ({ app }) => {
    await app.open(FROZEN[kind]);
    await expect(app.instanceName).toHaveText(name);
    await expect(app.narration).toHaveText(narration);
    await expect(app.alert).toHaveCount(0);
  });
}

test('a version 1 link still opens: experiment', async ({ app }) => {
  await app.open(FROZEN.experiment);
  await expect(app.button('Start 4 runs')).toBeVisible();
});

test('a damaged or newer link gets a message, and changes nothing', async ({ app, page }) => {
  await app.open();
  await app.click('Step forward');
  for (const [hash, message] of [
    [FROZEN.carried.slice(0, -9), 'damaged'],
    [FROZEN.sample.replace('v=1', 'v=99'), 'newer version'],
    [FROZEN.carried.replace('file=3', 'file=4'), 'damaged'],
  ]) {
    await page.goto(app.url + hash);
    await expect(app.alert).toContainText(message);
    await expect(app.narration).toContainText('Added Alba');
  }
});

test('a typed reference survives the file being dropped again, but not a link without one', async ({
  app,
  page,
}) => {
  await app.open();
  await app.load(SMALL_FILE);
  const link = await app.share();
  await page.goto(`${link}&reference=0.2`);
  const figures = page.getByRole('region', { name: 'Costs' });
  await expect(page.getByTestId('cost-curve')).toContainText('your reference 0.2');
  await app.load(SMALL_FILE);
  await app.runToEnd();
  await expect(figures).toContainText('GAP 50.00% to your reference');
  await page.goto(link);
  await expect(page.getByTestId('cost-curve')).toContainText('lower bound');
});

test('a version 2 link still opens: a list in Try it', async ({ app }) => {
  await app.open(JSON.parse(frozen(2, 'links.json')).trial);
  await expect(app.narration).toContainText('A cover: 2');
  expect(await app.selectedColumns()).toEqual(['Norte', 'Sul']);
});

test('Share says that a link from this computer works nowhere else, and its two offers do', async ({
  app,
  page,
  stranger,
}) => {
  await app.open('#seed=5');
  await app.drop(SMALL_FILE, TRIANGLE);
  await app.tab('Experiment');
  await app.button('Start 4 runs').waitFor();
  const link = await app.share();
  await expect(page.locator('.toast')).toContainText(
    /only on this computer.*not the experiment’s other files/,
  );
  const content = await app.download('Save workspace');

  const other = await stranger(app.url);
  await other.paste(link.replace(app.url, 'file:///D:/lab.html'));
  await expect(other.instanceName).toHaveText('small.dat');
  await expect(other.page).toHaveURL(/seed=5/);
  await other.drop({ name: 'work.json', content });
  await expect(other.button('Start 4 runs')).toBeVisible();
});

test('where the clipboard is shut, the link is shown', async ({ app, page }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, 'clipboard', { value: undefined }));
  await page.addInitScript(() => (document.execCommand = () => false));
  await app.open('#seed=5');
  await app.click('Share');
  await expect(page.getByRole('textbox', { name: 'Link' })).toHaveValue(/seed=5&at=0.0/);
});

test('an answer that is too long for a link travels as its columns', async ({ app, page, stranger }) => {
  await app.open('#mode=trial');
  await page
    .getByLabel('Your list')
    .fill(`${'still searching\n'.repeat(500)}Solution: [Bora, Faro, Gaia, Kira]`);
  await expect(app.narration).toContainText('37');
  const other = await stranger(await app.share());
  await expect(other.page.getByLabel('Your list')).toHaveValue('Bora, Faro, Gaia, Kira');
});
