import type { Cover } from '../core/cover';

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
  | BreedingStep
  | { kind: 'found'; finder: Finder }
  | { kind: 'finish' };

/** One cover of a population. `hash` stands for its set of columns. */
export interface Member {
  readonly cover: Cover;
  readonly cost: number;
  /** The iteration of its random stream: a child's number, or 0, −1, −2, … in the first population. */
  readonly born: number;
  readonly hash: number;
}

/** `winner`, `loser` and `twin` are places in the population, from 0 for the cheapest; -1 is none. */
export type BreedingStep =
  | { kind: 'row'; row: number }
  | { kind: 'join'; member: Member; end?: { built: number; wanted: number } }
  | { kind: 'tournament'; parent: 0 | 1; winner: number; loser: number; member: Member }
  | { kind: 'inherit'; from: 'both' | 0 | 1; columns: Cover; offered: number; chance: number }
  | { kind: 'mutate'; isMutant: boolean; columns: Cover }
  | { kind: 'replace'; outcome: 'replaces' | 'twin' | 'worse'; member: Member; worst: number; twin: number };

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
    case 'row':
    case 'join':
    case 'tournament':
    case 'inherit':
    case 'mutate':
    case 'replace':
    case 'found':
    case 'finish':
      return undefined;
    default:
      return unknownStep(step);
  }
}

const OPENS: Record<Step['kind'], boolean> = {
  start: true,
  pick: false,
  draw: true,
  neighbour: true,
  remove: false,
  add: false,
  prune: false,
  verdict: false,
  row: false,
  join: true,
  tournament: true,
  inherit: true,
  mutate: true,
  replace: true,
  found: true,
  finish: true,
};

/** A passage is a run of steps on one cover. Most episodes are one passage; a child is a crossover, a mutation and so on. */
export const opensPassage = (step: Step) =>
  OPENS[step.kind] && (step.kind !== 'inherit' || step.from === 'both');

/** Such a step only reports that nothing happened, so it is no difference between two runs. */
export const isIdle = (step?: Step) => step?.kind === 'mutate' && step.columns.length === 0;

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
