import { create } from 'zustand';
import type { Instance } from '../core/instance';
import type { Settings } from '../solvers/settings';
import { bookmarkAt, playheadOfBookmark, type Bookmark } from '../trace/bookmark';
import {
  END,
  extendReach,
  isAtEnd,
  isSamePlayhead,
  lastEpisode,
  NOTHING_SEEN,
  playheadAt,
  START,
  stepBy,
  towards,
  type Playhead,
  type Reach,
  type Timeline,
} from '../trace/playhead';
import { prepareReplays, shownLength } from '../trace/replay';
import { Run } from '../trace/run';
import type { Recording } from '../trace/slice';
import { execute, type Execution } from '../workers/execute';
import { createSeekQueue, type Move } from './seek-queue';
import type { Services } from './services';
import { SPEEDS, suitedSpeed, type Speed } from './speeds';

export interface PlayerState {
  runs: Timeline;
  /** Rises whenever the runs have grown or ended. */
  revision: number;
  playhead: Playhead;
  /** The furthest that the playhead has been. */
  reach: Reach;
  /** Where the playhead goes once the runs get that far. */
  goal?: Playhead;
  /** New runs have not yet reached the step that they open at, so the playhead is not valid. */
  isOpening: boolean;
  /** What was on screen for the same instance. It stays while the runs open, so that a new setting causes no flicker. */
  former?: { runs: Timeline; playhead: Playhead };
  /** A move waits for a worker. */
  isMoving: boolean;
  playing: boolean;
  speed: Speed;
  /** Stopped by hand or by a failure. */
  halted: boolean;
}

interface RunSource {
  create: (instance: Instance, settings: Settings) => Run;
  fill: (run: Run, execution: Execution) => Promise<void>;
}

interface Conduct {
  /** How a run is made and filled, or what to record of a solver's run. */
  source: Recording | RunSource;
  /** While it gives a test, playing pauses at each playhead that passes it. */
  stops?: () => ((run: Run, playhead: Playhead) => boolean) | undefined;
  /** Called whenever the user moves the playhead. */
  onMove?: () => void;
}

/** Drawing takes processor time from the workers: more for two lanes, and for a long run, whose whole curve is read. */
const refreshDelay = (runs: Timeline) =>
  40 * runs.length ** 2 + Math.max(...runs.map(({ length }) => length)) / 10_000;
const progressOf = (runs: Timeline) => runs.reduce((sum, run) => sum + shownLength(run), 0);
/** A run that failed before it had anything to show has reached nothing, so its goal is kept for the next try. */
const hasReached = (runs: Timeline, episode: number) =>
  runs.every(({ length, status }) => length > episode || (status !== 'running' && length > 0));
const LONGEST_FRAME_SECONDS = 0.1;

