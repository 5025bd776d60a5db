import { costScale } from '../../core/cost';
import { fingerprint } from '../../core/fingerprint';
import type { Instance } from '../../core/instance';
import { costStep } from '../../solvers/optimum/lagrangian';
import type { CostsByInstance } from '../bounds';

/** Up to this many steps of cost, no trial has shown a proof of version 1 to be false. */
const MOST_SOUND_STEPS = 1e6;

/** Version 1 took HiGHS's word at costs where it can miss a cheaper cover. Such an optimum has to be proven anew. */
export function soundVersion1Optima(optima: CostsByInstance, instances: Iterable<Instance>): CostsByInstance {
  const byFingerprint = new Map(Array.from(instances, (instance) => [fingerprint(instance), instance]));
  const isSound = ([key, optimum]: [string, number]) => {
    const instance = byFingerprint.get(key);
    return !instance || (optimum * costScale(instance)) / costStep(instance) <= MOST_SOUND_STEPS;
  };
  return Object.fromEntries(Object.entries(optima).filter(isSound));
}
