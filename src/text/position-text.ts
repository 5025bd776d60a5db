import type { Messages } from '../i18n/en';
import { iterationsIn } from '../solvers/method';
import type { Frame } from '../trace/frame';
import { wordsOf } from './describe';

/** Where in its run a frame is, as in "Iteration 17 of 100 · restart 2 of 10". */
export function positionText(text: Messages, frame: Frame): string {
  const { position } = text.inspect;
  const { episode, step, opening } = frame;
  const { run, restart, iteration } = episode;
  if (episode.isAwaited) return position.computing;
  if (step.kind === 'finish') return position.result;
  const special = wordsOf(text, run.settings).position?.(frame);
  if (special) return special;
  if (opening.kind === 'choose') return text.inspect.modes.names.move;
  if (opening.kind === 'found') return position.find(episode.index + 1);

  const within =
    iteration === 0
      ? position.construction
      : position.iteration(run.iterationNumber(episode.index), iterationsIn(run.schedule));
  const whole =
    run.schedule.restarts > 1
      ? `${within} · ${position.restart(restart + 1, run.schedule.restarts)}`
      : within;
  return whole[0].toUpperCase() + whole.slice(1);
}
