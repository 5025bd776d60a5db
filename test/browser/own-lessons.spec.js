import { frozen } from '../support/frozen.js';
import { expect, SMALL_FILE, test } from './fixtures.js';

const barOf = ({ page }) => page.getByRole('region', { name: 'Lesson', exact: true });
const captionsIn = ({ page }) =>
  page.locator('.moment-list textarea').evaluateAll((fields) => fields.map(({ value }) => value));
const lessonFile = (title, ...moments) => ({
  name: 'lesson.json',
  content: JSON.stringify({ format: 'setcover-lab-lesson', version: 1, title, moments }),
});

async function closeMenu(app) {
  await app.press('Escape');
  await expect(app.page.getByRole('dialog')).toHaveCount(0);
}

test('a lecturer makes a lesson, and students play it from the file and from the link', async ({
  app,
  page,
  stranger,
}) => {
  const MARKUP = '<img src=x onerror=alert(1)> & **bold**';
  async function add(caption) {
    await app.click('Lessons');
    await app.click('Add the moment on screen');
    await page.keyboard.type(caption);
    await closeMenu(app);
  }
  await app.open();
  await app.click('Lessons');
  await app.click('New lesson');
  await page.keyboard.type('Week <3>');
  await closeMenu(app);
  await app.tab('Compare');
  await add('Two lanes');
  await app.tab('Inspect');
  await app.load(SMALL_FILE);
  await app.press('PageDown', 2);
  const sentence = await app.narration.innerText();
  await add(MARKUP);
  await app.instanceName.click();
  await app.click('Remove small.dat');
  await closeMenu(app);

  await app.reload();
  await app.click('Lessons');
  await app.click('Edit “Week <3>”');
  await app.click('Move moment 2 up');
  await app.click('Remove moment 1');
  expect(await captionsIn(app)).toEqual(['Two lanes']);
  await page.getByRole('dialog').getByRole('button', { name: 'Undo' }).click();
  expect(await captionsIn(app)).toEqual([MARKUP, 'Two lanes']);
  const content = await app.download('Save as a file');
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.click('Copy a link');
  await expect(page.getByRole('dialog')).toContainText(/Link copied.*only on this computer/);

  const byLink = await stranger(await page.evaluate(() => navigator.clipboard.readText()));
  const byFile = await stranger(app.url);
  await byFile.drop({ name: 'week.json', content });
  for (const student of [byLink, byFile]) {
    await expect(barOf(student)).toContainText(`Week <3> · 1/2. ${MARKUP}`);
    await expect(student.narration).toHaveText(sentence, { useInnerText: true });
    await student.press('PageDown');
    await student.reload();
    await expect(barOf(student)).toContainText('2/2. Two lanes');
    await expect(student.page.getByTestId('lane-b')).toBeVisible();
    await student.click('Finish');
    await expect(student.instanceName).toHaveText('Fire stations');
  }
});

test('a copy of a built-in lesson is reordered by keyboard, removed and brought back', async ({
  app,
  page,
}) => {
  const COPY = 'Why greedy fails (copy)';
  await app.open();
  await app.click('Lessons');
  await app.click('Edit a copy of “Why greedy fails”');
  const [first, second, third, ...rest] = await captionsIn(app);
  await app.button('Move moment 1 down').focus();
  await app.press('Enter', 2);
  expect(await captionsIn(app)).toEqual([second, third, first, ...rest]);
  await app.click('All lessons');
  await app.click(`Remove ${COPY}`);
  await expect(app.button(COPY)).toHaveCount(0);
  await app.click('Undo');
  await app.click(COPY);
  await expect(barOf(app)).toContainText(`1/${rest.length + 3}. ${second}`);
  await expect(page.getByRole('tabpanel')).toContainText('6.00');
});

test('the longest title and caption leave the panels their room, and can be read in full', async ({
  app,
  page,
}) => {
  const caption = `${'W'.repeat(300)} ${'word '.repeat(138)}the end`;
  const scene = 'sample=stations&at=1.4';
  await app.open();
  await app.drop(lessonFile('T'.repeat(100), { scene }, { scene, caption }));
  const { height } = await barOf(app).boundingBox();
  await app.click('Next');
  await expect(barOf(app)).toContainText('2/2');
  expect((await barOf(app).boundingBox()).height).toBe(height);
  expect(await app.layoutFaults()).not.toContain('the page scrolls');
  await app.click('Read all');
  await expect(page.getByRole('dialog').getByText(caption)).toBeInViewport({ ratio: 1 });
});

test('an experiment in a lesson runs on the lesson’s own instance', async ({ app, page }) => {
  await app.open(JSON.parse(frozen(6, 'links.json')).lesson);
  await app.press('PageDown', 5);
  await expect(page.getByRole('checkbox', { name: 'small.dat' })).toBeChecked();
  await page.getByRole('button', { name: /^Start \d+ runs/ }).click();
  await app.reaches('done');
  await expect(page.getByRole('table').first()).toContainText('small');
  await expect(barOf(app)).toContainText('Now run it');
});

test('a lesson that cannot be opened or linked says why', async ({ app, page }) => {
  await app.open();
  const whole = frozen(1, 'lesson.json');
  for (const [content, message] of [
    [whole.slice(0, -50), 'The lesson was not opened. It is damaged'],
    [whole.replace('"version":1', '"version":2'), 'newer version'],
    [whole.replace('By size', 'x'.repeat(1001)), '1,000 in a caption'],
  ]) {
    await app.drop({ name: 'lesson.json', content });
    await expect(app.alert).toContainText(message);
  }
  const figures = (moment) =>
    Array.from({ length: 50 }, (_, word) => Math.sin(50 * moment + word).toFixed(15));
  const moments = Array.from({ length: 20 }, (_, at) => ({
    scene: 'sample=five',
    caption: figures(at).join(' '),
  }));
  await app.drop(lessonFile('Wordy', ...moments));
  await expect(barOf(app)).toContainText('1/20');
  await app.click('Lessons');
  await app.click('Edit “Wordy”');
  await app.click('Copy a link');
  await expect(page.getByRole('dialog')).toContainText('too large for a link');
});

test('on a phone, the caption stays in view when a moment opens', async ({ app, page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await app.open();
  await app.drop(lessonFile('Small', { scene: 'sample=stations&at=1.4', caption: 'Four stations are out.' }));
  await expect(app.narration).toContainText('4 of 4');
  await expect(barOf(app)).toBeInViewport({ ratio: 0.95 });
});
