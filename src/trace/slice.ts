import { Growable } from '../core/growable';
import { combine } from '../core/random';
import type { Outcome, Position, Solver, State } from '../solvers/method';
import { scheduleOf, type Settings } from '../solvers/settings';
import { emptyTally, type Step, type Tally } from '../solvers/steps';
import { steppedEngineOf } from './solver';

/** The next episode to run, and the state before it; a restart's construction has none. */
export interface Cursor extends Position {
  state?: State;
  /** Changes of state since the last checkpoint. */
  unsaved?: number;
}

export const cursorAt = (restart: number): Cursor => ({ restart, iteration: 0 });

/**
 * What is recorded beside the costs; the run is the same. `compared` notes what tells two runs apart, and costs little.
 * `counted` tallies the work, which takes a full scan per pick.
 */
export type Recording = 'plain' | 'compared' | 'counted';

export interface SliceRequest {
  settings: Settings;
  cursor: Cursor;
  /** The restart before which to stop. */
  endRestart: number;
  milliseconds: number;
  recording: Recording;
}

/** The method's whole state after an episode, from which the following ones can be replayed. */
export interface Checkpoint {
  episode: number;
  state: State;
}

/** An episode's steps, and the state before them. A construction has none. */
export interface EpisodeSteps {
  state?: State;
  steps: Step[];
}

/** Consecutive episodes of a run, a few numbers each. Episodes count from the start of the batch. */
export interface Batch {
  tried: Float64Array;
  current: Float64Array;
  /** 1 where the episode changed the state. */
  changed: Uint8Array;
  checkpoints: Checkpoint[];
  /** The steps of its first episode, where they are kept and need no replay. */
  kept?: EpisodeSteps;
  /** The earliest of the cheapest covers held. */
  best: State;
  /** The state after the last episode. */
  last: State;
  /** For each of the method's own curves: its value after each episode that changed the state. */
  curves: number[][];
  /** Hashes of each episode's steps, and of the cover that it began with. */
  marks?: { signatures: Int32Array; openings: Int32Array };
  /** `work` is what was done by each episode's end. */
  count?: { tally: Tally; work: Float64Array };
  /** The elapsed seconds at the end of each episode that improved the batch's best cost. */
  laps: Map<number, number>;
  seconds: number;
  /** Where to go on from; undefined once `endRestart` is reached. */
  next?: Cursor;
  settled: boolean;
}

const EPISODES_PER_CLOCK_CHECK = 4;

/** What two steps must share to count as the same when runs are compared. Undefined for one that changes nothing. */
export function stepSignature(step: Step): number | undefined {
  switch (step.kind) {
    case 'pick':
    case 'add':
      return 2 * step.column;
    case 'remove':
    case 'prune':
      return 2 * step.column + 1;
    case 'verdict':
      return step.outcome === 'kept' ? -1 : -2;
    case 'draw':
    case 'neighbour':
    case 'choose':
      return -3;
    case 'row':
      return combine(-4, step.row);
    case 'start':
    case 'found':
    case 'finish':
      return -6;
    case 'event':
      return step.signature;
  }
}

const coverSignature = ({ cover }: State) => cover.reduce(combine, 1);

/** Runs for about the time given. How a run is sliced has no effect on it. */
export function runSlice(solver: Solver, request: SliceRequest): Batch {
  const started = performance.now();
  const secondsGone = () => (performance.now() - started) / 1000;
  const { iterations } = scheduleOf(request.settings);
  const engine = steppedEngineOf(request.settings);
  const { changesPerCheckpoint, signature: stateSignature = coverSignature } = engine;
  const measures = Object.values(engine.curves ?? {});
  const [tried, current, work] = [0, 1, 2].map(() => new Growable(Float64Array));
  const changed = new Growable(Uint8Array);
  const [signatures, openings] = [0, 1].map(() => new Growable(Int32Array));
  const laps: Batch['laps'] = new Map();
  const checkpoints: Checkpoint[] = [];
  const tally = request.recording === 'counted' ? emptyTally() : undefined;
  let signature = 0;
  function sign(step: Step): void {
    const ofStep = stepSignature(step);
    if (ofStep !== undefined) signature = combine(signature, ofStep);
  }
  const observe = request.recording === 'compared' ? sign : undefined;
  const watchers = { observe, tally };
  let cursor = { ...request.cursor };
  let opening = cursor.state ? stateSignature(cursor.state) : 0;
  let best: State = { cost: Infinity, cover: [] };
  let last = best;
  const curves = measures.map((): number[] => []);
  let settled = false;
  let kept: EpisodeSteps | undefined;

  function begin(): Outcome {
    // The page opens on the first construction, so its steps are kept.
    const steps: Step[] = [];
    const note = (step: Step) => {
      steps.push(step);
      observe?.(step);
    };
    if (cursor.restart === 0) kept = { steps };
    const state = solver.begin(cursor.restart, cursor.restart === 0 ? { observe: note, tally } : watchers);
    return { state, tried: state.cost };
  }

  while (cursor.restart < request.endRestart) {
    const before = cursor.state;
    const outcome = before ? solver.iterate(before, cursor, watchers) : begin();
    const { state } = outcome;
    tried.push(outcome.tried);
    current.push(state.cost);
    changed.push(Number(state !== before));
    if (state !== before) {
      cursor.unsaved = before ? ((cursor.unsaved ?? 0) + 1) % changesPerCheckpoint : 0;
      if (cursor.unsaved === 0) checkpoints.push({ episode: changed.length - 1, state });
      for (let curve = 0; curve < curves.length; curve++) curves[curve].push(measures[curve](state));
      if (state.cost < best.cost) {
        best = { cost: state.cost, cover: state.cover };
        laps.set(changed.length - 1, secondsGone());
      }
    }
    if (tally) work.push(tally.work);
    if (observe) {
      signatures.push(signature);
      openings.push(before ? opening : 0);
      signature = 0;
      if (state !== before) opening = stateSignature(state);
    }
    settled = outcome.isSettled === true;
    cursor.state = last = state;
    if (settled || cursor.iteration++ === iterations) cursor = cursorAt(cursor.restart + 1);
    const clockIsDue = !before || changed.length % EPISODES_PER_CLOCK_CHECK === 0;
    if (clockIsDue && performance.now() - started >= request.milliseconds) break;
  }

  return {
    tried: tried.copy(),
    current: current.copy(),
    changed: changed.copy(),
    checkpoints,
    kept,
    best,
    last,
    curves,
    marks: observe && { signatures: signatures.copy(), openings: openings.copy() },
    count: tally && { tally, work: work.copy() },
    laps,
    seconds: secondsGone(),
    next: cursor.restart < request.endRestart ? cursor : undefined,
    settled,
  };
}
