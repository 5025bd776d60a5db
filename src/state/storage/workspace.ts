import * as v from 'valibot';
import type { Pool } from '../../workers/pool';
import { openLesson, savedLesson, saveLesson } from '../lessons/format';
import type { Snapshot } from '../work';
import { openExperiment, openSetup, saveExperiment, saveSetup } from './experiment';
import { checkVersion } from './fault';
import { heldInstances, readInstances, savedInstances, writeInstances } from './instances';
import { soundVersion1Optima } from './old-optima';
import { inOrder, openChoices, openEntry, saveChoices, saveEntry } from './parts';
import { savedChoices, savedEntry, savedExperiment, savedOptima, savedSetup, whole } from './schema';

/**
 * Version 2 adds `lists`, and its optima come from proofs that hold at every size of cost. Version 3 adds places.
 * Version 4 adds `sweep` to designs, `progress` to results, and six file formats with their warnings.
 * Version 5 adds `lessons`, imported runs, three methods with their settings, `redundancy`, `prices` and `count`, and two functions.
 * It also adds the three formats of pairs and `matrix-by-column`, and six warnings about pairs, sizes and tables.
 */
const WORKSPACE_VERSION = 5;
const WORKSPACE_FORMAT = 'setcover-lab-workspace';

const savedWorkspace = v.object({
  format: v.literal(WORKSPACE_FORMAT),
  version: whole,
  choices: v.optional(v.object({ ...savedChoices.entries, ...savedSetup.entries, optima: savedOptima })),
  entries: v.array(savedEntry),
  /** The lists of Try it, by the id of their entry. */
  lists: v.optional(v.record(v.string(), v.string()), {}),
  experiments: v.array(savedExperiment),
  lessons: v.optional(v.array(savedLesson), []),
  instances: savedInstances,
});

export async function writeWorkspace(pool: Pool, snapshot: Snapshot): Promise<string> {
  const { choices, setup, optima, entries, lists, experiments, lessons } = snapshot;
  const workspace: v.InferOutput<typeof savedWorkspace> = {
    format: WORKSPACE_FORMAT,
    version: WORKSPACE_VERSION,
    choices: choices && setup && { ...saveChoices(choices, entries), ...saveSetup(setup), optima },
    entries: entries.map(saveEntry),
    lists: Object.fromEntries(entries.flatMap(({ id }) => (lists[id] ? [[id, lists[id]]] : []))),
    experiments: experiments.map(saveExperiment),
    lessons: lessons.map(saveLesson),
    instances: await writeInstances(pool, heldInstances(snapshot)),
  };
  return JSON.stringify(workspace);
}

/** `start` is the beginning of a file. */
export const isWorkspace = (start: string) => new RegExp(`^\\s*\\{[^]*"${WORKSPACE_FORMAT}"`).test(start);

/** Throws unless the whole file is valid. Nothing is lost by that, since the user still has the file. */
export async function readWorkspace(pool: Pool, found: unknown, signal?: AbortSignal): Promise<Snapshot> {
  checkVersion(v.parse(v.object({ version: v.unknown() }), found).version, WORKSPACE_VERSION);
  const { version, choices, ...saved } = v.parse(savedWorkspace, found);
  const instances = await readInstances(pool, saved.instances, signal);
  const optima = choices?.optima ?? {};
  return {
    entries: inOrder(
      saved.entries.map((entry) => openEntry(entry, instances)),
      choices?.order,
    ),
    lists: saved.lists,
    experiments: saved.experiments.map((experiment) => openExperiment(experiment, instances)),
    lessons: saved.lessons.map((lesson) => openLesson(lesson, instances)),
    optima: version === 1 ? soundVersion1Optima(optima, instances.values()) : optima,
    choices: choices && openChoices(choices),
    setup: choices && openSetup(choices),
  };
}
