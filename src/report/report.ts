import { costScale, gap, inFileUnits } from '../core/cost';
import type { Instance } from '../core/instance';
import { byJob, COURSE_PROTOCOL, groupResults, isSameArm, type Result } from '../experiment/plan';
import { summarise } from '../experiment/summary';
import { writeColumnList } from '../formats/column-list';
import type { Messages } from '../i18n/en';
import { benchmarkOf } from '../samples/benchmarks';
import type { Reference, ReferenceKind } from '../samples/references';
import type { Experiment } from '../state/experiments';
import { armName } from '../text/arm-names';
import { entryName, toldApart } from '../text/entry-text';
import type { Cell, Table } from './table';

const TIMED_FROM = COURSE_PROTOCOL.length - 2;
const capitalised = (text: string) => text[0].toUpperCase() + text.slice(1);

/** An experiment's results as tables in one language, for the page and for every export alike. */
export class Report {
  readonly names: string[];
  readonly armNames: string[];
  readonly resultsOf: ReturnType<typeof groupResults>;
  private readonly kinds: ReferenceKind[];

  constructor(
    readonly text: Messages,
    readonly experiment: Experiment,
    /** For each instance. */
    readonly references: Reference[][],
  ) {
    this.names = toldApart(
      experiment.subjects.map((entry) =>
        entryName(text, entry).replace(/(?<=.)(\.(dat|txt|csv|tsv))?(\.gz)?$/i, ''),
      ),
    );
    this.armNames = experiment.design.arms.map((arm) => armName(text, arm));
    this.resultsOf = groupResults(experiment.results);
    // The bound gets a table only where some instance has nothing better.
    const present = new Set(
      references
        .flatMap((own) => own.filter(({ kind }, rank) => kind !== 'bound' || rank === 0))
        .map(({ kind }) => kind),
    );
    this.kinds = (['typed', 'courseBest', 'optimum', 'bestKnown', 'bound'] as const).filter((kind) =>
      present.has(kind),
    );
  }

  get tables(): Table[] {
    const statistics = this.experiment.design.seeds > 1 ? [this.statistics()] : [];
    return [
      this.costs(),
      ...this.kinds.map((kind) => this.gaps(kind)),
      this.times(),
      ...statistics,
      this.runs(),
    ];
  }

  /** One line per run with all that is known of it, for a spreadsheet. */
  get everyRun(): Table {
    const { experiment, inspect } = this.text;
    const { tables } = experiment;
    const figures = this.kinds.flatMap((kind) => [
      capitalised(inspect.references[kind]),
      `${inspect.gapTo[kind]} (%)`,
    ]);
    return this.runs([...figures, tables.publishedCost, tables.times], (result) => {
      const { subject, arm, cost, seconds } = result;
      const found = inFileUnits(this.instance(subject), cost);
      const against = this.kinds.flatMap((kind) => {
        const value = this.reference(subject, kind);
        return [this.cost(subject, value), this.fixed(gap(found, value), 2)];
      });
      return [...against, this.cost(subject, this.published(subject, arm).cost), this.fixed(seconds, 4)];
    });
  }

  instance(subject: number): Instance {
    return this.experiment.subjects[subject].instance;
  }

  published(subject: number, arm: number): { cost?: number; seconds?: number } {
    const figures = benchmarkOf(this.instance(subject))?.published;
    const index = COURSE_PROTOCOL.findIndex((known) => isSameArm(known, this.experiment.design.arms[arm]));
    return { cost: figures?.costs[index], seconds: figures?.seconds[index - TIMED_FROM] };
  }

  private reference(subject: number, kind: ReferenceKind): number | undefined {
    return this.references[subject].find((reference) => reference.kind === kind)?.value;
  }

  private fixed(value: number | undefined, decimals: number, job?: Result): Cell {
    if (value === undefined) return '';
    return { value: Number(value.toFixed(decimals)), text: this.text.numbers.fixed(value, decimals), job };
  }

  /** A cost in the file's units. A median may need one decimal more than the file has. */
  private cost(subject: number, value: number | undefined, job?: Result): Cell {
    const { costDecimals } = this.instance(subject);
    const isFiner = value !== undefined && Number(value.toFixed(costDecimals)) !== value;
    return this.fixed(value, costDecimals + Number(isFiner), job);
  }

  private median(subject: number, arm: number): number | undefined {
    const summary = summarise(this.resultsOf(subject, arm).map(({ cost }) => cost));
    return summary && inFileUnits(this.instance(subject), summary.median);
  }

  private medianSeconds(subject: number, arm: number): Cell {
    return this.fixed(summarise(this.resultsOf(subject, arm).map(({ seconds }) => seconds))?.median, 4);
  }

