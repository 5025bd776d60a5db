import { inFileUnits } from '../core/cost';
import { fingerprint } from '../core/fingerprint';
import { knownReferences, type Reference } from '../samples/references';
import { quickOptimum } from '../solvers/optimum/quick-proof';
import type { Entry } from './entries';
import type { CostsByInstance } from './bounds';

/** The costs to measure a GAP against, in order of preference: typed, optimum, best known, lower bound. */
export function referencesOf(
  { instance, reference }: Entry,
  bounds: CostsByInstance,
  optima: CostsByInstance,
) {
  const references = knownReferences(instance);
  const key = fingerprint(instance);
  const proof = instance.geography && quickOptimum(instance);
  const optimum = proof ? inFileUnits(instance, proof.cost) : optima[key];
  if (optimum !== undefined && references[0]?.kind !== 'optimum')
    references.unshift({ kind: 'optimum', value: optimum });
  if (bounds[key]) references.push({ kind: 'bound', value: bounds[key] });
  const typed: Reference[] = reference === undefined ? [] : [{ kind: 'typed', value: reference }];
  return [...typed, ...references];
}
