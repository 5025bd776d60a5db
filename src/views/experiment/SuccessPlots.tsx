import type { Report } from '../../report/report';
import { max, min } from 'd3';
import { useMemo, useState, type ReactNode } from 'react';
import { linesFacet } from '../../charts/sheet/lines';
import type { Facet, SheetColours } from '../../charts/sheet/sheet';
import { optionalNumber, optionalText, parseOptions } from '../../core/options';
import { readingsOf } from '../../core/typed-number';
import { sharesByGap, timeToTarget, type Course, type SharePoint } from '../../experiment/success';
import { splitValues } from '../../experiment/sweep';
import { amountIn } from '../../formats/results/run-file';
import { toCsv } from '../../report/csv';
import { noteOnMachines } from '../../report/imports';
import { Success } from '../../report/success';
import type { Table } from '../../report/table';
import { describeProblem } from '../../text/describe';
import { OptionField } from '../controls/OptionField';
import { download } from '../download';
import { Tick, useDrawnArms } from './ArmTicks';
import { Plots } from './Plots';

const TARGET = { gap: optionalNumber(0, 1e6, 6) };
const TIMES = optionalText();
const MOST_TIMES = 4;

type Measure = (runs: Course[], reference: number) => SharePoint[];

/** One chart for each instance: its heading after the instance's name, its horizontal axis, and its points. */
interface Chart {
  heading: (reference: string) => string;
  measure: Measure;
}

interface Props {
  report: Report;
  success: Success;
  title: string;
  name: string;
  charts: Chart[];
  axis: { label: (reference: string) => string; format: (value: number) => string; isTime: boolean };
  children: ReactNode;
}

function ShareCharts({ report, success, title, name, charts, axis, children }: Props) {
  const { imported, experiment, numbers } = report.text;
  const words = imported.success;
  const [drawn, ticks] = useDrawnArms(report, success.arms);
  const [isLogarithmic, setLogarithmic] = useState(false);

  const nameOf = ({ label, value }: { label: string; value: number }) => `${label} ${numbers.exact(value)}`;

  function facetOf(subject: number, { heading, measure }: Chart, colours: SheetColours): Facet[] {
    const reference = success.referenceOf(subject);
    const lines = success.linesOf(subject, drawn, measure);
    if (!reference || lines.length === 0) return [];
    const named = nameOf(reference);
    const places = lines.flatMap(({ points }) => points.map(({ at }) => at));
    const [first, last] = [Math.min(0, min(places) ?? 0), 1.1 * (max(places) ?? 0)];
    const spreadOf = ({ at, share }: SharePoint) => ({
      at,
      median: share,
      lowerQuartile: share,
      upperQuartile: share,
    });
    return [
      linesFacet({
        title: `${report.names[subject]}: ${heading(named)}`,
        lines: lines.map(({ arm, runs, points }) => {
          const share = points.at(-1)?.share ?? 0;
          return {
            label: `${report.armNames[arm]}: ${words.ofRuns(Math.round(share * runs), runs)}`,
            style: drawn.indexOf(arm),
            points: [{ at: first, share: 0 }, ...points, { at: last > 0 ? last : 1, share }].map(spreadOf),
          };
        }),
        across: { kind: isLogarithmic ? 'logarithmic' : 'linear', format: axis.format, isWhole: false },
        labels: {
          across: axis.label(named),
          down: words.share,
        },
        range: [0, 1.02],
        colours,
        formatCost: (share) => numbers.exactPercent(Math.round(100 * share)),
      }),
    ];
  }

  function table(): Table {
    const figure = (value: number) => ({ value, text: numbers.exact(value) });
    const { tables } = experiment;
    const rows = report.names.flatMap((instance, subject) => {
      const reference = success.referenceOf(subject);
      if (!reference) return [];
      return charts.flatMap(({ heading, measure }) =>
        success.linesOf(subject, drawn, measure).flatMap(({ arm, runs, points }) =>
          (points.length > 0 ? points : [{ at: undefined, share: 0 }]).map(({ at, share }) => ({
            cells: [
              instance,
              report.armNames[arm],
              heading(nameOf(reference)),
              figure(reference.value),
              at === undefined ? '' : figure(at),
              figure(share),
              figure(runs),
            ],
          })),
        ),
      );
    });
    return {
      title,
      head: [
        tables.instance,
        tables.algorithm,
        words.chart,
        tables.reference,
        axis.isTime ? tables.times : 'GAP (%)',
        words.share,
        tables.count,
      ],
      rows,
    };
  }

  return (
    <Plots
      title={title}
      name={name}
      testId={name}
      subjects={report.names}
      facetsOf={(subject, colours) => charts.flatMap((chart) => facetOf(subject, chart, colours))}
      notes={[words.failures, ...noteOnMachines(report)]}
      moreExports={{ CSV: () => download(`${name}.csv`, toCsv(table(), numbers.decimalMark)) }}
    >
      <div className="cluster wraps pairing">
        {children}
        {axis.isTime && (
          <Tick label={experiment.convergence.logarithmic} isOn={isLogarithmic} onChange={setLogarithmic} />
        )}
        {ticks}
      </div>
    </Plots>
  );
}

