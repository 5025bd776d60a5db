import type { Instance } from '../../core/instance';
import { optionTexts, parseOptions } from '../../core/options';
import type { Outcome } from '../../formats/outcome';
import type { Written } from '../../formats/write';
import { RECIPE } from '../../samples/generate';
import { SAMPLES } from '../../samples/samples';
import { parseSettings, settingTexts, type Settings } from '../../solvers/settings';
import type { Entry } from '../entries';
import { instanceKey } from '../instance-key';
import type { KeptScene } from '../scene';
import { demand } from './fault';
import { copyOfLabels, labelsFit, type SavedChoices, type SavedEntry, type SavedInstance } from './schema';

// Converts state to and from its saved form. Opening checks what a schema cannot.

export function saveInstance({ rowLabels, columnLabels }: Instance, asRail: Written): SavedInstance {
  demand('text' in asRail);
  return { rail: asRail.text, rowLabels: copyOfLabels(rowLabels), columnLabels: copyOfLabels(columnLabels) };
}

export function openInstance({ rowLabels, columnLabels }: SavedInstance, read: Outcome): Instance {
  demand(read.ok && read.warnings.length === 0);
  demand(labelsFit(rowLabels, read.instance.rowCount) && labelsFit(columnLabels, read.instance.columnCount));
  return { ...read.instance, rowLabels, columnLabels };
}

export function openSettings(texts: Record<string, string>): Settings {
  const { settings, problems } = parseSettings(texts);
  demand(problems.length === 0);
  return settings;
}

export function saveEntry({ id, instance, origin, reference }: Entry): SavedEntry {
  if (origin.kind === 'sample') return { id, origin, reference };
  const saved =
    origin.kind === 'generated' ? { ...origin, recipe: optionTexts(RECIPE, origin.recipe) } : origin;
  return { id, instance: instanceKey(instance), origin: saved, reference };
}

export function openEntry(
  { id, instance: key, origin, reference }: SavedEntry,
  instances: Map<string, Instance>,
): Entry {
  if (origin.kind === 'sample')
    return { id: origin.sample, instance: SAMPLES[origin.sample].instance, origin, reference };
  const instance = instances.get(key ?? '');
  demand(instance);
  if (origin.kind === 'file') return { id, instance, origin, reference };
  const { values: recipe, problems } = parseOptions(RECIPE, origin.recipe);
  demand(problems.length === 0);
  return { id, instance, origin: { ...origin, recipe }, reference };
}

export const saveChoices = (
  { current, tab, settings, lanes }: KeptScene,
  entries: readonly Entry[],
): SavedChoices => ({
  current,
  order: entries.map(({ id }) => id),
  tab,
  settings: settingTexts(settings),
  lanes: [lanes[0], lanes[1]],
});

export const openChoices = ({ current, tab, settings, lanes }: SavedChoices): KeptScene => ({
  current,
  tab,
  settings: openSettings(settings),
  lanes,
});

export function inOrder<T extends { id: string }>(items: readonly T[], order: readonly string[] = []): T[] {
  const ranks = new Map(order.map((id, rank) => [id, rank]));
  const rank = ({ id }: T) => ranks.get(id) ?? order.length;
  return items.toSorted((a, b) => rank(a) - rank(b));
}
