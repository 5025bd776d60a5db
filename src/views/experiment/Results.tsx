import { Trash2 } from 'lucide-react';
import { useMemo } from 'react';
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
import { PairedTest } from './PairedTest';
import { ResultTable } from './ResultTable';
import { RunsPlot } from './RunsPlot';
import { SweepPlot } from './SweepPlot';

const ENOUGH_SEEDS = 10;

function Toolbar({ report }: { report: Report }) {
  const { experiment: words, numbers } = report.text;
  const { started, design, subjects, results } = report.experiment;
  const { experiments } = useLab().work;
  const all = experiments.useStore((state) => state.experiments);
  const isRunning = experiments.useStore(({ running }) => running === started);
  const names = toldApart(
    all.map((known) =>
      words.name(numbers.moment(known.started), known.subjects.length, known.design.arms.length),
    ),
  );
  const total = jobsOf(design, subjects.length).length;
  const runState = isRunning ? 'computing' : results.length === total ? 'done' : 'stopped';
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
        {words.progress(results.length, total)}
        <progress max={total} value={results.length} />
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
  const { design, subjects, started } = experiment;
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
      {report.arms.length > 1 && <PairedTest report={report} />}
      <Convergence report={report} />
    </>
  );
  // With one seed the tables are the point, and with many the spread is.
  const spreadAt = design.seeds > 1 || design.sweep ? 1 : tables.length - 1;
  return (
    <>
      <Toolbar report={report} />
      <div className="scrolls sections" key={started}>
        {tables.slice(0, spreadAt)}
        {design.sweep && <SweepPlot report={report} sweep={design.sweep} />}
        {design.seeds === 1 && design.arms.some(usesSeed) && (
          <p className="cluster wraps remark">
            {text.experiment.oneSeed}
            <button
              className="small"
              onClick={() => experiments.start(subjects, { ...design, seeds: ENOUGH_SEEDS })}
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
