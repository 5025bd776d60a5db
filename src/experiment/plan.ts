import type { Cover } from '../core/cover';
import { number } from '../core/options';
import { DEFAULT_SETTINGS, settingsUsed, usesSeed, type Settings } from '../solvers/settings';

export const SEEDS = { seeds: number(1, 1, 1000), firstSeed: number(1, 0, 2 ** 32 - 1000) };

/** What to run on each instance. An arm is one algorithm with its settings; its own seed is ignored. */
export interface Design {
  arms: readonly Settings[];
  seeds: number;
  firstSeed: number;
}

export interface Job {
  subject: number;
  arm: number;
  seed: number;
}

export interface Result extends Job {
  /** In stored units. */
  cost: number;
  cover: Cover;
  seconds: number;
}

const arm = (changes: Partial<Settings>): Settings => ({ ...DEFAULT_SETTINGS, ...changes });

/** In the order of a benchmark's published costs. */
export const COURSE_PROTOCOL: readonly Settings[] = [
  arm({ algorithm: 'construct', ties: 'ranked' }),
  arm({ algorithm: 'construct', ties: 'ranked', function: 'coverage' }),
  ...[100, 10_000].flatMap((iterations) => [arm({ iterations }), arm({ iterations, improvement: 'best' })]),
];

export const isSameArm = (a: Settings, b: Settings) =>
  settingsUsed(a).every((key) => key === 'seed' || a[key] === b[key]);

/** An arm that draws nothing is run once. */
export function jobsOf({ arms, seeds, firstSeed }: Design, subjectCount: number): Job[] {
  const jobs: Job[] = [];
  for (let subject = 0; subject < subjectCount; subject++) {
    arms.forEach((settings, index) => {
      const count = usesSeed(settings) ? seeds : 1;
      for (let offset = 0; offset < count; offset++)
        jobs.push({ subject, arm: index, seed: firstSeed + offset });
    });
  }
  return jobs;
}

export const settingsOf = ({ arms }: Design, job: Job): Settings => ({ ...arms[job.arm], seed: job.seed });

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

export const withoutRepeats = (design: Design): Design => ({
  ...design,
  arms: design.arms.filter((own, index) => design.arms.findIndex((other) => isSameArm(own, other)) === index),
});
