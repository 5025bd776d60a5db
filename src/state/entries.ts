import { fingerprint } from '../core/fingerprint';
import type { Instance } from '../core/instance';
import type { FormatId, Warning } from '../formats/problems';
import type { Recipe } from '../samples/generate';
import { SAMPLE_IDS, SAMPLES, type SampleId } from '../samples/samples';
import { instanceKey } from './instance-key';

/** A file's text, and the formats in which it can be read. */
export interface Readings {
  formats: FormatId[];
  text: string;
}

export type Origin =
  | { kind: 'sample'; sample: SampleId }
  | { kind: 'generated'; recipe: Recipe }
  | {
      kind: 'file';
      name: string;
      format: FormatId;
      warnings: Warning[];
      otherReadings?: Readings;
    };

export interface Entry {
  id: string;
  instance: Instance;
  origin: Origin;
  /** A cost that the user typed, in the file's units. */
  reference?: number;
}

export const SAMPLE_ENTRIES = SAMPLE_IDS.map((sample): Entry => ({
  id: sample,
  instance: SAMPLES[sample].instance,
  origin: { kind: 'sample', sample },
}));

/** Towns with the same matrix but different maps need different ids. */
const contentOf = (instance: Instance) =>
  instance.geography ? instanceKey(instance) : fingerprint(instance);

export const fileEntry = (
  instance: Instance,
  name: string,
  format: FormatId,
  warnings: Warning[] = [],
  otherReadings?: Readings,
): Entry => ({
  id: `${contentOf(instance)} ${name}`,
  instance,
  origin: { kind: 'file', name, format, warnings, ...(otherReadings && { otherReadings }) },
});

export const generatedEntry = (recipe: Recipe, instance: Instance): Entry => ({
  id: contentOf(instance),
  instance,
  origin: { kind: 'generated', recipe },
});

/** An added entry replaces one with the same id, and inherits its reference cost if it has none. */
export function withEntries(entries: readonly Entry[], added: readonly Entry[]): Entry[] {
  const byId = new Map(entries.map((entry) => [entry.id, entry]));
  for (const entry of added)
    byId.set(entry.id, { ...entry, reference: entry.reference ?? byId.get(entry.id)?.reference });
  return [...byId.values()];
}
