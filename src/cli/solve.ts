import { setMaxListeners } from 'node:events';
import { availableParallelism } from 'node:os';
import { inFileUnits } from '../core/cost';
import { nonzerosOf } from '../core/instance';
import { labelValue } from '../core/labels';
import { optionalNumber, optionName } from '../core/options';
import { otherCounting, readColumnList, wordsIn, writeColumnList } from '../formats/column-list';
import { en } from '../i18n/en';
import { cli } from '../i18n/en/cli';
import {
  isClocked,
  parseSettings,
  SETTING_KEYS,
  settingsUsed,
  type SettingKey,
  type Settings,
} from '../solvers/settings';
import { describeProblem, wordsOf } from '../text/describe';
import { proofObstacle } from '../text/narrate';
import { Run } from '../trace/run';
import { execute } from '../workers/execute';
import { Pool } from '../workers/pool';
import type { ProverApi } from '../workers/prover-api';
import { createSolverApi } from '../workers/solver-api';
import { highsUrl } from './app-folder';
import { gapsOf } from './gaps';
import { checked, checkList, load, type FileOptions } from './load';
import { report, UsageError, warn, type Lines } from './output';
import { onThisThread, onThread } from './threads';

type SolveOptions = FileOptions & Partial<Record<SettingKey | 'threads', string>>;

const THREADS = { threads: optionalNumber(1, 256) };
/** Iterations × nonzeros below which starting threads takes longer than the run. */
const WORTH_THREADS = 5e7;
const SLICE_MILLISECONDS = 150;
const MOST_OPTIMISER_THREADS = 8;

function settingsFrom(options: SolveOptions): Settings {
  const given = SETTING_KEYS.flatMap((key) =>
    options[key] === undefined ? [] : [[optionName(key), options[key]]],
  );
  const { settings, problems } = parseSettings(Object.fromEntries(given));
  if (problems.length > 0)
    throw new UsageError(problems.map((problem) => describeProblem(en, problem)).join('\n'));
  // Scripts often pass a seed or a time limit to every algorithm, so these get no warning.
  const used = ['seed', 'timeLimit', ...settingsUsed(settings)];
  const idle = SETTING_KEYS.filter((key) => options[key] !== undefined && !used.includes(key));
  if (idle.length > 0) warn(cli.warning(cli.noEffect(idle.map(optionName), settings.algorithm)));
  return settings;
}

function poolFor(run: Run, threads: number | null): Pool {
  // Every thread's job listens to the same abort signal, and Node warns of a leak above ten listeners.
  setMaxListeners(0);
  const prover = {
    spawn: onThread<ProverApi>('prover-thread.js'),
    wasmUrl: highsUrl(),
  };
  const onThreads = (size: number) => new Pool(onThread('solver-thread.js'), size, prover);
  if (isClocked(run.settings))
    return onThreads(threads ?? Math.min(MOST_OPTIMISER_THREADS, availableParallelism()));
  const isSmall = run.plannedLength * nonzerosOf(run.instance) < WORTH_THREADS;
  const size = Math.min(threads ?? (isSmall ? 1 : availableParallelism()), run.schedule.restarts);
  return size === 1 ? new Pool(onThisThread(createSolverApi), 1, prover) : onThreads(size);
}

export async function solve(path: string, options: SolveOptions): Promise<void> {
  const settings = settingsFrom(options);
  const { threads } = checked(THREADS, { threads: options.threads });
  const { instance } = await load(path, options);
  if (settings.start !== null)
    checkList({
      ...readColumnList(instance, settings.start),
      counting: otherCounting(instance, wordsIn(instance, settings.start)),
    });
  const run = new Run(instance, settings);
  const pool = poolFor(run, threads);
  const interrupt = new AbortController();
  process.once('SIGINT', () => interrupt.abort());
  let seconds: number;
  try {
    if (!isClocked(settings)) await pool.warmUp();
    const started = performance.now();
    await execute(pool, run, { signal: interrupt.signal, sliceMilliseconds: SLICE_MILLISECONDS });
    seconds = Math.round(1000 * (performance.now() - started)) / 1e6;
  } finally {
    pool.close();
  }
  if (run.length === 0) throw new UsageError(cli.stoppedWithoutCover);
  if (run.status === 'stopped') warn(cli.warning(cli.stoppedEarly));

  const cost = inFileUnits(instance, run.best.cost);
  const { summary } = run;
  const caveat = wordsOf(en, settings).caveat(run.checkpointAt(0).state);
  if (caveat) warn(cli.note(caveat));
  const proof = run.proof && {
    lowerBound: inFileUnits(instance, run.proof.bound),
    provenOptimal: run.proof.bound >= run.best.cost,
  };
  const obstacle = run.proof && proofObstacle(en, instance, run.best.cost, run.proof);
  if (obstacle) warn(cli.warning(obstacle));
  const columns = run.best.cover.map((column) => labelValue(instance.columnLabels, column));
  const { gaps, lines } = gapsOf(instance, cost);
  const progress = isClocked(settings)
    ? undefined
    : run.progress.records.map((record) => ({
        iteration: record.iteration,
        cost: inFileUnits(instance, record.cost),
      }));
  const { labels } = cli;
  report(options.json, { cost, columns, seconds, ...summary, ...proof, gaps, progress }, [
    [labels.cost, String(cost)],
    ...lines,
    [labels.lowerBound, proof?.lowerBound.toString()],
    [labels.proven, proof && cli.yesOrNo(proof.provenOptimal)],
    ...Object.entries(summary).map(([figure, value]): Lines[number] => [
      wordsOf(en, settings).figures[figure],
      String(value),
    ]),
    [labels.seconds, seconds.toFixed(3)],
    [labels.columns, writeColumnList(instance, run.best.cover)],
  ]);
}