/** Computes runs and moves one playhead over them. Playing never touches the runs. */
export function createPlayer(services: Services, { source, stops, onMove }: Conduct) {
  const { pool, notices } = services;
  const { create: createRun, fill }: RunSource =
    typeof source === 'string'
      ? {
          create: (instance, settings) => new Run(instance, settings, source),
          fill: (run, execution) => execute(pool, run, execution),
        }
      : source;
  const useStore = create<PlayerState>(() => ({
    runs: [],
    revision: 0,
    playhead: START,
    reach: NOTHING_SEEN,
    isOpening: false,
    isMoving: false,
    playing: false,
    speed: SPEEDS[0],
    halted: false,
  }));
  const { getState, setState } = useStore;
  /** Undefined while the runs wait to be computed. */
  let controller: AbortController | undefined;
  let refreshTimer: ReturnType<typeof setTimeout> | undefined;
  let animation = 0;

  /** How far the runs had got when the move to the goal began. */
  let aimedAt: number | undefined;
  /** Where the user last put the playhead. It is kept through settings whose run is too short to have that step. */
  let bookmark: Bookmark | undefined;
  /** What the user asked for while the runs were opening, or had no results yet. */
  let postponed: (() => void)[] = [];
  const retryPostponed = () => postponed.splice(0).forEach((action) => action());

  const seekQueue = createSeekQueue(services, {
    read: getState,
    lookAhead: () => Number(stops?.() !== undefined),
    wait: (isMoving) => setState({ isMoving }),
    arrive(playhead) {
      const { runs, reach, goal, playing } = getState();
      const isOutOfDate = goal !== undefined && aimedAt !== progressOf(runs);
      const waits = stops?.()?.(runs[0], playhead);
      setState({
        playhead,
        reach: extendReach(runs, reach, playhead),
        goal: goal && (isOutOfDate || !hasReached(runs, goal.episode)) ? goal : undefined,
        playing: playing && !waits && !isAtEnd(runs, playhead),
        isOpening: false,
        former: undefined,
      });
      if (isOutOfDate) approachGoal();
      retryPostponed();
    },
  });

  function approachGoal(): void {
    const { runs, goal, isOpening } = getState();
    if (!goal || seekQueue.isBusy()) return;
    // On the way to the end, the latest cover is worth seeing. On the way to a step, other steps are not.
    if (isOpening && !hasReached(runs, goal.episode === Infinity ? 0 : goal.episode)) return;
    aimedAt = progressOf(runs);
    const last = lastEpisode(runs);
    seekQueue.add(() =>
      goal.episode > last ? playheadAt(runs, last, Infinity) : playheadAt(runs, goal.episode, goal.step),
    );
  }

  function refresh(): void {
    clearTimeout(refreshTimer);
    refreshTimer = undefined;
    getState().runs.forEach(prepareReplays);
    setState(({ revision }) => ({ revision: revision + 1 }));
    approachGoal();
    retryPostponed();
  }

  function halt(): void {
    const { runs } = getState();
    const halted = getState().halted || runs.some((run) => run.status === 'running');
    controller?.abort();
    for (const run of runs) run.close();
    // Stopped before they had anything, the runs will never open.
    const isOpening = getState().isOpening && hasReached(runs, 0);
    postponed = [];
    setState({ playing: false, halted, isOpening });
    refresh();
  }

  /** Drops the old runs at once; whatever their workers still send is ignored. Without `at`, the iteration stays. */
  function load(instance: Instance, lanes: readonly Settings[], at?: Playhead): void {
    controller?.abort();
    controller = undefined;
    const previous = getState();
    const runs = lanes.map((settings) => createRun(instance, settings));
    const isSameInstance = previous.runs[0]?.instance === instance;
    const speed = isSameInstance ? previous.speed : suitedSpeed(instance);
    const seen = previous.isOpening ? previous.former : { runs: previous.runs, playhead: previous.playhead };
    const former = isSameInstance && seen?.runs.every(({ length }) => length > 0) ? seen : undefined;
    bookmark = at ? undefined : (bookmark ?? bookmarkAt(previous.runs, target()));
    const wanted = bookmark ? playheadOfBookmark(runs, bookmark) : at;
    const goal = wanted && !isSamePlayhead(wanted, START) ? wanted : undefined;
    notices.withdrawFailure(again);
    seekQueue.cancel();
    postponed = [];
    const unplayed = { playhead: START, reach: NOTHING_SEEN, playing: false, halted: false };
    setState({ runs, ...unplayed, goal, isOpening: goal !== undefined, former, speed });
  }

  /** Has the runs computed, unless that has already begun. */
  function compute(): void {
    if (controller) return;
    const { signal } = (controller = new AbortController());
    const { runs } = getState();
    const onProgress = () => (refreshTimer ??= setTimeout(refresh, refreshDelay(runs)));
    const threads = Math.max(1, Math.floor(pool.size / runs.length));
    for (const run of runs) {
      fill(run, { signal, threads, onProgress }).then(
        () => !signal.aborted && refresh(),
        (error: unknown) => {
          if (signal.aborted) return;
          setState({ halted: true });
          halt();
          notices.fail(error, again);
        },
      );
    }
  }

  /** Where the playhead is, or is on its way to. */
  function target(): Playhead {
    const { runs, playhead, goal } = getState();
    return goal ?? (runs[0]?.length > 0 && isAtEnd(runs, playhead) ? END : playhead);
  }

  function again(): void {
    const { runs } = getState();
    load(
      runs[0].instance,
      runs.map(({ settings }) => settings),
      target(),
    );
    compute();
  }

  function advance(units: number, { unit }: Speed): Move {
    const isStop = stops?.();
    if (isStop) return (runs, from) => towards(runs, from, units, (playhead) => isStop(runs[0], playhead));
    return (runs, from) =>
      unit === 'step' ? stepBy(runs, from, units) : playheadAt(runs, from.episode + units, Infinity);
  }

  function play(): void {
    const { runs, playhead, isOpening } = getState();
    if (isOpening || postponed.length > 0) return void postponed.push(play);
    bookmark = undefined;
    seekQueue.cancel();
    setState({ playing: true, goal: undefined, playhead: isAtEnd(runs, playhead) ? START : playhead });
    onMove?.();
    cancelAnimationFrame(animation);
    // The first step comes at once, so that the button responds immediately.
    let due = 1;
    let lastTime: number | undefined;
    const tick = (time: number) => {
      const state = getState();
      if (!state.playing) return;
      const { unit, perSecond } = state.speed;
      const rate = unit === 'run' ? Math.max(200, perSecond * lastEpisode(state.runs)) : perSecond;
      due += rate * Math.min(LONGEST_FRAME_SECONDS, (time - (lastTime ?? time)) / 1000);
      lastTime = time;
      if (due >= 1 && !seekQueue.isBusy()) seekQueue.add(advance(Math.floor(due), state.speed));
      due = seekQueue.isBusy() ? Math.min(due, 1) : due % 1;
      animation = requestAnimationFrame(tick);
    };
    animation = requestAnimationFrame(tick);
  }

  function goTo(goal: Playhead): void {
    [bookmark, postponed] = [undefined, []];
    seekQueue.cancel();
    setState({ goal, playing: false });
    approachGoal();
  }

  /** Like `goTo`, but shows no other step while the runs are on their way there. */
  function openAt(goal: Playhead): void {
    if (!hasReached(getState().runs, goal.episode)) setState({ isOpening: !isSamePlayhead(goal, START) });
    goTo(goal);
  }

  function move(to: Move): void {
    const { runs, isOpening } = getState();
    if (isOpening || !hasReached(runs, 0)) return void postponed.push(() => move(to));
    bookmark = undefined;
    setState({ goal: undefined, playing: false });
    seekQueue.add(to);
    onMove?.();
  }

  function seek(goal: Playhead): void {
    goTo(goal);
    onMove?.();
  }

  return {
    useStore,
    load,
    compute,
    target,
    openAt,
    again,
    halt,
    refresh,
    seek,
    move,
    /** Like `move`, to a target that does not depend on where the playhead is. */
    jump(to: (runs: Timeline) => Playhead): void {
      postponed = [];
      seekQueue.cancel();
      setState({ isOpening: false });
      move(to);
    },
    step: (steps: number) => move((runs, from) => stepBy(runs, from, steps)),
    pause(): void {
      postponed = postponed.filter((action) => action !== play);
      setState({ playing: false });
    },
    holds(instance: Instance, lanes: readonly Settings[]): boolean {
      const { runs } = getState();
      const held = runs.map(({ settings }) => settings);
      return runs[0]?.instance === instance && JSON.stringify(lanes) === JSON.stringify(held);
    },
    close(): void {
      halt();
      notices.withdrawFailure(again);
    },
    togglePlay: () => (getState().playing ? setState({ playing: false }) : play()),
    setSpeed: (speed: Speed) => setState({ speed }),
  };
}

export type Player = ReturnType<typeof createPlayer>;
