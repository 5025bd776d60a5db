// The page arrives in several files, and any of them may be slow or missing.
import { readdirSync, readFileSync } from 'node:fs';
import { FIRST_PICTURE_LIMIT, gzippedSize, isNeededFirst } from '../support/first-picture.js';
import { expect, MAIN_PATH, test, TRIANGLE } from './fixtures.js';

const NOT_DOWNLOADED = 'A part of the page could not be downloaded';
const ASSETS = readdirSync('dist/app/assets');

/** A server on which the files that match `missing` do not exist. */
async function site({ host, faults }, missing) {
  faults.planned.push(/404/);
  const state = { missing };
  await host({ answer: ({ url }, response) => state.missing?.test(url) && response.writeHead(404).end() });
  return state;
}

/** A server that holds back the deferred views until the returned function is called. */
async function slowSite(host) {
  let release;
  const released = new Promise((done) => (release = done));
  await host({ answer: ({ url }) => url.includes('/bundle-') && released });
  return () => release();
}

const hasDrawn = (page, picture) =>
  page
    .getByTestId(picture)
    .locator('canvas')
    .first()
    .evaluate((canvas) =>
      canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean),
    );

for (const [locale, hash, sentence] of [
  ['en', '', '12 districts'],
  ['pt-BR', '', '12 bairros'],
  ['en', '#embed=1', '12 districts'],
])
  test(
    `the first picture of /${hash} in ${locale} needs under 300 kB`,
    MAIN_PATH,
    async ({ app, page, host }) => {
      const sent = [];
      const never = new Promise(() => {});
      await host({
        answer({ url }) {
          if (!/\.(js|css)$/.test(url)) return false;
          if (!isNeededFirst(url, locale)) return never;
          sent.push(url);
          return false;
        },
      });
      await page.addInitScript(
        (tag) => Object.defineProperty(navigator, 'languages', { value: [tag] }),
        locale,
      );
      await page.goto(app.url + hash);
      await expect(app.narration).toContainText(sentence);
      await expect(app.narration).toBeVisible();
      await expect.poll(() => hasDrawn(page, 'map')).toBe(true);
      expect(sent.length).toBeGreaterThan(3);
      expect(gzippedSize(sent)).toBeLessThan(FIRST_PICTURE_LIMIT);
    },
  );

test('on a first visit, nothing else is requested before the picture is on the page', async ({
  app,
  page,
  host,
}) => {
  await host();
  await page.addInitScript(() => {
    const look = () => document.querySelector('[data-testid=map]') && (window.shownAt ??= performance.now());
    new MutationObserver(look).observe(document, { subtree: true, childList: true });
  });
  await app.open();
  await app.reaches('paused');
  const requests = await page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .map(({ name, startTime }) => ({ name, isEarly: startTime < window.shownAt })),
  );
  const later = requests.filter(({ name }) => !isNeededFirst(name, 'en'));
  expect(later.length).toBeGreaterThan(0);
  expect(later.filter(({ isEarly }) => isEarly)).toEqual([]);
});

// A retry can change the address of a file, but not the addresses that the file imports.
test('a script that comes later imports only scripts that the page started with, in either language', () => {
  const importsOf = (name) =>
    readFileSync(`dist/app/assets/${name}`, 'utf8').match(/(?<=(?:from|import)"\.\/)[^"]+/g) ?? [];
  const imported = ASSETS.filter((name) => name.endsWith('.js')).flatMap(importsOf);
  const ofLanguages = ASSETS.filter((name) => /^(en|pt-BR)-/.test(name)).map(importsOf);
  expect(imported.length).toBeGreaterThan(2);
  expect(ofLanguages).toHaveLength(2);
  expect(imported.filter((name) => !ofLanguages.every((names) => names.includes(name)))).toEqual([]);
});

test('when it is idle the page downloads the rest, and then works without its server', async ({
  app,
  page,
  host,
  context,
  faults,
}) => {
  await host();
  // The browser asks for the icon again when the address changes.
  faults.planned.push(/ERR_INTERNET_DISCONNECTED/);
  const failed = [];
  page.on('requestfailed', (request) => failed.push(request.url()));
  const last = page.waitForResponse(/prover\.worker/);
  await app.openFirstPicture();
  await (await last).finished();
  await context.setOffline(true);
  await app.load(TRIANGLE);
  await app.tab('Compare');
  await app.runToEnd();
  await app.click('PT: Português');
  await expect(page.getByRole('tab', { name: 'Comparar' })).toBeVisible();
  await expect(app.alert).toHaveCount(0);
  expect(failed.filter((url) => !url.endsWith('/icon.svg'))).toEqual([]);
});

test('no style sheet is added after the start, which would draw every picture again', async ({
  app,
  page,
}) => {
  await app.openFirstPicture();
  const count = () => page.evaluate(() => document.styleSheets.length);
  const atStart = await count();
  await app.tab('Compare');
  await expect(page.getByRole('radio').first()).toBeVisible();
  await app.reaches('paused');
  expect(await count()).toBe(atStart);
});

test('a part that is slow shows a progress bar, and then appears', async ({ app, page, host }) => {
  const release = await slowSite(host);
  await app.openFirstPicture();
  await app.tab('Compare');
  await expect(page.getByRole('progressbar', { name: 'Loading this part' })).toBeVisible();
  release();
  await expect(page.getByTestId('lane-a')).toBeVisible();
  await expect(page.getByRole('progressbar')).toHaveCount(0);
});

