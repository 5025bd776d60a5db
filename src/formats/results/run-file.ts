// What another program reported of its runs. Costs are in the instance file's units.

export const RESULT_LIMITS = {
  files: 50_000,
  bytes: 20_000_000,
  runs: 100_000,
  lines: 100_000,
  name: 200,
} as const;

export interface RunKey {
  instance: string;
  algorithm: string;
  /** The time limit in a trace's name. */
  cutoff?: number;
  seed?: number;
}

export interface ReportedRun extends RunKey {
  /** Missing if the run found no cover. */
  cost?: number;
  seconds?: number;
  /** Each improvement: seconds, then cost. */
  trace?: [number, number][];
  /** A line of the trace whose cost is above an earlier one. */
  risesAt?: number;
  /** Its columns as the program printed them, until they have been checked. */
  answer?: string;
}

export type RunProblem =
  | { code: 'traceName' | 'unreadable' }
  | { code: 'tooLarge'; what: 'bytes' | 'runs' | 'lines'; limit: number }
  | { code: 'traceLine' | 'timeFalls'; line: number; text: string }
  | {
      code: 'badCell';
      line: number;
      field: 'instance' | 'algorithm' | 'cost' | 'seed' | 'seconds';
      text: string;
    };

/** `isAnswer` marks a file that only adds the columns to the run of the same name. */
export interface RunFile {
  name: string;
  runs: ReportedRun[];
  problems: RunProblem[];
  isAnswer?: boolean;
}

/** A number of 0 or more, with a decimal point or comma. */
export function amountIn(text: string): number | undefined {
  const value = /^\+?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text.replace(',', '.')) : NaN;
  return value <= Number.MAX_SAFE_INTEGER ? value : undefined;
}

/** What programs print for a cost while they have no cover. */
export const meansNoCost = (text: string) => /^(\+?inf(inity)?|nan|n\/?a|none|null|-)?$/i.test(text);
