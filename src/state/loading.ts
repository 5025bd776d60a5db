import { create } from 'zustand';
import { fingerprint } from '../core/fingerprint';
import { LIMITS } from '../core/limits';
import { planOf } from '../core/reach';
import type { NamedOutcome } from '../formats/files';
import { refused, type Outcome } from '../formats/outcome';
import { resizingAll } from '../formats/places/town-edits';
import { isFixedByRadius, type FormatId } from '../formats/problems';
import { RESULT_LIMITS } from '../formats/results/run-file';
import { isRunFileName } from '../formats/results/trace';
import type { Recipe } from '../samples/generate';
import { WorkerDied } from '../workers/handle';
import { readFileOn, readTextOn } from '../workers/reading';
import { fileEntry, generatedEntry, type Entry, type Readings } from './entries';
import type { Importing } from './importing';
import { isLessonFile, readLessonFile } from './lessons/file';
import { readRunFiles } from './run-files';
import { faultOf } from './storage/fault';
import { isWorkspace, readWorkspace } from './storage/workspace';
import type { Services } from './services';
import type { Work } from './work';

interface Load {
  name: string;
  controller: AbortController;
  /** Of many files. */
  progress?: { done: number; total: number };
}

const MOST_NAMED = 20;

/** Enough to tell the app's own files from instances. */
const startOf = (file: Blob) =>
  file
    .slice(0, 300)
    .text()
    .catch(() => '');

