import type { Cover } from '../../core/cover';
import { combine } from '../../core/random';
import type { Effect, Step } from '../steps';
import type { Pheromone } from './pheromone';

export type AntEvent =
  | { kind: 'ant' }
  | { kind: 'judge'; best: number }
  | { kind: 'deposit'; best: Cover; pheromone: Pheromone };

export function stepOf(event: AntEvent): Step {
  const effect: Effect =
    event.kind === 'judge'
      ? { opens: 'selected', isResult: true }
      : { opens: event.kind === 'ant' ? [] : event.best };
  return {
    kind: 'event',
    event,
    effect,
    signature: event.kind === 'deposit' ? combine(-9, Math.round(1e6 * event.pheromone.others)) : -9,
  };
}

/** For a step of this method's runs. */
export const eventIn = (step: Step) => (step.kind === 'event' ? (step.event as AntEvent) : undefined);
