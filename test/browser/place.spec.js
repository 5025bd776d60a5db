// What a user was looking at, or typing, outlasts a setting, a slip and a reload.
import { expect, test } from './fixtures.js';

test('a link shows no other step before its own', async ({ app, page }) => {
  await page.addInitScript(() => {
    window.sentences = new Set();
    const look = () => window.sentences.add(document.querySelector('[data-testid=narration]')?.textContent);
    new MutationObserver(look).observe(document, { subtree: true, childList: true, characterData: true });
  });
  await app.open('#v=4&iterations=40000&at=30000.2&generate.rows=40&generate.columns=150');
  await expect(page.getByTestId('place')).toContainText('Iteration 29,851 of 40,000');
  const seen = await page.evaluate(() =>
    [...window.sentences].filter((text) => text && !text.startsWith('Computing')),
  );
  expect(seen).toEqual([await app.narration.textContent()]);
});

test('a changed setting and a slip of the mouse on the map keep the step', async ({ app, page }) => {
  await app.open('#at=14.2');
  const place = page.getByTestId('place');
  await expect(place).toHaveText('Iteration 13 of 100 · restart 2 of 10');
  await page.getByRole('button', { name: /^Settings/ }).click();
  await page.getByLabel('Iterations', { exact: true }).fill('10,000');
  await expect(place).toHaveText('Iteration 13 of 10,000 · restart 1 of 100');
  await app.press('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(0);

  const sentence = await app.narration.innerText();
  const map = page.getByTestId('map').getByRole('application');
  // The tip of the first station tells where it is.
  await app.press('Tab');
  await map.press('ArrowRight');
  const tip = await page.locator('.tip').evaluate(({ style, parentElement }) => {
    const { width, height } = parentElement.closest('.drawing').getBoundingClientRect();
    const [left, right, top, bottom] = [style.left, style.right, style.top, style.bottom].map(parseFloat);
    return [left - 16 || width - right + 16, top - 14 || height - bottom + 14];
  });
  const box = await map.boundingBox();
  async function drag(pixels) {
    await page.mouse.move(box.x + tip[0], box.y + tip[1]);
    await page.mouse.down();
    await page.mouse.move(box.x + tip[0] + pixels, box.y + tip[1], { steps: 3 });
    await page.mouse.up();
  }
  await drag(6);
  await expect(app.instanceName).toHaveText('Fire stations');
  await expect(app.narration).toHaveText(sentence);
  await drag(30);
  await expect(app.instanceName).toHaveText('Fire stations (edited)');
  await app.click('Undo');
  await app.click('Done');
  await expect(app.narration).toHaveText(sentence);
});

test('a reload keeps the editor’s draft', async ({ app, page }) => {
  await app.open();
  await app.instanceName.click();
  await app.click('Type a new one…');
  await page.getByLabel('Instance text').fill('North (3): a, b');
  await page.reload();
  await expect(page.getByLabel('Instance text')).toHaveValue('North (3): a, b');
  await app.click('Use this instance');
  await expect(app.instanceName).toHaveText('My instance');
});

test('a caption gives way when its moment is left, and can be brought back', async ({ app, page }) => {
  await app.open();
  await app.click('Lessons');
  await app.click('One D-removal');
  const caption = page.getByRole('region', { name: 'Lesson', exact: true });
  await expect(app.narration).toContainText('D = 4');
  await app.click('Step forward');
  await expect(caption).not.toContainText('D = 4');
  expect(await app.layoutFaults()).toEqual([]);
  await app.click('Show it again');
  for (const part of [caption, app.narration]) await expect(part).toContainText('D = 4');
});

test('a button that goes away leaves the keyboard in its panel', async ({ app, page }) => {
  await app.open('#tab=compare&at=end');
  const isIn = (selector) => page.evaluate((own) => document.activeElement.closest(own) !== null, selector);
  await app.button('Was it luck? Try 20 seeds').press('Enter');
  await expect(page.getByTestId('verdict')).toContainText('Over 20 seeds');
  expect(await isIn('.centre')).toBe(true);
  await app.click('Lessons');
  await app.click('Why greedy fails');
  await app.click('Next');
  await app.button('Back').press('Enter');
  await expect(app.button('Back')).toBeDisabled();
  expect(await isIn('.lesson-bar')).toBe(true);
});

test('on a phone, Predict’s question is in sight of its choices', async ({ app, page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await app.open();
  await app.click('Predict');
  const choice = page.getByRole('group', { name: 'Some of the choices' }).getByRole('button').first();
  await choice.scrollIntoViewIfNeeded();
  await expect(app.narration).toContainText('comes next');
  await expect(app.narration).toBeInViewport({ ratio: 1 });
  await choice.click();
  await expect(app.narration).toBeInViewport({ ratio: 1 });
});
