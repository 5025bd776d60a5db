import { coursePath, GENETIC_YARDSTICKS } from '../support/shared.js';
import { peakMegabytes, timeSeeks, withApp } from './browser.js';
import { baselineSeconds, heading, median, milliseconds, quantile, row, target } from './report.js';
import { interleaved, ours, overhead, seconds } from './timing.js';

const CHILDREN = ['--algorithm', 'genetic', '--iterations', 10_000];

export default async function genetic() {
  heading(
    '10,000 children with the defaults, medians of 5 seeds',
    'Instance',
    'Without search',
    'With search',
    'Yardstick',
    'Target',
  );
  for (const [name, yardstick] of Object.entries(GENETIC_YARDSTICKS)) {
    const costAt = (searches) => (seed) => ours(name, seed, ...CHILDREN, '--local-search', searches).cost;
    const [plain, searched] = (await interleaved(costAt(0), costAt(2))).map(median);
    row(name, plain, searched, yardstick, target('within 1%', searched <= 1.01 * yardstick));
  }

  heading(
    'On Wren_04 and one thread, medians of 5 seeds',
    'Baseline',
    '10,000 search iterations',
    '10,000 children',
    'Ratio',
    'Target',
  );
  const [baseline, search, children] = await interleaved(
    (seed) => baselineSeconds('Wren_04', seed),
    (seed) => ours('Wren_04', seed, '--iterations', 10_000, '--threads', 1).seconds,
    (seed) => ours('Wren_04', seed, ...CHILDREN).seconds,
  );
  row(seconds(baseline), seconds(search), ...overhead(children, search, 3.5));

  heading('In the page', 'Measure', 'Result', 'Target');
  await withApp(async (open) => {
    async function reportSeeks(app, what) {
      const times = await timeSeeks(app, 100);
      for (const [which, time] of [
        ['median', median(times)],
        ['95th percentile', quantile(times, 0.95)],
        ['slowest', Math.max(...times)],
      ])
        row(`Seek in ${what}, ${which} of 100`, milliseconds(time), target('under 50 ms', time < 50));
    }
    const wren = await open('#algorithm=genetic&iterations=10000');
    await wren.load(coursePath('Wren_04'));
    await wren.runToEnd();
    await wren.page.waitForTimeout(1000);
    await reportSeeks(wren, '10,000 children of Wren_04');

    const app = await open('#algorithm=genetic&iterations=1000000');
    const peak = await peakMegabytes(app, async () => {
      await app.load(coursePath('Teste_01'));
      await reportSeeks(app, '1,000,000 children of Teste_01');
    });
    row('Peak memory of that run', `${peak.toFixed(0)} MB`, target('under 200 MB', peak < 200));
  });
}
