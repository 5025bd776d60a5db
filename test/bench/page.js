import { coursePath } from '../support/shared.js';
import { longestTask, peakMegabytes, timeDrop, timeFrames, timeSeeks, withApp } from './browser.js';
import { baselineSeconds, heading, median, milliseconds, quantile, row, target } from './report.js';

const WREN = coursePath('Wren_04');
const under = (what, value, limit) =>
  row(what, milliseconds(value), target(`under ${limit} ms`, value < limit));

async function measureFrames(app) {
  const report = (what, times) => under(`95th-percentile frame, ${what}`, quantile(times, 0.95), 20);
  row('95th-percentile frame, idle page (baseline)', milliseconds(quantile(await timeFrames(app), 0.95)), '');
  for (const [order, speed, zooming] of [
    ['Boxes', '10 steps/s', false],
    ['Boxes', '100 steps/s', false],
    ['Boxes', '100 iter./s', false],
    ['File order', '10 steps/s', true],
  ]) {
    await app.page.getByRole('radio', { name: order }).click();
    await app.page.getByLabel('Speed').selectOption({ label: speed });
    await app.click('Go to start');
    await app.click('Next iteration');
    await app.click('Play');
    report(
      `${order.toLowerCase()}, playing at ${speed}${zooming ? ' and zooming' : ''}`,
      await timeFrames(app, zooming),
    );
    await app.click('Pause');
  }
}

async function measureInterruptions(open) {
  const app = await open('#iterations=1000000');
  await timeDrop(app, WREN);
  await app.click('Run to end');
  await app.page.waitForTimeout(1000);
  const stop = await app.button('Stop').evaluate(async (button) => {
    const started = performance.now();
    button.click();
    do await window.painted();
    while (!document.querySelector('[data-run-state=stopped]'));
    return performance.now() - started;
  });
  under('Stop in mid-run', stop, 200);
  await app.click('Run again');
  await app.page.waitForTimeout(1000);
  under('Another file (Teste_01) dropped in mid-run', await timeDrop(app, coursePath('Teste_01')), 200);
}

export default async function page() {
  heading('The page, on Wren_04 with 10,000 iterations', 'Measure', 'Result', 'Target');
  row('Baseline search on this machine', milliseconds(1000 * baselineSeconds('Wren_04')), '');
  await withApp(async (open) => {
    const drops = [];
    let app;
    for (let trial = 0; trial < 5; trial++)
      drops.push(await timeDrop((app = await open('#iterations=10000')), WREN));
    under('Drop to first picture, median of 5 new browsers', median(drops), 300);
    await app.runToEnd();
    await app.page.waitForTimeout(1000);
    const seeks = await timeSeeks(app, 100);
    under('Seek to painted frame, median of 100', median(seeks), 50);
    under('Seek to painted frame, slowest', Math.max(...seeks), 50);
    await measureFrames(app);
    const { longest, text } = await longestTask(app);
    row('Longest main-thread task, from the drop on', text, target('under 100 ms', longest < 100));
    await measureInterruptions(open);

    app = await open();
    row(
      'Memory of the idle page (baseline)',
      `${(await peakMegabytes(app, () => app.page.waitForTimeout(200))).toFixed(0)} MB`,
      '',
    );
    await app.page.evaluate(() => (location.hash = 'iterations=1000000'));
    let longSeeks;
    const peak = await peakMegabytes(app, async () => {
      await app.load(coursePath('Teste_01'));
      longSeeks = await timeSeeks(app, 100);
    });
    row(
      'Peak memory, 1,000,000 iterations of Teste_01',
      `${peak.toFixed(0)} MB`,
      target('under 200 MB', peak < 200),
    );
    under('Seek in that run, median of 100', median(longSeeks), 50);
  });
}
