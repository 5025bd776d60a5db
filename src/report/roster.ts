import { summarise } from '../experiment/summary';
import type { Cell } from './table';
import { armNames } from '../text/arm-names';
import { group, max } from 'd3';
import { costScale, inFileUnits } from '../core/cost';
import type { Instance } from '../core/instance';
import { indices } from '../core/numbers';
import {
  algorithmsIn,
  byName,
  costOfRun,
  faultOfRun,
  lookUp,
  NOTHING_IMPORTED,
  type Fault,
  type ImportedRun,
} from '../experiment/imported';
import { armsOf, byJob, groupResults, plannedRuns, type Result } from '../experiment/plan';
import type { Messages } from '../i18n/en';
import type { Reference } from '../samples/references';
import { usesSeed, type Settings } from '../solvers/settings';
import type { Experiment } from '../state/experiments';
import { entryName, toldApart } from '../text/entry-text';

const MOST_DECIMALS = 6;
const decimalsOf = (cost = 0) =>
  indices(MOST_DECIMALS).find((decimals) => Number(cost.toFixed(decimals)) === cost) ?? MOST_DECIMALS;

/** An imported run, with where it stands in the report and what is wrong with it. */
export interface Placed {
  run: ImportedRun;
  subject: number;
  arm: number;
  fault?: Fault;
}

/**
 * An experiment's instances, algorithms and runs, with their names and figures in one language. Imported ones come after ours:
 * first the algorithms of `arms`, and first the instances that are at hand.
 */
export class Roster {
  readonly names: string[];
  /** The names of imported instances that are not at hand. */
  readonly absent: string[];
  readonly arms: Settings[];
  readonly armNames: string[];
  readonly references: Reference[][];
  readonly placed: Placed[];
  /** With the imported runs that have a cost. */
  readonly results: Result[];
  readonly resultsOf: ReturnType<typeof groupResults>;
  private readonly units: Pick<Instance, 'costDecimals'>[];
  private readonly mostRuns: number[];

  constructor(
    readonly text: Messages,
    readonly experiment: Experiment,
    /** For each of the experiment's subjects. */
    references: Reference[][],
  ) {
    const { subjects, design, imported = NOTHING_IMPORTED } = experiment;
    const byInstance = group(imported.runs, ({ instance }) => instance);
    const positionOf = (name: string) =>
      subjects.findIndex(({ id }) => id === lookUp(imported.subjects, name));
    this.absent = [...byInstance.keys()].filter((name) => positionOf(name) < 0).toSorted(byName);
    this.names = toldApart([
      ...subjects.map((entry) => entryName(text, entry).replace(/(?<=.)(\.(dat|txt|csv|tsv))?(\.gz)?$/i, '')),
      ...this.absent,
    ]);
    this.units = [
      ...subjects.map(({ instance }) => instance),
      ...this.absent.map((name) => ({
        costDecimals: max(byInstance.get(name) ?? [], (run) => decimalsOf(costOfRun(run))) ?? 0,
      })),
    ];
    const typed = this.absent.map((name) => lookUp(imported.references, name));
    this.references = [
      ...references,
      ...typed.map((value): Reference[] => (value === undefined ? [] : [{ kind: 'typed', value }])),
    ];

    this.arms = armsOf(design);
    const algorithms = algorithmsIn(imported.runs);
    this.armNames = toldApart([
      ...armNames(text, this.arms),
      ...algorithms.map(({ name, cutoff }) => text.imported.algorithm(name, cutoff)),
    ]);
    const subjectOf = new Map(
      [...byInstance.keys()].map((name) => [
        name,
        positionOf(name) < 0 ? subjects.length + this.absent.indexOf(name) : positionOf(name),
      ]),
    );
    this.placed = algorithms
      .flatMap(({ runs }, index) =>
        runs.map((run) => {
          const subject = subjectOf.get(run.instance) ?? 0;
          const least = this.references[subject].find(({ kind }) => kind === 'optimum' || kind === 'bound');
          return { run, subject, arm: this.arms.length + index, fault: faultOfRun(run, least?.value) };
        }),
      )
      .toSorted((a, b) => a.subject - b.subject || a.arm - b.arm || (a.run.seed ?? 0) - (b.run.seed ?? 0));
    this.results = [
      ...experiment.results,
      ...this.placed.flatMap((each) => this.asResult(each) ?? []),
    ].toSorted(byJob);
    this.resultsOf = groupResults(this.results);
    this.mostRuns = this.armNames.map((_, arm) =>
      this.isImported(arm)
        ? (max(this.names, (__, subject) => this.resultsOf(subject, arm).length) ?? 0)
        : plannedRuns(design, this.arms[arm]),
    );
  }

