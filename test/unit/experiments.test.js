import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convergenceOf } from '../../src/experiment/convergence';
import { armsOf, withoutRepeats } from '../../src/experiment/plan';
import { summarise } from '../../src/experiment/summary';
import { clashOf, splitValues, suggestedSweep, SWEEPABLE, sweepOf } from '../../src/experiment/sweep';
import { en } from '../../src/i18n/en';
import { Report } from '../../src/report/report';
import { DEFAULT_SETTINGS } from '../../src/solvers/settings';
import { SMALL_FILE } from '../support/files';
import { frozen, frozenRecords } from '../support/frozen';
import { check, settingsFor, smallInstances } from '../support/instances';
import { memoryStorage, openTab } from '../support/lab';
import { solve } from '../support/solve';

const arm = (changes) => ({ ...DEFAULT_SETTINGS, ...changes });

test('convergence is the median and spread of the best costs that the runs held by each iteration', () => {
  check(
    fc.property(smallInstances, settingsFor('search', 'anneal', 'descent'), (instance, settings) => {
      const runs = [1, 2, 3, 4].map((seed) => solve(instance, { ...settings, seed }));
      const bestBy = (run, at) =>
        Math.min(...run.current.view().filter((_, episode) => run.iterationsAt(episode) <= at));
      const stands = convergenceOf(runs, 'iteration');
      const end = Math.max(...runs.map((run) => run.iterationsAt(run.length - 1)));
      expect([stands[0].at, stands.at(-1).at]).toEqual([0, end]);
      for (let at = 0; at <= end; at++)
        expect(stands.findLast((stand) => stand.at <= at)).toMatchObject(
          summarise(runs.map((run) => bestBy(run, at))),
        );
      expect(convergenceOf(runs, 'seconds').at(-1).median).toBe(stands.at(-1).median);
    }),
    60,
  );
});

test.each([
  ['drop', '1,2,3', [1, 2, 3]],
  ['drop', ' 5, 3 ,1,', [1, 3, 5]],
  ['alpha', '0,1; 0,25', [0.1, 0.25]],
  ['alpha', '0,1 0,25', [0.1, 0.25]],
  ['alpha', '0,0.1,0.25', [0, 0.1, 0.25]],
  ['tolerance', 'all 10 0 10', [0, 10, 'all']],
  ['drop', '1,2, 3', 'badOption'],
  ['iterations', '100 10,000', 'badOption'],
  ['alpha', '0 2', 'badOption'],
  ['drop', '3 3', 'sweepLength'],
  ['drop', '1 2 3 4 5 6 7 8 9 10 11 12 13', 'sweepLength'],
])('a sweep of %s over “%s” is %j', (setting, typed, expected) => {
  const read = sweepOf(setting, splitValues(typed));
  expect(read.values ?? read.code).toEqual(expected);
});

test.each(SWEEPABLE)('the values suggested for %s are allowed', (setting) => {
  const sweep = suggestedSweep(setting);
  expect(sweepOf(setting, sweep.values.map(String))).toEqual(sweep);
  expect(clashOf([DEFAULT_SETTINGS], sweep)).toBeUndefined();
});

test('a sweep runs nothing twice, leaves other algorithms alone, and names a clash', () => {
  const arms = [arm({ drop: 7 }), arm({ drop: 9 }), arm({ algorithm: 'construct' })];
  const design = withoutRepeats({ arms, sweep: { setting: 'drop', values: [1, 2] } });
  expect(armsOf(design)).toEqual([arm({ drop: 1 }), arm({ drop: 2 }), arms[2]]);
  expect(withoutRepeats({ arms, sweep: suggestedSweep('alpha') }).sweep).toBeUndefined();
  expect(clashOf(arms, { setting: 'rho1Min', values: [0.1, 0.9] }).code).toBe('crossedOptions');
});

test('all the costs of a table have one number of decimals', async () => {
  const tab = await openTab();
  await tab.load(SMALL_FILE);
  const { entries } = tab.work.useStore.getState();
  tab.work.experiments.start([entries[0], entries.at(-1)], { arms: [arm({ iterations: 1 })], seeds: 4 });
  await tab.settled();
  const report = new Report(en, tab.experiments[0], [[{ kind: 'optimum', value: 37 }], []]);
  const rows = report.tables[0].rows.filter(({ isTotal }) => !isTotal);
  const costs = rows.flatMap(({ cells }) => cells.flatMap(({ text }) => text ?? []));
  expect(costs).toEqual(['37.00', expect.stringMatching(/^\d\d\.\d0$/), '0.30']);
});

test('a sweep and the progress of its runs open from version 4', async () => {
  const sweep = { setting: 'tolerance', values: [0, 2.5, 'all'] };
  const byFile = await openTab();
  await byFile.load({ name: 'work', content: frozen(4, 'workspace.json') });
  for (const tab of [byFile, await openTab({ storage: memoryStorage(frozenRecords(4)) })]) {
    const [{ design, results, subjects }] = tab.experiments;
    expect([tab.notices.filter(({ kind }) => kind !== 'opened'), design.sweep, results.length]).toEqual([
      [],
      sweep,
      7,
    ]);
    for (const { arm: index, seed, progress } of results) {
      const again = solve(subjects[0].instance, { ...armsOf(design)[index], seed }).progress;
      expect(progress).toEqual({
        ...again,
        records: again.records.map((own) => ({ ...own, seconds: expect.any(Number) })),
      });
    }
  }
  const byLink = await openTab({ hash: JSON.parse(frozen(4, 'links.json'))[0] });
  expect(byLink.work.experiments.useStore.getState().design.sweep).toEqual(sweep);
  byLink.address.enter('#v=3&tab=experiment&design={"arms":[{}],"seeds":2,"firstSeed":1}');
  expect(byLink.work.experiments.useStore.getState().design).toMatchObject({ seeds: 2, sweep: undefined });
});
