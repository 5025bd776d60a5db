import { command } from '../support/command.js';
import { coursePath } from '../support/shared.js';
import { median, target } from './report.js';

const SEEDS = [1, 2, 3, 4, 5];

export const ours = (name, seed, ...options) =>
  command('solve', coursePath(name), '--seed', seed, '--json', ...options).json;
export const seconds = (values) => `${median(values).toFixed(2)} s`;

export function ratio(slow, fast, least) {
  const times = median(slow) / median(fast);
  return [
    seconds(slow),
    seconds(fast),
    `${times.toFixed(2)}×`,
    least ? target(`${least}× or more`, times >= least) : '',
  ];
}

/** Each seed's measures are taken one after the other, so that a busy moment slows them alike. */
export async function interleaved(...measures) {
  const times = measures.map(() => []);
  for (const seed of SEEDS)
    for (const [index, measure] of measures.entries()) times[index].push(await measure(seed));
  return times;
}

/** How many times as long `own` takes as `yardstick`. */
export function overhead(own, yardstick, most) {
  const times = median(own) / median(yardstick);
  return [seconds(own), `${times.toFixed(2)}×`, most ? target(`at most ${most}×`, times <= most) : ''];
}

/** From typing settings into the address, with Wren_04 open, until the page is in that state. */
export async function secondsInPage(open, workers, settings, state) {
  const app = await open('', workers);
  await app.load(coursePath('Wren_04'));
  return app.page.evaluate(
    async ([hash, last]) => {
      const started = performance.now();
      location.hash = hash;
      const reaches = async (wanted) => {
        while (!document.querySelector(`[data-run-state=${wanted}]`))
          await new Promise((resolve) => setTimeout(resolve, 10));
      };
      await reaches('computing');
      await reaches(last);
      return (performance.now() - started) / 1000;
    },
    [settings, state],
  );
}