test('no progress bar covers the sentence of a run, until the user clicks on its curve', async ({
  app,
  page,
  host,
}) => {
  const release = await slowSite(host);
  await app.openFirstPicture('#at=2.0');
  await app.reaches('paused');
  const plot = await page.locator('.curve-window').boundingBox();
  expect(await app.layoutFaults()).toEqual([]);
  await page.mouse.click(plot.x + 10, plot.y + 10);
  await expect(page.getByRole('progressbar', { name: 'Loading this part' })).toBeVisible();
  release();
  await expect(page.getByRole('progressbar')).toHaveCount(0);
});

for (const hash of ['#mode=trial', '#mode=trial&embed=1'])
  test(`at /${hash}, a list that is pasted before the view has arrived is checked`, async ({ app, host }) => {
    const release = await slowSite(host);
    await app.openFirstPicture(hash);
    await app.paste('Alba Cruz');
    release();
    await expect(app.narration).toContainText('2 stations');
    await expect(app.alert).toHaveCount(0);
  });

for (const [name, afterwards] of [
  ['a missing part is reported when it is needed, and Try again brings it', undefined],
  ['so it does in a browser that never repeats a failed import', /\/bundle-.*\.js$/],
])
  test(name, async ({ app, page, host, faults }) => {
    const server = await site({ host, faults }, /\/bundle-/);
    const refused = page.waitForResponse(/\/bundle-/);
    await app.openFirstPicture();
    await refused;
    await app.press('ArrowRight', 3);
    await expect(app.narration).not.toContainText('12 districts');
    const sentence = await app.narration.textContent();
    await expect(app.alert).toHaveCount(0);

    await app.tab('Compare');
    await expect(app.alert).toContainText(NOT_DOWNLOADED);
    await app.tab('Inspect');
    await expect(app.alert).toHaveCount(0);
    await app.tab('Compare');
    await app.click('Try again');
    await expect(app.alert).toContainText(NOT_DOWNLOADED);

    server.missing = afterwards;
    await app.click('Try again');
    await expect(page.getByTestId('lane-a')).toBeVisible();
    await expect(app.alert).toHaveCount(0);
    await app.tab('Inspect');
    await expect(app.narration).toHaveText(sentence);
  });

test('after the site was updated, a reload keeps the file, the step and the mode', async ({
  app,
  page,
  host,
  faults,
}) => {
  const server = await site({ host, faults }, /\/bundle-/);
  await app.openFirstPicture();
  await app.load(TRIANGLE);
  await app.runToEnd();
  const sentence = await app.narration.textContent();
  await app.click('Try it');
  await expect(app.alert).toContainText('Your work is kept');
  server.missing = undefined;
  await app.click('Reload the page');
  await expect(page.getByLabel('Your list')).not.toBeEmpty();
  await expect(app.instanceName).toHaveText(TRIANGLE.name);
  await app.click('Watch');
  await expect(app.narration).toHaveText(sentence);
});

test('where nothing is stored, the workspace is offered before a reload', async ({
  app,
  page,
  host,
  faults,
}) => {
  await site({ host, faults }, /\/bundle-/);
  await page.addInitScript(() => delete IDBFactory.prototype.open);
  await app.openFirstPicture();
  await app.load(TRIANGLE);
  await app.instanceName.click();
  await expect(app.alert).toContainText('not saving your work');
  expect(await app.download('Save workspace')).toContain(TRIANGLE.name);
});

test('a file that is dropped while the solvers are missing opens with Try again', async ({
  app,
  page,
  host,
  faults,
}) => {
  const server = await site({ host, faults }, /solver\.worker/);
  await app.openFirstPicture();
  await expect(app.alert).toContainText(NOT_DOWNLOADED);
  const refused = page.waitForResponse(/solver\.worker/);
  await app.drop(TRIANGLE);
  await refused;
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  server.missing = undefined;
  await app.click('Try again');
  await expect(app.instanceName).toHaveText(TRIANGLE.name);
  await app.runToEnd();
  await expect(app.alert).toHaveCount(0);
});

test('a missing prover is reported, and Try again finds the proof', async ({ app, host, faults }) => {
  const server = await site({ host, faults }, /prover\.worker/);
  await app.openFirstPicture();
  await app.load(TRIANGLE);
  await app.click('Find the optimum');
  await expect(app.alert).toContainText(NOT_DOWNLOADED);
  server.missing = undefined;
  await app.alert.getByRole('button', { name: 'Try again' }).click();
  await expect(app.narration).toContainText('Proven optimal');
});

test('while the other language is missing the page stays in this one, also after a reload', async ({
  app,
  page,
  host,
  faults,
}) => {
  const server = await site({ host, faults }, /\/pt-BR-/);
  const prefetched = page.waitForResponse(/prover\.worker/);
  await app.openFirstPicture();
  await prefetched;
  await app.click('PT: Português');
  await expect(app.alert).toContainText(NOT_DOWNLOADED);
  // After this request, the page downloads nothing more by itself.
  const last = page.waitForResponse(/prover\.worker/);
  await app.reload();
  await last;
  await expect(app.alert).toContainText(NOT_DOWNLOADED);
  await expect(page.locator('html')).toHaveAttribute('lang', 'en');
  await app.click('Dismiss');
  server.missing = undefined;
  await app.click('PT: Português');
  await expect(page.getByRole('tab', { name: 'Comparar' })).toBeVisible();
  await expect(page.locator('html')).toHaveAttribute('lang', 'pt-BR');
});

test('with no language at all, the failed start is explained', async ({ app, page, host, faults }) => {
  await site({ host, faults }, /\/en-/);
  await page.goto(app.url);
  await expect(app.alert).toContainText('script is missing');
});
