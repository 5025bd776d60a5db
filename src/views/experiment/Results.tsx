import { Trash2 } from 'lucide-react';
import { useMemo } from 'react';
import { algorithmsIn, lookUp, NOTHING_IMPORTED } from '../../experiment/imported';
import { jobsOf } from '../../experiment/plan';
import { filesOf } from '../../report/files';
import { Report } from '../../report/report';
import { usesSeed } from '../../solvers/settings';
import type { Experiment } from '../../state/experiments';
import { toldApart } from '../../text/entry-text';
import { IconButton } from '../controls/IconButton';
import { downloadsOf } from '../download';
import { useReferencesOf } from '../hooks/useReferences';
import { useLab } from '../lab';
import { usePlainText } from '../text';
import { Convergence } from './Convergence';
import { ImportedRuns } from './ImportedRuns';
import { PairedTest } from './PairedTest';
import { ResultTable } from './ResultTable';
import { RunsPlot } from './RunsPlot';
import { SuccessPlots } from './SuccessPlots';
import { SweepPlot } from './SweepPlot';

const ENOUGH_SEEDS = 10;

function sizeOfExperiment({
  subjects,
  design,
  imported = NOTHING_IMPORTED,
}: Experiment): [instances: number, algorithms: number] {
  const absent = new Set(
    imported.runs.map(({ instance }) => instance).filter((name) => !lookUp(imported.subjects, name)),
  );
  return [subjects.length + absent.size, design.arms.length + algorithmsIn(imported.runs).length];
}

function Toolbar({ report }: { report: Report }) {
  const { experiment: words, numbers } = report.text;
  const { started, design, subjects, results } = report.experiment;
  const { experiments } = useLab().work;
  const all = experiments.useStore((state) => state.experiments);
  const isRunning = experiments.useStore(({ running }) => running === started);
  const names = toldApart(
    all.map((known) => words.name(numbers.moment(known.started), ...sizeOfExperiment(known))),
  );
  const [done, total] = [results, jobsOf(design, subjects.length)].map(
    ({ length }) => length + report.placed.length,
  );
  const runState = isRunning ? 'computing' : done === total ? 'done' : 'stopped';
  return (
    <div className="panel toolbar" data-run-state={runState}>
      <select
        aria-label={words.history}
        value={started}
        onChange={({ target }) => experiments.show(Number(target.value))}
      >
        {all
          .map((known, index) => (
            <option key={known.started} value={known.started}>
              {names[index]}
            </option>
          ))
          .toReversed()}
      </select>
      <IconButton
        icon={Trash2}
        label={words.delete}
        className="quiet"
        onClick={() => window.confirm(words.confirmDelete) && experiments.remove(started)}
      />
      <label className="progress">
        {words.progress(done, total)}
        <progress max={total} value={done} />
      </label>
      {runState === 'computing' && <button onClick={experiments.stop}>{words.stop}</button>}
      {runState === 'stopped' && (
        <button onClick={() => void experiments.resume(started)}>{words.resume}</button>
      )}
      <div className="cluster wraps" role="group" aria-label={words.exportAll}>
        <span className="aside">{words.exportAll}</span>
        {Object.entries(downloadsOf(filesOf(report))).map(([format, save]) => (
          <button key={format} className="small" onClick={save}>
            {format}
          </button>
        ))}
      </div>
    </div>
  );
}

export function Results({ experiment }: { experiment: Experiment }) {
  const text = usePlainText();
  const { design, subjects, started, imported } = experiment;
  const { experiments } = useLab().work;
  const references = useReferencesOf(subjects);
  const report = useMemo(() => new Report(text, experiment, references), [text, experiment, references]);
  const tables = useMemo(
    // A title changes when the last run ends, and its table has to keep its state.
    () =>
      report.tables.map((table) => (
        <ResultTable key={table.title.split(', ')[0]} report={report} table={table} />
      )),
    [report],
  );
  const spread = (
    <>
      <RunsPlot report={report} />
      {report.armNames.length > 1 && <PairedTest report={report} />}
      <Convergence report={report} />
      {(report.hasSeeds || imported) && <SuccessPlots report={report} />}
    </>
  );
  // With one seed the tables are the point, and with many the spread is.
  const spreadAt =
    report.hasSeeds || design.sweep
      ? 1 + Number(report.placed.some(({ fault }) => fault))
      : tables.length - 1;
  return (
    <>
      <Toolbar report={report} />
      <div className="scrolls sections" key={started}>
        {imported && <ImportedRuns report={report} imported={imported} />}
        {tables.slice(0, spreadAt)}
        {design.sweep && <SweepPlot report={report} sweep={design.sweep} />}
        {design.seeds === 1 && design.arms.some(usesSeed) && (
          <p className="cluster wraps remark">
            {text.experiment.oneSeed}
            <button
              className="small"
              onClick={() => experiments.start(subjects, { ...design, seeds: ENOUGH_SEEDS }, imported)}
            >
              {text.experiment.moreSeeds(ENOUGH_SEEDS)}
            </button>
          </p>
        )}
        {spread}
        {tables.slice(spreadAt)}
      </div>
    </>
  );
}
