import { command } from '../support/command.js';
import { coursePath, sharedPath } from '../support/shared.js';
import { timeSeeks, withApp } from './browser.js';
import { baselineSeconds, heading, median, milliseconds, row, target } from './report.js';
import { interleaved, ours, overhead, seconds } from './timing.js';

/** From an independent prototype: the primal-dual bound, the Lagrangian bound and cost, and the ants' costs at e = 0.1 and 0.01. */
const YARDSTICKS = {
  Teste_01: [184.2, 474.78, 557.44, 597.29, 557.44],
  Teste_04: [440.86, 970.64, 1232.35, 1220.48, 1192.17],
  Wren_01: [6845, 7830, 7873, 8142, 8154],
  Wren_03: [10098, 13459, 13689, 15013, 15751],
  Wren_04: [36379, 55161, 59840, 60576, 64988],
  scp41: [359, 428.17, 429, 430, 429],
  scp51: [199, 251.16, 254, 255, 254],
  scp61: [97, 133.08, 140, 138, 138],
  scpa1: [206, 246.69, 256, 256, 255],
};
const LAGRANGIAN = ['--algorithm', 'lagrangian', '--iterations', 1000];
const ANTS = ['--algorithm', 'ants', '--iterations', 10_000, '--local-search', 0];

function resultsOn(name) {
  const path = name.startsWith('scp') ? sharedPath(`instances/orlib/${name}.txt`) : coursePath(name);
  const solve = (...options) => command('solve', path, '--json', ...options).json;
  const { lowerBound, cost } = solve(...LAGRANGIAN);
  const ants = (evaporation) =>
    median([1, 2, 3].map((seed) => solve(...ANTS, '--evaporation', evaporation, '--seed', seed).cost));
  return [
    solve('--algorithm', 'primal-dual').lowerBound,
    Number(lowerBound.toFixed(2)),
    cost,
    ants(0.1),
    ants(0.01),
  ];
}

function quality() {
  heading(
    'Bounds and costs, with the yardstick in brackets',
    'Instance',
    'Primal-dual bound',
    'Lagrangian bound',
    'Lagrangian cost',
    'Ants',
    'Ants, e = 0.01',
  );
  const excesses = Object.entries(YARDSTICKS).map(([name, yardsticks]) => {
    const results = resultsOn(name);
    row(name, ...results.map((result, index) => `${result} (${yardsticks[index]})`));
    return results.map((result, index) => 100 * (result / yardsticks[index] - 1));
  });
  const [bounds, costs] = [
    [0, 1],
    [2, 3, 4],
  ].map((measures) => measures.map((measure) => excesses.map((each) => each[measure])));
  const worst = bounds.map((values) => Math.max(...values.map(Math.abs)));
  const means = costs.map((values) => values.reduce((sum, value) => sum + value) / values.length);
  row(
    'Against it',
    ...worst.map((value) => target(`at most ${value.toFixed(2)}% off`, value <= 0.5)),
    ...means.map((value) => target(`${value.toFixed(2)}% on average`, value <= 2)),
  );
}

export default async function prices() {
  quality();
  heading('On Wren_04 and one thread, medians of 5 rounds', 'Run', 'Time', 'Against the search', 'Target');
  const timeOf =
    (...options) =>
    (seed) =>
      ours('Wren_04', seed, ...options).seconds;
  const [baseline, search, lagrangian, ants] = await interleaved(
    (seed) => baselineSeconds('Wren_04', seed),
    timeOf('--iterations', 10_000, '--threads', 1),
    timeOf(...LAGRANGIAN),
    timeOf(...ANTS),
  );
  row('Baseline', seconds(baseline), '', '');
  row('10,000 search iterations', seconds(search), '', '');
  row('1,000 Lagrangian iterations', ...overhead(lagrangian, search, 1));
  row('10,000 ants without local search', ...overhead(ants, search, 5));

  heading('Seeks on Wren_04, in the page', 'Run', 'Median of 100', 'Target');
  await withApp(async (open) => {
    for (const settings of [
      'algorithm=lagrangian&iterations=1000',
      'algorithm=ants&iterations=10000&local-search=0',
    ]) {
      const app = await open(`#${settings}`);
      await app.load(coursePath('Wren_04'));
      await app.runToEnd();
      await app.page.waitForTimeout(1000);
      const time = median(await timeSeeks(app, 100));
      row(settings, milliseconds(time), target('under 50 ms', time < 50));
    }
  });
}
