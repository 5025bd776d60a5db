import { armsOf, plannedRuns, type Result } from '../experiment/plan';
import type { Messages } from '../i18n/en';
import type { Experiment } from '../state/experiments';
import type { Cell } from './table';

interface Source {
  text: Messages;
  experiment: Experiment;
  resultsOf: (subject: number, arm: number) => Result[];
}

/** How many runs stand behind the figures of one table or plot, and the words for that. */
export class RunCounts {
  /** Some run is still to be made. */
  readonly isUnfinished: boolean;
  /** How many seeds the figures are to be medians of; 1 where every arm is run once. */
  readonly seeds: number;

  constructor(
    private readonly report: Source,
    subjects: readonly number[],
    arms: readonly number[],
  ) {
    this.seeds = Math.max(1, ...arms.map((arm) => this.planned(arm)));
    this.isUnfinished = subjects.some((subject) =>
      arms.some((arm) => report.resultsOf(subject, arm).length < this.planned(arm)),
    );
  }

  /** What the figures are, unless each is a single run. */
  get basis(): string | undefined {
    const words = this.report.text.experiment.basis;
    if (this.seeds === 1) return undefined;
    return this.isUnfinished ? words.finished : words.seeds(this.seeds);
  }

  /** In a table, an arm that is run once among others that are not says so in its name. */
  heading(name: string, arm: number): string {
    const { runs } = this.report.text.experiment.basis;
    return this.planned(arm) < this.seeds ? `${name} (${runs(1)})` : name;
  }

  /** In a table, a median gives its count while some run is missing. */
  counted(cell: Cell, subject: number, arm: number): Cell {
    if (!this.isUnfinished || this.planned(arm) === 1 || typeof cell === 'string') return cell;
    const value = this.report.resultsOf(subject, arm).length;
    return { ...cell, runs: { value, text: this.report.text.experiment.basis.runs(value) } };
  }

  /** In a plot, a name also carries the counts of its figures: one for each of `arms`. */
  label(name: string, subject: number, arms: readonly number[]): string {
    if (!this.isUnfinished || this.seeds === 1) return this.heading(name, arms[0]);
    const words = this.report.text.experiment.basis;
    const counts = arms.map((arm) => this.report.resultsOf(subject, arm).length);
    return `${name} (${new Set(counts).size === 1 ? words.runs(counts[0]) : words.runsByValue(counts)})`;
  }

  private planned(arm: number): number {
    const { design } = this.report.experiment;
    return plannedRuns(design, armsOf(design)[arm]);
  }
}
