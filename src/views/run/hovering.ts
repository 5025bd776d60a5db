import { useEffect, type PointerEvent } from 'react';
import { useStage } from '../lab';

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

/** Props for a list whose items have `data-index`: hovering highlights that column in every panel. */
export function useHoversColumns() {
  const { hover } = useStage();
  return {
    onPointerOver({ target }: PointerEvent): void {
      const index = (target as HTMLElement).closest<HTMLElement>('[data-index]')?.dataset.index;
      hover(index === undefined ? undefined : Number(index));
    },
    onPointerLeave: () => hover(undefined),
  };
}
