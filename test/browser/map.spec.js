import { readFileSync } from 'node:fs';
import { command, scratchFolder } from '../support/command.js';
import { placesFile } from '../support/files.js';
import { expect, test } from './fixtures.js';

test.use({ reducedMotion: 'reduce' });

const mapOf = (page) => page.getByTestId('map').getByRole('application');
const pictureOf = (canvas) => canvas.evaluate((own) => own.toDataURL());
const field = (page, name) => page.getByRole('textbox', { name, exact: true });
const costOf = (page, maker) => page.locator(`[data-maker=${maker}]`);

const PLACES = {
  Alba: [74, 7],
  Faro: [53, 29],
  Kira: [12, 81],
  Gaia: [79, 22],
  Hotel: [27, 15],
  edgeOfFaro: [53, 62],
};

/** Where a point of the opening town is on the screen. Its places lie between (6, 7) and (92, 81). */
async function spotOf(page, name) {
  const { x, y, width, height } = await mapOf(page).boundingBox();
  const margin =
    3.2 * (await page.evaluate(() => parseFloat(getComputedStyle(document.documentElement).fontSize)));
  const scale = Math.min((width - margin) / 86, (height - margin) / 74);
  return [x + width / 2 + (PLACES[name][0] - 49) * scale, y + height / 2 - (PLACES[name][1] - 44) * scale];
}

async function drag(page, name, dx, dy) {
  const [x, y] = await spotOf(page, name);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + dx, y + dy, { steps: 4 });
  await page.mouse.up();
}

async function saved(app, item) {
  await app.click('Save the map');
  const [file] = await Promise.all([
    app.page.waitForEvent('download'),
    app.page.getByRole('menuitem', { name: item }).click(),
  ]);
  return readFileSync(await file.path());
}

test.beforeEach(async ({ app }) => {
  await app.open();
  await app.reaches('paused');
});

test('the map follows the playhead, and is linked to matrix, table and chips', async ({ app, page }) => {
  await app.press('PageDown', 12);
  await page.evaluate(() => document.fonts.ready);
  const atTwelve = await pictureOf(mapOf(page));
  await app.press('PageDown');
  expect(await pictureOf(mapOf(page))).not.toBe(atTwelve);
  await app.press('PageUp');
  expect(await pictureOf(mapOf(page))).toBe(atTwelve);

  const matrix = page.getByTestId('matrix').getByRole('application');
  const unlit = await pictureOf(matrix);
  await page.mouse.move(...(await spotOf(page, 'Alba')));
  await expect(page.locator('.why .lit, .chip.lit')).toHaveText([/Alba/, /Alba/]);
  await page.mouse.move(...(await spotOf(page, 'Hotel')));
  await expect(page.locator('.tip')).toHaveText('Hotelthe district is uncovered');
  expect(await pictureOf(matrix)).not.toBe(unlit);
  await page.locator('[data-column=Bora]').hover();
  await expect.poll(() => pictureOf(mapOf(page))).not.toBe(atTwelve);
});

test('Try it and Predict take clicks on the map, and both lanes have one', async ({ app, page }) => {
  await app.click('Try it');
  for (const name of ['Kira', 'Faro']) await page.mouse.click(...(await spotOf(page, name)));
  expect(await app.selectedColumns()).toEqual(['Kira', 'Faro']);
  await app.click('Predict');
  await page.mouse.click(...(await spotOf(page, 'Gaia')));
  await expect(app.narration).toHaveText('No: Gaia scores 2.50, and Alba does better with 2.25.');

  await app.tab('Compare');
  await app.click('Step forward');
  const lanes = () => Promise.all([0, 1].map((lane) => pictureOf(mapOf(page).nth(lane))));
  await page.mouse.move(0, 0);
  expect(new Set(await lanes()).size).toBe(1);
  await app.click('Jump to first difference');
  await expect.poll(async () => new Set(await lanes()).size).toBe(2);
});

test('a drag edits a copy, an unreached district stops the run, and undo fixes it', async ({ app, page }) => {
  await drag(page, 'Hotel', -95, 55);
  await expect(app.instanceName).toHaveText('Fire stations (edited)');
  await expect(app.alert).toHaveText('Nothing runs, since no station reaches Hotel.');
  await app.tab('Compare');
  await expect(app.narration).toContainText('No station reaches district Hotel');
  await app.click('Add a station');
  await app.reaches('paused');
  await expect(costOf(page, 'optimum')).toHaveAttribute('data-value', '46');
  expect(await app.layoutFaults()).toEqual([]);
  await app.press('Control+z', 2);
  await expect(app.instanceName).toHaveText('Fire stations');

  await page.mouse.click(...(await spotOf(page, 'Faro')));
  await drag(page, 'edgeOfFaro', 0, -40);
  await expect(field(page, 'Radius')).toHaveValue(/^4[34]/);
  await field(page, 'Cost').fill('-3');
  await app.press('Enter');
  await expect(app.alert).toContainText('“-3” is not a usable cost');
});

