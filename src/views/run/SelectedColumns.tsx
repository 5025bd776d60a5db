import { memo, useEffect, useRef, useState, type RefObject } from 'react';
import type { Instance } from '../../core/instance';
import { labelOf } from '../../core/labels';
import { writeColumnList } from '../../formats/column-list';
import type { Role, Selection } from '../../trace/frame';
import { useCopy } from '../hooks/useCopy';
import { useDesk, useHoveredColumn } from '../lab';
import { useText } from '../text';
import { useHoversColumns } from './hovering';

const MOST_CHIPS = 5000;
const ROOMY_CHIPS = 8;

interface ChipProps {
  instance: Instance;
  column: number;
  part: Role;
  isHeld: boolean;
}

const Chip = memo(function Chip({ instance, column, part, isHeld }: ChipProps) {
  const { numbers, inspect } = useText();
  const isLit = useDesk().useHover((hover) => hover.column === column);
  const label = labelOf(instance.columnLabels, column);
  return (
    <li
      className={`chip ${part}${isLit ? ' lit' : ''}`}
      data-index={column}
      data-column={isHeld ? label : undefined}
      title={inspect.roles[part]}
    >
      <b>{label}</b>
      {`\u2009·\u2009${numbers.cost(instance, instance.costs[column])}`}
    </li>
  );
});

const COUNTING_PAUSE_MILLISECONDS = 120;

/** How many chips are scrolled out of sight. It waits for a pause, since counting makes the browser lay them out. */
function useHiddenCount(list: RefObject<HTMLElement | null>, selection: Selection): number {
  const [hidden, setHidden] = useState(0);
  useEffect(() => {
    const timer = setTimeout(() => {
      const box = list.current;
      if (!box) return;
      const chips = [...box.querySelectorAll<HTMLElement>('.chip')];
      setHidden(
        chips.filter(
          ({ offsetTop }) => offsetTop < box.scrollTop || offsetTop >= box.scrollTop + box.clientHeight,
        ).length,
      );
    }, COUNTING_PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [list, selection]);
  return hidden;
}

/** The cover in list order, followed by the columns that just left it. */
export function Chips({ selection, isCrowded = false }: { selection: Selection; isCrowded?: boolean }) {
  const text = useText().inspect.selected;
  const { instance, cover, roles, subject } = selection;
  const list = useRef<HTMLUListElement>(null);
  const hidden = useHiddenCount(list, selection);
  const hoversColumns = useHoversColumns();
  const held = new Set(cover);
  const columns = [...cover, ...[...roles.keys()].filter((column) => !held.has(column))];

  // Keeps the column that just moved in sight, without scrolling the page as scrollIntoView would.
  const focused = useHoveredColumn() ?? subject;
  useEffect(() => {
    const box = list.current;
    const chip = box?.querySelector<HTMLElement>(`[data-index="${focused}"]`);
    if (!box || box.matches(':hover')) return;
    if (!chip) {
      box.scrollTop = 0;
      return;
    }
    const top = chip.offsetTop - box.scrollTop;
    const margin = parseFloat(getComputedStyle(chip).marginTop);
    if (top < 0) box.scrollTop = chip.offsetTop - margin;
    else if (top + chip.offsetHeight > box.clientHeight)
      box.scrollTop = chip.offsetTop + chip.offsetHeight + margin - box.clientHeight;
  }, [focused]);

  return (
    <div className="chips-room">
      <ul
        ref={list}
        data-testid="selected-columns"
        className={isCrowded || columns.length > ROOMY_CHIPS ? 'chips crowded' : 'chips'}
        aria-label={text.title}
        tabIndex={0}
        {...hoversColumns}
      >
        {columns.slice(0, MOST_CHIPS).map((column) => (
          <Chip
            key={column}
            instance={instance}
            column={column}
            part={roles.get(column) ?? 'cover'}
            isHeld={held.has(column)}
          />
        ))}
        {columns.length > MOST_CHIPS && <li className="aside">{text.more(columns.length - MOST_CHIPS)}</li>}
        {columns.length === 0 && <li className="aside">{text.none}</li>}
      </ul>
      {hidden > 0 && (
        <span className="aside out-of-sight" title={text.more(hidden)}>
          +{hidden}
        </span>
      )}
    </div>
  );
}

export function CopyColumns({ selection: { instance, cover } }: { selection: Selection }) {
  const text = useText().inspect.selected;
  const { outcome, copy } = useCopy();
  return (
    <button
      className="link"
      disabled={cover.length === 0}
      onClick={() => void copy(`[${writeColumnList(instance, cover)}]`)}
    >
      {outcome ? (outcome === 'copied' ? text.copied : text.copyFailed) : text.copy}
    </button>
  );
}

export function SelectedColumns({ selection }: { selection: Selection }) {
  const { inspect, numbers } = useText();
  return (
    <>
      <div className="panel-head">
        <h2>
          {inspect.selected.title} <span className="aside">· {numbers.whole(selection.cover.length)}</span>
        </h2>
        <CopyColumns selection={selection} />
      </div>
      <Chips selection={selection} />
    </>
  );
}
