import { linesFacet } from '../../charts/sheet/lines';
import type { SheetColours } from '../../charts/sheet/sheet';
import { inFileUnits } from '../../core/cost';
import { summarise } from '../../experiment/summary';
import type { Sweep } from '../../experiment/sweep';
import type { Report } from '../../report/report';
import { RunCounts } from '../../report/run-counts';
import { fieldWords } from '../../text/describe';
import { Plots, referenceOf } from './Plots';

export function SweepPlot({ report, sweep }: { report: Report; sweep: Sweep }) {
  const { text, families } = report;
  const swept = families.flatMap(({ arms }) => arms);
  const { sweep: words, tables, spread } = text.experiment;
  const { label } = fieldWords(text, sweep.setting);
  const pointsOf = (subject: number, arms: number[]) =>
    arms.flatMap((arm, at) => {
      const costs = report
        .resultsOf(subject, arm)
        .map(({ cost }) => inFileUnits(report.unitOf(subject), cost));
      const summary = summarise(costs);
      return summary ? [{ ...summary, at }] : [];
    });
  function facetsOf(subject: number, colours: SheetColours) {
    const counts = new RunCounts(report, [subject], swept);
    return [
      linesFacet({
        title: report.names[subject],
        lines: families.map(({ name, arms }, style) => ({
          label: counts.label(name, subject, arms),
          style,
          points: pointsOf(subject, arms),
        })),
        across: { kind: 'names', names: report.valueNames(sweep) },
        labels: { across: label, down: spread(tables.costs, counts.basis) },
        reference: referenceOf(report, subject),
        colours,
        formatCost: text.numbers.tick,
      }),
    ];
  }
  return (
    <Plots
      title={words.plot(label)}
      name="sweep"
      subjects={report.names.slice(0, report.experiment.subjects.length)}
      facetsOf={facetsOf}
    />
  );
}
