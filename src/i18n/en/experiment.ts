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
}

const verdicts: Record<SignedRank['verdict'], (facts: Pairing) => string> = {
  tooFew: ({ isPooled }) =>
    `The signed-rank test cannot tell: it needs at least ${FEWEST_TELLING_PAIRS} ${isPooled ? 'instances that differ. More seeds do not count as more instances' : 'pairs that differ. Run more seeds'}.`,
  allTied: () => 'Every pair cost the same, so there is no difference to test.',
  unclear: ({ chance }) =>
    `Luck alone could easily do that (signed-rank test, p ${chance}), so neither is shown to be better.`,
  firstBetter: ({ first, chance }) =>
    `Luck is unlikely to explain that (signed-rank test, p ${chance}): “${first}” is better here.`,
  secondBetter: ({ second, chance }) =>
    `Luck is unlikely to explain that (signed-rank test, p ${chance}): “${second}” is better here.`,
};

export const experiment = {
  setup: {
    title: 'Set-up',
    protocol: 'Run the course protocol',
    protocolHelp: 'Both constructions, then first and best at 100 and 10,000 iterations.',
    genetic: 'Run the genetic report',
    geneticHelp: 'Ten seeds of 10,000 children, with and without local search.',
    instances: 'Instances',
    algorithms: 'Algorithms',
    add: 'Add an algorithm',
    remove: (name: string) => `Remove ${name}`,
    seeds: { label: 'Seeds', help: 'Runs of each.' },
    firstSeed: { label: 'First seed', help: 'The rest follow it.' },
    run: (runs: number) => `Start ${count(runs, 'run', 'runs')}`,
  },
  empty: {
    title: 'Tables for your report',
    help: 'Drop your instance files anywhere on the page, then run the course protocol or your own list of algorithms. Costs, GAPs, times and selected columns appear here as the runs finish.',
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
  oneSeed: 'One run proves nothing: another seed may turn these figures around.',
  moreSeeds: (seeds: number) => `Run ${seeds} seeds`,
  tables: {
    costs: 'Cost',
    times: 'Time in seconds',
    ofMedians: (title: string, seeds: number) => `${title}, median of ${whole(seeds)} seeds`,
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
    gap: 'Median’s GAP (%)',
    reference: 'GAP to',
    publishedCost: 'Published cost',
    columns: 'Columns',
  },
  plot: 'Cost of each run',
  /** What a plot's lines and bands are. */
  spread: (what: string, seeds: number) =>
    seeds > 1 ? `${what}: median of ${whole(seeds)} seeds, middle half shaded` : what,
  convergence: {
    title: 'Convergence',
    best: 'Best cost',
    units: { pick: 'Pick', iteration: 'Iteration', neighbour: 'Neighbour', child: 'Child', second: 'Time' },
    logarithmic: 'Logarithmic axis',
    notStored: 'These runs were stored with their results alone.',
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
    sentence: (facts: Pairing) =>
      `“${facts.first}” won ${whole(facts.wins)}, tied ${whole(facts.ties)} and lost ${whole(facts.losses)} of ${facts.isPooled ? count(facts.wins + facts.ties + facts.losses, 'instance', 'instances') : count(facts.wins + facts.ties + facts.losses, 'pair', 'pairs')} against “${facts.second}”${facts.isPooled ? ', by its mean over the seeds' : ''}. ${verdicts[facts.verdict](facts)}`,
  },
};
