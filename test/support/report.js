import { jobsOf } from '../../src/experiment/plan';
import { en } from '../../src/i18n/en';
import { Report } from '../../src/report/report';
import { SAMPLES } from '../../src/samples/samples';
import { DEFAULT_SETTINGS } from '../../src/solvers/settings';

export const arm = (changes) => ({ ...DEFAULT_SETTINGS, ...changes });

/** The report of an experiment with made-up costs, stopped after `done` runs. */
export function reportOf(
  changes,
  { done = Infinity, samples = ['stations'], text = en, costOf = ({ seed }) => 40 + seed } = {},
) {
  const design = { seeds: 10, firstSeed: 1, ...changes };
  const subjects = samples.map((sample) => ({
    id: sample,
    instance: SAMPLES[sample].instance,
    origin: { kind: 'sample', sample },
  }));
  const results = jobsOf(design, subjects.length)
    .slice(0, done)
    .map((job) => {
      const cost = costOf(job);
      const progress = { iterations: 5, records: [{ iteration: 0, seconds: 0.1, cost }] };
      return { ...job, cost, cover: [0], seconds: 0.5, progress };
    });
  const references = subjects.map(() => [{ kind: 'optimum', value: 37 }]);
  return new Report(text, { started: 1, subjects, design, results }, references);
}
