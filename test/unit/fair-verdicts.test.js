import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { rowsOf } from '../../src/core/instance';
import { indices } from '../../src/core/numbers';
import { GENETIC_REPORT } from '../../src/experiment/plan';
import { writeInstance } from '../../src/formats/write';
import { en } from '../../src/i18n/en';
import { plainText } from '../../src/i18n/sentence';
import { benchmarkOf } from '../../src/samples/benchmarks';
import { generate } from '../../src/samples/generate';
import { SAMPLES } from '../../src/samples/samples';
import { DEFAULT_SETTINGS } from '../../src/solvers/settings';
import { isCounted } from '../../src/state/compare/counting';
import { laneSettings, PRESETS, settingsOfLanes, withLaneChanged, withPreset } from '../../src/state/lanes';
import { conditionsOf } from '../../src/text/conditions';
import { describeSettings } from '../../src/text/describe';
import { narrate } from '../../src/text/narrate';
import { sayPick } from '../../src/text/divergence';
import { positionText } from '../../src/text/position-text';
import { saySeedTest, verdictOf } from '../../src/text/verdict';
import { firstDifference, nextDifference } from '../../src/trace/difference';
import { frameAt } from '../../src/trace/frame';
import { rankingAt } from '../../src/trace/ranking';
import { episodeAt } from '../../src/trace/replay';
import { command, scratchFolder } from '../support/command';
import { check, loadInstance } from '../support/instances';
import { openTab, until } from '../support/lab';
import { coursePath, hasShared } from '../support/shared';
import { solve } from '../support/solve';

const STATIONS = SAMPLES.stations.instance;
const MIDDLING = { kind: 'random', rows: 40, columns: 150, size: 5, seed: 9 };
const compared = (instance, settings, options) =>
  solve(instance, settings, { recording: 'compared', ...options });
const runsOf = (tab) => tab.stage.players.compare.useStore.getState().runs;
const verdictText = (runs, axis = 'iteration') =>
  Object.values(verdictOf(en, runs, axis))
    .map(plainText)
    .join(' ');

test.runIf(hasShared)(
  'the Constructions preset gives the published costs, and each result names its tie rule',
  () => {
    for (const name of ['Teste_01', 'Teste_04', 'Wren_01', 'Wren_02']) {
      const instance = loadInstance(coursePath(name));
      const costs = PRESETS.constructions.map(
        (lane) => solve(instance, laneSettings(DEFAULT_SETTINGS, lane)).best.cost,
      );
      expect(costs.map((cost) => cost / 10 ** instance.costDecimals)).toEqual(
        benchmarkOf(instance).published.costs.slice(0, 2),
      );
    }
    const endings = ['index', 'ranked'].map((ties) => {
      const run = solve(loadInstance(coursePath('Teste_01')), {
        algorithm: 'construct',
        function: 'coverage',
        ties,
      });
      return plainText(narrate(en, frameAt(episodeAt(run, 1), 0)));
    });
    expect(endings[0]).toMatch(/633\.43.*lowest number/);
    expect(endings[1]).toMatch(/616\.03.*better in the round before/);
  },
);

test('a start list and other settings that the summary leaves out are stated, and every preset clears the list', () => {
  const settings = { ...DEFAULT_SETTINGS, start: 'Luna,Alba', ties: 'ranked', drop: 2 };
  expect(conditionsOf(en, [solve(STATIONS)])).toEqual([]);
  expect(conditionsOf(en, [solve(STATIONS, settings)])).toEqual([
    'Also set: greedy ties: better in the round before; D = 2.',
    'This run starts from your list of 2 columns.',
  ]);
  expect(conditionsOf(en, [solve(STATIONS), solve(STATIONS, settings)])).toEqual([
    'The right lane starts from your list of 2 columns.',
  ]);
  for (const preset of Object.keys(PRESETS))
    expect(settingsOfLanes(withPreset({ settings, lanes: [] }, preset)).map(({ start }) => start)).toEqual([
      null,
      null,
    ]);
});

