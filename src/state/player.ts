import { create } from 'zustand';
import type { Instance } from '../core/instance';
import type { Settings } from '../solvers/settings';
import {
  END,
  isAtEnd,
  isBeforePick,
  towardsPick,
  isSamePlace,
  lastEpisode,
  placeAt,
  START,
  stepBy,
  type Playhead,
  type Timeline,
} from '../trace/playhead';
import { Run } from '../trace/run';
import { execute } from '../workers/execute';
import type { Services } from './services';
import { SPEEDS, suitedSpeed, type Speed } from './speeds';

export interface PlayerState {
  runs: Timeline;
  /** Rises whenever the runs have grown or ended. */
  revision: number;
  playhead: Playhead;
  /** Where the playhead goes once the runs get that far. */
  goal?: Playhead;
  playing: boolean;
  speed: Speed;
  /** Stopped by hand or by a failure. */
  halted: boolean;
}

interface Conduct {
  audited: boolean;
  /** Whether playing pauses before each pick. */
  waitsAtPicks?: () => boolean;
  /** Called whenever the user moves the playhead. */
  onMove?: () => void;
}

/** A long run is redrawn less often, since its whole curve is read each time. */
const refreshDelay = (runs: Timeline) => 40 + Math.max(...runs.map(({ length }) => length)) / 10_000;
const LONGEST_FRAME_SECONDS = 0.1;

/** Computes runs and moves one playhead over them. Playing never touches the runs. */
export function createPlayer({ pool, notices }: Services, { audited, waitsAtPicks, onMove }: Conduct) {
  const useStore = create<PlayerState>(() => ({
    runs: [],
    revision: 0,
    playhead: START,
    playing: false,
    speed: SPEEDS[0],
    halted: false,
  }));
  const { getState, setState } = useStore;
  /** Undefined while the runs wait to be computed. */
  let controller: AbortController | undefined;
  let refreshTimer: ReturnType<typeof setTimeout> | undefined;
  let animation = 0;

  function towards(goal: Playhead): Pick<PlayerState, 'playhead' | 'goal'> {
    const { runs } = getState();
    // A run that failed before it had anything to show keeps its goal for the next try.
    const isComputed = runs.every(
      (run) => run.length > goal.episode || (run.status !== 'running' && run.length > 0),
    );
    return { playhead: placeAt(runs, goal.episode, goal.step), goal: isComputed ? undefined : goal };
  }

  function refresh(): void {
    clearTimeout(refreshTimer);
    refreshTimer = undefined;
    const { goal, revision } = getState();
    setState({ revision: revision + 1, ...(goal && towards(goal)) });
  }

  function halt(): void {
    const { runs } = getState();
    const halted = getState().halted || runs.some((run) => run.status === 'running');
    controller?.abort();
    for (const run of runs) run.close();
    setState({ playing: false, halted });
    refresh();
  }

  /** Drops the old runs at once; whatever their workers still send is ignored. */
  function load(instance: Instance, lanes: readonly Settings[], goal?: Playhead): void {
    controller?.abort();
    controller = undefined;
    const previous = getState();
    const runs = lanes.map((settings) => new Run(instance, settings, audited));
    const speed = previous.runs[0]?.instance === instance ? previous.speed : suitedSpeed(instance);
    notices.withdrawFailure(again);
    setState({ runs, playhead: START, goal, playing: false, halted: false, speed });
  }

  /** Has the runs computed, unless that has already begun. */
  function compute(): void {
    if (controller) return;
    const { signal } = (controller = new AbortController());
    const { runs } = getState();
    const onProgress = () => (refreshTimer ??= setTimeout(refresh, refreshDelay(runs)));
    const threads = Math.max(1, Math.floor(pool.size / runs.length));
    for (const run of runs) {
      execute(pool, run, { signal, threads, onProgress }).then(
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
  function place(): Playhead {
    const { runs, playhead, goal } = getState();
    return goal ?? (runs[0]?.length > 0 && isAtEnd(runs, playhead) ? END : playhead);
  }

  function again(): void {
    const { runs } = getState();
    load(
      runs[0].instance,
      runs.map(({ settings }) => settings),
      place(),
    );
    compute();
  }

  function advance(units: number): Playhead {
    const { runs, playhead, speed } = getState();
    if (waitsAtPicks?.()) return towardsPick(runs, playhead, units);
    return speed.unit === 'step'
      ? stepBy(runs, playhead, units)
      : placeAt(runs, playhead.episode + units, Infinity);
  }

  function play(): void {
    const { runs, playhead } = getState();
    setState({ playing: true, goal: undefined, playhead: isAtEnd(runs, playhead) ? START : playhead });
    onMove?.();
    cancelAnimationFrame(animation);
    // The first step comes at once, so that the button is seen to answer.
    let due = 1;
    let lastTime: number | undefined;
    const tick = (time: number) => {
      const state = getState();
      if (!state.playing) return;
      const { unit, perSecond } = state.speed;
      const rate = unit === 'run' ? Math.max(200, perSecond * lastEpisode(state.runs)) : perSecond;
      due += rate * Math.min(LONGEST_FRAME_SECONDS, (time - (lastTime ?? time)) / 1000);
      lastTime = time;
      const next = due >= 1 ? advance(Math.floor(due)) : state.playhead;
      due %= 1;
      const waits = waitsAtPicks?.() && next !== state.playhead && isBeforePick(state.runs[0], next);
      const playing = !waits && !isAtEnd(state.runs, next);
      if (!playing || !isSamePlace(next, state.playhead)) setState({ playhead: next, playing });
      animation = requestAnimationFrame(tick);
    };
    animation = requestAnimationFrame(tick);
  }

  const goTo = (goal: Playhead) => setState({ ...towards(goal), playing: false });

  function seek(goal: Playhead): void {
    goTo(goal);
    onMove?.();
  }

  return {
    useStore,
    load,
    compute,
    place,
    goTo,
    again,
    halt,
    seek,
    move(to: (runs: Timeline, from: Playhead) => Playhead): void {
      seek(to(getState().runs, getState().playhead));
    },
    step(steps: number): void {
      const { runs, playhead, goal } = getState();
      // A click that comes before the first batch is kept for when it arrives.
      if (runs.some((run) => run.length === 0)) seek({ episode: 0, step: (goal?.step ?? 0) + steps });
      else seek(stepBy(runs, playhead, steps));
    },
    pause: () => setState({ playing: false }),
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

export function runStateOf({ runs, playhead, playing, halted }: PlayerState) {
  if (runs.some((run) => run.status === 'running')) return 'computing';
  if (playing) return 'playing';
  if (halted) return 'stopped';
  return isAtEnd(runs, playhead) ? 'done' : 'paused';
}

/** Whether each frame shows another iteration. */
export const isRacing = ({ playing, speed, goal }: PlayerState) =>
  (playing && speed.unit !== 'step') || goal === END;
