import type { Cover } from '../../core/cover';
import { combine } from '../../core/random';
import type { Effect, Step } from '../steps';

/** Amounts are in stored units. */
export type PricingEvent =
  | { kind: 'price'; prices: Float64Array }
  | { kind: 'take'; columns: Cover; sum: number; overpaid: number; bound: number; bestBefore: number }
  | { kind: 'judge'; best: number; isProven: boolean }
  | {
      kind: 'reprice';
      columns: Cover;
      prices: Float64Array;
      stride: number;
      share: number;
      isHalved: boolean;
    };

/** The prices move by how often the taken columns cover each row, so those columns come back for that step. */
export function stepOf(event: PricingEvent): Step {
  const effect: Effect =
    event.kind === 'take' || event.kind === 'reprice'
      ? { opens: event.columns }
      : { isResult: event.kind === 'judge' };
  return {
    kind: 'event',
    event,
    effect,
    signature: event.kind === 'take' ? event.columns.reduce(combine, -7) : -8,
  };
}

/** For a step of this method's runs. */
export const eventIn = (step: Step) => (step.kind === 'event' ? (step.event as PricingEvent) : undefined);
