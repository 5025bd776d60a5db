import type { Instance } from '../core/instance';

export interface Speed {
  unit: 'step' | 'iteration' | 'run';
  perSecond: number;
}

const BY_ITERATION = [1, 10, 100, 1000].map((perSecond): Speed => ({ unit: 'iteration', perSecond }));

export const SPEEDS: readonly Speed[] = [
  ...[1, 2, 4, 10, 30, 100].map((perSecond): Speed => ({ unit: 'step', perSecond })),
  ...BY_ITERATION,
  { unit: 'run', perSecond: 0.5 },
];

/** Slow enough to read the narration on a small instance, and to finish an iteration on a large one. */
export const suitedSpeed = ({ rowCount }: Instance) => SPEEDS[rowCount <= 30 ? 0 : rowCount <= 150 ? 1 : 3];

const LONGEST_WAIT_SECONDS = 20;

/** The slowest speed by iteration at which a class would wait for so many. */
export const speedFor = (iterations: number): Speed =>
  BY_ITERATION.find(({ perSecond }) => iterations <= LONGEST_WAIT_SECONDS * perSecond) ??
  BY_ITERATION[BY_ITERATION.length - 1];