  isImported(arm: number): boolean {
    return arm >= this.arms.length;
  }

  /** Whether it gives one result on an instance, whatever the seed. */
  isOnce(arm: number): boolean {
    return this.isImported(arm) ? this.mostRuns[arm] <= 1 : !usesSeed(this.arms[arm]);
  }

  /** On each instance. Of an imported algorithm: the most that it has on any. */
  planned(arm: number): number {
    return this.mostRuns[arm];
  }

  /** Our methods cannot run on an instance that is not at hand, and a program need not have been run on all. */
  isExpected(subject: number, arm: number): boolean {
    return this.isImported(arm)
      ? this.resultsOf(subject, arm).length > 0
      : this.instance(subject) !== undefined;
  }

  get hasSeeds(): boolean {
    return this.experiment.design.seeds > 1 || this.mostRuns.some((runs) => runs > 1);
  }

  instance(subject: number): Instance | undefined {
    return this.experiment.subjects.at(subject)?.instance;
  }

  /** What it takes to read that instance's stored costs. */
  unitOf(subject: number): Pick<Instance, 'costDecimals'> {
    return this.units[subject];
  }

  /** In the file's units. */
  median(subject: number, arm: number): number | undefined {
    const summary = summarise(this.resultsOf(subject, arm).map(({ cost }) => cost));
    return summary && inFileUnits(this.unitOf(subject), summary.median);
  }

  medianSeconds(subject: number, arm: number): number | undefined {
    return summarise(
      this.resultsOf(subject, arm)
        .map(({ seconds }) => seconds)
        .filter(Number.isFinite),
    )?.median;
  }

  fixed(value: number | undefined, decimals: number, job?: Result): Cell {
    if (value === undefined || Number.isNaN(value)) return '';
    return {
      value: Number(value.toFixed(decimals)),
      text: this.text.numbers.fixed(value, decimals),
      job: job?.source ? undefined : job,
    };
  }

  /** A cost in the file's units. A median may need one decimal more than the file has. */
  cost(subject: number, value: number | undefined, job?: Result): Cell {
    const { costDecimals } = this.unitOf(subject);
    const isFiner = value !== undefined && Number(value.toFixed(costDecimals)) !== value;
    return this.amount(value, costDecimals + Number(isFiner), job);
  }

  amount(value: number | undefined, decimals: number, job?: Result): Cell {
    const cell = this.fixed(value, decimals, job);
    return typeof cell === 'string' ? cell : { ...cell, decimals };
  }

  private asResult({ run, subject, arm }: Placed): Result | undefined {
    const stored = (cost: number) => Number((cost * costScale(this.units[subject])).toPrecision(15));
    const cost = costOfRun(run);
    if (cost === undefined) return undefined;
    const records = run.trace?.map(([seconds, reached]) => ({
      iteration: 0,
      seconds,
      cost: stored(reached),
    }));
    return {
      subject,
      arm,
      seed: run.seed ?? 0,
      cost: stored(cost),
      cover: run.check?.columns ?? [],
      seconds: run.seconds ?? NaN,
      progress: records && { iterations: 0, records },
      source: run,
    };
  }
}
