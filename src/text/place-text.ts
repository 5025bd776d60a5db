import type { Messages } from '../i18n/en';
import type { Frame } from '../trace/frame';
import { countUpTo } from '../trace/run';

/** Where in its run a frame is, as in "Iteration 7 of 10 · restart 2 of 10". */
export function placeText({ inspect: { place } }: Messages, { episode, step }: Frame): string {
  const { run, restart, iteration, steps } = episode;
  const [opening] = steps;
  if (step.kind === 'finish') return place.result;
  if (opening.kind === 'found') return place.find(episode.index + 1);
  if (opening.kind === 'neighbour')
    return place.neighbour(
      countUpTo(run.improvements, episode.index - Number(step.kind !== 'verdict')),
      opening.number,
    );
  const within = iteration === 0 ? place.construction : place.iteration(iteration, run.schedule.iterations);
  const whole =
    run.schedule.restarts > 1 ? `${within} · ${place.restart(restart + 1, run.schedule.restarts)}` : within;
  return whole[0].toUpperCase() + whole.slice(1);
}
