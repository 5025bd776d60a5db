import { expect, SMALL_FILE, test } from './fixtures.js';

const NAMES = ['A', 'B'].map((end) => `${'WIDE_instance_of_the_second_assignment_'.repeat(2)}${end}`);
const ARMS = ['0.3', '0.4'].map((low) => ({ ties: 'ranked', 'restarts-use': 'same', 'rho1-min': low }));
const linkOf = (design) =>
  `#v=4&tab=experiment&design=${JSON.stringify({ seeds: 2, firstSeed: 1, ...design })}`;

/** The texts of a picture, and those that leave their facet or lie on another. */
function readPicture(svg) {
  const frame = svg.getBoundingClientRect();
  const texts = [...svg.querySelectorAll('text')];
  const boxes = texts.map((text) => text.getBoundingClientRect());
  const overlaps = (a, b) =>
    Math.min(a.right, b.right) > Math.max(a.left, b.left) &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 4;
  const isLost = (box) =>
    box.left < frame.left ||
    box.right > frame.right ||
    box.bottom > frame.bottom ||
    boxes.some((other) => other !== box && overlaps(box, other));
  const all = texts.map(({ textContent }) => textContent);
  return { all, lost: all.filter((_, index) => isLost(boxes[index])) };
}

test('long names are whole in the set-up and in the plots, on screen and saved', async ({ app, page }) => {
  await app.open(linkOf({ arms: ARMS, sweep: { setting: 'drop', values: ['1', '2'] } }));
  await app.drop(...NAMES.map((name) => ({ ...SMALL_FILE, name })));
  await app.click('Start 16 runs');
  await app.reaches('done');
  const isCut = (spans) => spans.filter((span) => span.clientWidth && span.scrollWidth > span.clientWidth);
  expect(await page.locator('.ticks span, .arm .truncated').evaluateAll(isCut)).toEqual([]);
  for (const plot of await page.locator('.plots svg').all())
    expect((await plot.evaluate(readPicture)).lost).toEqual([]);

  const headings = page.getByRole('table', { name: /^Cost, / }).getByRole('columnheader');
  const arms = (await headings.allTextContents()).slice(-4);
  for (const svg of [await app.download('Cost of each run: SVG'), await app.download('Convergence: SVG')]) {
    await page.goto(`data:image/svg+xml,${encodeURIComponent(svg)}`);
    expect(await page.locator('svg').evaluate(readPicture)).toEqual({
      all: expect.arrayContaining([...NAMES, ...arms]),
      lost: [],
    });
  }
});

for (const [locale, add, values] of [
  ['en', 'Sweep a setting', 'Values'],
  ['pt-BR', /^Variar um/, 'Valores'],
]) {
  test(`a sweep’s fields are in view beside many instances and algorithms: ${locale}`, async ({
    app,
    page,
  }) => {
    await page.addInitScript((own) => {
      for (const [key, value] of Object.entries({ language: own, languages: [own] }))
        Object.defineProperty(navigator, key, { value });
    }, locale);
    await app.open(linkOf({ arms: [...ARMS, {}, { improvement: 'best' }] }));
    await app.drop(...[...NAMES, 'c', 'd', 'e', 'f'].map((name) => ({ ...SMALL_FILE, name })));
    await expect(page.getByRole('checkbox')).toHaveCount(9);
    await page.getByRole('button', { name: add }).click();
    await expect(page.locator('.sweep')).toBeInViewport({ ratio: 1 });
    await expect(page.getByLabel(values)).toBeInViewport({ ratio: 1 });
    await expect(page.locator('.sweep select')).toBeFocused();
    await expect(page.locator('.setup > button').last()).toBeInViewport({ ratio: 1 });
  });
}
