import type { Cover } from '../core/cover';
import type { Instance } from '../core/instance';
import type { OptionTable, ValuesOf } from '../core/options';
import type { PickToMake, Reasons } from './parts/reasons';
import type { SharedSettings } from './shared-settings';
import { kindOfStep, type Observer, type Step, type Tally } from './steps';

/**
 * A method's whole state between two episodes. An episode is a restart's construction (iteration 0) or one iteration.
 * A state is plain data and is never changed, so any worker can take it up, and it is its own checkpoint.
 */
export interface State {
  readonly cover: Cover;
  readonly cost: number;
}

export interface Position {
  restart: number;
  iteration: number;
}

export interface Watchers {
  observe?: Observer;
  tally?: Tally;
}

export interface Outcome<MethodState extends State = State> {
  /** The very same object if nothing changed. */
  state: MethodState;
  /** The cost of the cover that was tried; NaN if there was none. */
  tried: number;
  /** An open-ended method has finished. */
  isSettled?: boolean;
}

/** Each call may depend only on its arguments and on the random stream of its position. */
export interface Solver<MethodState extends State = State> {
  begin(restart: number, watchers: Watchers): MethodState;
  iterate(state: MethodState, position: Position, watchers: Watchers): Outcome<MethodState>;
}

export interface Schedule {
  restarts: number;
  /** In each restart. */
  iterations: number;
  /** The method ends by itself, and `iterations` is only a cap. */
  isOpenEnded: boolean;
}

export const iterationsIn = ({ restarts, iterations }: Schedule) => restarts * iterations;

/** Runs in episodes, which can be replayed step by step. */
export interface SteppedEngine<
  Settings,
  Detail,
  Curve extends string = string,
  MethodState extends State = State,
> {
  kind: 'stepped';
  /** `given` are the columns that the first construction begins with. */
  solver: (instance: Instance, settings: Settings, given: Cover) => Solver<MethodState>;
  /** How many changes of state may pass between two checkpoints; the rest are replayed. */
  changesPerCheckpoint: number;
  /** Costs to draw beside the best cost, by name, in place of the current cost and the tries. At most two. */
  curves?: Record<Curve, (state: MethodState) => number>;
  /** What two compared runs must share to be in the same state. By default, the cover in its order. */
  signature?: (state: MethodState) => number;
  /** The method's own rule, asked about one of its picks. */
  reasons: (pick: PickToMake, settings: Settings) => Reasons<Detail>;
}

/** Seeks the optimum for a set time: the heuristics first, and HiGHS until the end. */
export interface ClockedEngine<Settings> {
  kind: 'clocked';
  times: (settings: Settings) => { heuristicSeconds: number; totalSeconds: number };
}

/** A line of pseudocode: the key of its wording, its depth, and whether `step` carries it out. */
export interface CodeLine<Line extends string = string> {
  line: Line;
  depth: number;
  isCurrent: boolean;
}

/** A step, and the one that opened its passage: see `Effect`. */
export interface StepInEpisode {
  step: Step;
  opening: Step;
  restart: number;
}

/** The groups of the algorithm menu, in order. */
export const FAMILIES = ['construction', 'local', 'manyCovers', 'bound', 'optimum'] as const;
export type Family = (typeof FAMILIES)[number];

/** All that the rest of the app knows of a method. */
export interface Method<
  Settings,
  Line extends string = string,
  Figure extends string = string,
  Detail = unknown,
  Curve extends string = string,
  MethodState extends State = State,
> {
  family: Family;
  /** The settings that it reads, in the order of the form; the rare ones are folded away. */
  uses: Record<'usual' | 'rare', readonly (keyof Settings)[]>;
  /** The settings that its wording's `title` and `heading` mention. */
  headline: readonly (keyof Settings)[];
  schedule: (settings: Settings) => Schedule;
  /** What its progress is counted in: `pick`, `iteration`, `second`, or a word of its own. Different units are compared by work or time. */
  unit: string;
  /** The settings to use in a comparison, where a default is made for teaching and weakens the method. */
  whenCompared?: (settings: Settings) => Partial<Settings>;
  /** Whether the seed matters. */
  isRandom: (settings: Settings) => boolean;
  /** The function that scores a restart's construction. */
  buildsWith: (settings: Settings, restart: number) => SharedSettings['function'];
  engine: SteppedEngine<Settings, Detail, Curve, MethodState> | ClockedEngine<Settings>;
  pseudocode: (at: StepInEpisode, settings: Settings) => CodeLine<Line>[];
  /** What Predict asks about beside picks: topics of trace/questions.ts, or kinds of its own events. */
  questions: (settings: Settings) => readonly string[];
  /** Figures of its own about a finished run. They become fields of the command's JSON. */
  summary: (
    run: { instance: Instance; episodes: number; improvements: number; changes: number; last: MethodState },
    settings: Settings,
  ) => Record<Figure, number>;
}

/** `options` are the settings that this method alone has. */
export function defineMethod<
  Options extends OptionTable,
  Line extends string,
  Figure extends string = never,
  Detail = undefined,
  Curve extends string = never,
  MethodState extends State = State,
>(
  options: Options,
  method: Method<SharedSettings & ValuesOf<Options>, Line, Figure, Detail, Curve, MethodState>,
) {
  return { options, ...method };
}

/** Pseudocode in which each line names the kind of step or event that carries it out, if any does. */
export const codeAt = <Line extends string>(
  step: Step,
  lines: [line: Line, depth: number, kind?: string][],
) =>
  lines.map(([line, depth, kind]): CodeLine<Line> => ({ line, depth, isCurrent: kind === kindOfStep(step) }));
