import { fingerprint } from '../core/fingerprint';
import { differencesAcross, pairedDifferences, type Sample } from '../experiment/pairs';
import { signedRank } from '../experiment/signed-rank';
import type { Report } from './report';
import { RunCounts } from './run-counts';

/** An instance listed twice counts once. The first copy is kept, since it is run first. */
function distinctSubjects(report: Report): number[] {
  const prints = report.names.map((name, subject) => {
    const instance = report.instance(subject);
    return instance ? fingerprint(instance) : name;
  });
  return [...prints.keys()].filter((subject) => prints.indexOf(prints[subject]) === subject);
}

/** The test of two arms in words: on one instance, or without `subject` across all of them. */
export function pairedSentence(report: Report, arms: [number, number], subject?: number): string {
  const { text, armNames, resultsOf } = report;

  const isPooled = subject === undefined;
  const subjects = (isPooled ? distinctSubjects(report) : [subject]).filter((index) =>
    arms.every((arm) => report.isExpected(index, arm)),
  );
  const sampleOf = (index: number, arm: number) => ({
    results: resultsOf(index, arm),
    isOnce: report.isOnce(arm),
  });
  const pairs = subjects.map((index): [Sample, Sample] => [
    sampleOf(index, arms[0]),
    sampleOf(index, arms[1]),
  ]);
  const bySeed = pairs.map((pair) => pairedDifferences(...pair));
  const test = signedRank(isPooled ? differencesAcross(pairs) : bySeed.flat());
  const { seeds } = new RunCounts(report, subjects, arms);
  const [first, second] = arms.map((arm) => armNames[arm]);
  const lead = test.verdict === 'firstBetter' ? test.wins - test.losses : test.losses - test.wins;
  const hasImport = arms.some((arm) => report.isImported(arm));
  const finished = bySeed.flat().length;
  const sentence = text.experiment.pairs.sentence({
    ...test,
    first,
    second,
    chance: text.numbers.chance(test.p),
    isPooled,
    seeds,
    finished,
    planned: hasImport ? finished : seeds * subjects.length,
    runOnce: arms.filter((arm) => !report.isImported(arm) && report.isOnce(arm)).map((arm) => armNames[arm]),
    winsBySize: test.verdict.endsWith('Better') && lead <= 0,
  });
  if (!hasImport || finished === 0) return sentence;
  const hasFlagged = report.placed.some(
    (each) =>
      each.fault && each.fault !== 'noResult' && arms.includes(each.arm) && subjects.includes(each.subject),
  );
  return [sentence, text.imported.pairedInOrder, ...(hasFlagged ? [text.imported.pairedFlagged] : [])].join(
    ' ',
  );
}
