import type { Instance } from '../core/instance';
import type { PlainProblem, Warning } from './problems';

/** How well a reading accounts for a file. The best is taken, and a tie is asked about. */
export const FIT = {
  /** Nearly any file can be read so: it is only offered. */
  onRequest: -1,
  /** It takes some doing, so it is taken only if its format is the likeliest and nothing fits better. */
  stretched: 0,
  /** It is taken if the likeliest format does not fit at all. */
  lastResort: 1,
  /** It fits, and nothing in the file speaks for it. */
  possible: 2,
  likely: 4,
  usual: 6,
  /** So many lines bear it out that it is no accident. */
  convincing: 8,
} as const;

export interface Reading {
  instance: Instance;
  warnings: Warning[];
  /** `FIT.usual` unless given. One less makes it the second choice to its transpose. */
  fit?: number;
  /** To be told if the format was guessed, and not asked for. */
  assumption?: Warning;
  /** Of a reading on request: why the format's usual layout does not fit. */
  otherwise?: PlainProblem;
  /** The file lacks a radius of its own. */
  usesRadius?: boolean;
}

/** Formats of this likeness are tried only if nothing else fits. */
export const REMOTE = 0.01;

export interface Format {
  /** From a quick look: 0 rules the format out, 1 is certain. Where no format fits, the likeliest explains why. */
  likeness(text: string, radius?: number): number;
  /** Throws a `Refusal` unless the whole text fits. `radius` is the reach of places that have none of their own. */
  read(text: string, radius?: number): Reading;
}
