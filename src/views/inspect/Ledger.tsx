import { costOf, inFileUnits } from '../../core/cost';
import type { Frame } from '../../trace/frame';
import { Explained } from '../controls/Terms';
import { useText } from '../text';

export type FigureLines = { label: string; value: string; className?: string }[];

export function FigureTable({ title, lines }: { title: string; lines: FigureLines }) {
  return (
    <>
      <h3>
        <Explained text={title} />
      </h3>
      <table className="ledger">
        <tbody>
          {lines.map(({ label, value, className }) => (
            <tr key={label} className={className}>
              <th scope="row">
                <Explained text={label} />
              </th>
              <td>{value}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

/** Between picks: how D and E were drawn, and what has been saved and spent so far. */
export function Ledger({ frame }: { frame: Frame }) {
  const { inspect, numbers } = useText();
  const { ledger } = inspect;
  const { instance, episode, opening, before, removed, added, pruned, step } = frame;
  const price = (columns: readonly number[]) => numbers.cost(instance, costOf(instance, columns));
  const lines: FigureLines = [];
  let { title } = ledger;
  if (opening.kind === 'draw') {
    const share = opening.rho1 === null ? ledger.fixed : ledger.share(before.length);
    const cap = ledger.cap(numbers.cost(instance, opening.highestCost));
    const drawn = opening.rho1 === null ? [] : [`ρ₁ = ${numbers.fixed(opening.rho1, 3)}`];
    title = ledger.drawn([...drawn, `ρ₂ = ${numbers.fixed(opening.rho2, 3)}`]);
    lines.push(
      { label: share, value: numbers.whole(opening.removals), className: 'formula' },
      { label: cap, value: numbers.whole(inFileUnits(instance, opening.cap)), className: 'formula' },
    );
  }
  if (episode.iteration > 0) lines.push({ label: ledger.start, value: price(before) });
  const moves = [
    [removed, ledger.removed, '−', 'tone-removed'],
    [added, ledger.added, '+', 'tone-added'],
    [pruned, ledger.dropped, '−', 'tone-redundant'],
  ] as const;
  for (const [columns, label, sign, className] of moves) {
    if (columns.length > 0)
      lines.push({ label: label(columns.length), value: `${sign} ${price(columns)}`, className });
  }
  // A verdict may have put the old cover back.
  const balance = frame.trail[frame.stepIndex - Number(step.kind === 'verdict')].cost;
  if (step !== opening || added.length > 0) {
    const isTried = step.kind === 'verdict' && step.outcome !== 'stuck';
    lines.push({
      label: isTried ? ledger.tried : ledger.balance,
      value: numbers.cost(instance, balance),
      className: 'total',
    });
  }
  return <FigureTable title={title} lines={lines} />;
}
