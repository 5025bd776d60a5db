import { paidFor, sumOfPrices } from '../../../solvers/parts/prices';
import { Payments, type PricedCover } from '../../../solvers/primal-dual/primal-dual';
import type { Frame } from '../../../trace/frame';
import { FigureTable, type FigureLines } from '../../inspect/Ledger';
import { useText } from '../../text';
import type { MethodView } from '../method-view';
import { priceMarks } from '../price-marks';

function pricesAt({ instance, episode, past, step }: Frame): Float64Array {
  if (step.kind === 'finish') return (episode.state as PricedCover).prices;
  return new Payments(instance, past).prices;
}

function Proof({ frame }: { frame: Frame }) {
  const { methods, prices: words, numbers } = useText();
  const { proof } = methods['primal-dual'];
  const { instance, cost, step } = frame;
  const prices = pricesAt(frame);
  const overpaid = instance.costs.filter((ofColumn, column) => paidFor(instance, prices, column) > ofColumn);
  const lines: FigureLines = [
    { label: words.sum, value: numbers.cost(instance, sumOfPrices(prices)) },
    { label: proof.overpaid, value: numbers.whole(overpaid.length) },
    ...(frame.uncovered === 0
      ? [{ label: proof.cost, value: numbers.cost(instance, cost), className: 'total' }]
      : []),
  ];
  return (
    <>
      <FigureTable title={proof.title} lines={lines} />
      <p className="footnote">{step.kind === 'finish' ? proof.why : proof.idea}</p>
    </>
  );
}

export const primalDual: MethodView = {
  // A row that is still uncovered shows no price, so that those which have been set stand out.
  marks: (frame, text) =>
    priceMarks(
      text,
      frame.instance,
      pricesAt(frame).map((price, row) => (price === 0 && frame.timesCovered[row] === 0 ? NaN : price)),
    ),
  panel: (frame) => <Proof frame={frame} />,
};
