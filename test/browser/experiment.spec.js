import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { writeInstance } from '../../src/formats/write';
import { generate } from '../../src/samples/generate';
import { command, scratchFolder } from '../support/command.js';
import { courseExpectations, coursePath } from '../support/shared.js';
import { expect, MAIN_PATH, needsShared, SMALL_FILE, test } from './fixtures.js';

test('three clicks lead from the eight course files to the tables of a report', async ({ app, page }) => {
  needsShared();
  await app.open();
  await app.drop(...Object.keys(courseExpectations).map(coursePath));
  await app.tab('Experiment');
  await app.click('Run the course protocol');
  await app.reaches('done');
  const runs = Papa.parse(await app.download('CSV'), { header: true, skipEmptyLines: true }).data;

  expect(runs).toHaveLength(48);
  const runOf = (instance, algorithm) =>
    runs.find((run) => run.Instance === instance && run.Algorithm === algorithm);
  for (const [name, { construct }] of Object.entries(courseExpectations)) {
    expect(JSON.parse(runOf(name, 'Construction 1').Columns)).toEqual(construct.ranked['c/k'].columns);
    expect(Number(runOf(name, 'Construction 2').Cost)).toBe(construct.ranked.coverage.cost);
  }
  expect(runOf('Wren_04', 'Construction 1')).toMatchObject({
    'GAP to course’s best (%)': '14.55',
    'GAP to optimum (%)': '19.8',
    'Published cost': '66621',
  });
  const { cost } = command('solve', coursePath('Wren_01'), '--improvement', 'best', '--json').json;
  expect(Number(runOf('Wren_01', 'Best among tied columns, 100').Cost)).toBe(cost);
  await expect(page.getByRole('table', { name: 'Time in seconds' })).toContainText('12,927.6116');

  await page
    .getByRole('table', { name: 'Cost', exact: true })
    .getByRole('button', { name: cost.toLocaleString('en', { minimumFractionDigits: 2 }) })
    .click();
  await app.reaches('done');
  await expect(app.instanceName).toHaveText('Wren_01.dat');
  await expect(app.bestCost).toHaveAttribute('data-value', String(cost));
});

test(
  'an experiment can be stopped, keeping what is finished, and continued',
  MAIN_PATH,
  async ({ app, page }) => {
    await app.open();
    await app.tab('Experiment');
    await page.getByLabel('Seeds', { exact: true }).fill('1000');
    await app.click('Run the course protocol');
    await expect(page.getByRole('table', { name: /^Cost/ })).toContainText('4966');
    await app.click('Stop');
    await app.reaches('stopped');
    const progress = page.getByRole('progressbar');
    const done = Number(await progress.getAttribute('value'));
    expect(JSON.parse(await app.download('JSON')).runs).toHaveLength(done);
    await app.click('Continue');
    await expect.poll(async () => Number(await progress.getAttribute('value'))).toBeGreaterThan(done);
  },
);

test('one seed cannot tell; ten give statistics and a verdict', async ({ app, page }) => {
  await app.open();
  await app.tab('Experiment');
  await app.click('Run the course protocol');
  await app.reaches('done');
  await expect(page.getByTestId('verdict')).toContainText('cannot tell');
  await app.click('Run 10 seeds');
  await expect(page.getByText('42 of 42 runs')).toBeVisible();
  await page.getByLabel('This algorithm').selectOption({ label: 'Construction 1' });
  await expect(page.getByTestId('verdict')).toContainText(
    /won 0, tied 0 and lost 10 of 10 pairs.*p =\s0.002.*“Best among tied columns, 10,000” is better/,
  );
  await expect(page.getByRole('table', { name: 'Over the seeds' })).toContainText(
    'First among tied columns, 10,0001037.0037.0037.000.000.00optimum',
  );
});

