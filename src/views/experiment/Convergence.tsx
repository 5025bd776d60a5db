import { useState } from 'react';
import { linesFacet } from '../../charts/sheet/lines';
import type { SheetColours } from '../../charts/sheet/sheet';
import type { Measure } from '../../experiment/convergence';
import { convergenceTable, hasCourse, MEASURES, curvePointsOf } from '../../report/convergence';
import { toCsv } from '../../report/csv';
import { noteOnMachines } from '../../report/imports';
import type { Report } from '../../report/report';
import { RunCounts } from '../../report/run-counts';
import { scheduleOf } from '../../solvers/settings';
import { wordsOf } from '../../text/describe';
import { download } from '../download';
import { useLab } from '../lab';
import { Tick, useDrawnArms } from './ArmTicks';
import { Plots, referenceOf } from './Plots';
import { Section } from './Section';

/** A run a tenth as long as another would be lost at the edge of a linear axis. */
function haveUnlikeLengths({ arms }: Report, drawn: number[]): boolean {
  const schedules = arms
    .filter((_, arm) => drawn.includes(arm))
    .map(scheduleOf)
    .filter(({ isOpenEnded }) => !isOpenEnded);
  const lengths = schedules.map(({ restarts, iterations }) => restarts * iterations);
  return Math.max(...lengths) >= 10 * Math.min(...lengths);
}

/** The best cost against iteration and against time, side by side for each instance. */
export function Convergence({ report }: { report: Report }) {
  const { experiment, numbers } = report.text;
  const words = experiment.convergence;
  const { design, subjects, results, imported } = report.experiment;
  const { experiments } = useLab().work;
  const offered = [...report.armNames.keys()].filter((arm) => hasCourse(report, arm, 'seconds'));
  const [drawn, ticks] = useDrawnArms(report, offered);
  const [isLogarithmic, setLogarithmic] = useState(haveUnlikeLengths(report, drawn));
  if (offered.length === 0) return null;
  if (results.some(({ progress }) => !progress))
    return (
      <Section title={words.title}>
        <p className="cluster wraps">
          {words.notStored}
          <button className="small" onClick={() => experiments.start(subjects, design, imported)}>
            {words.runAgain}
          </button>
        </p>
      </Section>
    );

  function facetOf(subject: number, measure: Measure, colours: SheetColours) {
    const arms = drawn.filter((arm) => hasCourse(report, arm, measure) && report.isExpected(subject, arm));
    const isTimed = measure === 'seconds';
    const units = new Set(
      arms.map((arm) => (isTimed ? words.axes.seconds : wordsOf(report.text, report.arms[arm]).unit)),
    );
    const counts = new RunCounts(report, [subject], arms);
    const facet = linesFacet({
      title: report.names[subject],
      lines: arms.map((arm) => ({
        label: counts.label(report.armNames[arm], subject, [arm]),
        style: drawn.indexOf(arm),
        points: curvePointsOf(report, subject, arm, measure),
      })),
      across: {
        kind: isLogarithmic ? 'logarithmic' : 'linear',
        format: isTimed ? numbers.seconds : numbers.tick,
        isWhole: !isTimed,
      },
      labels: { across: [...units].join(' / '), down: experiment.spread(words.best, counts.basis) },
      reference: referenceOf(report, subject),
      colours,
      formatCost: numbers.tick,
    });
    return arms.length > 0 ? [facet] : [];
  }
  return (
    <Plots
      title={words.title}
      name="convergence"
      notes={noteOnMachines(report)}
      subjects={report.names}
      facetsOf={(subject, colours) => MEASURES.flatMap((measure) => facetOf(subject, measure, colours))}
      moreExports={{
        CSV: () => download('convergence.csv', toCsv(convergenceTable(report, drawn), numbers.decimalMark)),
      }}
    >
      <div className="cluster wraps pairing">
        <Tick label={words.logarithmic} isOn={isLogarithmic} onChange={setLogarithmic} />
        {ticks}
      </div>
    </Plots>
  );
}
