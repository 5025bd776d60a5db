import { useLayoutEffect, useRef } from 'react';
import { pngFile, svgFile } from '../../charts/export';
import { PAPER } from '../../charts/palette';
import { stripPlot, type StripPlot } from '../../charts/strip-plot';
import { inFileUnits } from '../../core/cost';
import type { Report } from '../../report/report';
import { download } from '../download';
import { usePalette } from '../hooks/usePalette';
import { useLab } from '../lab';
import { Section } from './Section';

function plotOf(report: Report, colours: StripPlot['colours']): StripPlot {
  const { numbers, inspect, settings, experiment } = report.text;
  const facets = report.names.map((title, subject) => {
    const instance = report.instance(subject);
    const [reference] = report.references[subject];
    const strips = report.armNames.map((label, arm) => ({
      label,
      runs: report.resultsOf(subject, arm).map((job) => ({
        job,
        cost: inFileUnits(instance, job.cost),
        title: `${settings.summary.seed(job.seed)}: ${numbers.cost(instance, job.cost)}`,
      })),
    }));
    return {
      title,
      strips,
      reference: reference && { label: inspect.references[reference.kind], value: reference.value },
    };
  });
  return { title: experiment.plot, facets, colours, formatCost: numbers.tick };
}

export function RunsPlot({ report }: { report: Report }) {
  const palette = usePalette();
  const { navigation, notices } = useLab();
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const plot: StripPlot = {
      ...plotOf(report, palette),
      onRun: (job) => navigation.inspect(report.experiment, job),
    };
    holder.current?.replaceChildren(
      ...plot.facets.map((facet) =>
        stripPlot({ ...plot, title: `${plot.title}: ${facet.title}`, facets: [facet] }, 1),
      ),
    );
  }, [report, palette, navigation]);
  const onPaper = () => stripPlot(plotOf(report, PAPER), 2);
  const exports = {
    SVG: () => download('costs.svg', svgFile(onPaper())),
    PNG: (): void =>
      void pngFile(onPaper()).then(
        (file) => download('costs.png', file),
        (error) => notices.fail(error, exports.PNG),
      ),
  };
  return (
    <Section title={report.text.experiment.plot} exports={exports}>
      <div className="plots" ref={holder} />
    </Section>
  );
}
