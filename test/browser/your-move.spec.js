import { writeInstance } from '../../src/formats/write';
import { generate } from '../../src/samples/generate';
import { expect, MAIN_PATH, test } from './fixtures.js';

const chip = (page, name) => page.locator(`.chip[title="${name}"]`);
const groupsOf = async (page) => {
  await page.locator('[data-testid=moves][data-status=done]').waitFor();
  return page
    .locator('[data-testid=moves] [data-drop]')
    .evaluateAll((groups) => groups.map(({ dataset }) => `${dataset.cheaper}/${dataset.tried}`));
};
const fileOf = (rows, columns) => ({
  name: 'own.dat',
  content: writeInstance(generate({ kind: 'random', rows, columns, size: 6, seed: 3 }), 'course').text,
});

/** Moves the pointer along a line of the picture until it rests on that column, and clicks. */
async function clickColumn(page, picture, name, pointAt) {
  const box = await page.getByTestId(picture).getByRole('application').boundingBox();
  for (let share = 0.02; share < 1; share += 0.02) {
    const [x, y] = pointAt(share);
    await page.mouse.move(box.x + x * box.width, box.y + y * box.height);
    if (await chip(page, name).evaluate((element) => element.classList.contains('lit')))
      return page.mouse.click(box.x + x * box.width, box.y + y * box.height);
  }
  throw new Error(`${name} was not found in the ${picture}`);
}

test(
  'a whole round: remove, bar with a cap, repair, keep, and come back by reload and link',
  MAIN_PATH,
  async ({ app, page }) => {
    await app.open();
    await app.click('Your move');
    await expect(app.narration).toContainText('Can you beat 49?');
    await expect(page.getByRole('button', { name: 'Repair' })).toBeDisabled();
    await chip(page, 'Hera').hover();
    await expect(page.getByText('1 district is covered only by Hera: Marina')).toBeVisible();
    await expect(page.getByText('would be uncovered')).toBeVisible();
    await chip(page, 'Hera').click();
    await chip(page, 'Alba').click();
    await chip(page, 'Alba').click();
    await clickColumn(page, 'matrix', 'Eden', (share) => [share, 0.6]);
    await expect(app.narration).toContainText(
      'D = 2 stations (Hera, Eden), saving 14. That leaves 2 districts',
    );
    expect(await app.selectedColumns()).toEqual(['Alba', 'Cruz', 'Faro', 'Bora']);

    await page.getByLabel('Cost cap E').fill('11');
    await expect(page.getByText('4 stations cost more than E: Delta, Faro, Kira, Luna.')).toBeVisible();
    await expect(page.getByText('costs more than E', { exact: true })).toBeVisible();
    expect(await app.layoutFaults()).toEqual([]);
    await app.click('Repair');
    await expect(page.getByTestId('why').locator('.capped').first()).toContainText('Kira');
    expect(await app.layoutFaults()).toEqual([]);
    await app.runToEnd();
    await expect(page.getByTestId('move-result')).toHaveAttribute('data-value', '49');

    await app.click('Go to start');
    await page.getByLabel('Cost cap E').fill('');
    await expect(page.getByText('The repair has no cap.')).toBeVisible();
    await app.runToEnd();
    await expect(app.narration).toContainText('Cheaper: 41 beats 49 by 8');
    expect(await app.layoutFaults()).toEqual([]);
    const link = await app.share();
    await app.click('Keep');
    await chip(page, 'Kira').click();
    await app.reload();
    await expect(app.narration).toContainText('D = 1 station (Kira)');
    await expect(page.getByText('49 → 41')).toBeVisible();
    await app.click('Watch');
    await expect(app.narration).toContainText('There are 12 districts');
    await page.goto(link);
    await expect(page.getByTestId('move-result')).toHaveAttribute('data-value', '41');
    await app.click('Undo');
    await expect(app.narration).toContainText('Can you beat 49?');
  },
);

test('the keyboard alone removes columns, and finds and plays a move in the picture', async ({
  app,
  page,
}) => {
  await app.open('#mode=move');
  await app.reaches('done');
  await app.press('Tab');
  await page.getByRole('listbox').focus();
  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowRight', 'Space', 'ArrowRight', 'ArrowRight', 'Enter'])
    await app.press(key);
  await expect(app.narration).toContainText('(Hera, Eden)');
  await page.getByRole('button', { name: 'Repair' }).focus();
  await app.press('Enter');
  await expect(app.narration).toContainText('Added Kira');
  await app.press('Enter', 2);
  await expect(page.getByRole('button', { name: 'Keep' })).toBeFocused();

  await app.click('Show all moves');
  expect(await groupsOf(page)).toEqual(['1/6', '5/15', '8/20', '6/15', '2/6', '0/1']);
  await app.press('Tab');
  await page.getByTestId('moves').getByRole('application').focus();
  await app.press('ArrowRight', 3);
  await expect(app.narration).toContainText(/This move removes D = 3 stations .* costs 37/);
  expect(await app.selectedColumns()).toHaveLength(3);
  expect(await app.layoutFaults()).toEqual([]);
  await app.press('Enter');
  await app.reaches('playing');
  await app.runToEnd();
  await expect(page.getByTestId('move-result')).toHaveAttribute('data-value', '37');
  await app.click('Keep');
  await expect(page.getByTestId('moves')).toContainText('A local optimum');
  await page.getByLabel('Cost cap E').fill('9');
  await expect(page.getByTestId('moves')).toContainText('Every move with your cap: 0 of 15');
});

