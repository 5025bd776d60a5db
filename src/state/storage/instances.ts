// The instances inside saved work. Workers convert them for a file, since they may be large.
import * as v from 'valibot';
import type { Instance } from '../../core/instance';
import { planOf } from '../../core/reach';
import type { Outcome } from '../../formats/outcome';
import type { Pool } from '../../workers/pool';
import { writeOn } from '../../workers/writing';
import { instanceKey } from '../instance-key';
import type { Snapshot } from '../work';
import { demand } from './fault';
import { openInstance, saveInstance } from './parts';
import { openPlan, savedPlan, savePlan } from './places';
import { savedInstance } from './schema';

export const savedInstances = v.record(v.string(), v.union([savedInstance, savedPlan]));
export type SavedInstances = v.InferOutput<typeof savedInstances>;

/** The instances that the list, the experiments and the lessons hold, by key. Samples come with the app. */
export function heldInstances({ entries, experiments, lessons }: Snapshot): Map<string, Instance> {
  const subjects = experiments.flatMap((experiment) => experiment.subjects);
  const shown = lessons.flatMap(({ moments }) => moments.map(({ entry }) => entry));
  const userEntries = [...entries, ...subjects, ...shown].filter(({ origin }) => origin.kind !== 'sample');
  return new Map(userEntries.map(({ instance }) => [instanceKey(instance), instance]));
}

export async function writeInstances(pool: Pool, instances: Map<string, Instance>): Promise<SavedInstances> {
  const saved: SavedInstances = {};
  for (const [key, instance] of instances) {
    const plan = planOf(instance);
    saved[key] = plan ? savePlan(plan) : saveInstance(instance, await writeOn(pool, instance, 'rail'));
  }
  return saved;
}

export async function readInstances(
  pool: Pool,
  saved: SavedInstances,
  signal?: AbortSignal,
): Promise<Map<string, Instance>> {
  const reading = Object.entries(saved).map(async ([key, part]) => {
    if ('rail' in part) {
      const outcome = await pool.call<Outcome>((api) => api.readText(part.rail, 'rail'), signal);
      return [key, openInstance(part, outcome)] as const;
    }
    const plan = openPlan(part);
    const instance = await pool.call((api) => api.build(plan), signal);
    demand(instance);
    return [key, instance] as const;
  });
  return new Map(await Promise.all(reading));
}
