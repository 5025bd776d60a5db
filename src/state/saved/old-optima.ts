import { costScale } from '../../core/cost';
import { fingerprint } from '../../core/fingerprint';
import type { Instance } from '../../core/instance';
import { isProvable } from '../../solvers/optimum/exact';
import type { CostsByInstance } from '../findings';

/** Version 1 took HiGHS's word at costs where it can miss a cheaper cover. Such an optimum has to be proven anew. */
export function soundVersion1Optima(optima: CostsByInstance, instances: Iterable<Instance>): CostsByInstance {
  const byFingerprint = new Map(Array.from(instances, (instance) => [fingerprint(instance), instance]));
  const isSound = ([key, optimum]: [string, number]) => {
    const instance = byFingerprint.get(key);
    return !instance || isProvable(instance, optimum * costScale(instance));
  };
  return Object.fromEntries(Object.entries(optima).filter(isSound));
}
