// Where Predict stops, and what it asks about there.
import { methodOf, type Settings } from '../solvers/settings';
import { isPick, type Step } from '../solvers/steps';
import { momentAt, type Playhead } from './playhead';
import type { Episode } from './replay';
import type { Run } from './run';

/** The shared questions, and the kinds of a method's own events. */
export const topicsOf = (settings: Settings): readonly string[] => [
  'pick',
  ...methodOf(settings).questions(settings),
];

/** Of a series of removals only the last is asked about, and of redundant columns only the first. */
function topicOfNext(made: Step, next?: Step, later?: Step): string | undefined {
  if (isPick(next)) return 'pick';
  switch (next?.kind) {
    case 'remove':
      return later?.kind === 'remove' ? undefined : 'opens';
    case 'prune':
      return made.kind === 'prune' ? undefined : 'redundant';
    case 'verdict':
      return next.outcome === 'stuck' ? undefined : 'verdict';
    case 'event':
      return next.event.kind;
    default:
      return undefined;
  }
}

/**
 * What is asked at a step. That is the step after it, except for `limits`: an iteration begins with its draw, so
 * D and E are asked for at the draw itself, and hidden until the answer. `wanted` allows only one topic.
 */
export function topicAt({ run, steps }: Episode, step: number, wanted?: string): string | undefined {
  const asked = topicsOf(run.settings);
  const allowed = wanted !== undefined && asked.includes(wanted) ? [wanted] : asked;
  return [
    steps[step].kind === 'draw' ? 'limits' : undefined,
    topicOfNext(steps[step], steps.at(step + 1), steps.at(step + 2)),
  ].find((topic) => topic !== undefined && allowed.includes(topic));
}

export function hasQuestion(run: Run, playhead: Playhead, wanted?: string): boolean {
  const { episode, step } = momentAt(run, playhead);
  return topicAt(episode, step, wanted) !== undefined;
}
