import { rollups } from 'd3';
import { indices } from '../core/numbers';
import { meanGaps, timesBest, totalSeconds, type Row } from '../experiment/overall';
import type { Reference, ReferenceKind } from '../samples/references';
import type { Roster } from './roster';
import type { Table } from './table';

/** The rows that end a table of several instances. They count only instances on which every run has finished, so that all algorithms are treated alike. */
export class Totals {
  private readonly subjects: number[];

  constructor(private readonly report: Roster) {
    const { armNames, names, resultsOf } = report;
    const isFinished = (subject: number) =>
      armNames.every(
        (_, arm) => resultsOf(subject, arm).length >= (report.isImported(arm) ? 1 : report.planned(arm)),
      );
    this.subjects = names.length > 1 ? indices(names.length).filter(isFinished) : [];
  }

  /** To references of that kind; by default, to each instance's first. `skipped` columns stand before the algorithms'. */
  meanGap(skipped: number, kind?: ReferenceKind): Table['rows'] {
    const rows = this.rows(kind).filter(({ reference }) => reference);
    return this.line('meanGap', rows.length, skipped, meanGaps(rows, this.report.armNames.length), 2);
  }

  totalTime(skipped: number): Table['rows'] {
    return this.line(
      'totalTime',
      this.subjects.length,
      skipped,
      totalSeconds(this.rows(), this.report.armNames.length),
      4,
    );
  }

  timesBest(skipped: number): Table['rows'] {
    const { length } = this.report.armNames;
    return length > 1
      ? this.line('timesBest', this.subjects.length, skipped, timesBest(this.rows(), length), 0)
      : [];
  }

  /** What the mean GAP is measured against, and how a tie counts. */
  get notes(): string[] {
    const { experiment, inspect } = this.report.text;
    const used = this.subjects
      .flatMap((subject) => this.referenceOf(subject) ?? [])
      .filter(({ value }) => value > 0);
    const kinds = rollups(
      used,
      ({ length }) => length,
      ({ kind }) => inspect.references[kind],
    );
    return [
      ...(kinds.length > 0 ? [experiment.totals.against(kinds)] : []),
      ...(this.subjects.length > 0 && this.report.armNames.length > 1 ? [experiment.totals.ties] : []),
    ];
  }

  private referenceOf(subject: number, kind?: ReferenceKind): Reference | undefined {
    return this.report.references[subject].find((reference) => !kind || reference.kind === kind);
  }

  private rows(kind?: ReferenceKind): Row[] {
    const { report } = this;
    return this.subjects.map((subject) => ({
      standings: report.armNames.map((_, arm) => ({
        cost: report.median(subject, arm) ?? NaN,
        seconds: report.medianSeconds(subject, arm) ?? NaN,
      })),
      reference: this.referenceOf(subject, kind)?.value,
    }));
  }

  private line(
    name: 'meanGap' | 'totalTime' | 'timesBest',
    counted: number,
    skipped: number,
    values: (number | undefined)[],
    decimals: number,
  ): Table['rows'] {
    const { report } = this;
    const words = report.text.experiment.totals;
    if (counted === 0 || !values.some(Number.isFinite)) return [];
    const label = counted < report.names.length ? words.over(words[name], counted) : words[name];
    return [
      {
        cells: [
          label,
          ...indices(skipped).map(() => ''),
          ...values.map((value) => report.fixed(value, decimals)),
        ],
        isTotal: true,
      },
    ];
  }
}
