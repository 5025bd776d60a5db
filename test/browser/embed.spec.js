import AxeBuilder from '@axe-core/playwright';
import { frameOf, serveCoursePage } from '../support/course-page.js';
import { serveAsHost } from '../support/host.js';
import { App } from '../support/page.js';
import { expect, test as base } from './fixtures.js';

const LARGE = 'generate.kind=random&generate.rows=50&generate.columns=300';
const SIZES = [
  { width: 360, height: 480 },
  { width: 640, height: 480 },
  { width: 1000, height: 600 },
];

const test = base.extend({
  /** Opens a course page with the given HTML, and gives an `App` for each of its frames. */
  course: async ({ page, faults, cleanUp }, provide) => {
    faults.planned.push(/^http:\/\/localhost:\d+\/$/);
    await provide(async (html) => {
      const server = await serveCoursePage(html);
      cleanUp(server.stop);
      await page.goto(server.url);
      const frames = await page.locator('iframe').all();
      return frames.map((frame) => new App(frame.contentFrame()));
    });
  },
});

const fullPage = ({ page }) => page.getByRole('link', { name: 'Full page' });

async function embed({ page, url }, hash) {
  await page.goto('about:blank');
  await page.goto(`${url}#${hash}&embed=1`);
  await page
    .locator('.message, [data-run-state=paused], [data-run-state=done], footer[data-run-state]')
    .waitFor();
}

async function copyCode(app) {
  await app.share();
  await app.click('Copy <iframe> to embed');
  await app.page.getByText('Code copied').waitFor();
  return app.page.evaluate(() => navigator.clipboard.readText());
}

/** As a browser does that refuses storage to other sites' frames. Each attempt is also an error. */
function blockStorage() {
  if (window === window.top) return;
  for (const name of ['indexedDB', 'localStorage', 'sessionStorage'])
    Object.defineProperty(window, name, {
      get() {
        console.error(`${name} was used`);
        throw new DOMException('Denied', 'SecurityError');
      },
    });
}

