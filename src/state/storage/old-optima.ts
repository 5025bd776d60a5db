import { costScale } from '../../core/cost';
import { fingerprint } from '../../core/fingerprint';
import type { Instance } from '../../core/instance';
import { costStep } from '../../solvers/optimum/lagrangian';
import type { CostsByInstance } from '../bounds';

/** Up to this many cost steps, tests found no false proof by version 1. */
const MOST_SOUND_STEPS = 1e6;

/** Version 1 trusted HiGHS at costs where it can miss a cheaper cover. Such optima must be proven again. */
export function soundVersion1Optima(optima: CostsByInstance, instances: Iterable<Instance>): CostsByInstance {
  const byFingerprint = new Map(Array.from(instances, (instance) => [fingerprint(instance), instance]));
  const isSound = ([key, optimum]: [string, number]) => {
    const instance = byFingerprint.get(key);
    return !instance || (optimum * costScale(instance)) / costStep(instance) <= MOST_SOUND_STEPS;
  };
  return Object.fromEntries(Object.entries(optima).filter(isSound));
}