/** The share of runs within a target GAP against time, and against the GAP at chosen times. */
export function SuccessPlots({ report }: { report: Report }) {
  const { text } = report;
  const { numbers } = text;
  const words = text.imported.success;
  const success = useMemo(() => new Success(report), [report]);
  const suggested = useMemo(() => success.suggestions, [success]);
  const [typedTarget, setTarget] = useState<number | null>(null);
  const [typedTimes, setTimes] = useState<number[]>();
  const [target, times] = [typedTarget ?? suggested.target, typedTimes ?? suggested.times];
  const listed = (values: number[]) =>
    values.map(numbers.bare).join(numbers.decimalMark === ',' ? '; ' : ', ');

  function applyTarget(gap: string): string | undefined {
    const { values, problems } = parseOptions(TARGET, { gap });
    if (problems.length > 0) return describeProblem(text, problems[0]);
    setTarget(values.gap);
    return undefined;
  }
  function applyTimes(typed: string): string | undefined {
    const values = splitValues(typed).map(
      (item) => amountIn(readingsOf(item, numbers.decimalMark)[0]) ?? NaN,
    );
    if (values.length > MOST_TIMES || values.some(Number.isNaN)) return words.times.refusal(MOST_TIMES);
    setTimes(values.length > 0 ? [...new Set(values)].toSorted((a, b) => a - b) : undefined);
    return undefined;
  }

  if (success.arms.length === 0) return null;
  const shared = { report, success };
  return (
    <>
      <ShareCharts
        {...shared}
        title={words.timeToTarget}
        name="time-to-target"
        charts={[
          {
            heading: (reference) => words.within(numbers.exactPercent(target), reference),
            measure: (runs, reference) => timeToTarget(runs, reference, target),
          },
        ]}
        axis={{ label: () => words.timeAxis, format: numbers.seconds, isTime: true }}
      >
        <OptionField
          {...words.target}
          option={TARGET.gap}
          value={typedTarget}
          placeholder={numbers.bare(suggested.target)}
          apply={applyTarget}
        />
      </ShareCharts>
      <ShareCharts
        {...shared}
        title={words.byGap}
        name="gap-at-times"
        charts={times.map((time) => ({
          heading: () => words.after(numbers.seconds(time)),
          measure: (runs, reference) => sharesByGap(runs, reference, time),
        }))}
        axis={{ label: words.gapAxis, format: numbers.exactPercent, isTime: false }}
      >
        <OptionField
          label={words.times.label}
          help={words.times.help}
          option={TIMES}
          value={typedTimes ? listed(typedTimes) : null}
          placeholder={listed(suggested.times)}
          apply={applyTimes}
        />
      </ShareCharts>
    </>
  );
}
