import { gap, inFileUnits } from '../../core/cost';
import type { Reference } from '../../samples/references';
import { wordsOf } from '../../text/describe';
import type { Run } from '../../trace/run';
import { useText } from '../text';
import { FigureTable, type FigureLines } from './Ledger';

export function RunSummary({ run, references }: { run: Run; references: Reference[] }) {
  const text = useText();
  const { inspect, numbers } = text;
  const { summary } = inspect;
  const { instance } = run;
  const iterations = run.length - Math.ceil(run.length / run.restartLength);
  const records = run.records.length - 1;
  const search: FigureLines = [
    {
      label: wordsOf(text, run.settings).firstResult,
      value: numbers.cost(instance, run.current.data[0]),
    },
    // With restarts or annealing, the current cost falls more often than the best cost.
    ...(run.improvements.length === records
      ? []
      : [{ label: summary.improvements, value: summary.times(run.improvements.length) }]),
    { label: summary.records, value: summary.times(records) },
  ];
  const gaps = references.flatMap(({ kind, value }) => {
    const percent = gap(inFileUnits(instance, run.best.cost), value);
    return percent === undefined
      ? []
      : [{ label: `${inspect.gapTo[kind]} (${numbers.exact(value)})`, value: numbers.percent(percent) }];
  });
  const lines = [
    ...(iterations > 0 && !run.proof ? search : []),
    { label: summary.time, value: numbers.seconds(run.seconds) },
    { label: summary.best, value: numbers.cost(instance, run.best.cost), className: 'total' },
    ...gaps.slice(0, 2),
  ];
  return <FigureTable title={summary.title} lines={lines} />;
}
