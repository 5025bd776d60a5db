import type { Cover } from '../core/cover';

/** Which part of the search for the optimum found a cover. */
export type Finder = 'greedy' | 'lagrangian' | 'diving' | 'weighting' | 'highs';

/** What a method reports to its observer, and the closing step of every run. Costs are in stored units. */
export type Step =
  | { kind: 'start' }
  | { kind: 'pick'; column: number; gain: number }
  | DrawStep
  | NeighbourStep
  | { kind: 'choose'; removals: number; cap: number }
  | { kind: 'remove'; column: number }
  | { kind: 'add'; column: number; gain: number; capIgnored: boolean }
  | { kind: 'prune'; column: number }
  | VerdictStep
  | { kind: 'row'; row: number }
  | EventStep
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

export interface NeighbourStep {
  kind: 'neighbour';
  number: number;
  total: number;
  removals: number;
  /** The move to the cheapest neighbour, after a whole scan. */
  isMove: boolean;
}

export interface VerdictStep {
  kind: 'verdict';
  /**
   * `leads` is the cheapest neighbour so far in a best-improvement scan; `stuck` could not be repaired;
   * `offered` is the result of a move made by hand, which the user may keep.
   */
  outcome: 'kept' | 'undone' | 'leads' | 'stuck' | 'offered';
  tried: number;
  /** Of a neighbour: it stays in view, and the old cover comes back only with the next. */
  staysInView?: boolean;
  /** Where annealing decided by chance on a result that is not cheaper. */
  gamble?: { temperature: number; chance: number };
}

/** A method's own event. Shared code reads only the envelope, so the event may have any fields. */
export interface EventStep<Event extends { kind: string } = { kind: string }> {
  kind: 'event';
  event: Event;
  effect: Effect;
  /** Distinguishes it from another run's step. An event without one changes nothing, and is never a difference. */
  signature?: number;
}

/** What a step does to the selected columns, in this order. */
export interface Effect {
  /** The passage's first cover comes back. */
  undoes?: boolean;
  /** It begins a passage, on that cover or on the columns that are selected now. */
  opens?: Cover | 'selected';
  /** A `picked` column looks added for this step only; an `added` one, for the whole passage. */
  change?: { columns: Cover; how: 'picked' | 'added' | 'removed' | 'redundant' };
  /** The selected columns now count as a result, though the episode is not over. */
  isResult?: boolean;
}

const HOW = { pick: 'picked', add: 'added', remove: 'removed', prune: 'redundant' } as const;

export function effectOf(step: Step): Effect {
  switch (step.kind) {
    case 'pick':
    case 'add':
    case 'remove':
    case 'prune':
      return { change: { columns: [step.column], how: HOW[step.kind] } };
    case 'start':
    case 'draw':
    case 'choose':
    case 'found':
    case 'finish':
      return { opens: 'selected' };
    case 'neighbour':
      return { undoes: true, opens: 'selected' };
    case 'verdict':
      return { undoes: !step.staysInView && step.outcome !== 'kept' && step.outcome !== 'offered' };
    case 'row':
      return {};
    case 'event':
      return step.effect;
  }
}

/** A step that adds one column by the method's rule, which can be asked for its reasons. */
export const isPick = (step?: Step) => step?.kind === 'pick' || step?.kind === 'add';

/** The kind of a step, or of the event in it. */
export const kindOfStep = (step: Step): string => (step.kind === 'event' ? step.event.kind : step.kind);

/** How many columns the passage that this step opens will remove, if it is a move. */
export const removalsOf = (opening: Step) =>
  opening.kind === 'draw' || opening.kind === 'neighbour' || opening.kind === 'choose'
    ? opening.removals
    : undefined;

/** The cap E of the passage that this step opens, if it is a Jacobs–Brusco move. */
export const capOf = (opening: Step) =>
  opening.kind === 'draw' || opening.kind === 'choose' ? opening.cap : undefined;

export type Observer = (step: Step) => void;

/** Totals over the picks of a run. Counting them needs a full scan per pick, so it is optional. */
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
