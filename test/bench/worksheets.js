import { longestTask, withApp } from './browser.js';
import { baselineSeconds, heading, median, milliseconds, row, target } from './report.js';

const TARGETS = [[40, 3000], [200]];
const SEEDS = ['1', '2', '3', '4', '5'];

/** From Enter in the field to the painted frame that has every page. */
const timePages = (field, count) =>
  field.evaluate(async (input, wanted) => {
    const keys = document.getElementsByClassName('answer-key');
    window.longTasks.length = 0;
    const started = performance.now();
    input.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }));
    while (keys.length < wanted) await new Promise((resolve) => setTimeout(resolve, 10));
    await window.painted();
    return performance.now() - started;
  }, count);

export default async function worksheets() {
  heading(
    `Generated worksheets with their keys, for ${SEEDS.length} seeds in fresh browsers`,
    'Variants',
    'Baseline, Teste_01',
    'Median',
    'Slowest',
    'Longest task',
    'Target',
  );
  await withApp(async (open) => {
    for (const [count, limit] of TARGETS) {
      const [times, tasks] = [[], []];
      for (const seed of SEEDS) {
        const app = await open();
        await app.click('Export');
        await app.click('Worksheet');
        const field = app.page.getByLabel('Variants');
        await field.fill('1');
        await app.page.getByLabel('Seed', { exact: true }).fill(seed);
        await field.fill(String(count));
        times.push(await timePages(field, count));
        tasks.push((await longestTask(app)).longest);
      }
      row(
        count,
        `${baselineSeconds('Teste_01').toFixed(2)} s`,
        milliseconds(median(times)),
        milliseconds(Math.max(...times)),
        milliseconds(Math.max(...tasks)),
        limit ? target(`under ${milliseconds(limit)}`, median(times) < limit) : '',
      );
    }
  });
}
