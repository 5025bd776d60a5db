import { summarise } from '../experiment/summary';
import type { Roster } from './roster';
import { costScale, gap } from '../core/cost';
import type { Table } from './table';

/** A row for each instance and algorithm, which sums up its runs. */
export function statisticsOf(report: Roster): Table {
  const { tables } = report.text.experiment;
  const rows = report.names.flatMap((name, subject) =>
    report.armNames.flatMap((algorithm, arm) => {
      const results = report.resultsOf(subject, arm);
      const summary = summarise(results.map(({ cost }) => cost));
      if (!summary) return [];
      const scale = costScale(report.unitOf(subject));
      const decimals = Math.max(2, report.unitOf(subject).costDecimals);
      const [reference] = report.references[subject];
      const cells = [
        name,
        algorithm,
        report.fixed(results.length, 0),
        report.cost(
          subject,
          summary.best / scale,
          results.find(({ cost }) => cost === summary.best),
        ),
        report.cost(subject, summary.median / scale),
        report.amount(summary.mean / scale, decimals),
        report.amount(summary.spread && summary.spread / scale, decimals),
        report.fixed(gap(summary.median / scale, reference?.value), 2),
        reference ? report.text.inspect.references[reference.kind] : '',
        report.fixed(report.medianSeconds(subject, arm), 4),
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
