import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

import { expect, test, TRIANGLE } from './fixtures.js';

const GUIDE = readFileSync('docs/hosting.md', 'utf8');
const [APP_POLICY, SINGLE_POLICY] = GUIDE.match(/(?<=^Content-Security-Policy: ).*/gm);
const REFUSED = /Content Security Policy/;

/** Sends `body` in place of each file that matches; without one, the file is missing. */
const replacing = (pattern, body) => ({
  answer: ({ url }, response) =>
    pattern.test(url) &&
    response
      .writeHead(body ? 200 : 404, { 'content-type': url === '/' ? 'text/html' : 'text/javascript' })
      .end(body),
});

async function expectFailedStart({ page, url, alert }, cause) {
  await page.goto(url);
  await expect(alert.locator('[lang=en]')).toContainText(cause);
  await expect(alert.locator('[lang=en]')).toContainText(/Edge [\d.]+, Firefox [\d.]+, Safari [\d.]+/);
  await expect(alert.locator('[lang=pt-BR]')).toContainText('Não foi possível iniciar');
  await expect(page.locator('#root')).toBeHidden();
}

test.describe('a failed start is explained', () => {
  for (const path of ['', 'single'])
    test(`a missing feature, at /${path}`, async ({ app, page, host }) => {
      await host({}, path);
      await page.addInitScript(() => delete Array.prototype.toSorted);
      await expectFailedStart(app, /Update the browser.*toSorted/);
    });

  test('index.html on a disk', async ({ app, faults }) => {
    faults.planned.push(/CORS|ERR_FAILED/);
    app.url = pathToFileURL(resolve('dist/app/index.html')).href;
    await expectFailedStart(app, /Open setcover-lab.html.*web server/);
  });

  const cases = {
    'a missing script': [replacing(/index-.*js$/), /script is missing.*assets\/index-/],
    'a missing style sheet': [replacing(/css$/), 'style sheet is missing'],
    'unknown syntax': [replacing(/index-.*js$/, 'a |>> b'), /could not read the page’s code.*Unexpected/],
    'an error on import': [replacing(/index-.*js$/, 'missing()'), /An error occurred.*missing is not/],
    'a single file that was cut short': [
      replacing(/^\/$/, readFileSync('dist/setcover-lab.html').subarray(0, 500_000)),
      'incomplete',
    ],
  };
  for (const [name, [options, cause]] of Object.entries(cases))
    test(name, async ({ app, host, faults }) => {
      faults.planned.push(/404|^$|Unexpected|missing is not/);
      await host(options);
      await expectFailedStart(app, cause);
    });

  test('an error while the state is built', async ({ app, page, faults }) => {
    faults.planned.push(/no history/);
    await page.addInitScript(() =>
      Object.defineProperty(History.prototype, 'state', {
        get() {
          throw new Error('no history');
        },
      }),
    );
    await expectFailedStart(app, /An error occurred.*no history/);
  });

  test('without any script, where a policy forbids inline ones', async ({ app, page, host, faults }) => {
    faults.planned.push(REFUSED);
    await host({ policy: "default-src 'self'" }, 'single');
    await page.goto(app.url);
    await expect(page.getByText(/must allow script-src.*Firefox/)).toBeVisible();
    await expect(page.getByText(/deve permitir script-src/)).toBeVisible();
  });
});

test('a slow load is no failure', async ({ app, page, host }) => {
  let release;
  const released = new Promise((done) => (release = done));
  await host({ answer: ({ url }) => /index-.*js$/.test(url) && released });
  await page.goto(app.url, { waitUntil: 'commit' });
  await expect(page.getByText('still loading')).toBeVisible();
  await expect(app.alert).toHaveCount(0);
  release();
  await app.runToEnd();
  await expect(app.alert).toHaveCount(0);
});

for (const [path, policy] of [
  ['', APP_POLICY],
  ['single', SINGLE_POLICY],
])
  test(`the documented policy is enough for /${path}`, async ({ app, host }) => {
    await host({ policy }, path);
    await app.open();
    await app.load(TRIANGLE);
    await app.click('Find the optimum');
    await expect(app.narration).toContainText('Proven optimal');
    await expect(app.alert).toHaveCount(0);
  });

test('a policy that blocks blob: workers is named', async ({ app, host, faults }) => {
  faults.planned.push(REFUSED);
  await host({ policy: APP_POLICY.replace('worker-src blob:', "worker-src 'self'") });
  await app.open();
  await expect(app.alert).toContainText(/Web Workers are blocked.*worker-src blob:/);
});

for (const [name, options, words] of [
  ['blocked WebAssembly', { policy: APP_POLICY.replace("'wasm-unsafe-eval'", '') }, 'wasm-unsafe-eval'],
  ['a missing HiGHS', replacing(/wasm$/), 'must have the .wasm file'],
])
  test(`${name} is named, for a proof, and a model loads without it`, async ({ app, host, faults }) => {
    faults.planned.push(/wasm|WebAssembly|404|ArrayBuffer instantiation/);
    await host(options);
    await app.open();
    await app.load(TRIANGLE);
    await app.click('Find the optimum');
    await expect(app.alert).toContainText(words);
    await app.click('Dismiss');
    await app.drop({ name: 'one.lp', content: 'Minimize\n x\nSubject To\n r: x >= 1\nBinary\n x\nEnd\n' });
    await expect(app.instanceName).toContainText('one');
  });
