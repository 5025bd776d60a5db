import type { Instance } from '../core/instance';
import type { Method, State } from '../solvers/method';
import type { ScoreFunction } from '../solvers/parts/reasons';
import type { Algorithm, METHODS } from '../solvers/registry';
import type { Settings } from '../solvers/settings';
import type { Frame } from '../trace/frame';
import type { Sentence } from './sentence';
import type { FieldWords } from './wordings';

/** A construction's pick. Costs and scores are already written out. */
export interface PickFacts<Detail> {
  instance: Instance;
  name: string;
  /** The name of the row that it was chosen for, if any. */
  row: string;
  /** The column's figures in the method's own table. */
  figures: number[];
  cost: string;
  gain: number;
  /** All its rows, covered or not. */
  size: number;
  rule: ScoreFunction;
  /** Missing where the rule has none. */
  score?: string;
  /** The score as a cost per new row, where it is just that. */
  rate?: string;
  tied: number;
  candidates: number;
  /** The column's position among the candidates, from 1. */
  position: number;
  detail: Detail;
}

/** What the pseudocode can show of the episode, already written out. */
export interface CodeFacts {
  /** The name of the construction's function. */
  score: string;
  removals?: string;
  cap?: string;
  /** The cost that the episode has to beat. */
  held?: string;
  /** Missing where every column that helps is a candidate. */
  tolerance?: string;
  settings: Settings;
}

export interface FinishFacts<Figure extends string> {
  frame: Frame;
  columns: number;
  cost: string;
  /** Where the best cover was found; the restart is missing where there is only one. */
  restart?: number;
  /** Counted through the whole run; 0 for a construction. */
  iteration: number;
  settings: Settings;
  figures: Record<Figure, number>;
}

export interface EventQuestion {
  question: Sentence;
  options: { label: string; note?: string; isRight: boolean }[];
}

export interface Words<
  OptionKey extends string = string,
  Line extends string = string,
  Figure extends string = string,
  Detail = unknown,
  Curve extends string = string,
> {
  name: string;
  /** The method with its `headline` settings: in the settings' summary, and short enough to head a table's column. */
  title(settings: Settings): string[];
  heading(settings: Settings): string[];
  /** For the settings that it alone has. */
  fields: Record<OptionKey, FieldWords>;
  /** What it does, in a line; and its own help for the shared settings that mean something else in it. */
  help: { algorithm: string } & Partial<Record<keyof Settings, string>>;
  lines(facts: CodeFacts): Record<Line, string>;
  figures: Record<Figure, string>;
  curves: Record<Curve, string>;
  /** Its rule with these settings, in a plain line for a lane of Compare. */
  rule(settings: Settings): string;
  /** What one of its episodes is called, as in "iteration 3". `improvements` are those made by its end. */
  episode(place: { iteration: number; restart: number; improvements: number }, settings: Settings): string;
  /** Heads an axis that counts its episodes. */
  unit: string;
  /** Names the result of its first episode. */
  firstResult: string;
  /** Where in the run a frame is, if the usual iteration and restart will not do. */
  position?: (frame: Frame) => string;
  /** The sentence for one of its own events. */
  event(frame: Frame): Sentence;
  /** Predict's questions about its own events, by their kind. `ask` is given the frame of the event. */
  questions?: Record<string, { name: string; ask(frame: Frame): EventQuestion | undefined }>;
  /** So many episodes, as in "30 iterations". */
  length(episodes: number): string;
  /** What a user must know about this run, and could not tell from its settings. It depends on the first state alone. */
  caveat(first: State): string | undefined;
  /** What first and best improvement choose among, as in "among neighbours". */
  among(settings: Settings): string;
  /** Where first and best improvement mean something else than a choice among candidates: how they differ. */
  contrast: Sentence | undefined;
  start(facts: {
    restart: number;
    rows: number;
    rule: Settings['function'];
    score: string;
    ties: Settings['ties'];
  }): Sentence;
  picked(facts: PickFacts<Detail>): Sentence;
  /** The sentence for a row that is not drawn at random. */
  rowTaken?: (facts: { name: string; uncovered: number; columns: number }) => Sentence;
  /** The method's own table of a pick, after the column's name and cost. `merit` is the figure that decides, in a few words. */
  pickTable?: {
    head: string[];
    cells(figures: number[], instance: Instance): string[];
    merit(figures: number[], instance: Instance): string;
  };
  /** Under the table of a pick that is not a repair's, where the usual note on ties would not do. */
  pickNote: { explain(facts: PickFacts<Detail>): string } | undefined;
  finish(facts: FinishFacts<Figure>): Sentence;
}

type Descriptor<Name extends Algorithm> = (typeof METHODS)[Name];

type StateOf<Name extends Algorithm> = Parameters<Descriptor<Name>['summary']>[0]['last'];

/** The wording that a method's descriptor calls for. */
export type MethodWords<Name extends Algorithm> =
  Descriptor<Name> extends Method<
    Settings,
    infer Line,
    infer Figure,
    infer Detail,
    infer Curve,
    StateOf<Name>
  >
    ? Words<Extract<keyof Descriptor<Name>['options'], string>, Line, Figure, Detail, Curve>
    : never;

export type AllMethodWords = { [Name in Algorithm]: MethodWords<Name> };