  /** Instances down, algorithms across, and under each instance its published figures if it has any. */
  private grid(
    title: string,
    kinds: ReferenceKind[],
    ours: (subject: number, arm: number) => Cell,
    theirs: (subject: number, arm: number) => Cell,
  ): Table {
    const { experiment, inspect } = this.text;
    const { seeds } = this.experiment.design;
    const rows = this.names.flatMap((name, subject) => {
      const references = kinds.map((kind) => this.cost(subject, this.reference(subject, kind)));
      const own = { cells: [name, ...references, ...this.armNames.map((_, arm) => ours(subject, arm))] };
      const published = this.armNames.map((_, arm) => theirs(subject, arm));
      const aside = {
        cells: [`${name}, ${experiment.tables.published}`, ...kinds.map(() => ''), ...published],
        isAside: true,
      };
      return published.some(Boolean) ? [own, aside] : [own];
    });
    return {
      title: seeds > 1 ? experiment.tables.ofMedians(title, seeds) : title,
      head: [
        experiment.tables.instance,
        ...kinds.map((kind) => capitalised(inspect.references[kind])),
        ...this.armNames,
      ],
      rows,
    };
  }

  private costs(): Table {
    const ours = (subject: number, arm: number) => {
      const results = this.resultsOf(subject, arm);
      return this.cost(subject, this.median(subject, arm), results.length === 1 ? results[0] : undefined);
    };
    const theirs = (subject: number, arm: number) => this.cost(subject, this.published(subject, arm).cost);
    return this.grid(this.text.experiment.tables.costs, this.kinds, ours, theirs);
  }

  private gaps(kind: ReferenceKind): Table {
    const percent = (subject: number, cost?: number) =>
      this.fixed(cost === undefined ? undefined : gap(cost, this.reference(subject, kind)), 2);
    const table = this.grid(
      `${this.text.inspect.gapTo[kind]} (%)`,
      [kind],
      (subject, arm) => percent(subject, this.median(subject, arm)),
      (subject, arm) => percent(subject, this.published(subject, arm).cost),
    );
    return { ...table, rows: table.rows.filter(({ cells }) => cells.slice(1).some(Boolean)) };
  }

  private times(): Table {
    const theirs = (subject: number, arm: number) => this.fixed(this.published(subject, arm).seconds, 4);
    return this.grid(
      this.text.experiment.tables.times,
      [],
      (subject, arm) => this.medianSeconds(subject, arm),
      theirs,
    );
  }

  private statistics(): Table {
    const { tables } = this.text.experiment;
    const rows = this.names.flatMap((name, subject) =>
      this.armNames.flatMap((algorithm, arm) => {
        const results = this.resultsOf(subject, arm);
        const summary = summarise(results.map(({ cost }) => cost));
        if (!summary) return [];
        const scale = costScale(this.instance(subject));
        const decimals = Math.max(2, this.instance(subject).costDecimals);
        const [reference] = this.references[subject];
        const cells = [
          name,
          algorithm,
          this.fixed(results.length, 0),
          this.cost(
            subject,
            summary.best / scale,
            results.find(({ cost }) => cost === summary.best),
          ),
          this.cost(subject, summary.median / scale),
          this.fixed(summary.mean / scale, decimals),
          this.fixed(summary.spread && summary.spread / scale, decimals),
          this.fixed(gap(summary.median / scale, reference?.value), 2),
          reference ? this.text.inspect.references[reference.kind] : '',
          this.medianSeconds(subject, arm),
        ];
        return [{ cells }];
      }),
    );
    const { instance, algorithm, count, best, median, mean, spread, reference, times } = tables;
    return {
      title: tables.statistics,
      head: [instance, algorithm, count, best, median, mean, spread, tables.gap, reference, times],
      rows,
    };
  }

  private runs(extraHead: string[] = [], extraCells: (result: Result) => Cell[] = () => []): Table {
    const { tables } = this.text.experiment;
    const rows = this.experiment.results.toSorted(byJob).map((result) => {
      const { subject, arm, seed, cost, cover } = result;
      const instance = this.instance(subject);
      const cells = [this.names[subject], this.armNames[arm], { value: seed, text: String(seed) }];
      const found = this.cost(subject, inFileUnits(instance, cost), result);
      return { cells: [...cells, found, ...extraCells(result), `[${writeColumnList(instance, cover)}]`] };
    });
    const head = [tables.instance, tables.algorithm, tables.seed, tables.costs, ...extraHead, tables.columns];
    return { title: tables.runs, head, rows, wraps: true };
  }
}
