import { useEffect, type PointerEvent } from 'react';
import { useStage } from '../lab';

/** Lights what a picture's cursor is on in every panel. */
export function useLighting(column: number | undefined, row?: number): void {
  const { hover, useHover: lights } = useStage();
  useEffect(() => {
    if ((column ?? row) === undefined) return undefined;
    hover(column, row);
    return () => {
      // By now the pointer may be on something else, which has lit its own.
      const lit = lights.getState();
      if (lit.column === column && lit.row === row) hover(undefined);
    };
  }, [column, row, hover, lights]);
}

/** Props for a list whose items carry `data-index`: pointing at one lights that column in every panel. */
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
