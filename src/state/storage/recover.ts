import * as v from 'valibot';
import type { Instance } from '../../core/instance';
import { parseOptions } from '../../core/options';
import { readRail } from '../../formats/numbers/rail';
import { generate, isWithinLimits, RECIPE } from '../../samples/generate';
import type { Entry } from '../entries';
import type { Experiment } from '../experiments';
import { openMoment, readScene, savedMoment } from '../lessons/format';
import { inOrderOfMaking, type Lesson } from '../lessons/lesson';
import { LANGUAGES, type Snapshot } from '../work';
import type { Records } from './database';
import { openExperiment, openSetup } from './experiment';
import { checkVersion, demand } from './fault';
import { soundVersion1Optima } from './old-optima';
import { inOrder, openChoices, openEntry, openInstance } from './parts';
import { idOf, kindOf, openStoredInstance, STORAGE_VERSION } from './records';
import {
  amount,
  savedChoices,
  savedEntry,
  savedExperiment,
  savedInstance,
  savedOptima,
  savedSetup,
  type SavedEntry,
  type SavedExperiment,
} from './schema';

const record = v.object({ version: v.number(), value: v.optional(v.unknown()) });

export const isNewer = (stored: unknown) => v.is(record, stored) && stored.version > STORAGE_VERSION;

/** All `instance` fields in a record, even a broken one. */
function instancesNamedIn(value: unknown): unknown[] {
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([name, part]) =>
    name === 'instance' ? [part] : name === 'results' || name === 'imported' ? [] : instancesNamedIn(part),
  );
}

/** Instances that nothing refers to, and moments that one tab added to a lesson which another tab removed. */
export function unusedRecords(records: Records): string[] {
  if ([...records.values()].some(isNewer)) return [];
  const isInstance = (key: string) => kindOf(key) === 'instance';
  const named = new Set(
    [...records].flatMap(([key, stored]) => (isInstance(key) ? [] : instancesNamedIn(stored))),
  );
  const isLeftOver = (key: string) => kindOf(key) === 'moment' && !records.has(`lesson ${key.split(' ')[1]}`);
  return [...records.keys()].filter((key) => (isInstance(key) ? !named.has(idOf(key)) : isLeftOver(key)));
}

export interface Recovery {
  snapshot: Snapshot;
  /** Records from an older version, which must be written again. */
  outdated: Set<string>;
  /** The records that could not be fully opened, each with the names of its missing files. */
  broken: Map<string, string[]>;
}

/** Opens all valid records and skips broken ones. An experiment loses only its missing instances. */
export function recover(records: Records): Recovery {
  const outdated = new Set<string>();
  const broken = new Map<string, string[]>();
  const instances = new Map<string, Instance>();

  function each<T>(kind: string, open: (value: unknown, key: string, version: number) => T): T[] {
    return [...records].flatMap(([key, stored]) => {
      if (kindOf(key) !== kind || isNewer(stored)) return [];
      try {
        const { version, value } = v.parse(record, stored);
        checkVersion(version, STORAGE_VERSION);
        const opened = open(value, key, version);
        if (version < STORAGE_VERSION && !broken.has(key)) outdated.add(key);
        return [opened];
      } catch {
        broken.set(key, broken.get(key) ?? []);
        return [];
      }
    });
  }

  /** Regenerates a lost generated instance. A lost file is recorded in `broken`. */
  function isAtHand({ instance = '', origin }: SavedEntry, key: string): boolean {
    if (origin.kind === 'sample' || instances.has(instance)) return true;
    if (origin.kind === 'file') {
      broken.set(key, [...(broken.get(key) ?? []), origin.name]);
      return false;
    }
    const { values: recipe } = parseOptions(RECIPE, origin.recipe);
    demand(isWithinLimits(recipe));
    instances.set(instance, generate(recipe));
    return true;
  }

  function salvage(saved: SavedExperiment, key: string): Experiment {
    const subjects = saved.subjects.filter((subject) => isAtHand(subject, key));
    demand(subjects.length > 0 || saved.imported);
    const results = saved.results
      .map((result) => ({ ...result, subject: subjects.indexOf(saved.subjects[result.subject]) }))
      .filter(({ subject }) => subject >= 0);
    return openExperiment({ ...saved, subjects, results }, instances);
  }

  each('instance', (value, key, version) => {
    const asText = version === 1 ? v.parse(savedInstance, value) : undefined;
    const instance = asText
      ? openInstance(asText, readRail(asText.rail))
      : openStoredInstance(idOf(key), value);
    instances.set(idOf(key), instance);
  });
  const byId = <T>(kind: string, schema: v.GenericSchema<unknown, T>) =>
    Object.fromEntries(each(kind, (value, key) => [idOf(key), v.parse(schema, value)] as const));
  const references = byId('reference', amount);
  const entries = each('entry', (value, key): Entry => {
    const saved = v.parse(savedEntry, value);
    demand(isAtHand(saved, key));
    return openEntry({ ...saved, reference: saved.reference ?? references[saved.id] }, instances);
  });
  const experiments = each('experiment', (value, key) => salvage(v.parse(savedExperiment, value), key));
  const orders = byId('order', v.array(v.string()));
  const moments = each('moment', (value, key) => {
    const [, lesson, id] = key.split(' ');
    if (value === null) return { lesson, id };
    const saved = v.parse(savedMoment, value);
    const { linked } = readScene(saved.scene);
    if (linked.kind === 'file' && !instances.has(saved.instance ?? '')) broken.set(key, [linked.name]);
    return { lesson, id, moment: openMoment(saved, instances, id) };
  });
  const lessons = Object.entries(byId('lesson', v.string())).map(([id, title]): Lesson => {
    const own = inOrderOfMaking(moments.filter(({ lesson }) => lesson === id));
    return {
      id,
      title,
      moments: inOrder(own, orders[id]).flatMap(({ moment }) => moment ?? []),
      removed: own.filter(({ moment }) => !moment).map((gone) => gone.id),
    };
  });
  const [chosen] = each('choices', (value) => {
    const saved = v.parse(savedChoices, value);
    return { choices: openChoices(saved), order: saved.order };
  });
  const openedSetup = (value: unknown) => openSetup(v.parse(savedSetup, value));
  // In version 1, the set-up and the optima were part of the choices.
  const inOldChoices = <T>(open: (value: unknown) => T) =>
    each('choices', (value, _, version) => (version === 1 ? open(value) : undefined)).at(0);
  const oldOptima = inOldChoices((value) => v.parse(v.object({ optima: savedOptima }), value).optima) ?? {};

  const snapshot: Snapshot = {
    entries: inOrder(entries, chosen?.order),
    lists: byId('list', v.string()),
    experiments,
    lessons,
    optima: { ...soundVersion1Optima(oldOptima, instances.values()), ...byId('optimum', amount) },
    choices: chosen?.choices,
    setup: each('setup', openedSetup).at(0) ?? inOldChoices(openedSetup),
    language: each('language', (value) => v.parse(v.optional(v.picklist(LANGUAGES)), value)).at(0),
  };
  return { snapshot, outdated, broken };
}
