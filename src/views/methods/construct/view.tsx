import { inFileUnits } from '../../../core/cost';
import { largestSize } from '../../../core/instance';
import { greedyPrices, harmonic, hasGuarantee } from '../../../solvers/construct/prices';
import { sumOfPrices } from '../../../solvers/parts/prices';
import type { Frame } from '../../../trace/frame';
import { episodeAt } from '../../../trace/replay';
import { givenColumns } from '../../../trace/solver';
import { Explained } from '../../controls/Terms';
import { useReferences } from '../../hooks/useReferences';
import { FigureTable, type FigureLines } from '../../inspect/Ledger';
import { RunSummary } from '../../inspect/RunSummary';
import { useStage } from '../../lab';
import { useText } from '../../text';
import type { MethodView } from '../method-view';
import { priceMarks } from '../price-marks';

const showsPrices = ({ episode }: Frame) => episode.run.settings.prices === 'show';

function pricesAt({ instance, episode, past, step }: Frame): Float64Array {
  const { run } = episode;
  return greedyPrices(
    instance,
    givenColumns(instance, run.settings),
    step.kind === 'finish' ? episodeAt(run, 0).steps : past,
  );
}

function Guarantee({ frame }: { frame: Frame }) {
  const { prices, inspect, numbers } = useText();
  const words = prices.greedy;
  const [reference] = useReferences().filter(({ value }) => value > 0);
  const { instance, cost } = frame;
  const size = largestSize(instance);
  const sum = sumOfPrices(pricesAt(frame));
  const times = (factor: number) => words.times(numbers.fixed(factor, 2));
  const lines: FigureLines = [
    { label: prices.sum, value: numbers.cost(instance, sum) },
    { label: words.largest, value: numbers.whole(size) },
    { label: words.factor(size), value: times(harmonic(size)), className: 'total' },
    ...(reference
      ? [
          {
            label: words.achieved(inspect.references[reference.kind]),
            value: times(inFileUnits(instance, cost) / reference.value),
          },
        ]
      : []),
  ];
  return (
    <>
      <FigureTable title={words.title} lines={lines} />
      <p className="footnote">
        <Explained text={words.why(size, numbers.amount(instance, sum / harmonic(size)))} />
      </p>
    </>
  );
}

function Ending({ frame }: { frame: Frame }) {
  const { prices } = useText();
  const references = useReferences();
  const stage = useStage();
  const { run } = frame.episode;
  if (showsPrices(frame) && hasGuarantee(run.settings)) return <Guarantee frame={frame} />;
  return (
    <>
      <RunSummary run={run} references={references} />
      {hasGuarantee(run.settings) ? (
        <button
          className="link"
          onClick={() => stage.show({ settings: { ...run.settings, prices: 'show' } })}
        >
          {prices.greedy.show}
        </button>
      ) : (
        showsPrices(frame) && <p className="footnote">{prices.greedy.none}</p>
      )}
    </>
  );
}

function Introduction() {
  const { greedy } = useText().prices;
  return (
    <>
      <h3>{greedy.title}</h3>
      <p className="footnote">
        <Explained text={greedy.intro} />
      </p>
    </>
  );
}

export const construct: MethodView = {
  marks: (frame, text) => (showsPrices(frame) ? priceMarks(text, frame.instance, pricesAt(frame)) : {}),
  panel(frame) {
    if (frame.step.kind === 'finish') return <Ending frame={frame} />;
    return frame.step.kind === 'start' && showsPrices(frame) && <Introduction />;
  },
};
