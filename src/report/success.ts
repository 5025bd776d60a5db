import { group, min } from 'd3';
import { inFileUnits } from '../core/cost';
import { suggestedTarget, suggestedTimes, type Course, type SharePoint } from '../experiment/success';
import type { Placed, Roster } from './roster';

/** The runs of an experiment as the plots of success read them. */
export class Success {
  /** The algorithms that have times. */
  readonly arms: number[];
  private readonly imports: Map<string, Placed[]>;

  constructor(private readonly roster: Roster) {
    const isTimed = ({ run }: Placed) => run.trace !== undefined || run.seconds !== undefined;
    const timed = new Set(roster.placed.filter(isTimed).map(({ arm }) => arm));
    this.arms = [...roster.armNames.keys()].filter((arm) => !roster.isImported(arm) || timed.has(arm));
    this.imports = group(roster.placed, ({ subject, arm }) => `${subject} ${arm}`);
  }

  /** A run with only a final time reaches its cost then. One whose result is false reaches nothing. */
  coursesOf(subject: number, arm: number): Course[] {
    const { roster } = this;
    if (!roster.isImported(arm))
      return roster.resultsOf(subject, arm).map((result) =>
        (result.progress?.records ?? [result]).map(({ seconds, cost }) => ({
          seconds,
          cost: inFileUnits(roster.unitOf(subject), cost),
        })),
      );
    return (this.imports.get(`${subject} ${arm}`) ?? []).map(({ run, fault }) => {
      const { trace, seconds, cost } = run;
      if (fault && fault !== 'rises') return [];
      if (trace) return trace.map(([at, reached]) => ({ seconds: at, cost: reached }));
      return seconds === undefined || cost === undefined ? [] : [{ seconds, cost }];
    });
  }

  /** The instance's first reference, or else the cheapest sound run. Undefined if that is 0, which gives no GAP. */
  referenceOf(subject: number): { label: string; value: number } | undefined {
    const { references, text } = this.roster;
    const [known] = references[subject];
    const value =
      known?.value ??
      min(
        this.arms.flatMap((arm) => this.coursesOf(subject, arm)),
        (course) => course.at(-1)?.cost,
      );
    return value
      ? { label: known ? text.inspect.references[known.kind] : text.imported.success.bestFound, value }
      : undefined;
  }

  get suggestions(): { target: number; times: number[] } {
    const runs = this.roster.names.flatMap((_, subject) => {
      const reference = this.referenceOf(subject)?.value;
      return reference
        ? this.arms.flatMap((arm) => this.coursesOf(subject, arm)).map((course) => ({ course, reference }))
        : [];
    });
    return { target: suggestedTarget(runs), times: suggestedTimes(runs.map(({ course }) => course)) };
  }

  /** A line for each of `arms` that has runs on the instance. `measure` is given them, and the reference. */
  linesOf(
    subject: number,
    arms: readonly number[],
    measure: (runs: Course[], reference: number) => SharePoint[],
  ) {
    const reference = this.referenceOf(subject);
    return arms.flatMap((arm) => {
      const runs = this.coursesOf(subject, arm);
      return reference && runs.length > 0
        ? [{ arm, runs: runs.length, points: measure(runs, reference.value) }]
        : [];
    });
  }
}
