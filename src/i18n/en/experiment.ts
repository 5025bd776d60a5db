import { FEWEST_TELLING_PAIRS, type SignedRank } from '../../experiment/signed-rank';
import { numbers } from './numbers';

const { whole, count } = numbers;

interface Pairing extends SignedRank {
  first: string;
  second: string;
  /** p, with its sign of comparison. */
  chance: string;
  /** A pair is an instance, and not a seed. */
  isPooled: boolean;
  /** Planned on each instance. */
  seeds: number;
  /** Pairs of runs, over all the instances tested. */
  finished: number;
  planned: number;
  /** The names of those of the two that use no random numbers. */
  runOnce: string[];
  /** The better one did not win more often than it lost. */
  winsBySize: boolean;
}

function tally({ first, second, wins, ties, losses, isPooled, seeds, finished, planned }: Pairing): string {
  const total = wins + ties + losses;
  const among = isPooled ? count(total, 'instance', 'instances') : count(total, 'pair', 'pairs');
  const over = finished < planned ? 'the finished pairs' : `${whole(seeds)} seeds`;
  return `“${first}” won ${whole(wins)}, tied ${whole(ties)} and lost ${whole(losses)} of ${among} against “${second}”${isPooled && seeds > 1 ? `, by its mean over ${over}` : ''}.`;
}

function advice({ isPooled, finished, planned, runOnce }: Pairing): string {
  if (finished < planned) return '';
  if (isPooled) return ' More seeds do not count as more instances.';
  return runOnce.length === 2
    ? ' Neither algorithm makes random choices, so more seeds would not help.'
    : ' Run more seeds.';
}

const better = (name: string, { chance, winsBySize }: Pairing) =>
  winsBySize
    ? `But the test also weighs the size of each difference, and the wins of “${name}” were larger. Luck is unlikely to explain that (signed-rank test, p ${chance}): “${name}” is better here.`
    : `Luck is unlikely to explain that (signed-rank test, p ${chance}): “${name}” is better here.`;

const verdicts: Record<SignedRank['verdict'], (facts: Pairing) => string> = {
  tooFew: (facts) =>
    `The signed-rank test cannot tell: it needs at least ${FEWEST_TELLING_PAIRS} ${facts.isPooled ? 'instances' : 'pairs'} that differ.${advice(facts)}`,
  allTied: () => 'Every pair cost the same, so there is no difference to test.',
  unclear: ({ chance }) =>
    `Luck alone could explain that (signed-rank test, p ${chance}), so neither is shown to be better.`,
  firstBetter: (facts) => better(facts.first, facts),
  secondBetter: (facts) => better(facts.second, facts),
};

function pairingSentence(facts: Pairing): string {
  const { finished, planned, runOnce, seeds } = facts;
  if (finished === 0) return 'No pair of runs has finished yet.';
  return [
    finished < planned &&
      `Only ${whole(finished)} of the ${whole(planned)} pairs of runs ${finished === 1 ? 'has' : 'have'} finished.`,
    runOnce.length === 1 &&
      seeds > 1 &&
      `“${runOnce[0]}” makes no random choices, so its one run is paired with every seed.`,
    tally(facts),
    verdicts[facts.verdict](facts),
  ]
    .filter(Boolean)
    .join(' ');
}

