import { create } from 'zustand';
import { hasCover } from '../core/instance';
import { NOTHING_IMPORTED, type Imported } from '../experiment/imported';
import { jobsOf, withoutRepeats, type Design, type Job, type Result } from '../experiment/plan';
import { DEFAULT_SETTINGS } from '../solvers/settings';
import { runJobs } from '../workers/run-jobs';
import type { Entry } from './entries';
import type { Services } from './services';

export interface Experiment {
  /** When it was started, in milliseconds since 1970; also its identity. */
  started: number;
  /** Kept here, so that removing an instance from the list loses no result. */
  subjects: readonly Entry[];
  design: Design;
  results: readonly Result[];
  imported?: Imported;
}

/** The next experiment, as it is being set up. */
export interface Setup {
  design: Design;
  /** The instances that the user ticked or unticked, by id. */
  ticked: Readonly<Record<string, boolean>>;
}

interface ExperimentsState extends Setup {
  experiments: readonly Experiment[];
  shown?: number;
  running?: number;
}

const RESULTS_PAUSE_MILLISECONDS = 250;

/** By default all of the user's instances, or the sample on screen if there are none. */
export function chosenEntries(entries: readonly Entry[], current: Entry, ticked: Setup['ticked']): Entry[] {
  const userEntries = entries.filter(({ origin }) => origin.kind !== 'sample');
  const usual = userEntries.length > 0 ? userEntries : [current];
  return entries.filter(
    (entry) => hasCover(entry.instance) && (ticked[entry.id] ?? usual.some(({ id }) => id === entry.id)),
  );
}

export const shownExperiment = ({ experiments, shown }: ExperimentsState) =>
  experiments.find(({ started }) => started === shown) ?? experiments.at(-1);

function missingJobs({ design, subjects, results }: Experiment): Job[] {
  const keyOf = ({ subject, arm, seed }: Job) => `${subject} ${arm} ${seed}`;
  const done = new Set(results.map(keyOf));
  return jobsOf(design, subjects.length).filter((job) => !done.has(keyOf(job)));
}

export function createExperiments({ pool, notices }: Services) {
  const useStore = create<ExperimentsState>(() => ({
    design: {
      arms: [DEFAULT_SETTINGS, { ...DEFAULT_SETTINGS, improvement: 'best' }],
      seeds: 1,
      firstSeed: 1,
    },
    ticked: {},
    experiments: [],
  }));
  const { getState, setState } = useStore;
  let stop = () => {};

  const changeDesign = (changes: Partial<Design>) =>
    setState(({ design }) => ({ design: { ...design, ...changes } }));

  const revise = (started: number, changes: (known: Experiment) => Partial<Experiment>) =>
    setState(({ experiments }) => ({
      experiments: experiments.map((known) =>
        known.started === started ? { ...known, ...changes(known) } : known,
      ),
    }));

  function add(experiment: Omit<Experiment, 'started'>): number {
    const { experiments } = getState();
    const started = Math.max(Date.now(), (experiments.at(-1)?.started ?? 0) + 1);
    setState({ experiments: [...experiments, { ...experiment, started }], shown: started });
    return started;
  }

  /** Runs the jobs that have no result yet. */
  async function resume(started: number): Promise<void> {
    stop();
    const experiment = getState().experiments.find((known) => known.started === started);
    if (!experiment) return;
    const controller = new AbortController();
    const results = [...experiment.results];
    let timer: ReturnType<typeof setTimeout> | undefined;
    const publish = () => {
      clearTimeout(timer);
      timer = undefined;
      const updated = (known: Experiment) =>
        known.started === started && known.results.length < results.length
          ? { ...known, results: [...results] }
          : known;
      setState(({ experiments }) => ({ experiments: experiments.map(updated) }));
    };
    const finish = (stop = () => {
      if (controller.signal.aborted) return;
      controller.abort();
      publish();
      setState({ running: undefined });
    });
    setState({ running: started, shown: started });
    try {
      await runJobs(pool, {
        instances: experiment.subjects.map(({ instance }) => instance),
        design: experiment.design,
        jobs: missingJobs(experiment),
        signal: controller.signal,
        onResult(result) {
          results.push(result);
          timer ??= setTimeout(publish, RESULTS_PAUSE_MILLISECONDS);
        },
      });
    } catch (error) {
      notices.fail(error, () => void resume(started));
    }
    finish();
  }

  return {
    useStore,
    changeDesign,
    resume,
    stop: () => stop(),
    tick: (changes: Setup['ticked']) => setState(({ ticked }) => ({ ticked: { ...ticked, ...changes } })),
    show: (shown: number | undefined) => setState({ shown }),
    /** `imported` are another program's runs, to stand beside the new ones. */
    start(subjects: readonly Entry[], changes: Partial<Design> = {}, imported?: Imported): void {
      stop();
      changeDesign(changes);
      void resume(add({ subjects, design: withoutRepeats(getState().design), results: [], imported }));
    },
    add,
    revise: (started: number, changes: Pick<Experiment, 'subjects' | 'imported'>) =>
      revise(started, () => changes),
    /** For an imported instance that is not at hand. */
    setReference: (started: number, name: string, cost: number | undefined) =>
      revise(started, ({ imported = NOTHING_IMPORTED }) => {
        const others = Object.entries(imported.references).filter(([known]) => known !== name);
        return {
          imported: {
            ...imported,
            references: Object.fromEntries(cost === undefined ? others : [...others, [name, cost]]),
          },
        };
      }),
    remove(started: number): void {
      if (getState().running === started) stop();
      setState(({ experiments }) => ({
        experiments: experiments.filter((known) => known.started !== started),
      }));
    },
    /** Of two copies of an experiment, the one with more results is kept. */
    adopt(opened: readonly Experiment[], setup?: Setup): void {
      const byProgress = [...opened, ...getState().experiments].toSorted(
        (a, b) => a.results.length - b.results.length,
      );
      const byStart = new Map(byProgress.map((experiment) => [experiment.started, experiment]));
      const experiments = [...byStart.values()].toSorted((a, b) => a.started - b.started);
      setState({ ...setup, experiments, shown: Math.max(0, ...opened.map(({ started }) => started)) });
    },
  };
}
