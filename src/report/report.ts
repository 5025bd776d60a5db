import { statisticsOf } from './statistics';
import { gap, inFileUnits } from '../core/cost';
import type { Fault, ImportedRun } from '../experiment/imported';
import { COURSE_PROTOCOL, isSameArm, type Result } from '../experiment/plan';
import { isSwept, variantsOf, type Sweep } from '../experiment/sweep';
import { writeColumnList } from '../formats/column-list';
import { benchmarkOf } from '../samples/benchmarks';
import type { ReferenceKind } from '../samples/references';
import { settingsUsed } from '../solvers/settings';
import { familyName } from '../text/arm-names';
import { fieldWords } from '../text/describe';
import { capitalised } from '../text/lane-names';
import { flaggedRuns, notesOnImports, notesOnTimes, verdictOnRun } from './imports';
import { notesOn } from './notes';
import { Roster } from './roster';
import { RunCounts } from './run-counts';
import { endingWith, withEvenCosts, type Cell, type Table } from './table';
import { Totals } from './totals';

const TIMED_FROM = COURSE_PROTOCOL.length - 2;

const titled = (title: string, { basis }: RunCounts) => (basis ? `${title}, ${basis}` : title);

/** An experiment's results as tables in one language, for the page and for every export alike. */
export class Report extends Roster {
  private readonly kinds: ReferenceKind[];
  private readonly faults: Map<ImportedRun, Fault | undefined>;

  constructor(...given: ConstructorParameters<typeof Roster>) {
    super(...given);
    const { references } = this;
    this.faults = new Map(this.placed.map(({ run, fault }) => [run, fault]));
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
    const statistics = this.hasSeeds ? [statisticsOf(this)] : [];
    const { sweep } = this.experiment.design;
    const totals = new Totals(this);
    const hasTimes = this.arms.length > 0 || this.results.some(({ seconds }) => Number.isFinite(seconds));
    return [
      ...flaggedRuns(this),
      ...(sweep ? [this.sweep(sweep)] : []),
      this.costs(totals),
      ...this.kinds.map((kind) => endingWith(this.gaps(kind), totals.meanGap(1, kind))),
      ...(hasTimes ? [{ ...endingWith(this.times(), totals.totalTime(0)), notes: notesOnTimes(this) }] : []),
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
      [
        ...figures,
        tables.publishedCost,
        tables.times,
        settings.fields.ties.label,
        ...(this.placed.length > 0 ? [this.text.imported.check] : []),
      ],
      (result) => {
        const { subject, arm, cost, seconds } = result;
        const found = inFileUnits(this.unitOf(subject), cost);
        const against = this.kinds.flatMap((kind) => {
          const value = this.reference(subject, kind);
          return [this.cost(subject, value), this.fixed(gap(found, value), 2)];
        });
        const ties =
          !result.source && settingsUsed(this.arms[arm]).includes('ties')
            ? settings.names.ties[this.arms[arm].ties]
            : '';
        return [
          ...against,
          this.cost(subject, this.published(subject, arm).cost),
          this.fixed(seconds, 4),
          ties,
          ...(this.placed.length > 0
            ? [result.source ? verdictOnRun(this.text, result.source, this.faults.get(result.source)) : '']
            : []),
        ];
      },
    );
  }

  published(subject: number, arm: number): { cost?: number; seconds?: number } {
    const instance = this.instance(subject);
    if (!instance || this.isImported(arm)) return {};
    const figures = benchmarkOf(instance)?.published;
    const index = COURSE_PROTOCOL.findIndex((known) => isSameArm(known, this.arms[arm]));
    return { cost: figures?.costs[index], seconds: figures?.seconds[index - TIMED_FROM] };
  }

  private reference(subject: number, kind: ReferenceKind): number | undefined {
    return this.references[subject].find((reference) => reference.kind === kind)?.value;
  }

  private medianCost(subject: number, arm: number): Cell {
    const results = this.resultsOf(subject, arm);
    return this.cost(subject, this.median(subject, arm), results.length === 1 ? results[0] : undefined);
  }

  private flagged(cell: Cell, results: readonly Result[]): Cell {
    const isFlagged = results.some(({ source }) => source && this.faults.get(source));
    return isFlagged && typeof cell !== 'string' ? { ...cell, isFlagged } : cell;
  }

  /** A row per instance and a column per algorithm. Published figures get an extra row. */
  private grid(
    title: string,
    kinds: ReferenceKind[],
    ours: (subject: number, arm: number) => Cell,
    theirs: (subject: number, arm: number) => Cell,
  ): Table {
    const { experiment, inspect } = this.text;
    const counts = new RunCounts(this, [...this.names.keys()], [...this.armNames.keys()]);
    const rows = this.names.flatMap((name, subject) => {
      const references = kinds.map((kind) => this.cost(subject, this.reference(subject, kind)));
      const figures = this.armNames.map((_, arm) =>
        this.flagged(counts.counted(ours(subject, arm), subject, arm), this.resultsOf(subject, arm)),
      );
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
      notes: [...notesOn(this.text, this.experiment, this.names), ...notesOnImports(this), ...totals.notes],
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

  private runs(extraHead: string[] = [], extraCells: (result: Result) => Cell[] = () => []): Table {
    const { tables } = this.text.experiment;
    const rows = this.results.map((result) => {
      const { subject, arm, seed, cost, cover, source } = result;
      const instance = this.instance(subject);
      const hasSeed = !source || source.seed !== undefined;
      const cells = [
        this.names[subject],
        this.armNames[arm],
        hasSeed ? { value: seed, text: String(seed) } : '',
      ];
      const found = this.flagged(this.cost(subject, inFileUnits(this.unitOf(subject), cost), result), [
        result,
      ]);
      const listed = instance && (!source || source.check) ? `[${writeColumnList(instance, cover)}]` : '';
      return { cells: [...cells, found, ...extraCells(result), listed] };
    });
    const head = [tables.instance, tables.algorithm, tables.seed, tables.costs, ...extraHead, tables.columns];
    return { title: tables.runs, head, rows, wraps: true };
  }
}
