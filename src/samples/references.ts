import { fingerprint } from '../core/fingerprint';
import type { Instance } from '../core/instance';
import { benchmarkOf } from './benchmarks';
import { SAMPLES } from './samples';

export type ReferenceKind = 'typed' | 'optimum' | 'courseBest' | 'bestKnown' | 'bound';

export interface Reference {
  kind: ReferenceKind;
  value: number;
}

/** The published references of an instance, in order of preference. */
export function knownReferences(instance: Instance): Reference[] {
  const sample = Object.values(SAMPLES).find(
    (known) => fingerprint(known.instance) === fingerprint(instance),
  );
  if (sample) return [{ kind: 'optimum', value: sample.optimum }];
  const benchmark = benchmarkOf(instance);
  if (!benchmark) return [];
  const { optimum, bestKnown, lowestFound, published } = benchmark;
  const references: Reference[] = optimum === undefined ? [] : [{ kind: 'optimum', value: optimum }];
  if (lowestFound !== undefined) references.push({ kind: 'bestKnown', value: lowestFound });
  if (published || lowestFound !== undefined) references.push({ kind: 'courseBest', value: bestKnown });
  else if (optimum === undefined) references.push({ kind: 'bestKnown', value: bestKnown });
  return references;
}
