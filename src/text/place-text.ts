import type { Messages } from '../i18n/en';
import { iterationsIn } from '../solvers/method';
import type { Frame } from '../trace/frame';
import { countUpTo } from '../trace/run';

/** Where in its run a frame is, as in "Iteration 17 of 100 · restart 2 of 10". */
export function placeText(
  { inspect: { place }, breeding }: Messages,
  { episode, step, past, opening, brood }: Frame,
): string {
  const { run, restart, iteration } = episode;
  if (episode.isAwaited) return place.computing;
  if (step.kind === 'finish') return place.result;
  if (brood) {
    const searches = opening.kind === 'draw' ? past.filter(({ kind }) => kind === 'draw').length : 0;
    return breeding.place({ child: iteration, children: run.schedule.iterations, search: searches });
  }
  if (opening.kind === 'found') return place.find(episode.index + 1);
  if (opening.kind === 'neighbour')
    return place.neighbour(
      countUpTo(run.improvements, episode.index - Number(step.kind !== 'verdict')),
      opening.number,
    );
  const within =
    iteration === 0
      ? place.construction
      : place.iteration(run.iterationNumber(episode.index), iterationsIn(run.schedule));
  const whole =
    run.schedule.restarts > 1 ? `${within} · ${place.restart(restart + 1, run.schedule.restarts)}` : within;
  return whole[0].toUpperCase() + whole.slice(1);
}
