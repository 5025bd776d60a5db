import { frozen, frozenRecords } from '../support/frozen.js';
import { expect, MAIN_PATH, SMALL_FILE, test } from './fixtures.js';

const costs = (page) => page.getByRole('table', { name: /^Cost/ });

/** Reads the app's storage, after writing `records` into it. */
const storage = (page, records = {}) =>
  page.evaluate(async (written) => {
    const done = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const store = (await done(indexedDB.open('setcover-lab')))
      .transaction('workspace', 'readwrite')
      .objectStore('workspace');
    for (const [key, value] of Object.entries(written)) store.put(value, key);
    return JSON.stringify(await done(store.getAll()));
  }, records);

async function doSomeWork(app) {
  await app.open('#seed=7&iterations=9');
  await app.load(SMALL_FILE);
  await app.tab('Experiment');
  await app.click('Start 2 runs');
  await app.reaches('done');
}

async function expectThatWork(app) {
  await expect(costs(app.page)).toContainText('small0.300.300.30');
  await app.tab('Inspect');
  await expect(app.instanceName).toHaveText('small.dat');
  await expect(app.page.getByRole('button', { name: /^Settings/ })).toContainText('9 iter. · seed 7');
}

async function expectFrozenWork(app) {
  await expect(costs(app.page).locator('tbody tr')).toHaveText([
    'Driver schedule 8 × 12, 3 per column, seed 11,180.001,383.001,383.00',
    'zero2.031.532.032.03',
    'São João6.006.106.106.10',
  ]);
  await app.tab('Compare');
  await app.click('Step forward');
  await expect(app.narration).toHaveText([/^Added Oeste/, /^Added Norte/]);
  await app.instanceName.click();
  await expect(app.page.getByRole('button', { name: /^zero.dat/ })).toContainText('counted from 0');
}

test('a reload loses nothing, and what was removed stays removed', MAIN_PATH, async ({ app, page }) => {
  await doSomeWork(app);
  await expect.poll(() => storage(page)).toMatch(/"arm":0.*"arm":1|"arm":1.*"arm":0/);
  await page.goto('about:blank');
  await app.open();
  await expectThatWork(app);

  await app.instanceName.click();
  await app.click('Remove small.dat');
  await expect.poll(() => storage(page)).toContain('"order":["stations","five","harmonic"]');
  await page.reload();
  await expect(app.instanceName).toHaveText('Fire stations');
  await app.tab('Experiment');
  await expect(costs(page)).toContainText('small');
});

test('a workspace file takes everything to another browser', async ({ app, stranger }) => {
  await doSomeWork(app);
  await app.instanceName.click();
  const content = await app.download('Save workspace');
  const other = await stranger(app.url);
  await other.drop({ name: 'any name', content });
  await expectThatWork(other);
});

for (const version of [1, 2]) {
  test(`a version ${version} workspace file still opens whole`, async ({ app }) => {
    await app.open();
    await app.drop({ name: 'work.json', content: frozen(version, 'workspace.json') });
    await expectFrozenWork(app);
  });

  test(`version ${version} browser storage still opens whole`, async ({ app, page }) => {
    await app.open();
    await app.leave();
    await storage(page, frozenRecords(version));
    await app.open();
    await app.reload();
    await expectFrozenWork(app);
  });
}

test('storage that lacks an instance opens with all that is sound, and goes on saving', async ({
  app,
  page,
}) => {
  await app.open();
  await app.leave();
  await storage(
    page,
    Object.fromEntries(Object.entries(frozenRecords(1)).filter(([key]) => !key.startsWith('instance 4eb1'))),
  );
  await app.open();
  await expect(page.getByRole('status')).toContainText('Missing: zero.dat');
  await expect(costs(page).locator('tbody').getByRole('rowheader')).toHaveText([
    /^Driver schedule/,
    'São João',
  ]);
  await app.drop(SMALL_FILE);
  await expect(app.instanceName).toHaveText('small.dat');
  await app.reload();
  await expect(app.instanceName).toHaveText('small.dat');
  await expect(page.getByRole('status')).toHaveCount(0);
});

test('a damaged or newer workspace gets a message, and changes nothing', async ({ app, page }) => {
  await app.open();
  const whole = frozen(1, 'workspace.json');
  for (const [name, content, message] of [
    ['cut', whole.slice(0, -50), 'damaged'],
    ['newer', whole.replace('"version":1', '"version":99'), 'newer version'],
    ['no cover', whole.replace(/"columns":\[[\d,]+\]/, '"columns":[0]'), 'damaged'],
  ]) {
    await app.drop({ name, content });
    await expect(app.alert).toContainText(message);
  }
  await app.instanceName.click();
  await expect(page.locator('.entry')).toHaveCount(3);
});

test('storage from a newer version is left untouched, unless the user erases it', async ({ app, page }) => {
  await app.open();
  await app.leave();
  await storage(page, { choices: { version: 99, value: 'from the future' } });
  await app.open();
  await expect(page.getByRole('status')).toContainText(/not being saved.*newer version/);
  await app.load(SMALL_FILE);
  expect(await storage(page)).toContain('from the future');
  await app.click('Erase it and save from now on');
  await expect.poll(() => storage(page)).toContain('small.dat');
});

for (const [state, sabotage] of Object.entries({
  off: () => Object.defineProperty(window, 'indexedDB', { value: undefined }),
  full: () => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  },
})) {
  test(`with storage ${state}, the app works and says that it is not saving`, async ({ app, page }) => {
    await page.addInitScript(sabotage);
    await app.open();
    await app.load(SMALL_FILE);
    await app.runToEnd();
    await expect(app.bestCost).toHaveAttribute('data-value', '0.3');
    await expect(page.getByRole('status')).toContainText('not being saved');
  });
}
