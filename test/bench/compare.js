import { withApp } from './browser.js';
import { baselineSeconds, heading, row } from './report.js';
import { interleaved, ours, overhead, seconds, secondsInPage } from './timing.js';

const RULES = ['first', 'best'];

export default async function compare() {
  heading(
    'A tolerance: Wren_04, 10,000 iterations on one thread, medians of 5 seeds',
    'Rule',
    'Baseline',
    'Tolerance 0',
    '10%',
    'Ratio',
    'Target',
  );
  const at = (rule, tolerance) => (seed) =>
    ours(
      'Wren_04',
      seed,
      '--iterations',
      10_000,
      '--threads',
      1,
      '--improvement',
      rule,
      '--tolerance',
      tolerance,
    ).seconds;
  const [baseline, ...times] = await interleaved(
    (seed) => baselineSeconds('Wren_04', seed),
    ...RULES.flatMap((rule) => [at(rule, 0), at(rule, 10)]),
  );
  RULES.forEach((rule, index) => {
    const [exact, wide] = times.slice(2 * index);
    row(rule, seconds(baseline), seconds(exact), ...overhead(wide, exact, 3));
  });

  heading(
    'Compare in the page, run to its verdict, against its two runs alone on one thread of the command line',
    'Tolerance',
    'Workers',
    'The two alone',
    'Compare',
    'Ratio',
    'Target',
  );
  await withApp(async (open) => {
    for (const tolerance of [0, 10]) {
      const inPage = (workers) => (seed) =>
        secondsInPage(
          open,
          workers,
          `tab=compare&iterations=10000&tolerance=${tolerance}&seed=${seed}&at=end`,
          'done',
        );
      const alone = (seed) => at('first', tolerance)(seed) + at('best', tolerance)(seed);
      const [both, ...compared] = await interleaved(alone, inPage(1), inPage(2));
      compared.forEach((own, index) =>
        row(`${tolerance}%`, index + 1, seconds(both), ...overhead(own, both, 1.5)),
      );
    }
  });
}
