// @vitest-environment jsdom
// Every figure of an experiment is true about the runs behind it.
import { cleanup, render, screen } from '@testing-library/react';
import Papa from 'papaparse';
import { afterEach, expect, test } from 'vitest';
import { COURSE_PROTOCOL } from '../../src/experiment/plan';
import { signedRank } from '../../src/experiment/signed-rank';
import { ptBR } from '../../src/i18n/pt-BR';
import { convergenceTable } from '../../src/report/convergence';
import { filesOf } from '../../src/report/files';
import { Convergence } from '../../src/views/experiment/Convergence';
import { PairedTest } from '../../src/views/experiment/PairedTest';
import { ResultTable } from '../../src/views/experiment/ResultTable';
import { RunsPlot } from '../../src/views/experiment/RunsPlot';
import { SweepPlot } from '../../src/views/experiment/SweepPlot';
import { LabContext } from '../support/views';
import { openTab } from '../support/lab';
import { arm, reportOf } from '../support/report';
import { fakeScreen } from '../support/screen';

fakeScreen();
afterEach(cleanup);
const { lab } = await openTab({ hash: '#sample=five' });
const shown = (element) => render(<LabContext value={lab}>{element}</LabContext>).container.textContent;
const csvOf = (report, table) =>
  Papa.parse(filesOf(report, table).CSV.write(), { header: true, dynamicTyping: true }).data[0];

const rivals = [arm({}), arm({ improvement: 'best' })];
const [construction] = COURSE_PROTOCOL;
const stopped = reportOf({ arms: rivals }, { done: 12 });

test('a stopped experiment gives the count of each median, on the page and in every export', () => {
  const [costs, gaps, times] = stopped.tables;
  expect(shown(<ResultTable report={stopped} table={costs} />)).toMatch(
    /^Cost, median of the finished runs.*45\.5 \(10 runs\)41\.5 \(2 runs\)$/,
  );
  for (const table of [costs, gaps, times]) {
    for (const format of ['Markdown', 'LaTeX'])
      expect(filesOf(stopped, table)[format].write()).toMatch(/finished runs.*\(10 runs\).*\(2 runs\)/s);
    expect(csvOf(stopped, table)).toMatchObject({
      'Best among tied columns, 100': expect.any(Number),
      'Runs: First among tied columns, 100': 10,
      'Runs: Best among tied columns, 100': 2,
    });
  }
  expect(JSON.parse(filesOf(stopped).JSON.write())).toMatchObject({
    version: 1,
    complete: false,
    counts: [
      { instance: 0, settings: {}, planned: 10, finished: 10 },
      { instance: 0, settings: { improvement: 'best' }, planned: 10, finished: 2 },
    ],
  });
  const { head, rows } = convergenceTable(stopped, [1]);
  expect(rows[0].cells[head.indexOf('Runs')].value).toBe(2);
});

test('so do its plots', () => {
  expect(shown(<RunsPlot report={stopped} />)).toMatch(
    /First among tied columns, 100 \(10 runs\).*Best among tied columns, 100 \(2 runs\)/,
  );
  const convergence = shown(<Convergence report={stopped} />);
  expect(convergence).toMatch(
    /median of the finished runs.*First among tied columns, 100 \(10 runs\)Best among tied columns, 100 \(2 runs\)/,
  );
  expect(convergence).not.toContain('10 seeds');
});

test('and a sweep, at each of its values', () => {
  const sweep = { setting: 'drop', values: [1, 2, 3] };
  const report = reportOf({ arms: [arm({})], sweep }, { done: 12 });
  expect(filesOf(report, report.tables[0]).Markdown.write()).toMatch(
    /finished runs.*45\.5 \(10 runs\) \| 41\.5 \(2 runs\) \| {2}\|/s,
  );
  expect(shown(<SweepPlot report={report} sweep={sweep} />)).toContain('runs at each value: 10; 2; 0');
});

test('a complete experiment marks only what was run once', () => {
  const report = reportOf({ arms: [construction, arm({})] });
  expect(csvOf(report, report.tables[0])).toEqual({
    Instance: expect.any(String),
    Optimum: 37,
    'Construction 1 (1 run)': 41,
    'First among tied columns, 100': 45.5,
  });
  expect(report.tables[0].title).toBe('Cost, median of 10 seeds');
  expect(JSON.parse(filesOf(report).JSON.write()).complete).toBe(true);
});

test('where nothing is drawn, nothing is a median of seeds', () => {
  const sweep = { setting: 'drop', values: [1, 2] };
  const report = reportOf({ arms: [arm({ algorithm: 'descent' })], sweep });
  const texts = [
    ...report.tables.map(({ title }) => title),
    shown(<Convergence report={report} />),
    shown(<SweepPlot report={report} sweep={sweep} />),
  ];
  expect(texts.filter((text) => text.includes('median'))).toEqual([]);
});

function verdictOf(report) {
  shown(<PairedTest report={report} />);
  const { textContent } = screen.getByTestId('verdict');
  cleanup();
  return textContent;
}

test.each([
  [rivals, 12, /^Only 2 of the 10 pairs of runs have finished\..*of 2 pairs.*that differ\.$/],
  [rivals, 10, /^No pair of runs has finished yet\.$/],
  [[construction, arm({})], Infinity, /its one run is paired with every seed.*of 10 pairs/],
  [COURSE_PROTOCOL.slice(0, 2), Infinity, /of 1 pair .*more seeds would not help\.$/],
])('the paired test says what its pairs are: %#', (arms, done, expected) => {
  expect(verdictOf(reportOf({ arms }, { done }))).toMatch(expected);
});

test('the winner goes by rank sums and not by wins, and the sentence says why', () => {
  // 21 narrow losses have ranks that sum to 231; 19 clear wins have 589.
  const differences = [...Array(21).fill(1), ...Array(19).fill(-9)];
  expect(signedRank(differences)).toMatchObject({ wins: 19, losses: 21, verdict: 'firstBetter' });
  const mirrored = differences.map((difference) => -difference);
  expect(signedRank(mirrored)).toMatchObject({ wins: 21, losses: 19, verdict: 'secondBetter' });

  const sentenceOf = (own, text) => {
    const costOf = (job) => 50 + (job.arm === 0 ? own[job.seed - 1] : 0);
    return verdictOf(reportOf({ arms: rivals, seeds: own.length }, { costOf, text }));
  };
  expect(sentenceOf(differences)).toMatch(
    /lost 21 .*wins of “First among tied columns, 100” were larger.*“First among tied columns, 100” is better/,
  );
  expect(sentenceOf(mirrored)).toMatch(
    /won 21,.*wins of “Best among tied columns, 100” were larger.*“Best among tied columns, 100” is better/,
  );
  expect(sentenceOf(differences, ptBR)).toContain('foram maiores');
  expect(sentenceOf(Array(8).fill(-1))).not.toContain('larger');
});
