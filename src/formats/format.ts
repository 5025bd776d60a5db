import type { Instance } from '../core/instance';
import type { Warning } from './problems';

export interface Reading {
  instance: Instance;
  warnings: Warning[];
  /** Fits so many files that it yields to any other reading. */
  lastResort?: boolean;
  /** The file lacks a radius of its own. */
  usesRadius?: boolean;
}

export interface Format {
  /** From a quick look: 0 rules the format out, 1 is certain. Where no format fits, the likeliest explains why. */
  likeness(text: string, radius?: number): number;
  /** Throws a `Refusal` unless the whole text fits. `radius` is the reach of places that have none of their own. */
  read(text: string, radius?: number): Reading;
  /** What `read` turns back into the same instance, less any names that the format has no room for. */
  write(instance: Instance): string;
}