describe('the cheaper half of a small instance’s population', () => {
  const discardedIn = async (tab) => {
    await tab.settled();
    return runsOf(tab).map(({ summary }) => summary.discarded ?? 0);
  };

  test('is said to be left out, in the page and on the command line', () => {
    const run = solve(STATIONS, { algorithm: 'genetic' });
    const all = solve(STATIONS, { algorithm: 'genetic', population: 100 }).summary.population;
    const said = `The ${all - run.summary.population} cheapest of ${all} first covers are left out`;
    expect(conditionsOf(en, [run])[0]).toContain(said);
    const folder = scratchFolder();
    const path = folder.write('town.dat', writeInstance(STATIONS, 'course').text);
    const [halved, whole] = [[], ['--population', 100]].map((more) =>
      command('solve', path, '--algorithm', 'genetic', '--json', ...more),
    );
    expect([halved.stderr, whole.stderr]).toEqual([expect.stringContaining(said), '']);
    expect([halved.json.discarded, whole.json.discarded]).toEqual([all - run.summary.population, 0]);
    folder.remove();
  });

  test('stays in every comparison that is set up, and in the genetic report', async () => {
    const tab = await openTab({ hash: '#algorithm=genetic' });
    tab.stage.show({ tab: 'compare' });
    expect(await discardedIn(tab)).toEqual([0, 0]);
    for (const preset of ['memetic', 'rivals']) {
      tab.stage.show(withPreset(tab.scene, preset));
      expect(await discardedIn(tab)).toEqual([0, 0]);
    }
    tab.stage.show({ lanes: withLaneChanged(tab.scene, 1, { ...DEFAULT_SETTINGS, algorithm: 'genetic' }) });
    expect(await discardedIn(tab)).toEqual([0, 0]);
    expect(tab.scene.settings.population).toBeNull();
    expect(await discardedIn(await openTab({ hash: '#tab=compare&algorithm=genetic' }))).toEqual([0, 0]);
    for (const arm of GENETIC_REPORT.arms)
      expect(solve(STATIONS, { ...arm, iterations: 1 }).summary.discarded).toBe(0);
  });

  test('is still left out by a link that was shared, which says so', async () => {
    const tab = await openTab({
      hash: '#v=4&tab=compare&a.algorithm=genetic&b.algorithm=search&sample=stations',
    });
    await tab.settled();
    expect(runsOf(tab)[0].tried.view()).toEqual(solve(STATIONS, { algorithm: 'genetic' }).tried.view());
    expect(conditionsOf(en, runsOf(tab))[0]).toContain('left out');
  });
});

describe('lanes that count in different units', () => {
  /** The best costs at the work of the shorter run, worked out episode by episode. */
  function atEqualWork(instance, lanes) {
    const runs = lanes.map((settings) => solve(instance, settings, { recording: 'counted' }));
    const budget = Math.min(...runs.map(({ tally }) => tally.work));
    return runs.map((run) =>
      Math.min(...run.current.view().filter((_, episode) => run.work.data[episode] <= budget)),
    );
  }

  async function compareRivals(instance, more = '') {
    const tab = await openTab({ hash: `#tab=compare&a.algorithm=genetic&b.algorithm=search${more}` });
    await tab.load({ name: 'own.dat', content: writeInstance(instance, 'course').text });
    await tab.settled();
    await until(() => runsOf(tab).every(isCounted));
    return tab;
  }

  test('are judged at equal work, in the verdict and for each of the 20 seeds', async () => {
    const instance = generate(MIDDLING);
    const tab = await compareRivals(instance, '&population=10');
    const runs = runsOf(tab);
    const lanesAt = (seed) => runs.map(({ settings }) => ({ ...settings, seed }));
    const costs = atEqualWork(instance, lanesAt(1)).map((cost) => en.numbers.cost(instance, cost));
    for (const axis of ['iteration', 'time', 'work'])
      for (const part of ['At equal work', ...costs]) expect(verdictText(runs, axis)).toContain(part);

    const { seedTest } = tab.stage.comparison;
    seedTest.start();
    await until(() => !seedTest.useStore.getState().test.isRunning);
    const { test: trial } = seedTest.useStore.getState();
    const expected = indices(20).map((offset) =>
      atEqualWork(instance, lanesAt(offset + 1)).reduce((a, b) => a - b),
    );
    const ends = indices(20).map((offset) =>
      lanesAt(offset + 1)
        .map((own) => solve(instance, own).best.cost)
        .reduce((a, b) => a - b),
    );
    const sorted = (values) => values.toSorted((a, b) => a - b);
    expect(sorted(trial.differences)).toEqual(sorted(expected));
    expect(sorted(ends)).not.toEqual(sorted(expected));
    expect(plainText(saySeedTest(en, runs, trial))).toContain('Over 20 seeds at equal work');
  });

  test.runIf(hasShared)(
    'on Wren_01 the genetic algorithm ends cheaper, but loses at equal work',
    async () => {
      const runs = runsOf(await compareRivals(loadInstance(coursePath('Wren_01'))));
      expect(runs[0].best.cost).toBeLessThan(runs[1].best.cost);
      expect(verdictText(runs)).toMatch(/^At equal work: Local search wins.*Genetic goes on to/);
    },
  );

  test('get no verdict where one ends before the other has a result', async () => {
    expect(verdictText(runsOf(await compareRivals(STATIONS)))).toMatch(/^At equal work: no verdict/);
  });

  test('get no verdict before their work is counted', () => {
    const runs = ['genetic', 'search'].map((algorithm) => compared(STATIONS, { algorithm }));
    expect(verdictText(runs)).not.toMatch(/wins|tie/);
  });
});

