import { expect, MAIN_PATH, SMALL_FILE, test } from './fixtures.js';

/** For each slide, the figures and names that both its caption and the live app have to show. */
const LESSONS = {
  'Why greedy fails': [
    ['Alba', '2.25'],
    ['6.00'],
    ['49'],
    ['37', 'Alba'],
    ['7,381', '2,521'],
    ['2.45', '1.32'],
    ['2.93'],
  ],
  'Build a town that fools greedy': [['8', 'optimum'], ['11', '8 is enough'], []],
  'One D-removal': [['D = 4', 'E = 33'], [], ['8'], ['Kira'], ['Cruz', 'saving 6'], ['41', '49']],
  'Beat greedy by hand': [
    ['49'],
    ['Hera', 'Eden', 'saving 14', '2 districts'],
    ['Kira', '12'],
    ['Cruz', '41', '49'],
    ['E = 11', 'Kira', 'Eden'],
    ['49'],
    ['22 of 63'],
  ],
  'The size of D': [['576.46'], ['499.91'], ['576.46'], ['511', 'D = 5', '40 of 126'], ['499.91']],
  'Why restart': [['44', '37'], ['none of the 31 moves', 'local optimum'], ['60'], ['44'], ['43', '37']],
  'First against best': [
    ['Cruz', 'Kira', '3.00'],
    ['447 picks'],
    ['135', '526.77', '510.27'],
    ['Gaia', '45', '6'],
    ['45', '49'],
    ['all 6', '41', '2 moves', '37'],
    ['348 neighbours', '1,351'],
  ],
  'Premature convergence': [
    ['12 covers', '25% alike', '1,117.98'],
    ['88% alike', '1,117.98'],
    [],
    ['1,036.75'],
    ['100 covers', '1,040.82'],
  ],
  'An ant colony': [
    ['Gaia', '34%'],
    ['20%'],
    ['20 rounds', '4 stations', '37'],
    ['Bora', '93.6%'],
    ['1,119.89', '1,036.75'],
    ['1,103.98'],
  ],
  'Prices prove a lower bound': [
    ['Porto', '7', 'Eden'],
    ['Kira', 'Marina', '5'],
    ['add up to 37', 'optimal'],
    ['2 stations', '34.56'],
    ['4 districts', '2.14'],
    ['6 districts'],
    ['36.58', 'optimal'],
  ],
  'What GAP measures against': [['32.43%'], ['40.91%', 'lower bound'], ['600', '−3.92%'], ['499.91']],
};

for (const [title, slides] of Object.entries(LESSONS)) {
  test(`the captions of “${title}” are true of the app under them`, async ({ app, page }) => {
    await app.open('#seed=8');
    await app.load(SMALL_FILE);
    await app.click('Lessons');
    await app.click(title);
    for (const [index, facts] of slides.entries()) {
      const caption = page.getByRole('region', { name: 'Lesson', exact: true });
      await expect(caption).toContainText(`${index + 1}/${slides.length}`);
      for (const fact of facts) {
        await expect(caption).toContainText(fact);
        await expect(page.getByRole('tabpanel')).toContainText(fact);
      }
      await app.reaches('paused', 'done');
      expect(await app.layoutFaults()).toEqual([]);
      await app.click(index < slides.length - 1 ? 'Next' : 'Finish');
    }
    await expect(app.instanceName).toHaveText('small.dat');
    await expect(page).toHaveURL(/seed=8/);
    await app.instanceName.click();
    await expect(page.locator('.entry')).toHaveCount(4);
  });
}

test("a reload keeps the lesson, and leaving it then brings back the user's own work", async ({
  app,
  page,
}) => {
  await app.open('#seed=8');
  await app.load(SMALL_FILE);
  await app.click('Lessons');
  await app.click('The size of D');
  await app.click('Next');
  await app.reaches('done');
  await page.reload();
  await expect(page.getByRole('region', { name: 'Lesson', exact: true })).toContainText('2/5. After 300');
  await app.click('Leave the lesson');
  await expect(app.instanceName).toHaveText('small.dat');
  await expect(page.getByRole('button', { name: /^Settings/ })).toContainText('seed 8');
  await app.instanceName.click();
  await expect(page.locator('.entry')).toHaveCount(4);
});

test('a clicker turns the slides, and a dropped file ends the lesson', MAIN_PATH, async ({ app, page }) => {
  await app.open('#seed=8');
  await app.click('Lessons');
  await app.click('One D-removal');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await app.press('PageDown', 2);
  await expect(page.getByText('3/6')).toBeVisible();
  await app.load(SMALL_FILE);
  await expect(page.getByRole('region', { name: 'Lesson', exact: true })).toHaveCount(0);
  await expect(page.getByRole('button', { name: /^Settings/ })).toContainText('100 iter. · seed 8');
});

test('the clicker works on Experiment too, and leaving brings back the step', async ({ app, page }) => {
  await app.open();
  await app.reaches('paused');
  await app.press('PageDown', 9);
  const step = await app.narration.innerText();
  await app.click('Lessons');
  await app.click('Why greedy fails');
  await app.tab('Experiment');
  await app.press('PageDown');
  await expect(page.getByText('2/7')).toBeVisible();
  await app.click('Leave the lesson');
  await expect(app.narration).toHaveText(step);
});

test('a lesson stays out of saved workspaces, links and the next instance', async ({ app, page }) => {
  const settings = page.getByRole('button', { name: /^Settings/ }).first();
  async function beginLesson() {
    await app.click('Lessons');
    await app.click('The size of D');
    await page.getByTestId('lane-a').waitFor();
  }
  await app.open('#seed=8&start=Luna');
  await beginLesson();
  await app.instanceName.click();
  const { choices, entries } = JSON.parse(await app.download('Save workspace'));
  expect
    .soft([choices.tab, choices.settings, entries.length])
    .toEqual(['inspect', { seed: '8', start: 'Luna' }, 3]);
  await app.press('Escape');
  await app.load(SMALL_FILE);
  await expect(settings).toHaveText(/seed 8$/);

  await beginLesson();
  await page.goto(`${app.url}#v=1&tab=compare&seed=77&sample=five`);
  await expect(app.instanceName).toHaveText('Five elements');
  await expect(settings).toContainText(/Both lanes.*seed 77/);
});
