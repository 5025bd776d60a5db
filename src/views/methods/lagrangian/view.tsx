import type { Marks } from '../../../charts/picture';
import type { Messages } from '../../../i18n/en';
import { eventIn } from '../../../solvers/lagrangian/events';
import type { Relaxation } from '../../../solvers/lagrangian/lagrangian';
import type { Frame } from '../../../trace/frame';
import { Explained } from '../../controls/Terms';
import { FigureTable, type FigureLines } from '../../inspect/Ledger';
import { useText } from '../../text';
import type { MethodView } from '../method-view';
import { priceMarks } from '../price-marks';

const stateOf = ({ episode }: Frame) => episode.state as Relaxation | undefined;

function marks(frame: Frame, text: Messages): Marks {
  const { instance, past, step } = frame;
  const before = stateOf(frame)?.prices;
  const set = past.map(eventIn).findLast((event) => event?.kind === 'price' || event?.kind === 'reprice');
  const prices = set?.prices ?? before ?? new Float64Array(instance.rowCount).fill(NaN);
  const signOf = (row: number) =>
    !before || prices[row] === before[row] ? '' : prices[row] > before[row] ? '↑' : '↓';
  return priceMarks(text, instance, prices, eventIn(step)?.kind === 'reprice' ? signOf : undefined);
}

function Bound({ frame }: { frame: Frame }) {
  const { methods, prices, numbers } = useText();
  const words = methods.lagrangian.pricing.table;
  const state = stateOf(frame);
  const events = frame.past.map(eventIn);
  const taken = events.find((event) => event?.kind === 'take');
  const amount = (value: number) => numbers.amount(frame.instance, value);
  if (!state || !taken)
    return (
      <>
        <h3>{words.title}</h3>
        <p className="footnote">
          <Explained text={words.idea} />
        </p>
      </>
    );
  const moved = events.find((event) => event?.kind === 'reprice');
  const lines: FigureLines = [
    { label: prices.sum, value: amount(taken.sum) },
    { label: words.overpaid, value: `− ${amount(taken.overpaid)}` },
    { label: words.bound, value: amount(taken.bound), className: 'total' },
    { label: words.best, value: amount(Math.max(state.bound, taken.bound)) },
    { label: words.share, value: numbers.exact((moved ?? state).share) },
  ];
  return <FigureTable title={moved ? words.before : words.title} lines={lines} />;
}

export const lagrangian: MethodView = {
  marks,
  panel: (frame) => frame.step.kind !== 'finish' && <Bound frame={frame} />,
};
