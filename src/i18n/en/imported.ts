import type { Fault } from '../../experiment/imported';
import type { RunProblem } from '../../formats/results/run-file';
import type { Wordings } from '../wordings';
import { numbers } from './numbers';

const { whole, count, exact } = numbers;

interface FaultFacts {
  uncovered: number;
  unknown: string;
  reported: string;
  cost: string;
  line: number;
}

const faults: Record<Fault, (facts: FaultFacts) => string> = {
  noResult: () => 'No result: the run reports no cost.',
  unknownColumns: ({ unknown }) => `Not a cover: the instance has no column ${unknown}.`,
  notACover: ({ uncovered }) => `Not a cover: ${count(uncovered, 'row is', 'rows are')} uncovered.`,
  wrongCost: ({ reported, cost }) => `Wrong cost: it reports ${reported}, but its columns cost ${cost}.`,
  belowBound: ({ reported }) => `Wrong cost: no cover of this instance costs as little as ${reported}.`,
  rises: ({ line }) => `The cost rises at line ${whole(line)} of its trace. The lowest cost is used.`,
};

const problems: Wordings<RunProblem> = {
  traceName: () =>
    'a trace must be named instance_method_cutoff_seed.trace, as in scp41_LS1_30_4.trace. The seed may be left out.',
  unreadable: () => 'the browser could not read the file.',
  tooLarge: ({ what, limit }) => `it is past the limit of ${whole(limit)} ${what}.`,
  traceLine: ({ line, text }) => `line ${line} should have the seconds and then the cost, but has “${text}”.`,
  timeFalls: ({ line, text }) =>
    `at line ${line}, “${text}”, the time goes back. The seconds come first, and then the cost.`,
  badCell: ({ line, field, text }) =>
    text ? `line ${line} has “${text}” under “${field}”.` : `line ${line} has no ${field}.`,
};

/** Another program's runs in an experiment, and the plots that courses ask for. */
export const imported = {
  title: 'Imported runs',
  algorithm: (name: string, cutoff?: number) =>
    `${name}${cutoff === undefined ? '' : `, ${exact(cutoff)} s`} (imported)`,
  summary: (facts: Record<'runs' | 'algorithms' | 'checked' | 'flagged', number>) =>
    `${count(facts.runs, 'run', 'runs')} of ${count(facts.algorithms, 'algorithm', 'algorithms')}. ${facts.checked === 0 ? 'No answer was' : count(facts.checked, 'answer was', 'answers were')} checked against an instance. ${facts.flagged === 0 ? 'No run is' : count(facts.flagged, 'run is', 'runs are')} flagged.`,
  runOurs: 'To compare them with other algorithms, start those on the left.',
  beside: 'Beside the imported runs, on their instances',
  absent: (instances: number) =>
    `${count(instances, 'instance is', 'instances are')} not loaded. Drop a file of the same name to check the answers, or type a cost to get GAPs.`,
  reference: (name: string) => `Reference cost of ${name}`,
  check: 'Check',
  sound: 'Correct',
  unchecked: 'Not checked',
  flagged: 'Flagged runs',
  flaggedStay: 'These runs stay in the tables as they were reported.',
  faults,
  star: '* This figure includes a flagged run.',
  withoutResult: 'Runs without a result are not in these figures.',
  fromZero: (algorithms: string[]) => `Columns are counted from 0 in answers of: ${algorithms.join('; ')}.`,
  machines:
    'Imported times come from a different machine, so they cannot be compared directly with the others.',
  traceTime: 'The time of a trace is that of its last improvement.',
  pairedInOrder: 'Imported runs are paired in the order of their seeds.',
  pairedFlagged: 'Some of them are flagged, so do not rely on this result.',
  progress: (done: number, total: number) => `file ${whole(done + 1)} of ${whole(total)}`,
  notLoaded: (hasOthers: boolean): string =>
    hasOthers ? 'Some runs were not loaded; the rest were.' : 'No run was loaded.',
  more: (more: number) => `And ${whole(more)} more.`,
  problems,
  success: {
    timeToTarget: 'Time to target',
    byGap: 'GAP at chosen times',
    share: 'Share of the runs',
    chart: 'Chart',
    bestFound: 'best found',
    within: (gap: string, reference: string) => `within ${gap} of ${reference}`,
    after: (time: string) => `after ${time}`,
    timeAxis: 'Time',
    gapAxis: (reference: string) => `GAP to ${reference}`,
    ofRuns: (some: number, all: number) => `${whole(some)} of ${whole(all)}`,
    failures: 'All runs count. A run that never gets there, or whose result is false, is a failure.',
    target: { label: 'Target GAP (%)', help: '' },
    times: {
      label: 'Times (s)',
      help: '',
      refusal: (most: number) => `Give up to ${most} times in seconds, with spaces between them.`,
    },
  },
};
