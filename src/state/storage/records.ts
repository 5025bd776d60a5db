import * as v from 'valibot';
import { createInstance, hasCover, type Instance } from '../../core/instance';
import { LIMITS } from '../../core/limits';
import type { Entry } from '../entries';
import { instanceKey } from '../instance-key';
import { saveMoment } from '../lessons/format';
import type { Snapshot } from '../work';
import { saveExperiment, saveSetup } from './experiment';
import { demand } from './fault';
import { heldInstances } from './instances';
import { saveChoices, saveEntry } from './parts';
import { storedGeography } from './places';
import { labels, labelsFit, whole } from './schema';

// Browser storage holds one record, keyed "kind id", for each thing that can change by itself.
// So a tab writes only what the user changed in it, and leaves the work of other tabs alone.

/**
 * Version 2 keeps instances as arrays, and has records of their own for references, lists, optima and the set-up.
 * Version 3 adds `geography` to instances.
 * Version 4 adds `sweep` to designs, `progress` to results, and six file formats with their warnings.
 * Version 5 adds lessons, imported runs, three methods with their settings, `redundancy`, `prices` and `count`, and two functions.
 * It also adds the three formats of pairs and `matrix-by-column`, and six warnings about pairs, sizes and tables.
 */
export const STORAGE_VERSION = 5;

export interface Part {
  /** The record is written again when this changes. */
  identity: unknown;
  save: () => unknown;
  /** The keys of the records that it refers to. */
  needs?: string[];
}

export const kindOf = (key: string) => key.split(' ', 1)[0];
export const idOf = (key: string) => key.slice(kindOf(key).length + 1);

const storedInstance = v.object({
  rowCount: v.pipe(whole, v.maxValue(LIMITS.rows)),
  costs: v.instance(Float64Array),
  costDecimals: whole,
  columnStart: v.instance(Int32Array),
  columnRows: v.instance(Int32Array),
  rowLabels: labels,
  columnLabels: labels,
  geography: v.optional(storedGeography),
});

/** Stores the raw arrays, so that saving needs no slow conversion to text. */
function storeInstance({ rowStart: _, rowColumns: __, columnCount: ___, ...parts }: Instance) {
  return parts;
}

/** The key contains the fingerprint, which detects damaged arrays. */
export function openStoredInstance(key: string, stored: unknown): Instance {
  const parts = v.parse(storedInstance, stored);
  const { columnStart, columnRows, costs } = parts;
  demand(columnStart.length === costs.length + 1);
  demand(
    columnStart.every(
      (start, column) => start >= (columnStart[column - 1] ?? 0) && start <= columnRows.length,
    ),
  );
  const instance = createInstance(parts);
  demand(instanceKey(instance) === key && (instance.geography || hasCover(instance)));
  demand(labelsFit(parts.rowLabels, parts.rowCount) && labelsFit(parts.columnLabels, costs.length));
  return instance;
}

const instancesOf = (entries: readonly Entry[]) =>
  entries
    .filter(({ origin }) => origin.kind !== 'sample')
    .map(({ instance }) => `instance ${instanceKey(instance)}`);

export function partsOf(snapshot: Snapshot): Map<string, Part> {
  const { entries, lists, experiments, lessons, optima, choices, setup, language } = snapshot;
  const parts = new Map<string, Part>();
  const plain = (key: string, value: unknown, needs?: string[]) => {
    if (value !== undefined) parts.set(key, { identity: JSON.stringify(value), save: () => value, needs });
  };
  plain('choices', choices && saveChoices(choices, entries));
  plain('setup', setup && saveSetup(setup));
  plain('language', language);
  for (const [key, optimum] of Object.entries(optima)) plain(`optimum ${key}`, optimum);
  for (const [key, instance] of heldInstances(snapshot))
    parts.set(`instance ${key}`, { identity: key, save: () => storeInstance(instance) });
  for (const { reference, ...entry } of entries) {
    const key = `entry ${entry.id}`;
    parts.set(key, { identity: entry.origin, save: () => saveEntry(entry), needs: instancesOf([entry]) });
    plain(`reference ${entry.id}`, reference, [key]);
    plain(`list ${entry.id}`, lists[entry.id] || undefined, [key]);
  }
  for (const experiment of experiments) {
    parts.set(`experiment ${experiment.started}`, {
      identity: experiment,
      save: () => saveExperiment(experiment),
      needs: instancesOf(experiment.subjects),
    });
  }
  // A lesson's title, its order and each moment change separately, so that two tabs can work on one lesson.
  for (const { id, title, moments, removed = [] } of lessons) {
    const key = `lesson ${id}`;
    const keyOf = (moment: string) => `moment ${id} ${moment}`;
    const order = moments.map((moment) => moment.id);
    plain(key, title, [`order ${id}`, ...order.map(keyOf)]);
    plain(`order ${id}`, order, [key]);
    for (const moment of moments) {
      const needs = [key, ...instancesOf([moment.entry])];
      parts.set(keyOf(moment.id), { identity: moment, save: () => saveMoment(moment), needs });
    }
    for (const moment of removed) plain(keyOf(moment), null);
  }
  return parts;
}
