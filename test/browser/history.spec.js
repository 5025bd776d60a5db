import { coursePath, sharedPath } from '../support/shared.js';
import { expect, needsShared, SMALL_FILE, test } from './fixtures.js';

test('a reload keeps the step, the mode and the list of Try it, and so does a link', async ({
  app,
  page,
  stranger,
}) => {
  await app.open();
  await app.reaches('paused');
  await app.press('PageDown', 9);
  const step = await app.narration.innerText();
  await app.reload();
  await expect(app.narration).toHaveText(step);

  await app.click('Try it');
  await page.evaluate(() => addEventListener('input', () => location.reload()));
  const reloaded = page.waitForEvent('load');
  await page.getByRole('textbox', { name: 'Your list' }).fill('Luna Delta');
  await reloaded;
  for (const each of [app, await stranger(await app.share())]) {
    await expect(each.page.getByRole('textbox', { name: 'Your list' })).toHaveValue('Luna Delta');
    await each.click('Watch');
    await expect(each.narration).toHaveText(step);
  }
});

test('files are kept from the moment that they are on screen', async ({ app, page }) => {
  needsShared();
  await app.open('#iterations=1000000');
  await page.evaluate(() => {
    const name = document.querySelector('[data-testid=instance-name]');
    new MutationObserver(() => location.reload()).observe(name, {
      subtree: true,
      characterData: true,
      childList: true,
    });
  });
  const reloaded = page.waitForEvent('load');
  await app.drop(coursePath('Wren_04'), sharedPath('instances/orlib/rail507'));
  await reloaded;
  await app.instanceName.click();
  await expect(page.locator('.entry b')).toContainText(['Wren_04.dat', 'rail507']);
});

test('Back leads from a run to the experiment that it was opened from', async ({ app, page }) => {
  await app.open();
  await app.tab('Experiment');
  await app.click('Start 2 runs');
  const costs = page.getByRole('table', { name: 'Cost', exact: true });
  await app.reaches('done');
  await costs.getByRole('button').last().click();
  await expect(app.narration).toContainText('Done');
  await page.goBack();
  await expect(costs).toBeVisible();
  await page.goForward();
  await expect(app.narration).toContainText('Done');
});

test('a history that refuses changes breaks nothing', async ({ app, page }) => {
  await page.addInitScript(() => {
    History.prototype.replaceState = () => {
      throw new DOMException('Attempt to use history.replaceState() more than 100 times', 'SecurityError');
    };
  });
  await app.open();
  await app.load(SMALL_FILE);
  expect(await app.share()).toContain('name=small.dat');
});

test('removing a file can be undone, in the list and after it is closed', async ({ app, page }) => {
  await app.open();
  await app.load(SMALL_FILE);
  await app.instanceName.click();
  for (const isClosed of [false, true]) {
    await app.click('Remove small.dat');
    await expect(app.instanceName).toHaveText('Fire stations');
    if (isClosed) await page.mouse.click(1000, 400);
    await app.click('Undo');
    await expect(app.instanceName).toHaveText('small.dat');
  }
});

test('no two instances, and no two experiments, have the same name', async ({ app, page }) => {
  await page.clock.setFixedTime('2030-01-01T10:00:00');
  await app.open('#generate.rows=20');
  await expect(app.instanceName).toContainText('Random');
  await page.goto(`${app.url}#generate.rows=30`);
  await expect(app.narration).toContainText('30');
  await app.drop(SMALL_FILE, { ...SMALL_FILE, content: SMALL_FILE.content.replace('0.10', '0.15') });
  await app.tab('Experiment');
  for (const count of [1, 2]) {
    await app.click('Start 8 runs');
    await expect(page.getByLabel('Experiment shown').locator('option')).toHaveCount(count);
  }
  for (const [names, count] of [
    [page.locator('.ticks label'), 7],
    [page.getByRole('table', { name: 'Cost', exact: true }).getByRole('rowheader'), 4],
    [page.getByLabel('Experiment shown').locator('option'), 2],
  ])
    expect(new Set(await names.allTextContents()).size).toBe(count);
});
