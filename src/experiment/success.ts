// How often runs reach a cost, and how soon.

/** The improvements of one run, in the file's units. A run that failed has none, and still counts. */
export type Course = readonly { seconds: number; cost: number }[];

/** The share of all runs, from 0 to 1, that has got there. */
export interface SharePoint {
  at: number;
  share: number;
}

/** A GAP that equals the target must not miss it by a rounding error. */
const ROUNDING = 1e-9;

/** Unlike `gap`, it multiplies first, so that 57 against 50 is plotted and exported as exactly 14. */
const gapOf = (cost: number, reference: number) => (100 * (cost - reference)) / reference;

function cumulative(values: (number | undefined)[]): SharePoint[] {
  const reached = values.filter((value) => value !== undefined).toSorted((a, b) => a - b);
  return reached.flatMap((at, index) =>
    reached[index + 1] === at ? [] : [{ at, share: (index + 1) / values.length }],
  );
}

/** Against seconds: the share of the runs that are within `target` percent of the reference. */
export const timeToTarget = (runs: readonly Course[], reference: number, target: number) =>
  cumulative(runs.map((run) => run.find(({ cost }) => gapOf(cost, reference) <= target + ROUNDING)?.seconds));

/** Against the GAP in percent: the share of the runs that are within it after so many seconds. */
export const sharesByGap = (runs: readonly Course[], reference: number, time: number) =>
  cumulative(
    runs
      .map((run) => run.findLast(({ seconds }) => seconds <= time))
      .map((best) => best && gapOf(best.cost, reference)),
  );

const TARGETS = [0, 0.5, 1, 2, 5, 10, 20, 50, 100];

/** The lowest round target that half of the runs reach. */
export function suggestedTarget(runs: readonly { course: Course; reference: number }[]): number {
  const gaps = runs.map(({ course, reference }) => gapOf(course.at(-1)?.cost ?? Infinity, reference));
  return (
    TARGETS.find((target) => 2 * gaps.filter((gap) => gap <= target + ROUNDING).length >= gaps.length) ?? 100
  );
}

/** A round time by which every run has its last cost, and a tenth of that. */
export function suggestedTimes(runs: readonly Course[]): number[] {
  const last = runs.reduce((latest, run) => Math.max(latest, run.at(-1)?.seconds ?? 0), 0.001);
  const unit = 10 ** Math.floor(Math.log10(last));
  const time = unit * ([1, 2, 5].find((round) => round * unit >= last) ?? 10);
  return [time / 10, time].map((value) => Number(value.toPrecision(1)));
}
