import { Roster } from './roster';
import type { Cell } from './table';

/** Counts and describes the runs that one table or plot is based on. */
export class RunCounts {
  readonly isUnfinished: boolean;
  /** The planned number of seeds per median; 1 if every arm runs once. */
  readonly seeds: number;

  constructor(
    private readonly report: Roster,
    subjects: readonly number[],
    arms: readonly number[],
  ) {
    this.seeds = Math.max(1, ...arms.map((arm) => this.report.planned(arm)));
    this.isUnfinished = subjects.some((subject) =>
      arms.some(
        (arm) =>
          report.isExpected(subject, arm) && report.resultsOf(subject, arm).length < this.report.planned(arm),
      ),
    );
  }

  /** What the medians are taken over; undefined for single runs. */
  get basis(): string | undefined {
    const words = this.report.text.experiment.basis;
    if (this.seeds === 1) return undefined;
    return this.isUnfinished ? words.finished : words.seeds(this.seeds);
  }

  /** Marks an arm that has fewer runs than others. */
  heading(name: string, arm: number): string {
    const { runs } = this.report.text.experiment.basis;
    return this.report.planned(arm) < this.seeds ? `${name} (${runs(this.report.planned(arm))})` : name;
  }

  /** Adds the number of runs to a median while the experiment is unfinished. */
  counted(cell: Cell, subject: number, arm: number): Cell {
    if (!this.isUnfinished || this.report.planned(arm) === 1 || typeof cell === 'string') return cell;
    const value = this.report.resultsOf(subject, arm).length;
    return { ...cell, runs: { value, text: this.report.text.experiment.basis.runs(value) } };
  }

  /** A name in a plot, with a run count for each of `arms`. */
  label(name: string, subject: number, arms: readonly number[]): string {
    if (!this.isUnfinished || this.seeds === 1) return this.heading(name, arms[0]);
    const words = this.report.text.experiment.basis;
    const counts = arms.map((arm) => this.report.resultsOf(subject, arm).length);
    return `${name} (${new Set(counts).size === 1 ? words.runs(counts[0]) : words.runsByValue(counts)})`;
  }
}
