/** Which part of the search for the optimum found a cover. */
export type Finder = 'greedy' | 'lagrangian' | 'diving' | 'weighting' | 'highs';

/** What a method reports to its observer, and the closing step of every run. Costs are in stored units. */
export type Step =
  | { kind: 'start' }
  | { kind: 'pick'; column: number; gain: number }
  | DrawStep
  | { kind: 'neighbour'; number: number; total: number; removals: number; isMove: boolean }
  | { kind: 'remove'; column: number }
  | { kind: 'add'; column: number; gain: number; capIgnored: boolean }
  | { kind: 'prune'; column: number }
  | VerdictStep
  | { kind: 'found'; finder: Finder }
  | { kind: 'finish' };

export interface DrawStep {
  kind: 'draw';
  /** Null where D is fixed by the settings. */
  rho1: number | null;
  rho2: number;
  removals: number;
  highestCost: number;
  cap: number;
}

export interface VerdictStep {
  kind: 'verdict';
  /** `leads` is the cheapest neighbour so far in a best-improvement scan; `stuck` could not be repaired. */
  outcome: 'kept' | 'undone' | 'leads' | 'stuck';
  tried: number;
  /** Where annealing drew lots over a result that is not cheaper. */
  gamble?: { temperature: number; chance: number };
}

/** Ends a switch over the kinds of step, so that one which is left out fails the type check. */
export function unknownStep(step: never): never {
  throw new Error(`Unknown step ${JSON.stringify(step)}`);
}

/** The column that a step takes into the cover (1) or out of it (-1), if it moves one. */
export function moveOf(step: Step): { column: number; by: 1 | -1 } | undefined {
  switch (step.kind) {
    case 'pick':
    case 'add':
      return { column: step.column, by: 1 };
    case 'remove':
    case 'prune':
      return { column: step.column, by: -1 };
    case 'start':
    case 'draw':
    case 'neighbour':
    case 'verdict':
    case 'found':
    case 'finish':
      return undefined;
    default:
      return unknownStep(step);
  }
}

export type Observer = (step: Step) => void;

/** What the picks of a run amounted to. Counting it needs a full scan per pick, so it is optional. */
export interface Tally {
  picks: number;
  /** Picks with more than one candidate. */
  choices: number;
  /** Picks on which first and best improvement would take different columns. */
  differences: number;
  /** Columns that the rule has to examine, whatever short cuts this program takes. */
  work: number;
}

export const emptyTally = (): Tally => ({ picks: 0, choices: 0, differences: 0, work: 0 });