/** Brings in files and generated instances. `onArrival` is told of new entries, and whether to show the first. */
export function createLoading(
  { pool, notices }: Services,
  work: Work,
  importing: Importing,
  onArrival: (entries: Entry[], isShown: boolean) => void,
) {
  const useStore = create<{ loads: Load[]; lastRecipe?: Recipe }>(() => ({ loads: [] }));
  let requestsMade = 0;
  let requestShown = 0;

  /** Shows the result of `fetch`, unless a later request is already on screen. */
  async function load(name: string, fetch: (signal: AbortSignal) => Promise<Entry[]>): Promise<void> {
    const request = ++requestsMade;
    const loading = { name, controller: new AbortController() };
    useStore.setState(({ loads }) => ({ loads: [...loads, loading] }));
    try {
      const entries = await fetch(loading.controller.signal);
      if (entries.length === 0) return;
      requestShown = Math.max(requestShown, request);
      onArrival(entries, request === requestShown);
    } catch (error) {
      if (!loading.controller.signal.aborted) notices.fail(error, () => void load(name, fetch));
    } finally {
      useStore.setState(({ loads }) => ({
        loads: loads.filter(({ controller }) => controller !== loading.controller),
      }));
    }
  }

  /** Reports a saved file that cannot be opened. */
  async function openSaved(what: 'workspace' | 'lesson', open: () => Promise<void>, signal: AbortSignal) {
    try {
      await open();
    } catch (error) {
      if (error instanceof WorkerDied || signal.aborted) throw error;
      notices.notify({ kind: 'unopenable', what, fault: faultOf(error) });
    }
    return [];
  }

  function playLesson(file: Blob, signal: AbortSignal) {
    notices.dismissKinds('lessonTwice');
    async function open(): Promise<void> {
      const [id] = work.lessons.adopt([await readLessonFile(pool, file, signal)]);
      work.showSlide(id, 0);
    }
    return openSaved('lesson', open, signal);
  }

  async function read(file: File, signal: AbortSignal): Promise<NamedOutcome[]> {
    const { name, size } = file;
    const start = await startOf(file);
    if (isLessonFile(start)) return playLesson(file, signal);
    if (isWorkspace(start)) {
      const open = async () => work.adopt(await readWorkspace(pool, JSON.parse(await file.text()), signal));
      return openSaved('workspace', open, signal);
    }
    if (size > LIMITS.bytes)
      return [{ name, outcome: refused({ code: 'pastLimit', what: 'bytes', limit: LIMITS.bytes }) }];
    const results = await readFileOn(pool, file, signal);
    return Promise.all(results.map(async (result) => (await atAwaitedRadius(result, signal)) ?? result));
  }

  /** Applies the radius of a link that is waiting for this file. Undefined unless that gives the link's instance. */
  async function atAwaitedRadius(
    { name, outcome, text = '' }: NamedOutcome,
    signal: AbortSignal,
  ): Promise<NamedOutcome | undefined> {
    const awaited = notices.useStore.getState().notices.find((notice) => notice.kind === 'needsFile');
    const radius = awaited?.radius;
    if (radius === undefined) return undefined;
    const reading =
      !outcome.ok && outcome.problem.code === 'needsRadius'
        ? await pool.call<Outcome>((api) => api.readText(text, outcome.format, radius), signal)
        : outcome;
    const found = reading.ok ? reading : reading.draft;
    const plan = found && planOf(found.instance);
    const instance = plan && (await pool.call((api) => api.build(resizingAll(radius)(plan)), signal));
    if (!found || !instance || !reading.format || fingerprint(instance) !== awaited?.fingerprint)
      return undefined;
    return {
      name,
      outcome: { ok: true, instance, format: reading.format, warnings: found.warnings, alternatives: [] },
    };
  }

  function askRadius(name: string, text: string, { problem, format }: Extract<Outcome, { ok: false }>): void {
    function give(radius: number): void {
      notices.dismiss((notice) => notice.kind === 'needsRadius' && notice.give === give);
      void load(name, async (signal) =>
        entriesOf({
          name,
          text,
          outcome: await pool.call<Outcome>((api) => api.readText(text, format, radius), signal),
        }),
      );
    }
    notices.notify({ kind: 'needsRadius', name, problem, give });
  }

  function entriesOf({ name, outcome, text }: NamedOutcome, reread?: Readings): Entry[] {
    const formats = reread?.formats.filter((format) => format !== outcome.format) ?? outcome.alternatives;
    const readings = {
      formats: [...formats, ...(outcome.ok ? [outcome.format] : [])],
      text: reread?.text ?? text ?? '',
    };
    const offer = { name, formats, readAs: (format: FormatId) => readAgain(name, readings, format) };
    const found = outcome.ok ? outcome : outcome.draft;
    if (!outcome.ok && !found) {
      if (isFixedByRadius(outcome.problem)) askRadius(name, readings.text, outcome);
      else
        notices.notify({
          kind: 'refused',
          problem: outcome.problem,
          previews: outcome.previews,
          unfit: outcome.unfit,
          text: readings.text,
          ...offer,
        });
    }
    const { format } = outcome;
    if (!found || !format) return [];
    const { instance, warnings } = found;
    if (warnings.length > 0) notices.notify({ kind: 'assumed', warnings, ...offer });
    const otherReadings = formats.length > 0 ? readings : undefined;
    return [fileEntry(instance, name, format, warnings, otherReadings)];
  }

  async function openAll(files: File[], signal: AbortSignal): Promise<Entry[]> {
    const isLoose = ({ name }: File) => isRunFileName(name) && !/\.gz$/i.test(name);
    const loose = files.filter(isLoose);
    if (loose.length > RESULT_LIMITS.files)
      return entriesOf({
        name: loose[0].name,
        outcome: refused({ code: 'pastLimit', what: 'files', limit: RESULT_LIMITS.files }),
      });
    const noteProgress = (done: number) =>
      useStore.setState(({ loads }) => ({
        loads: loads.map((each) =>
          each.controller.signal === signal ? { ...each, progress: { done, total: files.length } } : each,
        ),
      }));
    const [traces, others] = await Promise.all([
      readRunFiles(loose, signal, noteProgress),
      Promise.all(files.filter((file) => !isLoose(file)).map((file) => read(file, signal))),
    ]);
    const entries = others.flat().flatMap((result) => (result.results ? [] : entriesOf(result)));
    const runFiles = [...traces, ...others.flat().flatMap(({ results }) => results ?? [])];
    const bad = runFiles.filter(({ problems }) => problems.length > 0);
    const hasRuns = runFiles.some(({ runs }) => runs.length > 0);
    if (bad.length > 0) notices.notify({ kind: 'badRuns', files: bad, hasOthers: hasRuns });
    await importing.attachLate(entries, signal);
    if (!hasRuns) return entries;
    await importing.importRuns(runFiles, entries, signal);
    work.show({ tab: 'experiment' });
    return entries;
  }

  /** The new reading replaces the old one in the list. */
  function readAgain(name: string, readings: Readings, format: FormatId): void {
    notices.dismiss((notice) => 'readAs' in notice && notice.name === name);
    void load(name, async (signal) => {
      const outcome = await readTextOn(pool, readings.text, format, signal);
      const isOld = ({ origin }: Entry) =>
        origin.kind === 'file' && origin.name === name && origin.otherReadings?.text === readings.text;
      if (outcome.ok) work.forget(isOld);
      return entriesOf({ name, outcome }, readings);
    });
  }

  return {
    useStore,
    readAgain,
    openFiles(files: File[]): Promise<void> {
      notices.dismissKinds('refused', 'assumed', 'unopenable', 'badRuns');
      return load(
        files
          .slice(0, MOST_NAMED)
          .map(({ name }) => name)
          .join(', '),
        (signal) => openAll(files, signal),
      );
    },
    /** `text` is that of a lesson file. */
    openLinkedLesson: (text: string) => load('', (signal) => playLesson(new Blob([text]), signal)),
    openGenerated(recipe: Recipe): Promise<void> {
      useStore.setState({ lastRecipe: recipe });
      return load(`${recipe.rows} × ${recipe.columns}`, async (signal) => [
        generatedEntry(recipe, await pool.call((api) => api.generate(recipe), signal)),
      ]);
    },
    cancel(): void {
      for (const { controller } of useStore.getState().loads) controller.abort();
    },
  };
}

export type Loading = ReturnType<typeof createLoading>;
