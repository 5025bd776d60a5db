import { create } from 'zustand';
import type { Instance } from '../../core/instance';
import { indices } from '../../core/numbers';
import { isSameArm } from '../../experiment/plan';
import { comparable, SETTINGS, settingsUsed, usesSeed } from '../../solvers/settings';
import { firstDifference, firstUnlikeEpisode } from '../../trace/difference';
import type { Playhead } from '../../trace/playhead';
import { Run } from '../../trace/run';
import { execute } from '../../workers/execute';
import type { Pool } from '../../workers/pool';
import { DEFAULT_LANES, settingsOfLanes, withBothLanesSet, withPreset, type Choices } from '../lanes';
import type { Player } from '../player';
import type { Services } from '../services';
import { createTask } from '../task';

const SEEDS_TRIED = 20;
const SEED_MILLISECONDS = 3000;
const TOLERANCES = [1, 2, 5, 10, 25, 'all'] as const;
/** Lanes that diverge only later than this are of no use to a class. */
const MOST_EPISODES = 1000;

/** What was changed to make the lanes diverge, unless that was a preset, which has its own description. */
export type Remedy = { seed: number } | { tolerance: (typeof TOLERANCES)[number] };

interface Attempt {
  choices: Choices;
  remedy?: Remedy;
}

/** From the least change to the greatest. */
function* attemptsFrom(given: Choices): Generator<Attempt> {
  const [left, right] = settingsOfLanes(given);
  const isOneArm = isSameArm(left, right);
  const lanes = [0, 1].map((lane) => ({ ...given.lanes[lane], ...DEFAULT_LANES[lane] }));
  const choices: Choices = isOneArm ? { ...given, lanes: [lanes[0], lanes[1]] } : given;
  if (isOneArm) yield { choices };
  const deadline = performance.now() + SEED_MILLISECONDS;
  for (const offset of indices([left, right].some(usesSeed) ? SEEDS_TRIED : 0)) {
    if (performance.now() > deadline) break;
    const seed = SETTINGS.seed.parse(String(left.seed + offset + 1)) ?? offset + 1;
    yield { choices: withBothLanesSet(choices, { seed: String(seed) }), remedy: { seed } };
  }
  const hasTolerance = settingsUsed(left).includes('tolerance') && left.tolerance !== 'all';
  for (const tolerance of hasTolerance ? TOLERANCES : [])
    if (tolerance === 'all' || tolerance > Number(left.tolerance))
      yield { choices: withBothLanesSet(choices, { tolerance: String(tolerance) }), remedy: { tolerance } };
  for (const preset of ['descent', 'constructions'] as const) yield { choices: withPreset(given, preset) };
}

/** Runs the lanes only until they diverge. */
async function divergenceOf(pool: Pool, instance: Instance, choices: Choices, signal: AbortSignal) {
  const runs = settingsOfLanes(choices).map(
    (settings) => new Run(instance, comparable(settings), 'compared'),
  );
  function onProgress(): void {
    const hasDiverged = firstUnlikeEpisode(runs) !== undefined;
    for (const run of runs) if (hasDiverged || run.length > MOST_EPISODES) run.close();
  }
  await Promise.all(runs.map((run) => execute(pool, run, { signal, threads: 1, onProgress })));
  return signal.aborted ? undefined : firstDifference(runs);
}

interface SceneAccess {
  read: () => Choices;
  show: (choices: Choices, place: Playhead) => void;
}

/** Where the lanes never diverge, looks for a seed or a setting on which they do, and goes there. */
export function createDivergenceSearch(
  { pool, notices }: Services,
  player: Player,
  { read, show }: SceneAccess,
) {
  const useStore = create<{ status?: 'looking' | 'hopeless'; remedy?: Remedy }>(() => ({}));
  const task = createTask(notices, { retry: start, onFailure: forget });

  function forget(): void {
    task.cancel();
    useStore.setState({ status: undefined, remedy: undefined });
  }

  async function look(signal: AbortSignal): Promise<void> {
    const [{ instance }] = player.useStore.getState().runs;
    const { settings, lanes } = read();
    for (const { choices, remedy } of attemptsFrom({ settings, lanes })) {
      const playhead = await divergenceOf(pool, instance, choices, signal);
      if (signal.aborted) return;
      if (!playhead) continue;
      show(choices, playhead);
      return useStore.setState({ status: undefined, remedy });
    }
    useStore.setState({ status: 'hopeless' });
  }

  function start(): void {
    useStore.setState({ status: 'looking', remedy: undefined });
    task.start(look);
  }

  player.useStore.subscribe(({ runs }, before) => runs !== before.runs && forget());
  return { useStore, start, forget };
}
