import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { zipSync, strToU8 } from 'fflate';

import { longestTask, withApp } from './browser.js';
import { baselineSeconds, heading, importSource, median, milliseconds, row, target } from './report.js';

const LIMIT = 5000;
const ROUNDS = 3;

/** From the files' arrival to the painted frame that has the tables. It also counts the states of the progress line. */
function watch(page) {
  return page.evaluate(() => {
    const { promise, resolve } = Promise.withResolvers();
    window.measured = promise;
    const shown = new Set();
    addEventListener(
      'change',
      async () => {
        window.longTasks.length = 0;
        const started = performance.now();
        while (!document.querySelector('[data-testid=imported]')) {
          shown.add(/file [\d,]+ of/.exec(document.querySelector('.reading')?.textContent ?? '')?.[0]);
          await new Promise((wake) => setTimeout(wake, 10));
        }
        await window.painted();
        shown.delete(undefined);
        resolve({ time: performance.now() - started, updates: shown.size });
      },
      { capture: true, once: true },
    );
  });
}

export default async function traces() {
  const { madeUpTraces } = await importSource('test/support/traces.js');
  const instances = Array.from({ length: 10 }, (_, index) => [`large${index + 1}`, 500 * (index + 1)]);
  const logs = madeUpTraces(instances, 100, 40);
  const folder = mkdtempSync(join(tmpdir(), 'traces-'));
  const saved = ({ name, content }) => (writeFileSync(join(folder, name), content), join(folder, name));
  const packed = zipSync(Object.fromEntries(logs.map(({ name, content }) => [name, strToU8(content)])));
  const ways = { Loose: logs.map(saved), 'In a zip': [saved({ name: 'all.zip', content: packed })] };

  heading(
    `${logs.length} traces of 40 lines from disk to the tables, ${ROUNDS} times in fresh browsers`,
    'Files',
    'Baseline, Teste_01',
    'Median',
    'Longest task',
    'Progress updates',
    'Target',
  );
  await withApp(async (open) => {
    for (const [way, paths] of Object.entries(ways)) {
      const rounds = [];
      while (rounds.length < ROUNDS) {
        const app = await open();
        await watch(app.page);
        await app.page.locator('input[type=file]').first().setInputFiles(paths);
        rounds.push({ ...(await app.page.evaluate(() => window.measured)), ...(await longestTask(app)) });
      }
      const time = median(rounds.map((round) => round.time));
      row(
        way,
        `${baselineSeconds('Teste_01').toFixed(2)} s`,
        milliseconds(time),
        milliseconds(Math.max(...rounds.map(({ longest }) => longest))),
        median(rounds.map(({ updates }) => updates)),
        target(`under ${milliseconds(LIMIT)}`, time < LIMIT),
      );
    }
  });
  rmSync(folder, { recursive: true });
}
