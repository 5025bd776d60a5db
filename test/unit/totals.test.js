import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BRUSSELS_EXERCISE } from '../../src/experiment/plan';
import { filesOf } from '../../src/report/files';
import { cellText } from '../../src/report/table';
import { OR_LIBRARY } from '../../src/samples/or-library';
import { arm, reportOf } from '../support/report';
import { hasShared, sharedPath } from '../support/shared';

const arms = [arm({}), arm({ improvement: 'best' })];
const samples = ['stations', 'harmonic'];
// Medians of three seeds: 40 and 40 on the first instance, 74 and 111 on the second. The reference is 37.
const costOf = (job) => (job.subject === 0 ? 40 : 74 + 37 * job.arm) + job.seed - 2;
const totalsOf = ({ rows }) =>
  rows.filter(({ isTotal }) => isTotal).map(({ cells }) => cells.map(cellText).filter(Boolean));

test('tables of several instances end with the mean GAP, the total time and the times best', () => {
  const report = reportOf({ arms, seeds: 3 }, { samples, costOf });
  const [costs, gaps, times] = report.tables.map(totalsOf);
  expect(costs).toEqual([
    ['Mean GAP (%)', '54.05', '104.05'],
    ['Total time (s)', '1.0000', '1.0000'],
    ['Times best', '2', '1'],
  ]);
  expect([gaps, times]).toEqual([[costs[0]], [costs[1]]]);
  expect(filesOf(report).Markdown.write()).toContain('| Times best |  | 2 | 1 |');
  expect(filesOf(report).LaTeX.write()).toMatch(/\\midrule\nMean GAP \(\\%\) & +& 54.05/);
  expect(filesOf(report, report.tables[0]).CSV.write()).toContain('Times best,,2,1');
});

test('an instance counts only when all its runs have finished, and one instance has no totals', () => {
  const report = reportOf({ arms, seeds: 3 }, { samples, costOf, done: 10 });
  expect(totalsOf(report.tables[0]).at(0)).toEqual(['Mean GAP (%), 1 instance', '8.11', '8.11']);
  expect(totalsOf(reportOf({ arms }).tables[0])).toEqual([]);
});

test('the Brussels exercise names what sets each of its algorithms apart', () => {
  const { armNames } = reportOf({ arms: BRUSSELS_EXERCISE, seeds: 1 });
  expect(new Set(armNames).size).toBe(12);
  expect([armNames[3], armNames[6], armNames[9]]).toEqual([
    'Construction 1, c/k, redundant kept',
    'Construction, c/size, redundant dropped',
    'Descent, best among neighbours, random row, d = 1',
  ]);
});

test.skipIf(!hasShared)('every OR-Library file of the published list is recognised', () => {
  const [, ...lines] = readFileSync(sharedPath('expected/orlib-fingerprints.csv'), 'utf8')
    .trim()
    .split(/\r?\n/);
  const listed = lines
    .map((line) => line.split(','))
    .map(([name, key, , , cost, proven]) => [name, key, Number(cost), proven === 'true']);
  expect(OR_LIBRARY).toEqual(expect.arrayContaining(listed));
  expect(new Set(OR_LIBRARY.map(([, key]) => key)).size).toBe(listed.length + 11);
});
