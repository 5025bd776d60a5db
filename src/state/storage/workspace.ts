import * as v from 'valibot';
import { planOf } from '../../core/reach';
import type { Outcome } from '../../formats/outcome';
import type { Pool } from '../../workers/pool';
import { writeOn } from '../../workers/writing';
import type { Snapshot } from '../work';
import { openExperiment, openSetup, saveExperiment, saveSetup } from './experiment';
import { checkVersion, demand } from './fault';
import { soundVersion1Optima } from './old-optima';
import {
  heldInstances,
  inOrder,
  openChoices,
  openEntry,
  openInstance,
  saveChoices,
  saveEntry,
  saveInstance,
} from './parts';
import { openPlan, savedPlan, savePlan } from './places';
import {
  savedChoices,
  savedEntry,
  savedExperiment,
  savedInstance,
  savedOptima,
  savedSetup,
  whole,
} from './schema';

/**
 * Version 2 adds `lists`, and its optima come from proofs that hold at every size of cost. Version 3 adds places.
 * Version 4 adds `sweep` to designs, `progress` to results, and six file formats with their warnings.
 */
const WORKSPACE_VERSION = 4;
const WORKSPACE_FORMAT = 'setcover-lab-workspace';

const savedWorkspace = v.object({
  format: v.literal(WORKSPACE_FORMAT),
  version: whole,
  choices: v.optional(v.object({ ...savedChoices.entries, ...savedSetup.entries, optima: savedOptima })),
  entries: v.array(savedEntry),
  /** The lists of Try it, by the id of their entry. */
  lists: v.optional(v.record(v.string(), v.string()), {}),
  experiments: v.array(savedExperiment),
  instances: v.record(v.string(), v.union([savedInstance, savedPlan])),
});

export async function writeWorkspace(pool: Pool, snapshot: Snapshot): Promise<string> {
  const { choices, setup, optima, entries, lists, experiments } = snapshot;
  const workspace: v.InferOutput<typeof savedWorkspace> = {
    format: WORKSPACE_FORMAT,
    version: WORKSPACE_VERSION,
    choices: choices && setup && { ...saveChoices(choices, entries), ...saveSetup(setup), optima },
    entries: entries.map(saveEntry),
    lists: Object.fromEntries(entries.flatMap(({ id }) => (lists[id] ? [[id, lists[id]]] : []))),
    experiments: experiments.map(saveExperiment),
    instances: {},
  };
  for (const [key, instance] of heldInstances(snapshot)) {
    const plan = planOf(instance);
    workspace.instances[key] = plan
      ? savePlan(plan)
      : saveInstance(instance, await writeOn(pool, instance, 'rail'));
  }
  return JSON.stringify(workspace);
}

export const isWorkspace = async (file: Blob) =>
  new RegExp(`^\\s*\\{[^]*"${WORKSPACE_FORMAT}"`).test(
    await file
      .slice(0, 300)
      .text()
      .catch(() => ''),
  );

/** Throws unless the whole file is valid. Nothing is lost by that, since the user still has the file. */
export async function readWorkspace(pool: Pool, found: unknown, signal?: AbortSignal): Promise<Snapshot> {
  checkVersion(v.parse(v.object({ version: v.unknown() }), found).version, WORKSPACE_VERSION);
  const { version, choices, ...saved } = v.parse(savedWorkspace, found);
  const reading = Object.entries(saved.instances).map(async ([key, part]) => {
    if ('rail' in part) {
      const outcome = await pool.call<Outcome>((api) => api.readText(part.rail, 'rail'), signal);
      return [key, openInstance(part, outcome)] as const;
    }
    const plan = openPlan(part);
    const instance = await pool.call((api) => api.build(plan), signal);
    demand(instance);
    return [key, instance] as const;
  });
  const instances = new Map(await Promise.all(reading));
  const optima = choices?.optima ?? {};
  return {
    entries: inOrder(
      saved.entries.map((entry) => openEntry(entry, instances)),
      choices?.order,
    ),
    lists: saved.lists,
    experiments: saved.experiments.map((experiment) => openExperiment(experiment, instances)),
    optima: version === 1 ? soundVersion1Optima(optima, instances.values()) : optima,
    choices: choices && openChoices(choices),
    setup: choices && openSetup(choices),
  };
}