test("what is left in a lesson's field is not applied to the user's own town", async ({ app, page }) => {
  await app.click('Lessons');
  await app.click('Build a town that fools greedy');
  await app.press('PageDown', 2);
  await page.getByLabel('Selected place').selectOption('stations 2');
  await field(page, 'Cost').fill('1');
  await app.press('PageDown');
  await app.runToEnd();
  await app.instanceName.click();
  await expect(page.locator('.entry[aria-current=true] b')).toHaveText('Fire stations');
  await expect(page.locator('.entry', { hasText: 'Fire stations (edited)' })).toHaveCount(0);
});

test('the keyboard edits too, and what is saved gives the command line the same costs', async ({
  app,
  page,
}) => {
  await app.click('Edit the town');
  await mapOf(page).focus();
  await app.press('Enter', 2);
  await app.press('ArrowLeft', 2);
  await app.press('+', 3);
  await expect(field(page, 'Name')).toHaveValue('Bora');
  await expect(field(page, 'x')).toHaveValue(/^87/);
  await expect(field(page, 'Radius')).toHaveValue(/^3[56]/);
  await app.press('Shift+Enter');
  await app.press('Delete');
  await expect(page.getByRole('option', { name: 'Station Alba' })).toHaveCount(0);
  await app.reaches('paused');

  const folder = scratchFolder();
  const path = folder.write('town.csv', await saved(app, 'Points table (CSV)'));
  for (const [maker, algorithm] of Object.entries({ greedy: 'construct', run: 'search', optimum: 'exact' })) {
    const { cost } = command('solve', path, '--algorithm', algorithm, '--json').json;
    await expect(costOf(page, maker)).toHaveAttribute('data-value', String(cost));
  }
  folder.remove();
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 800 } });

  test('a finger moves a station only while the town is edited', async ({ app, page, context }) => {
    const screen = await context.newCDPSession(page);
    async function swipe() {
      const [x, y] = await spotOf(page, 'Faro');
      for (const [type, dx] of [['touchStart', 0], ['touchMove', 20], ['touchMove', 33], ['touchEnd']])
        await screen.send('Input.dispatchTouchEvent', {
          type,
          touchPoints: dx === undefined ? [] : [{ x: x + dx, y }],
        });
    }
    await swipe();
    await app.click('Edit the town');
    await expect(app.instanceName).toHaveText('Fire stations');
    await swipe();
    await expect(field(page, 'x')).toHaveValue(/^6\d/);
  });
});

test('the map is saved as SVG and PNG, with names as text', async ({ app, page }) => {
  await app.load({ name: 'odd.csv', content: 'name,x,y,radius\n<b>&\u0001,0,0,5\nNorth,30,20,5\n' });
  await app.runToEnd();
  const texts = await page.evaluate(
    (svg) =>
      [...new DOMParser().parseFromString(svg, 'image/svg+xml').querySelectorAll('text, parsererror')].map(
        (text) => text.textContent,
      ),
    String(await saved(app, 'Picture as SVG')),
  );
  expect(texts).toEqual(expect.arrayContaining(['<b>& ', 'North', 'built']));
  const png = await saved(app, 'Picture as PNG');
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16)]).toEqual(['PNG', 1920]);
});

test('places are asked for their radius, which can be changed later', async ({ app, page }) => {
  await app.drop(placesFile('distances.csv'));
  await field(page, 'Radius').fill('12');
  await app.press('Enter');
  await app.click('Radius 12');
  await expect(page.getByTestId('map')).toHaveCount(0);
  await expect(costOf(page, 'optimum')).toHaveAttribute('data-value', '2');
  await field(page, 'Radius of every station').fill('4');
  await expect(costOf(page, 'optimum')).toHaveAttribute('data-value', '7');

  await app.drop(placesFile('places-br.csv'));
  await app.click('Load');
  await expect(mapOf(page)).toBeVisible();
  await app.instanceName.click();
  await expect(field(page, 'Radius of every station (km)')).toHaveValue('19');
});

test('the generator makes towns, takes Enter, remembers, and refuses nonsense', async ({ app, page }) => {
  async function openGenerator() {
    await app.instanceName.click();
    await app.click('Generate…');
  }
  await openGenerator();
  await page.getByLabel('Kind').selectOption('town');
  await field(page, 'Districts').fill('3');
  await app.press('Enter');
  await expect(app.alert).toHaveText('“Districts per station” cannot be more than “Districts”.');
  await field(page, 'Districts').fill('60');
  await field(page, 'Stations').fill('30');
  await app.press('Enter');
  await expect(app.instanceName).toHaveText('Town 60 × 30, seed 1');
  await app.press('ArrowDown');
  await app.stepUntil(/^Removed/);
  expect(await app.layoutFaults()).toEqual([]);
  await app.reload();
  await openGenerator();
  await expect(field(page, 'Stations')).toHaveValue('30');
});
