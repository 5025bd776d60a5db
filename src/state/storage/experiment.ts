import { checkCover } from '../../core/cover';
import type { Instance } from '../../core/instance';
import { optionName, parseOptions } from '../../core/options';
import type { Progress } from '../../core/progress';
import type { Imported } from '../../experiment/imported';
import { armsOf, SEEDS, type Design } from '../../experiment/plan';
import { clashOf, SWEEPABLE, sweepOf, type Sweep } from '../../experiment/sweep';
import { settingTexts } from '../../solvers/settings';
import type { Entry } from '../entries';
import type { Experiment, Setup } from '../experiments';
import { demand } from './fault';
import { openEntry, openSettings, saveEntry } from './parts';
import type { SavedDesign, SavedExperiment, SavedProgress, SavedSetup } from './schema';

export const saveDesign = ({ arms, seeds, firstSeed, sweep }: Design): SavedDesign => ({
  arms: arms.map(settingTexts),
  seeds,
  firstSeed,
  ...(sweep && { sweep: { setting: optionName(sweep.setting), values: sweep.values.map(String) } }),
});

function openSweep({ setting, values }: NonNullable<SavedDesign['sweep']>): Sweep {
  const key = SWEEPABLE.find((known) => optionName(known) === setting);
  demand(key);
  const sweep = sweepOf(key, values);
  demand('values' in sweep && sweep.values.length === values.length);
  return sweep;
}

export function openDesign({ arms, seeds, firstSeed, sweep }: SavedDesign): Design {
  const { values, problems } = parseOptions(SEEDS, { seeds: String(seeds), 'first-seed': String(firstSeed) });
  demand(problems.length === 0);
  return { ...values, arms: arms.map(openSettings), sweep: sweep && openSweep(sweep) };
}

const saveProgress = ({ iterations, records }: Progress): SavedProgress => ({
  iterations,
  records: records.map(({ iteration, seconds, cost }) => [iteration, seconds, cost]),
});

function openProgress({ iterations, records }: SavedProgress, finalCost: number): Progress {
  demand(records.at(-1)?.[2] === finalCost);
  return { iterations, records: records.map(([iteration, seconds, cost]) => ({ iteration, seconds, cost })) };
}

export const saveExperiment = ({
  started,
  subjects,
  design,
  results,
  imported,
}: Experiment): SavedExperiment => ({
  started,
  ...(imported && {
    imported: {
      runs: [...imported.runs],
      subjects: Object.entries(imported.subjects),
      references: Object.entries(imported.references),
    },
  }),
  subjects: subjects.map(saveEntry),
  design: saveDesign(design),
  results: results.map(({ subject, arm, seed, cover, seconds, progress }) => ({
    subject,
    arm,
    seed,
    columns: [...cover],
    seconds,
    ...(progress && { progress: saveProgress(progress) }),
  })),
});

/** Runs whose instance was lost stay, as if it had never been loaded. */
function openImported(
  { runs, subjects: ids, references }: NonNullable<SavedExperiment['imported']>,
  subjects: readonly Entry[],
): Imported {
  const kept = ids.filter(([, id]) => subjects.some((entry) => entry.id === id));
  const counts = new Map(
    kept.map(([name, id]) => [name, subjects.find((entry) => entry.id === id)?.instance.columnCount]),
  );
  demand(
    runs.every(
      ({ instance, check }) =>
        check?.columns.every((column) => column < (counts.get(instance) ?? Infinity)) ?? true,
    ),
  );
  return { runs, subjects: Object.fromEntries(kept), references: Object.fromEntries(references) };
}

/** A result's cost is worked out again from its columns, which have to form a cover. */
export function openExperiment(saved: SavedExperiment, instances: Map<string, Instance>): Experiment {
  const subjects = saved.subjects.map((subject) => openEntry(subject, instances));
  const design = openDesign(saved.design);
  demand(!clashOf(design.arms, design.sweep));
  const results = saved.results.map(({ columns: cover, progress, ...result }) => {
    const instance = subjects.at(result.subject)?.instance;
    demand(
      instance &&
        result.arm < armsOf(design).length &&
        cover.every((column) => column < instance.columnCount),
    );
    const { feasible, cost } = checkCover(instance, cover);
    demand(feasible);
    return { ...result, cover, cost, ...(progress && { progress: openProgress(progress, cost) }) };
  });
  const imported = saved.imported && openImported(saved.imported, subjects);
  demand(design.arms.length > 0 || imported);
  return { started: saved.started, subjects, design, results, ...(imported && { imported }) };
}

export const saveSetup = ({ design, ticked }: Setup): SavedSetup => ({ design: saveDesign(design), ticked });

export const openSetup = ({ design, ticked }: SavedSetup): Setup => ({ design: openDesign(design), ticked });
