import { describe, expect, test } from 'vitest';
import { timeToTarget } from '../../src/experiment/success';
import { en } from '../../src/i18n/en';
import { ptBR } from '../../src/i18n/pt-BR';
import { filesOf } from '../../src/report/files';
import { pairedSentence } from '../../src/report/paired-test';
import { Report } from '../../src/report/report';
import { Success } from '../../src/report/success';
import { cellText } from '../../src/report/table';
import { writeWorkspace } from '../../src/state/storage/workspace';
import { SMALL_FILE } from '../support/files';
import { frozen } from '../support/frozen';
import { openTab } from '../support/lab';
import { zip } from '../support/reading';
import { arm } from '../support/report';
import { madeUpTraces } from '../support/traces';

const asFiles = (files) => Object.entries(files).map(([name, content]) => ({ name, content }));
const table = (...lines) => ({
  name: 'runs.csv',
  content: ['instance,algorithm,cost,seed,columns', ...lines].join('\n'),
});
async function tabWith(...files) {
  const tab = await openTab();
  await tab.load(...files);
  await tab.settled();
  return tab;
}
function reportIn({ experiments }, text = en) {
  const experiment = experiments.at(-1);
  return new Report(
    text,
    experiment,
    experiment.subjects.map(() => [{ kind: 'optimum', value: 0.3 }]),
  );
}
const linesOf = (report, title) =>
  report.tables
    .find((each) => each.title.startsWith(title))
    ?.rows.map(({ cells }) => cells.map(cellText).filter(Boolean).join(' | '));

// On the small file, columns 1 and 2 are the optimum at 0.30, and column 4 is a cover at 1.00.
const LOGS = {
  'small_LS_30_1.trace': '1, 1.00\n2, 0.30',
  'small_LS_30_1.sol': '0.30\n1 2',
  'small_LS_30_2.trace': '1, 0.35',
  'small_LS_30_2.sol': '0.35\n1 3',
  'small_LS_30_3.trace': '3, 0.30',
  'small_LS_30_3.sol': '1.00\n4',
  'small_LS_30_4.trace': '',
  'small_LS_30_5.trace': '4, 0.2',
  'small_LS_30_6.trace': '1, 1\n2, oops',
  'other_LS_30_1.trace': '0.5 120\n0.75 110',
};
const FLAGGED = [
  'small | LS (imported) | 2 | Not a cover: 1 row is uncovered.',
  'small | LS (imported) | 3 | Wrong cost: it reports 0.3, but its columns cost 1.',
  'small | LS (imported) | 4 | No result: the run reports no cost.',
  'small | LS (imported) | 5 | Wrong cost: no cover of this instance costs as little as 0.2.',
];

describe('traces with their answers and their instance', () => {
  test.each([
    ['loose', [[...asFiles(LOGS), SMALL_FILE]]],
    ['in a zip', [[{ name: 'all.zip', content: zip({ ...LOGS, 'in/small.dat': SMALL_FILE.content }) }]]],
    ['instance first', [[SMALL_FILE], asFiles(LOGS)]],
    ['instance last', [asFiles(LOGS), [SMALL_FILE]]],
    [
      'answers first',
      [
        [SMALL_FILE],
        ...['.sol', '.trace'].map((ending) => asFiles(LOGS).filter(({ name }) => name.endsWith(ending))),
      ],
    ],
  ])('%s: each false run is flagged', async (_, drops) => {
    const tab = await openTab();
    for (const files of drops) await tab.load(...files);
    expect(linesOf(reportIn(tab), 'Flagged runs')).toEqual(FLAGGED);
  });

  test('a bad trace is reported, and flagged runs count as failures', async () => {
    const tab = await tabWith(...asFiles(LOGS), SMALL_FILE);
    expect(tab.scene.tab).toBe('experiment');
    expect(tab.notices).toMatchObject([
      { kind: 'badRuns', files: [{ name: 'small_LS_30_6.trace', problems: [{ line: 2 }] }] },
    ]);
    const [line] = new Success(reportIn(tab)).linesOf(0, [0], (runs, best) => timeToTarget(runs, best, 50));
    expect(line).toEqual({ arm: 0, runs: 5, points: [{ at: 2, share: 0.2 }] });
  });

  test('they come back after a reload, and from a workspace', async () => {
    const tab = await tabWith(...asFiles(LOGS), SMALL_FILE);
    tab.work.experiments.setReference(tab.experiments[0].started, 'other', 100);
    const before = filesOf(reportIn(tab)).Markdown.write();
    expect(linesOf(reportIn(tab), 'GAP to your')[0]).toBe('other | 100 | 10.00 (1 run)');
    await tab.reload();
    const saved = await writeWorkspace(tab.lab.pool, tab.work.snapshot());
    for (const other of [tab, await tabWith({ name: 'work.json', content: saved })])
      expect(filesOf(reportIn(other)).Markdown.write()).toBe(before);
  });

  test('a workspace of version 5 keeps them', async () => {
    const report = reportIn(
      await tabWith({ name: 'work.json', content: frozen(5, 'workspace-of-imports.json') }),
    );
    expect(linesOf(report, 'Flagged runs')).toEqual(FLAGGED);
    expect(report.references[1]).toEqual([{ kind: 'typed', value: 100 }]);
  });

  test('they stay when their instance is taken off the list', async () => {
    const tab = await tabWith(...asFiles(LOGS), SMALL_FILE);
    tab.work.remove(tab.experiments[0].subjects[0].id);
    await tab.reload();
    expect(linesOf(reportIn(tab), 'Flagged runs')).toEqual(FLAGGED);
  });
});

