import type { Instance } from '../core/instance';
import type { PlainProblem, Warning } from './problems';

/** How well a reading fits a file. The highest wins; on a tie, the user chooses. */
export const FIT = {
  /** Nearly any file fits this way, so it is offered but never chosen. */
  onRequest: -1,
  /** A poor fit, chosen only if its format is the likeliest and nothing fits better. */
  stretched: 0,
  /** Chosen if the likeliest format does not fit at all. */
  lastResort: 1,
  /** It fits, but without positive evidence. */
  possible: 2,
  likely: 4,
  usual: 6,
  /** Too many lines agree for it to be chance. */
  convincing: 8,
} as const;

export interface Reading {
  instance: Instance;
  warnings: Warning[];
  /** Defaults to `FIT.usual`. Subtracting 1 ranks it below its transpose. */
  fit?: number;
  /** Shown only if the format was detected automatically. */
  assumption?: Warning;
  /** For `FIT.onRequest`: why the format's usual layout does not fit. */
  otherwise?: PlainProblem;
  /** The radius did not come from the file. */
  usesRadius?: boolean;
}

/** Formats of this likeness are tried only if nothing else fits. */
export const REMOTE = 0.01;
/** The likeness of a format that only has a question to ask, if nothing else explains the file. */
export const HINT = 0.02;

export interface Format {
  /** A quick estimate, from 0 (impossible) to 1 (certain). If no format fits, the likeliest one's error is shown. */
  likeness(text: string, radius?: number): number;
  /**
   * Throws a `Refusal` unless the whole text fits. `radius` is for stations that have none in the file.
   * `isChosen` means that the user named the format, which settles any doubt about it.
   */
  read(text: string, radius?: number, isChosen?: boolean): Reading;
  /** Whether a text that does not fit was clearly meant to. By default a high likeness shows that. */
  resembles?(text: string, likeness: number): boolean;
}