test('odd names stay plain text on the page and in every export', async ({ app, page }) => {
  const names = ['=1+1', '<b>x</b>', 'a_b & 50%|'];
  await app.open();
  await app.drop(...names.map((name) => ({ ...SMALL_FILE, name })));
  await app.tab('Experiment');
  await app.click('Start 6 runs');
  await app.reaches('done');
  await expect(
    page.getByRole('table', { name: 'Cost', exact: true }).locator('tbody').getByRole('rowheader'),
  ).toHaveText(names);
  expect(await app.download('CSV')).toContain(`"'=1+1"`);
  expect(await app.download('Markdown')).toContain('| &lt;b&gt;x&lt;/b&gt; |');
  expect(await app.download('LaTeX')).toContain(String.raw`a\_b \& 50\%\textbar{} &`);
  expect(JSON.parse(await app.download('JSON')).instances.map(({ name }) => name)).toEqual(names);
  expect(
    readFileSync(await app.downloadPath('Cost of each run: PNG'))
      .subarray(1, 4)
      .toString(),
  ).toBe('PNG');
  const svg = await app.download('Cost of each run: SVG');
  await page.goto(`data:image/svg+xml,${encodeURIComponent(svg)}`);
  await expect(page.locator('text[font-weight]')).toHaveText(names);
});

test('a sweep’s table and plots, and convergence, hold the figures of the command line', async ({
  app,
  page,
}) => {
  const folder = scratchFolder();
  const instance = generate({ kind: 'random', rows: 40, columns: 150, size: 5, seed: 9 });
  const path = folder.write('own.dat', writeInstance(instance, 'course').text);
  await app.open(`#tab=experiment&design=${JSON.stringify({ arms: [{}], seeds: 3, firstSeed: 1 })}`);
  await app.drop(path);
  await app.click('Sweep a setting');
  await page.getByLabel('Setting to sweep').selectOption({ label: 'How many to remove' });
  await page.getByLabel('Values').fill('2 0');
  await expect(app.alert).toContainText('drop: “0” is not allowed');
  await page.getByLabel('Values').fill('2, 5');
  await app.click('Start 6 runs');
  await app.reaches('done');

  const drops = [2, 5];
  const runs = drops.map((drop) =>
    [1, 2, 3].map((seed) => command('solve', path, '--drop', drop, '--seed', seed, '--json').json),
  );
  const sorted = (costs) => costs.toSorted((a, b) => a - b);
  const medians = runs.map((own) => sorted(own.map(({ cost }) => cost))[1]);
  await expect(page.getByRole('table', { name: /^Cost by/ }).getByRole('cell')).toHaveText([
    'First among tied columns, 100',
    ...medians.map((cost) => cost.toFixed(2)),
  ]);

  /** The costs at the corners of a plot's lines, read off against its own axis. */
  const drawnIn = (plot) =>
    plot.evaluate((svg) => {
      const ticks = [...svg.querySelector('[text-anchor=end]').querySelectorAll('.tick')];
      const [[lowAt, low], [highAt, high]] = [ticks[0], ticks.at(-1)].map((tick) => [
        Math.floor(2 * tick.transform.baseVal[0].matrix.f) / 2 - 0.25,
        Number(tick.textContent),
      ]);
      const costAt = (down) => low + ((down - lowAt) * (high - low)) / (highAt - lowAt);
      return [...svg.querySelectorAll('.median')].map((line) =>
        [...line.getAttribute('d').matchAll(/,([\d.]+)/g)].map(([, down]) => costAt(Number(down))),
      );
    });
  const near = (costs) => costs.map((cost) => expect.closeTo(cost, -0.3));
  expect(await drawnIn(page.getByRole('img', { name: /^Cost against/ }))).toEqual([near(medians)]);
  for (const plot of await page.getByRole('img', { name: /^Convergence/ }).all())
    expect((await drawnIn(plot)).map((costs) => costs.at(-1))).toEqual(near(medians));

  const points = Papa.parse(await app.download('Convergence: CSV'), {
    header: true,
    dynamicTyping: true,
  }).data;
  for (const [index, drop] of drops.entries()) {
    const own = points.filter(({ Algorithm }) => Algorithm === `First among tied columns, 100, D = ${drop}`);
    for (let iteration = 0; iteration <= 100; iteration++) {
      const { Best, Median, Worst } = own.findLast(
        ({ Iteration }) => Iteration !== null && Iteration <= iteration,
      );
      const held = runs[index].map(
        ({ progress }) => progress.findLast((record) => record.iteration <= iteration).cost,
      );
      expect([Best, Median, Worst]).toEqual(sorted(held));
    }
    expect(own.findLast((point) => point['Time in seconds'] !== null).Median).toBe(medians[index]);
  }
  expect(await app.download('Convergence: SVG')).toMatch(
    /Iteration.*First among tied columns, 100, D = 5.*Time/,
  );
  folder.remove();
});
