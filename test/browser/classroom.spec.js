import { coursePath } from '../support/shared.js';
import { expect, needsShared, test } from './fixtures.js';

test.use({ reducedMotion: 'reduce' });

async function openAt(app, step, hash) {
  await app.open(hash);
  await app.reaches('paused');
  await app.press('PageDown', step);
}

test('a tie says how it was settled, and each term is defined on hover, focus and tap', async ({
  app,
  page,
}) => {
  await openAt(app, 13);
  const why = page.getByTestId('why');
  await expect(why.locator('[data-chosen]')).toHaveAttribute('data-chosen', 'Faro');
  await expect(why).toContainText('2 tie. First takes Faro: the earliest in the file. Best would too');

  const tip = page.getByRole('tooltip');
  await page.locator('.pseudocode').getByText('E', { exact: true }).first().hover();
  await expect(tip).toContainText(/cost cap/i);
  await page.getByTestId('place').getByText('restart').focus();
  await expect(tip).toContainText(/restart/i);
  await page.getByText('GAP', { exact: true }).dispatchEvent('pointerdown');
  await expect(tip).toContainText('in percent of that reference');
  await app.press('Escape');
  await expect(tip).toHaveCount(0);
});

test('the curve ends where the playhead has been, and widens with it', async ({ app, page }) => {
  await openAt(app, 7, '#iterations=10000');
  const lastTick = page.locator('.curve-pane.run .axis').last().locator('.tick').last();
  await expect(lastTick).toHaveText('10');
  await app.press('ArrowDown', 12);
  await expect(lastTick).toHaveText(/^1[45]$/);
  await app.runToEnd();
  await app.press('Home');
  await expect(lastTick).toHaveText('10,000');
});

test('a picture is enlarged by button or key, and sentence and transport stay', async ({ app, page }) => {
  await openAt(app, 8);
  const [matrix, curve] = ['matrix', 'cost-curve'].map((name) => page.getByTestId(name));
  await app.click('Enlarge: Coverage matrix');
  await expect(curve).toBeHidden();
  expect((await matrix.boundingBox()).width).toBeGreaterThan(1200);
  await app.click('Step forward');
  await expect(app.narration).toContainText('Removed Alba (2 of 4)');
  await expect(page.getByTestId('map')).toBeHidden();
  await app.press('f');
  await expect(matrix).toBeHidden();
  expect((await curve.boundingBox()).height).toBeGreaterThan(480);
  expect(await app.layoutFaults()).toEqual([]);
  await app.press('Escape');
  await expect(matrix).toBeVisible();
});

test("a large instance's whole cover is in sight, and can be listed and searched", async ({ app, page }) => {
  needsShared();
  await app.open();
  await app.load(coursePath('Wren_04'));
  await app.press('ArrowDown');
  const columns = await app.selectedColumns();
  expect(columns).toHaveLength(135);
  const room = await page.locator('.panel.selected').boundingBox();
  const last = await page.locator('[data-column]').last().boundingBox();
  expect(last.y + last.height).toBeLessThan(room.y + room.height);

  await app.click('List');
  const listed = page.getByRole('dialog').locator('tbody th');
  await expect(listed).toHaveText(columns);
  await page.getByPlaceholder('Find a column').fill(columns[0]);
  await expect(listed).toHaveText([columns[0]]);
});

for (const [screen, viewport] of Object.entries({
  'a phone': { width: 360, height: 740 },
  '200% zoom': { width: 640, height: 360 },
})) {
  test(`on ${screen} the sentence and the picture are in view while stepping`, async ({ app, page }) => {
    await page.setViewportSize(viewport);
    await app.open();
    await app.reaches('paused');
    await app.click('Step forward');
    await expect(app.narration).toContainText('Added Alba');
    await expect(app.narration).toBeInViewport({ ratio: 1 });
    const picture = await page.getByTestId('map').boundingBox();
    const transport = await page.locator('.transport').boundingBox();
    expect(picture.y).toBeGreaterThan(0);
    expect(picture.y + picture.height).toBeLessThanOrEqual(transport.y + 1);
  });
}

test('the figures of a run show costs of 15 digits in full', async ({ app, page }) => {
  await app.open();
  await app.load({ name: 'large.txt', content: '2 2\n300000000000001 200000000000002\n1 1\n1 2\n' });
  await app.runToEnd();
  await expect(app.bestCost).toHaveText('500,000,000,000,003');
  const overflow = (panel) => [
    panel.scrollWidth - panel.clientWidth,
    panel.scrollHeight - panel.clientHeight,
  ];
  expect(await page.locator('.figures').evaluate(overflow)).toEqual([0, 0]);
});
