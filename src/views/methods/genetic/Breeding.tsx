import type { CSSProperties, ReactNode } from 'react';
import { labelOf } from '../../../core/labels';
import { eventIn } from '../../../solvers/genetic/events';
import { meanCost } from '../../../solvers/genetic/population';
import { heritageOf, populationAt, type PopulationView } from '../../../solvers/genetic/view';
import type { Frame } from '../../../trace/frame';
import { FigureTable, type FigureLines } from '../../inspect/Ledger';
import { useHoveredColumn } from '../../lab';
import { useHoversColumns } from '../../run/hovering';
import { useText } from '../../text';

interface Props {
  frame: Frame;
  population: PopulationView;
}

const MARKS = ['▲', '▼'];
/** What a third of the panel holds: so many letters of names, or marks in so many square rem. */
const [MOST_LETTERS, MARKS_AREA] = [52, 30];
const MOST_MARKS = 2000;

function Tournaments({ frame: { instance }, population: { members, parents, losers } }: Props) {
  const { methods, numbers } = useText();
  const { breeding } = methods.genetic;
  const words = breeding.tournaments;
  return (
    <>
      <h3>{words.title}</h3>
      <table className="why tournaments">
        <thead>
          <tr>
            {words.head.map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        {parents.map((winner, parent) => (
          <tbody key={parent}>
            {[...new Set([winner, losers[parent]])].map((member) => (
              <tr key={member.born} className={member === winner ? 'chosen' : undefined}>
                <th scope="row">{words.rank(members.indexOf(member) + 1, members.length)}</th>
                <td>{numbers.cost(instance, member.cost)}</td>
                <td>{numbers.whole(member.cover.length)}</td>
                <td>
                  {member === winner
                    ? `${MARKS[parent]} ${breeding.population.labels.parents[parent]}`
                    : breeding.population.labels.loser}
                </td>
              </tr>
            ))}
          </tbody>
        ))}
      </table>
    </>
  );
}

/** The parents side by side, with what they share between them, and what became of each column. */
function Parents({ frame: { instance, roles }, population: { parents } }: Props) {
  const { methods, numbers } = useText();
  const { breeding } = methods.genetic;
  const words = breeding.parents;
  const lit = useHoveredColumn();
  const hoversColumns = useHoversColumns();
  const groups = heritageOf(parents);
  const nameOf = (column: number) => labelOf(instance.columnLabels, column);
  const areNamed = groups.every(
    (columns) => columns.reduce((sum, column) => sum + nameOf(column).length + 2, 0) <= MOST_LETTERS,
  );
  const pitch = Math.min(
    0.9,
    Math.sqrt(MARKS_AREA / Math.min(MOST_MARKS, Math.max(...groups.map(({ length }) => length)))),
  );
  const [a, b] = words.only.map((name, parent) => `${MARKS[parent]} ${name}`);
  return (
    <>
      <h3 className="truncated">{words.title(parents.map(({ cost }) => numbers.cost(instance, cost)))}</h3>
      <div
        className="parents"
        data-testid="parents"
        style={{ '--pitch': `${pitch}rem` } as CSSProperties}
        {...hoversColumns}
      >
        {[a, words.both, b].map((heading, group) => {
          const columns = groups[group];
          const held = columns.filter((column) => roles.has(column) && roles.get(column) !== 'redundant');
          return (
            <section key={heading} aria-label={heading}>
              <h4>{heading}</h4>
              <p className="aside">{words.held(held.length, columns.length)}</p>
              <ul className={areNamed ? 'chips' : 'chips marks'}>
                {columns.slice(0, MOST_MARKS).map((column) => (
                  <li
                    key={column}
                    data-index={column}
                    title={nameOf(column)}
                    className={`chip ${roles.get(column) ?? 'untaken'}${column === lit ? ' lit' : ''}`}
                  >
                    {areNamed && <b>{nameOf(column)}</b>}
                  </li>
                ))}
              </ul>
            </section>
          );
        })}
      </div>
    </>
  );
}

/** The child's cost after each thing that was done to it, against the cost that it had to beat. */
function Childhood({ frame, population: { parents }, worst }: Props & { worst: number }) {
  const { methods, numbers } = useText();
  const { breeding } = methods.genetic;
  const words = breeding.childhood;
  const { instance, past, trail } = frame;
  const price = (cost: number) => numbers.cost(instance, cost);
  const phases = new Map<keyof typeof words.after, number>();
  let phase: keyof typeof words.after | undefined;
  past.forEach((step, index) => {
    const event = eventIn(step);
    if (step.kind === 'draw') phase = 'draw';
    else if (event)
      phase =
        event.kind === 'inherit' || (event.kind === 'mutate' && event.isMutant) ? event.kind : undefined;
    if (phase) phases.set(phase, trail[index].cost);
  });
  const lines: FigureLines = [
    { label: words.parents, value: parents.map(({ cost }) => price(cost)).join(' · ') },
    ...[...phases].map(([kind, cost]) => ({ label: words.after[kind], value: price(cost) })),
    { label: words.worst, value: price(worst), className: 'total' },
  ];
  return <FigureTable title={words.title} lines={lines} />;
}

function Census({ frame: { instance }, population: { members } }: Props) {
  const { methods, numbers } = useText();
  const { breeding } = methods.genetic;
  const words = breeding.census;
  const costs = { best: members[0].cost, mean: meanCost(members), worst: members[members.length - 1].cost };
  const lines = (['best', 'mean', 'worst'] as const).map((line) => ({
    label: words[line],
    value: numbers.cost(instance, costs[line]),
  }));
  return <FigureTable title={words.title} lines={lines} />;
}

export function breedingPanel(frame: Frame): ReactNode {
  const props = { frame, population: populationAt(frame) };
  const event = eventIn(frame.opening);
  if (event?.kind === 'tournament') return <Tournaments {...props} />;
  if (event?.kind === 'inherit') return <Parents {...props} />;
  if (event?.kind === 'replace') return <Childhood {...props} worst={event.worst} />;
  return event?.kind === 'join' ? <Census {...props} /> : undefined;
}
