import { withApp } from './browser.js';
import { baselineSeconds, heading, row } from './report.js';
import { interleaved, ours, ratio, seconds, secondsInPage } from './timing.js';

export default async function search() {
  heading(
    'The search on one thread: 10,000 iterations, medians of 5 seeds',
    'Instance',
    'Baseline',
    'Ours',
    'Ratio',
    'Target',
    'With random restarts',
  );
  for (const [name, least] of [['Wren_04', 3], ['Wren_02', 2], ['Teste_04']]) {
    const alone = (seed, use) =>
      ours(name, seed, '--iterations', 10_000, '--threads', 1, '--restarts-use', use).seconds;
    const [baseline, same, random] = await interleaved(
      (seed) => baselineSeconds(name, seed),
      (seed) => alone(seed, 'same'),
      (seed) => alone(seed, 'random'),
    );
    row(name, ...ratio(baseline, same, least), seconds(random));
  }

  heading(
    'Restarts over workers: Wren_04, medians of 5 seeds',
    'Where',
    'One worker',
    'Two',
    'Ratio',
    'Target',
  );
  for (const iterations of [10_000, 40_000]) {
    const on = (threads) => (seed) =>
      ours('Wren_04', seed, '--iterations', iterations, '--threads', threads).seconds;
    row(
      `Command line, ${iterations.toLocaleString('en')} iterations`,
      ...ratio(...(await interleaved(on(1), on(2))), 1.6),
    );
  }
  await withApp(async (open) => {
    const on = (workers) => (seed) => secondsInPage(open, workers, `iterations=40000&seed=${seed}`, 'paused');
    row('Page, 40,000 iterations', ...ratio(...(await interleaved(on(1), on(2))), 1.6));
  });
}