test('lanes that were stopped at different lengths are judged at the shorter', () => {
  const instance = generate(MIDDLING);
  const runs = [3, 90].map((upTo) => compared(instance, { seed: 5 }, { milliseconds: 0, upTo }));
  for (const run of runs) run.close();
  expect(runs[1].best.cost).toBeLessThan(runs[0].best.cost);
  expect(verdictText(runs)).toMatch(/^Stopped early\. At equal length: a tie/);
});

test('a lane that never improved was not sooner', () => {
  const runs = [1, 5].map((drop) => compared(generate(MIDDLING), { drop, restarts: 1, iterations: 300 }));
  expect(verdictText(runs)).toContain('D = 1 never improved');
  expect(verdictText(runs)).not.toContain('sooner');
});

test('Best’s reason names the column that it beat by size or by number', () => {
  let named = 0;
  check(
    fc.property(fc.nat(), (seed) => {
      const made = generate({ kind: 'random', rows: 14, columns: 30, size: 3, seed });
      const instance = { ...made, costs: made.costs.map((cost) => 1 + (cost % 6)), costDecimals: 0 };
      const runs = ['first', 'best'].map((improvement) =>
        compared(instance, { improvement, tolerance: 50, iterations: 9 }),
      );
      for (let place = firstDifference(runs); place; place = nextDifference(runs, place)) {
        const episode = episodeAt(runs[1], place.episode);
        const { timesCovered } = frameAt(episode, place.step - 1);
        const ranking = rankingAt(episode, place.step);
        const gainOf = (column) => rowsOf(instance, column).filter((row) => timesCovered[row] === 0).length;
        const equals = ranking.candidates.filter(
          (column) => column !== ranking.chosen && gainOf(column) === gainOf(ranking.chosen),
        );
        const other = /ties with column (\d+)/.exec(
          plainText(sayPick(en, [], frameAt(episode, place.step), ranking)),
        )?.[1];
        if (equals.length === 0) expect(other).toBeUndefined();
        else expect(equals).toContain(other - 1);
        named += Number(equals.length > 0);
      }
    }),
    30,
  );
  expect(named).toBeGreaterThan(5);
});

test('a mutation that does not happen is no difference', () => {
  for (const seed of [1, 2, 3]) {
    const runs = [0, 0.1].map((mutation) =>
      compared(generate(MIDDLING), { algorithm: 'genetic', population: 8, mutation, seed }),
    );
    const mutates = ({ event }) => event?.kind === 'mutate' && event.columns.length > 0;
    const episode = indices(runs[1].length).find((index) => episodeAt(runs[1], index).steps.some(mutates));
    expect(firstDifference(runs)).toEqual({
      episode,
      step: episodeAt(runs[1], episode).steps.findIndex(mutates),
    });
  }
});

test('a lane keeps its settings when Inspect’s conflict with them, also through a reload', async () => {
  const tab = await openTab({ hash: '#tab=compare&a.algorithm=genetic&a.rho1-min=0.6&b.algorithm=search' });
  const [before] = settingsOfLanes(tab.scene);
  tab.stage.show({ tab: 'inspect', settings: { ...tab.scene.settings, rho1Max: 0.5 } });
  await tab.reload();
  expect(settingsOfLanes(tab.scene)).toEqual([before, { ...DEFAULT_SETTINGS, rho1Max: 0.5 }]);
  expect(tab.notices).toEqual([]);
});

test('summary, place, closing sentence and verdict number the iterations alike', () => {
  const runs = [1, 2].map((seed) =>
    compared(generate({ ...MIDDLING, rows: 80 }), { iterations: 1000, seed }),
  );
  const [run] = runs;
  const { iteration } = run.progress.records.at(-1);
  expect(iteration).toBeGreaterThan(32);
  expect(describeSettings(en, run.settings)).toContain('1,024 iter.');
  expect(positionText(en, frameAt(episodeAt(run, run.bestEpisode), 0))).toContain(
    `Iteration ${iteration} of 1,024`,
  );
  expect(plainText(narrate(en, frameAt(episodeAt(run, run.length), 0)))).toContain(`iteration ${iteration},`);
  expect(verdictText(runs)).toContain(`iteration ${iteration}`);
});

test('a restart says why its cover is different, or that it is not', () => {
  const opening = (restartsUse) =>
    plainText(narrate(en, frameAt(episodeAt(solve(STATIONS, { restartsUse }), 11), 0)));
  expect(opening('random')).toMatch(/^Restart 2.*To get a different cover/);
  expect(opening('same')).toMatch(/^Restart 2.*same score as before/);
});
