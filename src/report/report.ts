import { costScale, gap, inFileUnits } from '../core/cost';
import type { Instance } from '../core/instance';
import { armsOf, byJob, COURSE_PROTOCOL, groupResults, isSameArm, type Result } from '../experiment/plan';
import { summarise } from '../experiment/summary';
import { isSwept, variantsOf, type Sweep } from '../experiment/sweep';
import { writeColumnList } from '../formats/column-list';
import type { Messages } from '../i18n/en';
import { benchmarkOf } from '../samples/benchmarks';
import type { Reference, ReferenceKind } from '../samples/references';
import { settingsUsed, type Settings } from '../solvers/settings';
import type { Experiment } from '../state/experiments';
import { armNames, familyName } from '../text/arm-names';
import { fieldWords } from '../text/describe';
import { entryName, toldApart } from '../text/entry-text';
import { capitalised } from '../text/lane-names';
import { notesOn } from './notes';
import { RunCounts } from './run-counts';
import { endingWith, withEvenCosts, type Cell, type Table } from './table';
import { Totals } from './totals';

const TIMED_FROM = COURSE_PROTOCOL.length - 2;

const titled = (title: string, { basis }: RunCounts) => (basis ? `${title}, ${basis}` : title);

/** An experiment's results as tables in one language, for the page and for every export alike. */
export class Report {
  readonly names: string[];
  readonly arms: Settings[];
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
    this.arms = armsOf(experiment.design);
    this.armNames = armNames(text, this.arms);
    this.resultsOf = groupResults(experiment.results);
    // The bound gets a table only if some instance has no better reference.
    const present = new Set(
      references
        .flatMap((ofSubject) => ofSubject.filter(({ kind }, rank) => kind !== 'bound' || rank === 0))
        .map(({ kind }) => kind),
    );
    this.kinds = (['typed', 'courseBest', 'optimum', 'bestKnown', 'bound'] as const).filter((kind) =>
      present.has(kind),
    );
  }

  get tables(): Table[] {
    const statistics = this.experiment.design.seeds > 1 ? [this.statistics()] : [];
    const { sweep } = this.experiment.design;
    const totals = new Totals(this);
    return [
      ...(sweep ? [this.sweep(sweep)] : []),
      this.costs(totals),
      ...this.kinds.map((kind) => endingWith(this.gaps(kind), totals.meanGap(1, kind))),
      endingWith(this.times(), totals.totalTime(0)),
      ...statistics,
      this.runs(),
    ].map((table) => withEvenCosts(table, this.text.numbers.fixed));
  }

  /** Each swept algorithm, with one arm per value. */
  get families(): { name: string; arms: number[] }[] {
    const { arms, sweep } = this.experiment.design;
    let count = 0;
    return arms.flatMap((arm) => {
      const variants = variantsOf(arm, sweep).map(() => count++);
      return isSwept(arm, sweep)
        ? [{ name: familyName(this.text, this.arms, variants), arms: variants }]
        : [];
    });
  }

  valueNames({ values }: Sweep): string[] {
    return values.map((value) =>
      typeof value === 'number' ? this.text.numbers.exact(value) : this.text.settings.names.all,
    );
  }

  /** One line per run with all that is known of it, for a spreadsheet. */
  get everyRun(): Table {
    const { experiment, inspect, settings } = this.text;
    const { tables } = experiment;
    const figures = this.kinds.flatMap((kind) => [
      capitalised(inspect.references[kind]),
      `${inspect.gapTo[kind]} (%)`,
    ]);
    return this.runs(
      [...figures, tables.publishedCost, tables.times, settings.fields.ties.label],
      (result) => {
        const { subject, arm, cost, seconds } = result;
        const found = inFileUnits(this.instance(subject), cost);
        const against = this.kinds.flatMap((kind) => {
          const value = this.reference(subject, kind);
          return [this.cost(subject, value), this.fixed(gap(found, value), 2)];
        });
        const ties = settingsUsed(this.arms[arm]).includes('ties')
          ? settings.names.ties[this.arms[arm].ties]
          : '';
        return [
          ...against,
          this.cost(subject, this.published(subject, arm).cost),
          this.fixed(seconds, 4),
          ties,
        ];
      },
    );
  }

  instance(subject: number): Instance {
    return this.experiment.subjects[subject].instance;
  }

  published(subject: number, arm: number): { cost?: number; seconds?: number } {
    const figures = benchmarkOf(this.instance(subject))?.published;
    const index = COURSE_PROTOCOL.findIndex((known) => isSameArm(known, this.arms[arm]));
    return { cost: figures?.costs[index], seconds: figures?.seconds[index - TIMED_FROM] };
  }

  private reference(subject: number, kind: ReferenceKind): number | undefined {
    return this.references[subject].find((reference) => reference.kind === kind)?.value;
  }

  fixed(value: number | undefined, decimals: number, job?: Result): Cell {
    if (value === undefined) return '';
    return { value: Number(value.toFixed(decimals)), text: this.text.numbers.fixed(value, decimals), job };
  }

  /** A cost in the file's units. A median may need one decimal more than the file has. */
  private cost(subject: number, value: number | undefined, job?: Result): Cell {
    const { costDecimals } = this.instance(subject);
    const isFiner = value !== undefined && Number(value.toFixed(costDecimals)) !== value;
    return this.amount(value, costDecimals + Number(isFiner), job);
  }

  private amount(value: number | undefined, decimals: number, job?: Result): Cell {
    const cell = this.fixed(value, decimals, job);
    return typeof cell === 'string' ? cell : { ...cell, decimals };
  }

  private medianCost(subject: number, arm: number): Cell {
    const results = this.resultsOf(subject, arm);
    return this.cost(subject, this.median(subject, arm), results.length === 1 ? results[0] : undefined);
  }

  /** In the file's units. */
  median(subject: number, arm: number): number | undefined {
    const summary = summarise(this.resultsOf(subject, arm).map(({ cost }) => cost));
    return summary && inFileUnits(this.instance(subject), summary.median);
  }

  medianSeconds(subject: number, arm: number): number | undefined {
    return summarise(this.resultsOf(subject, arm).map(({ seconds }) => seconds))?.median;
  }

  /** A row per instance and a column per algorithm. Published figures get an extra row. */
  private grid(
    title: string,
    kinds: ReferenceKind[],
    ours: (subject: number, arm: number) => Cell,
    theirs: (subject: number, arm: number) => Cell,
  ): Table {
    const { experiment, inspect } = this.text;
    const counts = new RunCounts(this, [...this.names.keys()], [...this.arms.keys()]);
    const rows = this.names.flatMap((name, subject) => {
      const references = kinds.map((kind) => this.cost(subject, this.reference(subject, kind)));
      const figures = this.arms.map((_, arm) => counts.counted(ours(subject, arm), subject, arm));
      const ourRow = { cells: [name, ...references, ...figures] };
      const published = this.armNames.map((_, arm) => theirs(subject, arm));
      const aside = {
        cells: [`${name}, ${experiment.tables.published}`, ...kinds.map(() => ''), ...published],
        isAside: true,
      };
      return published.some(Boolean) ? [ourRow, aside] : [ourRow];
    });
    return {
      title: titled(title, counts),
      head: [
        experiment.tables.instance,
        ...kinds.map((kind) => capitalised(inspect.references[kind])),
        ...this.armNames.map((name, arm) => counts.heading(name, arm)),
      ],
      rows,
    };
  }

  private sweep(sweep: Sweep): Table {
    const { tables, sweep: words } = this.text.experiment;
    const { families } = this;
    const counts = new RunCounts(
      this,
      [...this.names.keys()],
      families.flatMap(({ arms }) => arms),
    );
    return {
      title: titled(words.title(fieldWords(this.text, sweep.setting).label), counts),
      head: [tables.instance, tables.algorithm, ...this.valueNames(sweep)],
      rows: this.names.flatMap((name, subject) =>
        families.map((family) => ({
          cells: [
            name,
            counts.heading(family.name, family.arms[0]),
            ...family.arms.map((arm) => counts.counted(this.medianCost(subject, arm), subject, arm)),
          ],
        })),
      ),
    };
  }

  private costs(totals: Totals): Table {
    const ours = (subject: number, arm: number) => this.medianCost(subject, arm);
    const theirs = (subject: number, arm: number) => this.cost(subject, this.published(subject, arm).cost);
    const { length } = this.kinds;
    const table = this.grid(this.text.experiment.tables.costs, this.kinds, ours, theirs);
    return {
      ...endingWith(table, [
        ...totals.meanGap(length),
        ...totals.totalTime(length),
        ...totals.timesBest(length),
      ]),
      notes: [...notesOn(this.text, this.experiment, this.names), ...totals.notes],
    };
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
      (subject, arm) => this.fixed(this.medianSeconds(subject, arm), 4),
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
          this.amount(summary.mean / scale, decimals),
          this.amount(summary.spread && summary.spread / scale, decimals),
          this.fixed(gap(summary.median / scale, reference?.value), 2),
          reference ? this.text.inspect.references[reference.kind] : '',
          this.fixed(this.medianSeconds(subject, arm), 4),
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
