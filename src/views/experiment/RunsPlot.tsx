import type { SheetColours } from '../../charts/sheet/sheet';
import { stripsFacet } from '../../charts/sheet/strips';
import { inFileUnits } from '../../core/cost';
import type { Report } from '../../report/report';
import { RunCounts } from '../../report/run-counts';
import { useLab } from '../lab';
import { Plots, referenceOf } from './Plots';

export function RunsPlot({ report }: { report: Report }) {
  const { numbers, settings, experiment } = report.text;
  const { navigation } = useLab();
  function facetsOf(subject: number, colours: SheetColours) {
    const instance = report.unitOf(subject);
    const counts = new RunCounts(report, [subject], [...report.armNames.keys()]);
    const strips = report.armNames.map((name, arm) => ({
      label: counts.label(name, subject, [arm]),
      runs: report.resultsOf(subject, arm).map((job) => ({
        job,
        cost: inFileUnits(instance, job.cost),
        title: [
          job.source && job.source.seed === undefined ? [] : settings.summary.seed(job.seed),
          numbers.cost(instance, job.cost),
        ]
          .flat()
          .join(': '),
      })),
    }));
    return [
      stripsFacet({
        title: report.names[subject],
        strips,
        reference: referenceOf(report, subject),
        colours,
        formatCost: numbers.tick,
        onRun: (job) => !report.isImported(job.arm) && navigation.inspect(report.experiment, job),
      }),
    ];
  }
  return <Plots title={experiment.plot} name="costs" subjects={report.names} facetsOf={facetsOf} />;
}