test('the code from Share shows that step on another site, and leads back to the full page', async ({
  app,
  page,
  course,
  stranger,
}) => {
  const name = 'a"><b>&amp;.dat';
  await app.open();
  await app.load({ name, content: '3 3\n1 2 4\n2 1 3\n2 2 3\n1 3\n' });
  await app.click('Step forward');
  const sentence = await app.narration.innerText();
  const code = await copyCode(app);
  await expect(page.locator('.toast')).toContainText('The frame works only on this computer');

  await page.addInitScript(blockStorage);
  const [frame] = await course(code);
  await expect(page.locator('iframe')).toHaveAttribute('title', /^Set Cover Lab: a"><b>&amp;\.dat · /);
  await expect(frame.narration).toHaveText(sentence);
  await expect(frame.instanceName).toHaveText(name);
  await expect(frame.page.locator('[role=tab], .notice')).toHaveCount(0);

  const entries = await page.evaluate(() => history.length);
  await frame.click('Next iteration');
  await expect(frame.page.getByTestId('place')).toContainText('Iteration 1');
  const [opened] = await Promise.all([page.context().waitForEvent('page'), fullPage(frame).click()]);
  await opened.waitForURL(/#v=/);
  const full = await stranger(await fullPage(frame).evaluate(({ href }) => href));
  await opened.close();
  await expect(full.narration).toHaveText(await frame.narration.innerText());
  await expect(full.button('Share')).toBeVisible();
  expect(await page.evaluate(() => history.length)).toBe(entries);

  await page.frames()[1].evaluate(() => location.reload());
  await expect(frame.narration).toHaveText(sentence);
});

test('frames leave the focus, the keys and the wheel to the course page', async ({ app, page, course }) => {
  const hashes = ['at=1.2', 'generate.kind=town&at=1.2', 'sample=harmonic&at=0.2'];
  const frames = await course(hashes.map((hash) => frameOf(`${app.url}#${hash}&embed=1`)).join(''));
  for (const frame of frames) await frame.reaches('paused');
  const sentences = () => Promise.all(frames.map(({ narration }) => narration.innerText()));
  const before = await sentences();
  await expect(page.getByLabel('Notes')).toBeFocused();
  expect(await page.evaluate(() => scrollY)).toBe(0);
  // Where Web Locks are refused, each of the two solvers has a companion.
  expect(page.workers().length).toBeLessThanOrEqual(4 * frames.length);

  async function expectToScroll(act) {
    await act();
    await page.waitForFunction(() => scrollY > 0);
    await expect(async () => {
      await page.evaluate(() => scrollTo(0, 0));
      await page.waitForTimeout(150);
      expect(await page.evaluate(() => scrollY)).toBe(0);
    }).toPass();
  }
  for (const frame of frames) {
    await frame.page.getByRole('application').hover();
    await expectToScroll(() => page.mouse.wheel(0, 100));
  }
  await frames[0].click('Step forward');
  await expect(frames[0].narration).not.toHaveText(before[0]);
  for (const key of ['PageDown', 'ArrowDown', 'End']) await expectToScroll(() => app.press(key));
  await app.press('ArrowLeft');
  await expect.poll(sentences).toEqual(before);
});

test('a sandbox with only scripts and popups runs the single file, and the app if its server allows that', async ({
  course,
  cleanUp,
}) => {
  const host = await serveAsHost({
    answer: ({ url }, response) =>
      void (url !== '/single' && response.setHeader('access-control-allow-origin', '*')),
  });
  cleanUp(host.stop);
  const sandboxed = (path) =>
    frameOf(`${host.url}${path}#at=end&embed=1`, 'sandbox="allow-scripts allow-popups"');
  for (const frame of await course(sandboxed('single') + sandboxed(''))) {
    await frame.reaches('done');
    await expect(frame.bestCost).toHaveText('37');
    await expect(frame.page.locator('.notice')).toHaveCount(0);
  }
});

test('an embedded page neither shows nor changes the stored work', async ({ app, page }) => {
  await app.open('#sample=harmonic&seed=7');
  const name = await app.instanceName.innerText();
  await app.reload();
  await page.goto(`${app.url}#embed=1&seed=3`);
  await expect(page.locator('footer')).toContainText(/Fire stations.*seed 3/);
  await app.runToEnd();
  expect(page.url()).toBe(`${app.url}#embed=1&seed=3`);
  await page.goto('about:blank');
  await app.open();
  await expect(app.instanceName).toHaveText(name);
  await expect(page.locator('.header')).toContainText('seed 7');
});

test('Your move, Predict and Try it can be played', async ({ app, page }) => {
  await embed(app, 'mode=move&move.remove=Hera,Eden');
  await app.click('Repair');
  await app.runToEnd();
  await expect(page.getByTestId('move-result')).toBeVisible();
  await expect(fullPage(app)).toHaveAttribute('href', /move\.remove=Hera.*move\.step=/);
  await app.click('Show all moves');
  await expect(page.getByTestId('moves')).toContainText('22 of 63');

  await embed(app, 'mode=predict&at=0.1');
  await page.locator('.choices button').first().click();
  await expect(page.locator('.predicting')).toContainText(/of 1/);
  await expect(app.button('Next question')).toBeVisible();

  await embed(app, 'mode=trial&columns=Alba,Kira');
  await app.click('Step forward');
  await app.click('Back to “Try it”');
  await expect(app.narration).toContainText('with 2 stations, costing 21');
});

test('Compare shows both lanes, their conditions and the verdict', async ({ app, page }) => {
  await embed(app, 'v=5&tab=compare&start=Luna,Alba,Bora,Kira,Iris');
  await expect(page.getByTestId('conditions')).toContainText('5 stations');
  await app.click('Next difference');
  await expect(app.narration.first()).not.toHaveText(await app.narration.last().innerText());
  await app.runToEnd();
  await expect(page.getByTestId('verdict')).toContainText('37');
  await expect(app.bestCost).toHaveCount(2);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test('a link that a frame cannot show says why, and goes whole to the full page', async ({ app, page }) => {
  for (const [hash, reason] of [
    ['tab=experiment', 'runs only on the full page'],
    ['name=big.dat&file=0123456789abcdef', 'needs the file big.dat'],
    ['at=x', 'damaged'],
    ['v=999', 'newer version'],
  ]) {
    await embed(app, hash);
    await expect(page.getByRole('main')).toContainText(reason);
    await expect(fullPage(app)).toHaveAttribute('href', `#${hash}`);
    await expect(app.narration).toHaveCount(0);
  }
  await embed(app, 'seed=x');
  await expect(app.alert).toContainText('seed');
  await expect(app.narration).toBeVisible();
});

test('a town with no cover shows the district that nothing reaches', async ({ app, page }) => {
  await app.open('#mode=edit&sample=stations');
  const map = page.getByTestId('map').getByRole('application');
  while (!(await page.locator('.transport.idle').isVisible())) {
    await map.press('Enter');
    await map.press('Delete');
  }
  const reason = await page.locator('.transport.idle').innerText();
  await embed(app, new URL(await app.share()).hash.slice(1));
  await expect(app.narration).toHaveText(reason);
  await expect(page.getByTestId('map')).toBeVisible();
  await expect(app.button('Play')).toHaveCount(0);
});

test('Share gives no code for an experiment, and keeps the link copied', async ({ app, page }) => {
  await app.open();
  await app.tab('Experiment');
  const link = await app.share();
  await app.click('Copy <iframe> to embed');
  await expect(page.locator('.toast')).toContainText('An experiment cannot be embedded');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(link);
});

test.describe('in Portuguese, whose texts are longer', () => {
  test.use({ locale: 'pt-BR' });

  for (const [hash, picture] of [
    ['at=3.6&tolerance=10&ties=ranked&start=Luna,Alba,Bora,Kira,Iris', 'map'],
    [`${LARGE}&at=2.5`, 'matrix'],
    ['algorithm=descent&at=4.3', 'scan'],
    ['algorithm=genetic&at=60.4', 'population'],
    ['v=5&tab=compare&at=end', 'map'],
    [
      'v=5&tab=compare&a.algorithm=descent&a.improvement=first&b.algorithm=descent&b.improvement=best&at=3.2',
      'scan',
    ],
    ['mode=predict&at=1.0', 'map'],
    ['mode=move&move.remove=Hera,Eden', 'map'],
  ])
    test(`${hash} fits each size of frame`, async ({ app, page }) => {
      await embed(app, hash);
      await expect(page.getByRole('link', { name: 'Página completa' })).toBeVisible();
      for (const size of SIZES) {
        await page.setViewportSize(size);
        await expect.poll(() => app.layoutFaults()).toEqual([]);
        const { height } = await page.getByTestId(picture).locator('.drawing').first().boundingBox();
        expect(height).toBeGreaterThan(120);
      }
    });
});