export const experiment = {
  setup: {
    title: 'Set-up',
    protocol: 'Run the course protocol',
    protocolHelp: 'Both constructions, then first and best among tied columns: 100 and 10,000 iterations.',
    genetic: 'Run the genetic report',
    geneticHelp: '10 seeds, 10,000 children each, with and without local search.',
    brussels: 'Run the Brussels exercise',
    brusselsHelp: 'Four constructions, with and without redundant columns, then four descents.',
    instances: 'Instances',
    chosen: (chosen: number, all: number) => `${whole(chosen)} of ${whole(all)}`,
    all: 'All files',
    none: 'None',
    algorithms: 'Algorithms',
    add: 'Add an algorithm',
    remove: (name: string) => `Remove ${name}`,
    seeds: { label: 'Seeds', help: 'One run per seed.' },
    firstSeed: { label: 'First seed', help: 'Then +1, +2, …' },
    run: (runs: number) => `Start ${count(runs, 'run', 'runs')}`,
  },
  empty: {
    title: 'Tables for your report',
    help: 'Drop your instance files anywhere on the page, then run the course protocol or your own list of algorithms. Costs, GAPs, times and selected columns appear here as the runs finish. You can also drop your own program’s traces, or a CSV with the columns instance, algorithm and cost.',
  },
  results: 'Results',
  history: 'Experiment shown',
  name: (time: string, instances: number, arms: number) =>
    `${time} · ${count(instances, 'instance', 'instances')} × ${count(arms, 'algorithm', 'algorithms')}`,
  progress: (done: number, total: number) => `${whole(done)} of ${count(total, 'run', 'runs')}`,
  stop: 'Stop',
  resume: 'Continue',
  delete: 'Delete this experiment',
  confirmDelete: 'Delete this experiment and its results?',
  exportAll: 'Export all',
  exportAs: (title: string, format: string) => `${title}: ${format}`,
  inspect: 'Open this run in Inspect',
  showAll: (rows: number) => `Show all ${whole(rows)} rows`,
  oneSeed: 'One run proves nothing: another seed may give the opposite result.',
  moreSeeds: (seeds: number) => `Run ${seeds} seeds`,
  tables: {
    costs: 'Cost',
    times: 'Time in seconds',
    statistics: 'Over the seeds',
    runs: 'Selected columns of each run',
    published: 'published',
    instance: 'Instance',
    algorithm: 'Algorithm',
    seed: 'Seed',
    count: 'Runs',
    best: 'Best',
    median: 'Median',
    lowerQuartile: 'Lower quartile',
    upperQuartile: 'Upper quartile',
    worst: 'Worst',
    mean: 'Mean',
    spread: 'Std. dev.',
    gap: 'GAP of the median (%)',
    reference: 'GAP to',
    publishedCost: 'Published cost',
    columns: 'Columns',
  },
  totals: {
    meanGap: 'Mean GAP (%)',
    totalTime: 'Total time (s)',
    timesBest: 'Times best',
    over: (name: string, instances: number) => `${name}, ${count(instances, 'instance', 'instances')}`,
    against: (kinds: [name: string, instances: number][]) =>
      `The mean GAP is to: ${kinds.map(([name, instances]) => `${name} (${count(instances, 'instance', 'instances')})`).join(', ')}.`,
    ties: '“Times best” counts the instances on which no algorithm was cheaper.',
  },
  plot: 'Cost of each run',
  page: 'Instances shown',
  /** What a plot's lines and bands are. */
  spread: (what: string, basis?: string) => (basis ? `${what}: ${basis}, middle half shaded` : what),
  /** How many runs a figure is based on. */
  basis: {
    seeds: (seeds: number) => `median of ${whole(seeds)} seeds`,
    finished: 'median of the finished runs',
    runs: (runs: number) => count(runs, 'run', 'runs'),
    runsByValue: (runs: number[]) => `runs at each value: ${runs.map(whole).join('; ')}`,
  },
  /** Settings, as parts of an algorithm's name. */
  arms: {
    ties: (rule: string) => `ties: ${rule}`,
    redundancy: { keep: 'redundant kept', drop: 'redundant dropped' },
    start: (list: string) => `start list: ${list}`,
  },
  notes: {
    courseTies: (rule: string) => `The constructions use the course’s tie rule: ${rule}.`,
    unknownStart: (instances: string[]) =>
      `A start list names columns that do not exist in ${instances.join(', ')}. Those columns are ignored.`,
  },
  convergence: {
    title: 'Convergence',
    best: 'Best cost',
    axes: { iteration: 'Iteration', seconds: 'Time' },
    logarithmic: 'Logarithmic axis',
    notStored: 'Only the final results of these runs were stored.',
    runAgain: 'Run them again',
  },
  sweep: {
    add: 'Sweep a setting',
    remove: 'Remove the sweep',
    setting: 'Setting to sweep',
    values: 'Values',
    help: 'Each algorithm that has the setting is run at each value.',
    unused: 'No algorithm in the list has this setting.',
    length: (fewest: number, most: number) =>
      `Give ${fewest} to ${most} different values, with spaces between them.`,
    title: (setting: string) => `Cost by “${setting}”`,
    plot: (setting: string) => `Cost against “${setting}”`,
  },
  pairs: {
    title: 'Is one better?',
    first: 'This algorithm',
    second: 'Against',
    on: 'On',
    pooled: 'all instances together',
    sentence: pairingSentence,
  },
};
