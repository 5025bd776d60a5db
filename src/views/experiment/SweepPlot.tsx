import { linesFacet } from '../../charts/sheet/lines';
import type { SheetColours } from '../../charts/sheet/sheet';
import { inFileUnits } from '../../core/cost';
import { summarise } from '../../experiment/summary';
import type { Sweep } from '../../experiment/sweep';
import type { Report } from '../../report/report';
import { fieldWords } from '../../text/describe';
import { Plots, referenceOf } from './Plots';

export function SweepPlot({ report, sweep }: { report: Report; sweep: Sweep }) {
  const { text } = report;
  const { sweep: words, tables, spread } = text.experiment;
  const { label } = fieldWords(text, sweep.setting);
  const pointsOf = (subject: number, arms: number[]) =>
    arms.flatMap((arm, at) => {
      const costs = report
        .resultsOf(subject, arm)
        .map(({ cost }) => inFileUnits(report.instance(subject), cost));
      const summary = summarise(costs);
      return summary ? [{ ...summary, at }] : [];
    });
  const facetsIn = (colours: SheetColours) =>
    report.names.map((title, subject) =>
      linesFacet({
        title,
        lines: report.families.map(({ name, arms }, style) => ({
          label: name,
          style,
          points: pointsOf(subject, arms),
        })),
        across: { kind: 'names', names: report.valueNames(sweep) },
        labels: { across: label, down: spread(tables.costs, report.experiment.design.seeds) },
        reference: referenceOf(report, subject),
        colours,
        formatCost: text.numbers.tick,
      }),
    );
  return <Plots title={words.plot(label)} name="sweep" facetsIn={facetsIn} />;
}
