import type { SheetColours } from '../../charts/sheet/sheet';
import { stripsFacet } from '../../charts/sheet/strips';
import { inFileUnits } from '../../core/cost';
import type { Report } from '../../report/report';
import { useLab } from '../lab';
import { Plots, referenceOf } from './Plots';

export function RunsPlot({ report }: { report: Report }) {
  const { numbers, settings, experiment } = report.text;
  const { navigation } = useLab();
  const facetsIn = (colours: SheetColours) =>
    report.names.map((title, subject) => {
      const instance = report.instance(subject);
      const strips = report.armNames.map((label, arm) => ({
        label,
        runs: report.resultsOf(subject, arm).map((job) => ({
          job,
          cost: inFileUnits(instance, job.cost),
          title: `${settings.summary.seed(job.seed)}: ${numbers.cost(instance, job.cost)}`,
        })),
      }));
      return stripsFacet({
        title,
        strips,
        reference: referenceOf(report, subject),
        colours,
        formatCost: numbers.tick,
        onRun: (job) => navigation.inspect(report.experiment, job),
      });
    });
  return <Plots title={experiment.plot} name="costs" facetsIn={facetsIn} />;
}