test('a program that counts from 0 is read so, but one odd answer is not', async () => {
  const report = reportIn(
    await tabWith(
      SMALL_FILE,
      table('small,A,0.3,1,0 1', 'small,A,1,2,3', 'small,B,0.3,1,0 1', 'small,B,1,2,4', 'small,B,0.3,3,1 2'),
    ),
  );
  expect(linesOf(report, 'Flagged runs')).toEqual([
    'small | B (imported) | 1 | Not a cover: the instance has no column 0.',
  ]);
  expect(report.tables[1].notes).toContain('Columns are counted from 0 in answers of: A (imported).');
});

test('a second drop makes a new experiment, and a run that is dropped again counts once', async () => {
  const traces = madeUpTraces([['a', 100]], 3);
  const tab = await tabWith(...traces.slice(0, 4));
  await tab.load(...traces.slice(2));
  await tab.load(table('b,GA,7,1,'));
  expect(tab.experiments.map(({ imported }) => imported.runs.length)).toEqual([4, 6, 1]);
});

test('a method may have an underscore in its name, and two cutoffs are two algorithms', async () => {
  const tab = await tabWith(
    SMALL_FILE,
    ...asFiles({ 'small_hill_climb_5_1.trace': '1 1', 'small_hill_climb_60_1.trace': '1 1' }),
  );
  expect(reportIn(tab)).toMatchObject({
    names: ['small'],
    armNames: ['hill_climb, 5 s (imported)', 'hill_climb, 60 s (imported)'],
  });
});

describe('beside our methods', () => {
  async function together() {
    const tab = await tabWith(
      SMALL_FILE,
      ...asFiles(
        Object.fromEntries([1, 2, 3, 4, 5, 6].map((seed) => [`small_LS_9_${10 * seed}.trace`, '1 1'])),
      ),
    );
    const [{ subjects, imported }] = tab.experiments;
    tab.work.experiments.start(subjects, { arms: [arm({})], seeds: 6 }, imported);
    await tab.settled();
    return tab;
  }

  test('they are tested in pairs, and the tables say that the machines differ', async () => {
    const report = reportIn(await together());
    expect(pairedSentence(report, [0, 1], 0)).toMatch(/p\s=\s0\.031.*paired in the order of their seeds/);
    for (const format of ['Markdown', 'LaTeX'])
      expect(filesOf(report)[format].write()).toContain('different machine');
    const json = JSON.parse(filesOf(report).JSON.write());
    expect([json.runs.length, json.imported.length]).toEqual([6, 6]);
    expect(json.imported[0]).toEqual({
      instance: 'small',
      algorithm: 'LS',
      cutoff: 9,
      seed: 10,
      cost: 1,
      seconds: 1,
      progress: [{ seconds: 1, cost: 1 }],
    });
  });

  test.each([en, ptBR])('%#: our own CSV of runs is read back', async (text) => {
    const report = reportIn(await together(), text);
    const again = reportIn(
      await tabWith(SMALL_FILE, { name: 'results.csv', content: filesOf(report).CSV.write() }),
    );
    const figures = ({ results }) =>
      results.map(({ seed, cost, cover }) => JSON.stringify([seed, cost, [...cover]])).toSorted();
    expect(figures(again)).toEqual(figures(report));
    expect(again.armNames).toContain('LS (imported)');
    expect(again.placed.filter(({ fault }) => fault)).toEqual([]);
  });
});

test('names stay text in every export', async () => {
  const report = reportIn(
    await tabWith(table('__proto__,=1+1 & <b>_|,7,1,', 'constructor,=1+1 & <b>_|,8,1,')),
  );
  const { CSV, Markdown, LaTeX } = filesOf(report);
  expect(report.names).toEqual(['__proto__', 'constructor']);
  expect(CSV.write()).toContain("'=1+1");
  expect(Markdown.write()).not.toMatch(/<b>|[^\\]_\|/);
  expect(LaTeX.write()).toContain('=1+1 \\& ');
});

test('a trace past the limit is refused, and the others load', async () => {
  const tab = await tabWith(
    ...asFiles({ 'a_B_1_1.trace': '1 1\n'.repeat(6e6), 'a_B_1_2.trace': `#${' '.repeat(3e5)}\n1 7` }),
  );
  expect(tab.notices).toMatchObject([{ files: [{ problems: [{ code: 'tooLarge', what: 'bytes' }] }] }]);
  expect(tab.experiments[0].imported.runs).toMatchObject([{ seed: 2, cost: 7 }]);
});

test('runs without times get no table of times, and a test that includes a false run says so', async () => {
  const report = reportIn(
    await tabWith(SMALL_FILE, table('small,A,0.3,1,1 3', 'small,B,1,1,4', 'x,A,1,1,', 'x,B,2,1,')),
  );
  expect(filesOf(report).Markdown.write()).not.toMatch(/Time in seconds|Total time/);
  expect(pairedSentence(report, [0, 1], 0)).toContain('are flagged');
  expect(pairedSentence(report, [0, 1], 1)).not.toContain('flagged');
});
