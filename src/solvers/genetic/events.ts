import type { Cover } from '../../core/cover';
import { combine } from '../../core/random';
import type { Effect, Step } from '../steps';
import type { Member } from './population';

/** `winner`, `loser` and `twin` are ranks in the population, from 0 for the cheapest; -1 is none. */
export type BreedingEvent =
  | { kind: 'join'; member: Member; end?: { built: number; wanted: number } }
  | { kind: 'tournament'; parent: 0 | 1; winner: number; loser: number; member: Member }
  | { kind: 'inherit'; from: 'both' | 0 | 1; columns: Cover; offered: number; chance: number }
  | { kind: 'mutate'; isMutant: boolean; columns: Cover }
  | { kind: 'replace'; outcome: 'replaces' | 'twin' | 'worse'; member: Member; worst: number; twin: number };

export function stepOf(event: BreedingEvent): Step {
  if (event.kind !== 'inherit' && event.kind !== 'mutate') {
    const { cover, hash } = event.member;
    return {
      kind: 'event',
      event,
      effect: { opens: cover, isResult: event.kind === 'join' },
      signature: hash,
    };
  }
  const { columns } = event;
  const effect: Effect =
    event.kind === 'mutate'
      ? { opens: 'selected', change: { columns, how: 'added' } }
      : { opens: event.from === 'both' ? [] : undefined, change: { columns, how: 'picked' } };
  const isIdle = event.kind === 'mutate' && columns.length === 0;
  return { kind: 'event', event, effect, signature: isIdle ? undefined : columns.reduce(combine, -5) };
}

/** For a step of this method's runs. */
export const eventIn = (step: Step) => (step.kind === 'event' ? (step.event as BreedingEvent) : undefined);
