import { coursePath, sharedPath } from '../support/shared.js';
import { expect, MAIN_PATH, needsShared, test } from './fixtures.js';

test.use({ reducedMotion: 'reduce' });

const matrixOf = (page) => page.getByTestId('matrix').getByRole('application');

async function shown(app) {
  await app.page.evaluate(() => document.fonts.ready);
  return {
    words: await app.page.locator('.story, .figures, .method, .selected').allInnerTexts(),
    picture: await matrixOf(app.page).evaluate((canvas) => canvas.toDataURL()),
  };
}

test(
  'a step looks the same reached forward, backward, by scrubber and by the curve',
  MAIN_PATH,
  async ({ app, page }) => {
    await app.open('#restarts=1&restart-iterations=4');
    await app.reaches('paused');
    await app.stepUntil(/^Removed Eden \(3 of 4\)/);
    const forward = await shown(app);

    await app.runToEnd();
    await app.press('ArrowUp', 3);
    await app.press('ArrowLeft', 7);
    expect(await shown(app)).toEqual(forward);

    await app.press('Home');
    await page.getByRole('slider', { name: 'Place in the run' }).fill('1.35');
    expect(await shown(app)).toEqual(forward);

    await app.press('End');
    const plot = await page.locator('.curve-window').boundingBox();
    await page.mouse.click(plot.x + (0.35 / 4) * plot.width, plot.y + 20);
    expect(await shown(app)).toEqual(forward);
  },
);

test('one iteration tells its whole story', MAIN_PATH, async ({ app, page }) => {
  await app.open();
  await app.reaches('paused');
  await app.click('Next iteration');
  const story = [];
  for (let step = 0; step < 10; step++) {
    const line = await page.locator('[aria-current=step]').innerText();
    story.push(`${line.split(' ')[0]}: ${(await app.selectedColumns()).join(' ')}`);
    await app.click('Step forward');
  }
  expect(story).toEqual([
    'draw: Alba Cruz Hera Faro Eden Bora',
    'remove: Alba Cruz Hera Eden Bora',
    'remove: Cruz Hera Eden Bora',
    'remove: Cruz Hera Bora',
    'remove: Cruz Bora',
    'add: Cruz Bora Alba',
    'add: Cruz Bora Alba Faro',
    'add: Cruz Bora Alba Faro Kira',
    'drop: Bora Alba Faro Kira',
    'keep: Bora Alba Faro Kira',
  ]);
});

test('the keys drive the transport, also after a button was clicked', async ({ app, page }) => {
  await app.open();
  await app.reaches('paused');
  await app.click('Step forward');
  const place = page.getByTestId('place');
  for (const [key, expected] of [
    ['Shift+ArrowDown', 'Construction · restart 2 of 10'],
    ['ArrowDown', 'Iteration 11 of 100 · restart 2 of 10'],
    ['PageUp', 'Construction · restart 2 of 10'],
    ['End', 'Result'],
    ['Home', 'Construction · restart 1 of 10'],
    ['n', 'Iteration 1 of 100 · restart 1 of 10'],
  ]) {
    await app.press(key);
    await expect(place).toHaveText(expected);
  }
  await app.press('Space');
  await app.reaches('playing');
  await page.getByLabel('Speed').selectOption({ label: 'Full speed' });
  await app.reaches('done');
});

test('pointing at a column lights it everywhere, and the keyboard names cells', async ({ app, page }) => {
  await app.open();
  await app.click('Step forward');
  await expect(app.narration).toContainText('Added Alba');
  const plain = (await shown(app)).picture;
  await page.locator('[data-column=Alba]').hover();
  await expect.poll(async () => (await shown(app)).picture).not.toBe(plain);

  await app.press('Tab');
  await matrixOf(page).focus();
  await app.press('ArrowDown');
  await expect(page.locator('.tip')).toHaveText(
    /Alba does not reach Marina.*costs 9, reaches 4 districts.*is uncovered/,
  );
  await expect(page.locator('[data-column=Alba]')).toHaveClass(/lit/);
  await app.press('ArrowRight', 2);
  await expect(page.locator('.why .lit')).toContainText('Cruz');
});

test('the curve zooms by brush, and the selected columns can be copied', async ({ app, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.open();
  await app.runToEnd();
  const plot = await page.locator('.curve-window').boundingBox();
  await page.mouse.move(plot.x + 0.51 * plot.width, plot.y + 20);
  await page.mouse.down();
  await page.mouse.move(plot.x + 0.59 * plot.width, plot.y + 20, { steps: 3 });
  await page.mouse.up();
  await expect(app.button('Whole run')).toBeVisible();
  // Unzoomed, this point would lie in restart 4.
  await page.mouse.click(plot.x + 0.35 * plot.width, plot.y + 20);
  await expect(page.getByTestId('place')).toHaveText(/^Iteration 5[45] of 100 · restart 6 of 10/);
  await app.click('Copy list');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    `[${(await app.selectedColumns()).join(', ')}]`,
  );
});

test('file order zooms to single cells, and the minimap moves the window', async ({ app, page }) => {
  needsShared();
  await app.open();
  await app.load(coursePath('Wren_04'));
  await page.getByRole('radio', { name: 'File order' }).click();
  await matrixOf(page).hover();
  await expect
    .poll(async () => (await page.mouse.wheel(0, -800), matrixOf(page).getAttribute('data-zoom')), {
      intervals: [20],
    })
    .toBe('1');
  const minimap = await page.getByTestId('minimap').boundingBox();
  await page.mouse.move(minimap.x + 20, minimap.y + 10);
  await page.mouse.down();
  await page.mouse.move(minimap.x + minimap.width + 5, minimap.y + minimap.height + 5);
  await page.mouse.up();
  const box = await matrixOf(page).boundingBox();
  // The rows' counts take the last 27 px.
  await page.mouse.move(box.x + box.width - 32, box.y + box.height - 4);
  await expect(page.locator('.tip')).toContainText('column 4569 does not cover row 798');
});

for (const [name, path] of [
  ['the opening sample'],
  ['Teste_01', coursePath('Teste_01')],
  ['Wren_04', coursePath('Wren_04')],
  ['rail507', sharedPath('instances/orlib/rail507')],
]) {
  test(`${name} fits 1280 × 720 with no text small, cut off or overlapping`, async ({ app }) => {
    if (path) needsShared();
    await app.watchCanvasText();
    await app.open();
    await (path ? app.load(path) : app.reaches('paused'));
    expect(await app.layoutFaults()).toEqual([]);
    await app.press('ArrowDown');
    for (const step of [/^To try/, /^Removed/, /^(Added|Put back)/, /^(Kept|Undone)/]) {
      await app.stepUntil(step);
      expect(await app.layoutFaults()).toEqual([]);
      expect(await app.smallTexts()).toEqual([]);
    }
    await app.runToEnd();
    expect(await app.layoutFaults()).toEqual([]);
    expect(await app.smallTexts()).toEqual([]);
  });
}

test('costs in the millions still fit', async ({ app }) => {
  await app.open();
  await app.load({
    name: 'costly.txt',
    content: 'A (1234567): 1 2\nB (2345678): 2 3\nC (1777777): 1 3\nD (3456789): 3',
  });
  await app.press('ArrowDown');
  await app.stepUntil(/^(Added|Put back)/);
  expect(await app.layoutFaults()).toEqual([]);
});
