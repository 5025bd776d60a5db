import { checkCover } from '../../core/cover';
import type { Instance } from '../../core/instance';
import { optionTexts, parseOptions } from '../../core/options';
import { SEEDS, type Design } from '../../experiment/plan';
import type { Outcome } from '../../formats/detect';
import type { Written } from '../../formats/write';
import { RECIPE } from '../../samples/generate';
import { SAMPLES } from '../../samples/samples';
import { parseSettings, settingTexts, type Settings } from '../../solvers/settings';
import type { Entry } from '../entries';
import type { Experiment, Setup } from '../experiments';
import { instanceKey } from '../instance-key';
import type { Snapshot } from '../work';
import { demand } from './fault';
import {
  copyOfLabels,
  labelsFit,
  type SavedChoices,
  type SavedSetup,
  type SavedDesign,
  type SavedEntry,
  type SavedExperiment,
  type SavedInstance,
} from './schema';

// Each part of the state to its saved form and back. Reading checks what a schema cannot.

export function saveInstance({ rowLabels, columnLabels }: Instance, asRail: Written): SavedInstance {
  demand('text' in asRail);
  return { rail: asRail.text, rowLabels: copyOfLabels(rowLabels), columnLabels: copyOfLabels(columnLabels) };
}

export function openInstance({ rowLabels, columnLabels }: SavedInstance, read: Outcome): Instance {
  demand(read.ok && read.warnings.length === 0);
  demand(labelsFit(rowLabels, read.instance.rowCount) && labelsFit(columnLabels, read.instance.columnCount));
  return { ...read.instance, rowLabels, columnLabels };
}

/** The instances that the list and the experiments hold, by key. Samples come with the app. */
export function heldInstances({ entries, experiments }: Snapshot): Map<string, Instance> {
  const subjects = experiments.flatMap((experiment) => experiment.subjects);
  const own = [...entries, ...subjects].filter(({ origin }) => origin.kind !== 'sample');
  return new Map(own.map(({ instance }) => [instanceKey(instance), instance]));
}

function openSettings(texts: Record<string, string>): Settings {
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

export const saveDesign = (design: Design): SavedDesign => ({
  ...design,
  arms: design.arms.map(settingTexts),
});

export function openDesign({ arms, seeds, firstSeed }: SavedDesign): Design {
  const { values, problems } = parseOptions(SEEDS, { seeds: String(seeds), 'first-seed': String(firstSeed) });
  demand(problems.length === 0);
  return { ...values, arms: arms.map(openSettings) };
}

export const saveExperiment = ({ started, subjects, design, results }: Experiment): SavedExperiment => ({
  started,
  subjects: subjects.map(saveEntry),
  design: saveDesign(design),
  results: results.map(({ subject, arm, seed, cover, seconds }) => ({
    subject,
    arm,
    seed,
    columns: [...cover],
    seconds,
  })),
});

/** Costs are not stored: each is worked out again from its columns, which have to form a cover. */
export function openExperiment(saved: SavedExperiment, instances: Map<string, Instance>): Experiment {
  const subjects = saved.subjects.map((subject) => openEntry(subject, instances));
  const design = openDesign(saved.design);
  const results = saved.results.map(({ columns: cover, ...result }) => {
    const instance = subjects.at(result.subject)?.instance;
    demand(
      instance && result.arm < design.arms.length && cover.every((column) => column < instance.columnCount),
    );
    const { feasible, cost } = checkCover(instance, cover);
    demand(feasible);
    return { ...result, cover, cost };
  });
  return { started: saved.started, subjects, design, results };
}

export const saveSetup = ({ design, ticked }: Setup): SavedSetup => ({ design: saveDesign(design), ticked });

export const openSetup = ({ design, ticked }: SavedSetup): Setup => ({ design: openDesign(design), ticked });

type Choices = NonNullable<Snapshot['choices']>;

export const saveChoices = (
  { current, tab, settings, lanes }: Choices,
  entries: readonly Entry[],
): SavedChoices => ({
  current,
  order: entries.map(({ id }) => id),
  tab,
  settings: settingTexts(settings),
  lanes: [lanes[0], lanes[1]],
});

export const openChoices = ({ current, tab, settings, lanes }: SavedChoices): Choices => ({
  current,
  tab,
  settings: openSettings(settings),
  lanes,
});

export function inOrder(entries: readonly Entry[], order: readonly string[] = []): Entry[] {
  const ranks = new Map(order.map((id, rank) => [id, rank]));
  const rank = ({ id }: Entry) => ranks.get(id) ?? order.length;
  return entries.toSorted((a, b) => rank(a) - rank(b));
}
