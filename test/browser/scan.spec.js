import { coursePath } from '../support/shared.js';
import { expect, MAIN_PATH, needsShared, test } from './fixtures.js';

const countsOf = (scan) => scan.evaluate(({ dataset }) => [Number(dataset.tried), Number(dataset.total)]);
const scansOf = (page) => ['lane-a', 'lane-b'].map((lane) => page.getByTestId(lane).getByTestId('scan'));

test(
  'on the sample, first takes 45 after one neighbour, and best 41 after six',
  MAIN_PATH,
  async ({ app, page }) => {
    await app.watchCanvasText();
    await app.open('#tab=compare');
    await page.getByText('Descent: neighbours').click();
    await app.reaches('paused');
    const [first, best] = scansOf(page);
    await app.click('Jump to first difference');
    await expect(first).toContainText('Neighbour 1 of 6 is cheaper, so it moves');
    await expect(best).toContainText('Tried 1 of 6; the cheapest is 45');
    await app.press('ArrowDown', 6);
    await app.press('PageUp');
    await app.reload();
    await expect(best).toContainText('Tried all 6, and moves to the cheapest');
    await expect(first).toContainText('6 neighbours tried, 2 moves');
    expect(await countsOf(best)).toEqual([6, 6]);
    await expect(app.bestCost).toHaveText(['37', '41']);
    expect([...(await app.layoutFaults()), ...(await app.smallTexts())]).toEqual([]);

    const box = await best.locator('canvas[role=img]').boundingBox();
    await page.mouse.move(box.x + 0.4 * box.width, box.y + 20);
    await expect(best.locator('.tip')).toHaveText('Neighbour 2: remove CruzCosts 53');
    await page.mouse.click(box.x + 0.4 * box.width, box.y + 20);
    await expect(app.narration.last()).toContainText('this neighbour costs 53');
    expect(await countsOf(best)).toEqual([2, 6]);
  },
);

test('in a race the lanes have tried as many neighbours, also in a link from before there was one', async ({
  app,
  page,
}) => {
  await app.open(
    '#v=5&tab=compare&algorithm=descent&drop=1&function=random-row&generate.kind=random&generate.rows=200&generate.columns=1000',
  );
  await app.reaches('paused');
  await app.click('Race');
  const [first, best] = scansOf(page);
  await expect(best).toContainText(/[1-9] moves?/);
  await app.click('Pause');
  const [left, right] = await Promise.all(
    [first, best].map(async (scan) =>
      (await scan.innerText())
        .match(/In all: (\d+) neighbours tried, (\d+)/)
        .slice(1)
        .map(Number),
    ),
  );
  expect(left[0]).toBe(right[0]);
  expect(left[1]).toBeGreaterThan(right[1] + 3);
  await app.runToEnd();
  await app.click('Was it luck? Try 20 seeds');
  await expect(page.getByTestId('verdict')).toContainText(/luck/i);
  expect(await app.layoutFaults()).toEqual([]);
});

test('Inspect draws a scan of thousands of neighbours as far as the playhead, and no further', async ({
  app,
  page,
}) => {
  needsShared();
  await app.open('#algorithm=descent&improvement=best');
  // The test needs only the first scan, so it does not wait for the whole descent.
  await app.drop(coursePath('Wren_04'));
  await expect(app.instanceName).toContainText('Wren_04');
  await expect(page).toHaveURL(/Wren_04/);
  const scan = page.getByTestId('scan');
  expect(await countsOf(scan)).toEqual([0, 0]);
  await page.goto(`${page.url()}&at=5000.0`);
  await expect(scan).toContainText('Trying neighbour 5,000 of 8,911');
  expect(await countsOf(scan)).toEqual([4999, 8911]);
  expect(await app.layoutFaults()).toEqual([]);
});

test('with 62 instances, the Brussels exercise keeps its headings and totals in view, and the list can be searched', async ({
  app,
  page,
}) => {
  await app.open('#tab=experiment');
  const files = Array.from({ length: 62 }, (_, index) => ({
    name: `case${index + 1}.txt`,
    content: `A (${index + 2}): a, b\nB (3): b, c\nC (4): a, c`,
  }));
  await app.drop(...files);
  await expect(page.getByText('62 of 65')).toBeVisible();
  await app.click('None');
  await expect(app.button('Run the Brussels exercise')).toBeDisabled();
  await app.click('All files');
  await app.click('Run the Brussels exercise');
  await app.reaches('done');
  const table = page.getByRole('table', { name: 'Cost', exact: true });
  await expect(table.locator('tbody tr')).toHaveCount(62);
  await table.getByText('case40', { exact: true }).scrollIntoViewIfNeeded();
  for (const text of ['Instance', 'Times best'])
    await expect(table.getByText(text, { exact: true })).toBeInViewport();
  await page.getByLabel('Instances shown').first().selectOption({ label: 'case57 – case62' });
  await expect(page.locator('.plots').first().locator('> svg')).toHaveCount(6);
  await app.instanceName.click();
  await page.getByLabel('Find an instance').fill('E37');
  await page.locator('.entry').click();
  await expect(app.instanceName).toHaveText('case37.txt');
});
