import { useEffect, type KeyboardEvent, type MouseEvent, type PointerEvent } from 'react';
import { clamp } from '../../core/numbers';
import { useHoveredColumn, useStage } from '../lab';

/** Highlights the column or row under a picture's cursor in every panel. */
export function useLighting(column: number | undefined, row?: number): void {
  const { hover, useHover: lights } = useStage();
  useEffect(() => {
    if ((column ?? row) === undefined) return undefined;
    hover(column, row);
    return () => {
      // Something else may have been highlighted since.
      const lit = lights.getState();
      if (lit.column === column && lit.row === row) hover(undefined);
    };
  }, [column, row, hover, lights]);
}

function columnAt(target: EventTarget): number | undefined {
  const index = (target as HTMLElement).closest<HTMLElement>('[data-index]')?.dataset.index;
  return index === undefined ? undefined : Number(index);
}

/** Props for a list whose items have `data-index`: hovering highlights that column in every panel. */
export function useHoversColumns() {
  const { hover } = useStage();
  return {
    onPointerOver: ({ target }: PointerEvent) => hover(columnAt(target)),
    onPointerLeave: () => hover(undefined),
  };
}

/** How far each arrow key moves in a list of columns. */
export const LIST_ARROWS: Record<string, number | undefined> = {
  ArrowLeft: -1,
  ArrowUp: -1,
  ArrowRight: 1,
  ArrowDown: 1,
};

export const chipId = (column: number) => `chip-${column}`;

/** Props that make such a list one tab stop, in which the arrows highlight a column, and a click, Enter or Space toggles it. */
export function useTogglesColumns(columns: readonly number[], onToggle?: (column: number) => void) {
  const { hover } = useStage();
  const lit = useHoveredColumn();
  const position = lit === undefined ? -1 : columns.indexOf(lit);
  return (
    onToggle && {
      role: 'listbox',
      tabIndex: 0,
      'aria-multiselectable': true,
      'aria-activedescendant': position < 0 ? undefined : chipId(columns[position]),
      onBlur: () => hover(undefined),
      onClick({ target }: MouseEvent): void {
        const column = columnAt(target);
        if (column !== undefined) onToggle(column);
      },
      onKeyDown(event: KeyboardEvent): void {
        const by = LIST_ARROWS[event.key];
        if (by) hover(columns[clamp(position + by, 0, columns.length - 1)]);
        else if (position >= 0 && (event.key === 'Enter' || event.key === ' ')) onToggle(columns[position]);
        else return;
        event.preventDefault();
      },
    }
  );
}
