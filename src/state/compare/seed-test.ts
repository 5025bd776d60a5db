import { create } from 'zustand';
import { indices } from '../../core/numbers';
import { isSameArm } from '../../experiment/plan';
import { usesSeed } from '../../solvers/settings';
import { effortOf, fairDifference } from '../../trace/equal-terms';
import type { Timeline } from '../../trace/playhead';
import { Run } from '../../trace/run';
import { execute } from '../../workers/execute';
import { Pool } from '../../workers/pool';
import type { Player } from '../player';
import type { Services } from '../services';
import { createTask } from '../task';

export const TESTED_SEEDS = 20;

export interface SeedTest {
  /** Left − right on equal terms, for each seed at which both lanes have a result. */
  differences: number[];
  isRunning: boolean;
}

const areSameButForSeed = (a: Timeline, b: Timeline) =>
  a.length === b.length &&
  a.every((run, lane) => run.instance === b[lane].instance && isSameArm(run.settings, b[lane].settings));

async function trySeeds(
  pool: Pool,
  lanes: Timeline,
  signal: AbortSignal,
  onSeed: (difference: number) => void,
) {
  const recording = effortOf(lanes) === 'work' ? 'counted' : 'plain';
  async function runWith({ instance, settings }: Run, seed: number): Promise<Run> {
    const run = new Run(instance, { ...settings, seed }, recording);
    await execute(pool, run, { signal, threads: 1 });
    return run;
  }
  // A lane that uses no random numbers gives the same run for every seed.
  const unseeded = lanes.map((lane) => (usesSeed(lane.settings) ? undefined : runWith(lane, 1)));
  const seeds = indices(TESTED_SEEDS).values();
  async function work(): Promise<void> {
    for (const offset of seeds) {
      const runs = await Promise.all(lanes.map((lane, side) => unseeded[side] ?? runWith(lane, offset + 1)));
      if (signal.aborted) return;
      const difference = fairDifference(runs);
      if (difference !== undefined) onSeed(difference);
    }
  }
  await Promise.all(indices(pool.size).map(work));
}

/** Runs both lanes on the first seeds, to see whether the lead in one run holds. */
export function createSeedTest({ pool, notices }: Services, player: Player) {
  const useStore = create<{ test?: SeedTest }>(() => ({}));
  const task = createTask(notices, { retry: start, onFailure: forget });

  function forget(): void {
    task.cancel();
    useStore.setState({ test: undefined });
  }

  function start(): void {
    const differences: number[] = [];
    const publish = (isRunning: boolean) =>
      useStore.setState({ test: { differences: [...differences], isRunning } });
    publish(true);
    task.start(async (signal) => {
      await trySeeds(pool, player.useStore.getState().runs, signal, (difference) => {
        differences.push(difference);
        publish(true);
      });
      if (!signal.aborted) publish(false);
    });
  }

  player.useStore.subscribe(({ runs }, before) => {
    if (runs !== before.runs && !areSameButForSeed(runs, before.runs)) forget();
  });
  return { useStore, start, forget };
}
