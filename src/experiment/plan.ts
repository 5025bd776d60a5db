import type { Cover } from '../core/cover';
import { number } from '../core/options';
import type { Progress } from '../core/progress';
import { comparable, DEFAULT_SETTINGS, settingsUsed, usesSeed, type Settings } from '../solvers/settings';
import type { ImportedRun } from './imported';
import { isSwept, variantsOf, type Sweep } from './sweep';

export const SEEDS = { seeds: number(1, 1, 1000), firstSeed: number(1, 0, 2 ** 32 - 1000) };

/** What to run on each instance. An arm is one algorithm with its settings; its own seed is ignored. */
export interface Design {
  arms: readonly Settings[];
  seeds: number;
  firstSeed: number;
  sweep?: Sweep;
}

export interface Job {
  subject: number;
  /** Its index in `armsOf`. */
  arm: number;
  seed: number;
}

export interface Result extends Job {
  /** In stored units. */
  cost: number;
  cover: Cover;
  seconds: number;
  /** Missing from results stored before version 4. */ progress?: Progress;
  /** Set for another program's run, whose `seconds` are NaN if it gave none. */
  source?: ImportedRun;
}

const arm = (changes: Partial<Settings>): Settings => ({ ...DEFAULT_SETTINGS, ...changes });

/** In the order of a benchmark's published costs. */
export const COURSE_PROTOCOL: readonly Settings[] = [
  arm({ algorithm: 'construct', ties: 'ranked' }),
  arm({ algorithm: 'construct', ties: 'ranked', function: 'coverage' }),
  ...[100, 10_000].flatMap((iterations) => [arm({ iterations }), arm({ iterations, improvement: 'best' })]),
];

export const GENETIC_REPORT: Design = {
  arms: [0, 2].map((localSearch) =>
    comparable(arm({ algorithm: 'genetic', iterations: 10_000, localSearch })),
  ),
  seeds: 10,
  firstSeed: 1,
  sweep: undefined,
};

/** The exercise of the Heuristic Optimization course in Brussels. */
export const BRUSSELS_EXERCISE: readonly Settings[] = [
  ...(['keep', 'drop'] as const).flatMap((redundancy) =>
    (['random-row', 'c', 'c/size', 'c/k'] as const).map((rule) =>
      arm({ algorithm: 'construct', function: rule, redundancy }),
    ),
  ),
  ...(['random-row', 'c/k'] as const).flatMap((rule) =>
    (['first', 'best'] as const).map((improvement) =>
      arm({ algorithm: 'descent', function: rule, improvement, drop: 1 }),
    ),
  ),
];

export const isSameArm = (a: Settings, b: Settings) =>
  settingsUsed(a).every((key) => key === 'seed' || a[key] === b[key]);

/** One of the course's two constructions, with its tie rule, from whatever start. */
export const isCourseConstruction = (settings: Settings) =>
  COURSE_PROTOCOL.slice(0, 2).some((known) => isSameArm(known, { ...settings, start: null }));

const sweptArms = new WeakMap<Design, Settings[]>();

/** The arms that are run: those of the list, each once for every value of a sweep. */
export function armsOf(design: Design): Settings[] {
  const arms = sweptArms.get(design) ?? design.arms.flatMap((settings) => variantsOf(settings, design.sweep));
  sweptArms.set(design, arms);
  return arms;
}

/** On each instance. An arm that uses no random numbers is run once. */
export const plannedRuns = ({ seeds }: Design, settings: Settings) => (usesSeed(settings) ? seeds : 1);

export function jobsOf(design: Design, subjectCount: number): Job[] {
  const { firstSeed } = design;
  const jobs: Job[] = [];
  for (let subject = 0; subject < subjectCount; subject++) {
    armsOf(design).forEach((settings, index) => {
      const count = plannedRuns(design, settings);
      for (let offset = 0; offset < count; offset++)
        jobs.push({ subject, arm: index, seed: firstSeed + offset });
    });
  }
  return jobs;
}

export const settingsOf = (design: Design, job: Job): Settings => ({
  ...armsOf(design)[job.arm],
  seed: job.seed,
});

export const byJob = (a: Job, b: Job) => a.subject - b.subject || a.arm - b.arm || a.seed - b.seed;

/** Returns a look-up of the results of one instance and arm, in order of seed. */
export function groupResults(results: readonly Result[]): (subject: number, arm: number) => Result[] {
  const groups = new Map<string, Result[]>();
  for (const result of results.toSorted(byJob)) {
    const key = `${result.subject} ${result.arm}`;
    const group = groups.get(key) ?? [];
    group.push(result);
    groups.set(key, group);
  }
  return (subject, index) => groups.get(`${subject} ${index}`) ?? [];
}

/** Without arms that would repeat others, or a sweep that touches none. */
export function withoutRepeats({ arms, sweep, ...seeds }: Design): Design {
  const asRun = arms.map((settings) => variantsOf(settings, sweep)[0]);
  return {
    ...seeds,
    arms: arms.filter((_, index) => asRun.findIndex((other) => isSameArm(asRun[index], other)) === index),
    sweep: arms.some((settings) => isSwept(settings, sweep)) ? sweep : undefined,
  };
}
