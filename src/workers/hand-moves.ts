import { costOf } from '../core/cost';
import type { Instance } from '../core/instance';
import { indices } from '../core/numbers';
import type { RepairRule } from '../solvers/search/candidates';
import type { MoveGroup } from '../solvers/search/neighbourhood';
import type { HandRun } from '../trace/hand-run';
import { SLICE_MILLISECONDS } from './execute';
import type { Pool } from './pool';

export async function executeMove(pool: Pool, run: HandRun, signal?: AbortSignal): Promise<void> {
  const { instance, settings } = run;
  // Only these fields go to the worker, whatever else the caller's object holds.
  const { from, removed, cap } = run.move;
  const { result, steps } = await pool.callOn(
    instance,
    (api, id) => api.makeMove(id, settings, { from, removed, cap }),
    signal,
  );
  if (signal?.aborted) return;
  const state = { cover: from, cost: costOf(instance, from) };
  run.appendEpisode({ state, steps }, { state: result, tried: result.cost });
  run.close();
}

/** Adds to each group's costs until it has them all. The groups take turns, so a stopped picture has some of each. */
export async function tryGroups(
  pool: Pool,
  { instance, rule }: { instance: Instance; rule: RepairRule },
  groups: readonly { group: MoveGroup; costs: number[] }[],
  { signal, onProgress }: { signal: AbortSignal; onProgress: () => void },
): Promise<void> {
  const waiting = groups.filter(({ group, costs }) => costs.length < group.count);
  async function work(): Promise<void> {
    for (let next = waiting.shift(); next; next = waiting.shift()) {
      const { group, costs } = next;
      const more = await pool.callOn(
        instance,
        (api, id) => api.tryMoves(id, rule, group, costs.length, SLICE_MILLISECONDS),
        signal,
      );
      signal.throwIfAborted();
      costs.push(...more);
      if (costs.length < group.count) waiting.push(next);
      onProgress();
    }
  }
  await Promise.all(indices(pool.size).map(work));
}
