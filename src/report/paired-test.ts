import { fingerprint } from '../core/fingerprint';
import { differencesAcross, pairedDifferences } from '../experiment/pairs';
import type { Result } from '../experiment/plan';
import { signedRank } from '../experiment/signed-rank';
import { usesSeed } from '../solvers/settings';
import type { Report } from './report';
import { RunCounts } from './run-counts';

/** An instance listed twice counts once. The first copy is kept, since it is run first. */
function distinctSubjects(report: Report): number[] {
  const prints = report.names.map((_, subject) => fingerprint(report.instance(subject)));
  return [...prints.keys()].filter((subject) => prints.indexOf(prints[subject]) === subject);
}

/** The test of two arms in words: on one instance, or without `subject` across all of them. */
export function pairedSentence(report: Report, arms: [number, number], subject?: number): string {
  const { text, armNames, resultsOf } = report;
  const { design } = report.experiment;
  const isPooled = subject === undefined;
  const subjects = isPooled ? distinctSubjects(report) : [subject];
  const pairs = subjects.map((index): [Result[], Result[]] => [
    resultsOf(index, arms[0]),
    resultsOf(index, arms[1]),
  ]);
  const bySeed = pairs.map((pair) => pairedDifferences(design, ...pair));
  const test = signedRank(isPooled ? differencesAcross(design, pairs) : bySeed[0]);
  const { seeds } = new RunCounts(report, subjects, arms);
  const [first, second] = arms.map((arm) => armNames[arm]);
  const lead = test.verdict === 'firstBetter' ? test.wins - test.losses : test.losses - test.wins;
  return text.experiment.pairs.sentence({
    ...test,
    first,
    second,
    chance: text.numbers.chance(test.p),
    isPooled,
    seeds,
    finished: bySeed.flat().length,
    planned: seeds * subjects.length,
    runOnce: arms.filter((arm) => !usesSeed(report.arms[arm])).map((arm) => armNames[arm]),
    winsBySize: test.verdict.endsWith('Better') && lead <= 0,
  });
}
