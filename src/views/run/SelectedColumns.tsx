import { memo, useState, type CSSProperties } from 'react';
import { shortName } from '../../charts/names';
import { isOut } from '../../charts/picture';
import { labelOf } from '../../core/labels';
import { clamp } from '../../core/numbers';
import type { Selection } from '../../trace/frame';
import { usePalette } from '../hooks/usePalette';
import { useSize } from '../hooks/useSize';
import { useHoveredColumn } from '../lab';
import { useText } from '../text';
import { CopyColumns } from './CopyColumns';
import { chipId, useHoversColumns, useTogglesColumns } from './hovering';
import { deferred } from '../deferred';

const CoverList = deferred('CoverList');

const MOST_CHIPS = 5000;
const MOST_NAMED = 200;
const MOST_NAMED_OUT = 32;
/** In rem: the line height, the width of a letter, and a chip's padding. */
const [LINE, LETTER, PADDING] = [1.55, 0.55, 1];
/** In letters: extra width for a chip's border in Compare. */
const FRAME = 0.6;
/** Levels of detail, highest first: the length of the name, with or without the cost. */
const DETAILS = [30, 14, 8].flatMap((letters) => [true, false].map((hasCost) => ({ letters, hasCost })));

interface ListProps {
  selection: Selection;
  onToggle?: (column: number) => void;
}

interface ChipProps {
  column: number;
  label: string;
  /** Each is empty where there is no room for it. */
  name: string;
  cost: string;
  look: string;
  /** The CSS order, if it differs from the list order. */
  order?: number;
  /** Set where a click removes the column or puts it back. */
  isRemoved?: boolean;
}

/** There may be thousands of chips, so they do not subscribe to the state. */
const Chip = memo(function Chip({ column, label, name, cost, look, order, isRemoved }: ChipProps) {
  return (
    <li
      className={`chip ${look}`}
      style={{ order }}
      data-index={column}
      data-column={isRemoved ? undefined : label}
      title={label}
      {...(isRemoved !== undefined && {
        id: chipId(column),
        role: 'option',
        'aria-selected': isRemoved,
        'aria-label': label,
      })}
    >
      {name && <b>{name}</b>}
      {cost && `${/\d$/.test(name) ? ' ·' : ''} ${cost}`}
    </li>
  );
});

function fits(letters: number[], width: number, lines: number): boolean {
  let [line, used] = [1, 0];
  for (const chipWidth of letters.map((count) => count * LETTER + PADDING))
    [line, used] = used + chipWidth > width ? [line + 1, chipWidth] : [line, used + chipWidth];
  return line <= lines && letters.every((count) => count * LETTER + PADDING <= width);
}

/**
 * Shows the selected columns without scrolling: with names if they fit, otherwise as marks. They are in list
 * order; in Compare, in file order with the shared ones first.
 */
export function Chips({ selection: { instance, cover, groupedBy, roles, beside }, onToggle }: ListProps) {
  const { inspect, numbers } = useText();
  const { selected } = inspect;
  const { rem } = usePalette();
  const [measured, { width, height } = { width: 20 * rem, height: 2 * LINE * rem }] = useSize();
  const hoversColumns = useHoversColumns();
  const lit = useHoveredColumn();
  const shown = (onToggle ? groupedBy : cover).slice(0, MOST_CHIPS);
  const togglesColumns = useTogglesColumns(shown, onToggle);
  const nameOf = (column: number, letters: number) => shortName(instance.columnLabels, column, letters);
  const costOf = (column: number) => numbers.cost(instance, instance.costs[column]);
  const detail = (shown.length < MOST_NAMED ? DETAILS : []).find(({ letters, hasCost }) => {
    const lengths = shown.map(
      (column) =>
        nameOf(column, letters).length +
        Number(roles.get(column) === 'added') +
        (beside ? FRAME : 0) +
        (hasCost ? 2 + costOf(column).length : 0),
    );
    return fits(lengths, width / rem, Math.floor(height / rem / LINE + 0.05));
  });
  const lines = Math.max(
    Math.ceil(height / rem),
    Math.ceil(Math.sqrt((1.05 * shown.length * height) / width)),
  );
  const pitch = { '--pitch': `${clamp(height / lines, 1, rem)}px` } as CSSProperties;
  return (
    <div className="chips-room" ref={measured}>
      <ul
        data-testid="selected-columns"
        className={detail ? 'chips' : 'chips marks'}
        style={pitch}
        aria-label={selected.title}
        {...hoversColumns}
        {...togglesColumns}
      >
        {shown.map((column) => (
          <Chip
            key={column}
            column={column}
            label={labelOf(instance.columnLabels, column)}
            name={detail ? nameOf(column, detail.letters) : ''}
            cost={detail?.hasCost ? costOf(column) : ''}
            look={`${roles.get(column) ?? 'cover'}${beside?.sole.has(column) ? ' sole' : ''}${column === lit ? ' lit' : ''}`}
            isRemoved={onToggle && roles.get(column) === 'removed'}
            order={beside && column + (beside.sole.has(column) ? instance.columnCount : 0)}
          />
        ))}
        {shown.length === 0 && <li className="aside">{selected.none}</li>}
      </ul>
    </div>
  );
}

/** The columns removed in this episode and not added again. */
function Outsiders({ selection }: { selection: Selection }) {
  const { selected } = useText().inspect;
  const { instance, roles, kind } = selection;
  const groups = (['removed', 'redundant'] as const)
    .map((role) => ({
      role,
      columns: [...roles.keys()].filter((column) => roles.get(column) === role && isOut(selection, column)),
    }))
    .filter(({ columns }) => columns.length > 0);
  return (
    <p className="outsiders truncated">
      {groups.map(({ role, columns }) => {
        const names = columns
          .slice(0, MOST_NAMED_OUT)
          .map((column) => labelOf(instance.columnLabels, column))
          .join(', ');
        return (
          <span key={role} className={`tone-${role}`}>
            {selected.out[kind === 'overlay' ? kind : role]}{' '}
            {names.length * groups.length > MOST_NAMED_OUT ? selected.many(columns.length) : names}{' '}
          </span>
        );
      })}
    </p>
  );
}

export function SelectedColumns({ selection, onToggle }: ListProps) {
  const { inspect, numbers } = useText();
  const [isListed, setIsListed] = useState(false);
  return (
    <>
      <div className="panel-head">
        <h2>
          {inspect.selected.title} · {numbers.whole(selection.cover.length)}
        </h2>
        <div className="cluster links">
          <button className="link" disabled={selection.cover.length === 0} onClick={() => setIsListed(true)}>
            {inspect.selected.list}
          </button>
          <CopyColumns selection={selection} />
        </div>
      </div>
      <Chips selection={selection} onToggle={onToggle} />
      <Outsiders selection={selection} />
      {isListed && <CoverList selection={selection} onClose={() => setIsListed(false)} />}
    </>
  );
}
