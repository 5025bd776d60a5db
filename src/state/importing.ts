import { group } from 'd3';
import { hasCover } from '../core/instance';
import { indices } from '../core/numbers';
import { lookUp, NOTHING_IMPORTED, withFiles, type Imported, type ImportedRun } from '../experiment/imported';
import type { Design } from '../experiment/plan';
import type { AnswerCheck } from '../formats/results/answer-check';
import type { ReportedRun, RunFile } from '../formats/results/run-file';
import type { Entry } from './entries';
import { shownExperiment, type Experiment } from './experiments';
import type { Services } from './services';
import type { Work } from './work';

/** The names by which a table may call a sample or a generated instance. */
export type EntryNames = (entry: Entry) => string[];

const NO_DESIGN: Design = { arms: [], seeds: 1, firstSeed: 1 };

/** A file goes by its name with or without its ending. */
function spellingsOf(name: string): string[] {
  const whole = name
    .replace(/^.*[\\/]/, '')
    .normalize()
    .toLowerCase()
    .replace(/\.gz$/, '');
  return [whole, whole.replace(/(?<=.)\.[a-z]\w{0,4}$/, '')];
}

/** Brings another program's runs into experiments, and checks them against the instances that are at hand. */
export function createImporting({ pool }: Services, work: Work, loadNames?: () => Promise<EntryNames>) {
  const { experiments } = work;
  let namesOf: EntryNames = () => [];
  async function learnNames(): Promise<void> {
    if (loadNames) namesOf = await loadNames();
  }

  /** Of two with one name, the one that was added last. */
  function entryNamed(name: string, entries: readonly Entry[]): Entry | undefined {
    const wanted = spellingsOf(name);
    const known = (entry: Entry) =>
      entry.origin.kind === 'file'
        ? spellingsOf(entry.origin.name)
        : namesOf(entry).map((each) => each.toLowerCase());
    const usable = entries.filter(({ instance }) => hasCover(instance));
    return (
      usable.findLast((entry) => known(entry).includes(wanted[0])) ??
      usable.findLast((entry) => known(entry).includes(wanted[1]))
    );
  }

  /** A trace's name does not say where the instance ends, if the method's name has an underscore too. */
  function recut(run: ReportedRun, isKnown: (name: string) => boolean): ReportedRun {
    const parts = run.instance.split('_');
    const length =
      run.cutoff === undefined
        ? undefined
        : indices(parts.length).findLast((last) => isKnown(parts.slice(0, last + 1).join('_')));
    // A number after a known name is more likely another instance of its family.
    if (length === undefined || !/^\p{L}{2}/u.test(parts[length + 1] ?? '')) return run;
    return {
      ...run,
      instance: parts.slice(0, length + 1).join('_'),
      algorithm: [...parts.slice(length + 1), run.algorithm].join('_'),
    };
  }

  /** Gives each name its instance, where there is one, and checks the answers that wait for it. */
  async function attached(
    before: Pick<Experiment, 'subjects'>,
    imported: Imported,
    entries: readonly Entry[],
    signal: AbortSignal,
  ) {
    const subjects = new Map(before.subjects.map((entry) => [entry.id, entry]));
    const ids = new Map(Object.entries(imported.subjects));
    const checks = new Map<ImportedRun, AnswerCheck>();
    for (const [name, runs] of group(imported.runs, ({ instance }) => instance)) {
      const entry = subjects.get(ids.get(name) ?? '') ?? entryNamed(name, entries);
      if (!entry) continue;
      ids.set(name, entry.id);
      subjects.set(entry.id, subjects.get(entry.id) ?? entry);
      const waiting = group(
        runs.filter(({ answer }) => answer !== undefined),
        ({ algorithm }) => algorithm,
      );
      await Promise.all(
        Array.from(waiting.values(), async (some) => {
          const asked = some.map(({ answer, cost }) => ({ answer, cost }));
          const found = await pool.callOn(entry.instance, (api, id) => api.checkAnswers(id, asked), signal);
          some.forEach((run, index) => checks.set(run, found[index]));
        }),
      );
    }
    const runs = imported.runs.map((run) =>
      checks.has(run) ? { ...run, answer: undefined, check: checks.get(run) } : run,
    );
    return {
      subjects: [...subjects.values()],
      imported: { ...imported, runs, subjects: Object.fromEntries(ids) },
    };
  }

  /** Instances that were loaded after their runs. */
  async function attachLate(entries: readonly Entry[], signal: AbortSignal): Promise<void> {
    if (experiments.useStore.getState().experiments.some(({ imported }) => imported)) await learnNames();
    for (const { started, subjects, imported } of experiments.useStore.getState().experiments) {
      const names = new Set(imported?.runs.map(({ instance }) => instance));
      if (
        imported &&
        [...names].some((name) => !lookUp(imported.subjects, name) && entryNamed(name, entries))
      )
        experiments.revise(started, await attached({ subjects }, imported, entries, signal));
    }
  }

  /**
   * The runs go into a new experiment, so that a wrong drop loses nothing. It continues the one on screen, if that has
   * imported runs of the same instance or algorithm. `arriving` are the instances that were dropped with them.
   */
  async function importRuns(
    files: readonly RunFile[],
    arriving: readonly Entry[],
    signal: AbortSignal,
  ): Promise<void> {
    await learnNames();
    const entries = [...work.useStore.getState().entries, ...arriving];
    const verdicts = new Map<string, boolean>();
    function isKnown(name: string): boolean {
      if (!verdicts.has(name)) verdicts.set(name, entryNamed(name, entries) !== undefined);
      return verdicts.get(name) === true;
    }
    const named = files.map((file) => ({ ...file, runs: file.runs.map((run) => recut(run, isKnown)) }));
    const fresh = named.flatMap(({ runs }) => runs);
    if (fresh.length === 0) return;
    const shown = shownExperiment(experiments.useStore.getState());
    const [instances, algorithms] = [
      new Set(fresh.map(({ instance }) => instance)),
      new Set(fresh.map(({ algorithm }) => algorithm)),
    ];
    const isRelated = shown?.imported?.runs.some(
      ({ instance, algorithm }) => instances.has(instance) || algorithms.has(algorithm),
    );
    const { imported = NOTHING_IMPORTED, ...base }: Omit<Experiment, 'started'> =
      shown && isRelated ? shown : { subjects: [], design: NO_DESIGN, results: [] };
    experiments.add({
      ...base,
      ...(await attached(base, { ...imported, runs: withFiles(imported.runs, named) }, entries, signal)),
    });
  }

  return { importRuns, attachLate };
}

export type Importing = ReturnType<typeof createImporting>;
