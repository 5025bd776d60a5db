import { inFileUnits } from '../core/cost';
import { convergenceOf, type Measure, type CurvePoint } from '../experiment/convergence';
import { methodOf } from '../solvers/settings';
import type { Report } from './report';
import { Roster } from './roster';
import type { Table } from './table';

export const MEASURES = ['iteration', 'seconds'] as const;

/** A construction has only one cover, and neither a method with a time limit nor a trace has iterations. */
export function hasCourse({ arms, placed }: Roster, arm: number, measure: Measure): boolean {
  if (arm >= arms.length)
    return measure === 'seconds' && placed.some((each) => each.arm === arm && each.run.trace);
  const { unit } = methodOf(arms[arm]);
  return unit !== 'pick' && (unit !== 'second' || measure === 'seconds');
}

/** In the file's units. */
export function curvePointsOf(report: Report, subject: number, arm: number, measure: Measure) {
  const scaled = (cost: number) => inFileUnits(report.unitOf(subject), cost);
  const curve: CurvePoint[] = hasCourse(report, arm, measure)
    ? convergenceOf(report.resultsOf(subject, arm), measure)
    : [];
  return curve.map(({ at, best, lowerQuartile, median, upperQuartile, worst }) => ({
    at,
    best: scaled(best),
    lowerQuartile: scaled(lowerQuartile),
    median: scaled(median),
    upperQuartile: scaled(upperQuartile),
    worst: scaled(worst),
  }));
}

/** The points of the convergence plots, for a spreadsheet. */
export function convergenceTable(report: Report, arms: readonly number[]): Table {
  const { tables, convergence } = report.text.experiment;
  const figure = (value: number) => ({ value, text: report.text.numbers.exact(value) });
  const rows = report.names.flatMap((name, subject) =>
    MEASURES.flatMap((measure) =>
      arms.flatMap((arm) =>
        curvePointsOf(report, subject, arm, measure).map(({ at, ...costs }) => ({
          cells: [
            name,
            report.armNames[arm],
            ...MEASURES.map((each) => (each === measure ? figure(at) : '')),
            ...Object.values(costs).map(figure),
            figure(report.resultsOf(subject, arm).length),
          ],
        })),
      ),
    ),
  );
  const { instance, algorithm, times, best, lowerQuartile, median, upperQuartile, worst } = tables;
  return {
    title: convergence.title,
    head: [
      instance,
      algorithm,
      convergence.axes.iteration,
      times,
      best,
      lowerQuartile,
      median,
      upperQuartile,
      worst,
      tables.count,
    ],
    rows,
  };
}