test('a click on the map removes a station, and its tip stays on screen', async ({ app, page }) => {
  await app.open('#mode=move');
  await app.reaches('done');
  await clickColumn(page, 'map', 'Hera', (share) => [share, 0.25]);
  await expect(app.narration).toContainText('D = 1 station (Hera)');
  const tip = page.getByTestId('map').locator('.tip');
  await expect(tip).toContainText('removed');
  await expect(tip).toBeInViewport({ ratio: 1 });
});

test('a double click on the last step of a repair does not keep its result', async ({ app, page }) => {
  await app.open('#mode=move&move.remove=Cruz,Faro&move.step=4');
  await page.getByRole('button', { name: 'Next step' }).dblclick();
  await expect(app.narration).toContainText('More expensive: 53');
  await app.click('Keep');
  await app.click('Back to your cover at 49');
  await expect(app.narration).toContainText('(Cruz, Faro)');
});

test('a course file opens as the matrix of the columns in play, and a click there removes one', async ({
  app,
  page,
}) => {
  await app.open();
  await app.load(fileOf(50, 300));
  await expect(page.getByRole('radio', { name: 'In play' })).toBeChecked();
  await app.click('Your move');
  await expect(app.narration).toContainText('Can you beat');
  const cover = await app.selectedColumns();
  await clickColumn(page, 'matrix', cover[3], (share) => [0.5, share]);
  expect(await app.selectedColumns()).toEqual(cover.toSpliced(3, 1));
  await app.press('ArrowRight');
  await expect(app.narration).toContainText(/Put back|Added/);
  expect(await app.layoutFaults()).toEqual([]);
});

test('a large cover keeps its boxes, and its moves are a sample that claims no local optimum', async ({
  app,
  page,
}) => {
  await app.open('#algorithm=descent&drop=1&at=end');
  await app.load(fileOf(300, 900));
  await app.runToEnd();
  await expect(page.getByRole('radio', { name: 'In play' })).toHaveCount(0);
  await app.click('Your move');
  await app.click('Show all moves');
  expect(await groupsOf(page)).toHaveLength(12);
  await expect(page.getByTestId('moves')).toContainText(/A sample of the moves.*seed 1/);
  await expect(page.getByTestId('moves')).not.toContainText('local optimum');
  const cover = await app.selectedColumns();
  await clickColumn(page, 'matrix', cover[0], (share) => [0.02, share]);
  await expect(app.narration).toContainText(`D = 1 column (${cover[0]})`);
  expect(await app.layoutFaults()).toEqual([]);
});

test('on a phone, taps make the move, with the sentence in sight', async ({ app, browser }) => {
  const context = await browser.newContext({
    viewport: { width: 390, height: 760 },
    hasTouch: true,
    isMobile: true,
    locale: 'en-US',
  });
  const page = await context.newPage();
  await page.goto(`${app.url}#mode=move`);
  for (const name of ['Hera', 'Eden']) await chip(page, name).tap();
  for (const name of ['Repair', 'Next step', 'Next step']) await page.getByRole('button', { name }).tap();
  await expect(page.getByTestId('narration')).toContainText('41 beats 49');
  await expect(page.getByTestId('narration')).toBeInViewport();
  await page.getByRole('button', { name: 'Show all moves' }).tap();
  await groupsOf(page);
  const canvas = page.getByTestId('moves').getByRole('application');
  await expect(canvas).toBeInViewport();
  await context.close();
});

test('the run’s curve has a plot at least 130 pixels high', async ({ app, page }) => {
  await app.open('#at=25.3');
  await app.reaches('paused');
  expect((await page.locator('.curve-window').boundingBox()).height).toBeGreaterThan(130);
});

for (const [algorithm, at, topics] of [
  ['search', '1.0', 5],
  ['genetic', '1.0', 7],
  ['descent', '1.0', 4],
])
  test(`Predict asks ${algorithm} about each topic, says where it is, and fits the screen`, async ({
    app,
    page,
  }) => {
    await app.open(`#algorithm=${algorithm}&at=${at}`);
    await app.reaches('paused');
    await app.click('Predict');
    const choice = page.getByLabel('Ask about');
    const values = await choice
      .locator('option')
      .evaluateAll((options) => options.slice(1).map(({ value }) => value));
    expect(values).toHaveLength(topics);
    for (const [asked, topic] of values.entries()) {
      await choice.selectOption(topic);
      await expect(page.getByTestId('place')).toContainText(
        /Iteration \d|Child \d|\d neighbours? tried|Construction|First population/,
      );
      expect(await app.layoutFaults(), topic).toEqual([]);
      if (topic === 'limits') {
        await expect(page.getByRole('tabpanel')).not.toContainText(/[DE] = \d/);
        await app.click('Check');
        await expect(app.alert).toHaveText('Type a number in each field.');
        for (const name of ['D', 'E']) await page.getByLabel(name, { exact: true }).fill('1');
      } else await page.locator('.choices button').last().click();
      if (topic === 'limits' || topic === 'opens') await app.click('Check');
      await expect(app.narration).toContainText(/^(Right|No|Close)/);
      await expect(page.getByRole('heading', { name: `of ${asked + 1} right` })).toBeVisible();
      expect(await app.layoutFaults(), topic).toEqual([]);
      await app.click('Next question');
    }
  });
