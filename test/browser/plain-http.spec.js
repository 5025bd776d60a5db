import { launchOptions } from '../support/chromium.js';
import { serveAsHost } from '../support/host.js';
import { expect, test } from './fixtures.js';

// 127.0.0.1 counts as secure, but the same server under another name does not.
const usual = launchOptions();
const args = [...usual.args, '--host-resolver-rules=MAP lab.test 127.0.0.1', '--no-proxy-server'];
test.use({ launchOptions: { ...usual, args } });

let server;
test.beforeAll(async () => (server = await serveAsHost()));
test.afterAll(() => server.stop());
test.beforeEach(({ app, faults }) => {
  app.url = server.url.replace('127.0.0.1', 'lab.test');
  faults.planned.push(/^http:\/\/lab\.test:/);
});

const LIST = /^\[\w+(, \w+)+\]$/;

async function pasted(page) {
  const field = await page.evaluateHandle(() => document.body.appendChild(document.createElement('input')));
  await field.press('ControlOrMeta+V');
  return field.evaluate((input) => (input.remove(), input.value));
}

const selected = (page) =>
  page.evaluate(() => {
    const { value, selectionStart, selectionEnd } = document.activeElement;
    return value?.slice(selectionStart, selectionEnd);
  });

test('dead workers are noticed without Web Locks', async ({ app, page }) => {
  await app.open('#iterations=10000000');
  expect(await page.evaluate(() => 'locks' in navigator)).toBe(false);
  await app.click('Run to end');
  await expect(app.bestCost).toHaveAttribute('data-value', '37');
  await app.killWorkers();
  await expect(app.alert).toContainText('The work in the background failed');
  await app.click('Try again');
  await app.reaches('computing');
});

test('Copy list and Share copy all the same, and keep the focus', async ({ app, page }) => {
  await app.open();
  await app.runToEnd();
  await app.click('Copy list');
  await expect(app.button('Copied')).toBeFocused();
  expect(await pasted(page)).toMatch(LIST);
  await app.click('Share');
  await expect(page.getByText('Link copied')).toBeVisible();
  expect(await pasted(page)).toContain(`${app.url}#`);
});

test('where nothing can be copied, the text is shown selected', async ({ app, page }) => {
  await page.addInitScript(() => (document.execCommand = () => false));
  await app.open();
  await app.runToEnd();
  for (const [name, text] of [
    ['Copy list', LIST],
    ['Share', /^http:.*#/],
  ]) {
    await app.click(name);
    await expect.poll(() => selected(page)).toMatch(text);
    await app.press('Escape');
    await expect(app.button(name)).toBeFocused();
  }
});
