import { readFileSync } from 'node:fs';
import { printed } from '../support/pdf.js';
import { coursePath } from '../support/shared.js';
import { expect, MAIN_PATH, needsShared, test } from './fixtures.js';

const SLIDE = [960, 540];
const squeezed = (text) => text.replaceAll(/\s/g, '');

async function openSlides(app, names = ['Export', 'Slides']) {
  for (const name of names) await app.click(name);
  await app.page.locator('.preview [aria-busy=false]').waitFor();
  return app.page.getByTestId('slide');
}

test('an iteration prints as one vector slide per step, with the sentences of the screen', async ({
  app,
  page,
}) => {
  await app.open('#at=1.0');
  await app.reaches('paused');
  const sentences = [];
  while (!sentences.at(-1)?.startsWith('Kept')) {
    if (sentences.length > 0) await app.press('PageDown');
    sentences.push(await app.narration.innerText());
  }
  await page.emulateMedia({ colorScheme: 'dark' });
  const slides = await openSlides(app);
  await expect(slides).toHaveCount(sentences.length);
  await expect(slides.locator('canvas')).toHaveCount(0);
  await expect(slides.first()).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  const { pages, size, images } = await printed(page);
  expect([pages.length, size, images]).toEqual([sentences.length, SLIDE, 0]);
  pages.forEach((text, index) => expect(squeezed(text)).toContain(squeezed(sentences[index])));
  expect(pages[5]).toMatch(/Why Alba.*Alba 9 4 2.25/);
  expect(pages.join()).not.toMatch(/Run to end|Print|SVG/);

  const save = async (name) => {
    const [file] = await Promise.all([
      page.waitForEvent('download'),
      slides.nth(1).getByRole('button', { name }).click(),
    ]);
    return readFileSync(await file.path(), 'latin1');
  };
  expect(await save('Coverage matrix: SVG')).toMatch(/<svg.*Faro.*just uncovered/s);
  expect(await save('Map: PNG')).toMatch(/^.PNG/);
  await app.press('Escape');
  await expect(app.narration).toHaveText(sentences.at(-1));
});

test('on a large instance the slides go by phase', async ({ app, page }) => {
  needsShared();
  await app.open();
  await app.load(coursePath('Wren_04'));
  await app.click('Next iteration');
  await openSlides(app);
  const { pages } = await printed(page);
  expect(pages.length).toBeLessThan(10);
  expect(pages.join()).toMatch(/D = 72.*\(1 of 72\).*\(72 of 72\).*Every row is covered.*(Kept|Undone)/);
});

test('in Compare the slides are those of the next difference', MAIN_PATH, async ({ app, page }) => {
  await app.open('#tab=compare');
  await app.reaches('paused');
  await openSlides(app);
  const { pages } = await printed(page);
  expect(pages.filter((text) => /First takes Cruz.*Best takes Kira/.test(text))).toHaveLength(1);
});

for (const [name, hash, pattern] of [
  ['a finished construction', 'algorithm=construct&at=end', /Há 12 bairros.*Fim: a construção/],
  ['GRASP', 'algorithm=grasp', /O GRASP começa/],
  ['annealing', 'algorithm=anneal&at=2.0', /Iteração 2 de 100/],
  ['a descent', 'algorithm=descent&drop=1&at=1.0', /Testando o vizinho 1 de 6.*45 aceito/],
  ['a child', 'algorithm=genetic&at=3.0', /[Tt]orneio/],
  ['a move by hand', 'mode=move&move.remove=Hera,Eden&move.show=all', /22 de 63.*Entra Kira/],
]) {
  test(`${name} has slides, in Portuguese too`, async ({ app, page }) => {
    await app.open(`#${hash}`);
    await app.switchLanguage('pt-BR');
    const slides = await openSlides(app, ['Exportar', 'Slides']);
    expect(await slides.count()).toBeGreaterThan(2);
    await expect(slides.locator('canvas')).toHaveCount(0);
    expect((await slides.allTextContents()).join()).toMatch(pattern);
    expect((await printed(page)).pages).toHaveLength(await slides.count());
  });
}

test('the browser’s own Print gives a clean page on every tab, and leaves the screen as it was', async ({
  app,
  page,
}) => {
  for (const [hash, pattern] of [
    ['at=1.1', /Removed Faro/],
    ['mode=trial&columns=Alba,Bora', /not a cover/],
    ['tab=compare&at=end', /both end at 37/],
  ]) {
    await app.open(`#v=5&${hash}`);
    await app.reaches('paused', 'done');
    const { pages, size, images } = await printed(page);
    expect([pages.length, size, images]).toEqual([1, SLIDE, 0]);
    expect(pages[0]).toMatch(pattern);
    expect(pages[0]).not.toMatch(/Share|Run to end/);
    await expect(page.getByTestId('slide')).toHaveCount(0);
    expect(await app.layoutFaults()).toEqual([]);
  }
  await app.tab('Experiment');
  await app.click('Run the course protocol');
  await app.reaches('done');
  const text = (await printed(page)).pages.join();
  expect(text).toMatch(/GAP to optimum.*Convergence.*Selected columns of each run/);
  expect(text).not.toMatch(/Run the course protocol|Markdown/);
});

test('a lesson prints a slide for each moment, under its caption', async ({ app, page }) => {
  await app.open();
  await app.click('Lessons');
  await app.click('First against best');
  await openSlides(app);
  const { pages, images } = await printed(page);
  expect([pages.length, images]).toEqual([7, 0]);
  expect(pages[1]).toMatch(/none of 447 picks.*None of 447 picks/);
  expect(pages[5]).toMatch(/Best tries all 6.*41 taken/);
  await app.press('Escape');
  await expect(page.getByRole('region', { name: 'Lesson', exact: true })).toContainText('1/7');
  expect((await printed(page)).pages).toEqual([expect.stringContaining('Cruz and Kira tie at 3.00')]);
});
