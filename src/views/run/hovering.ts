import type { PointerEvent } from 'react';
import { useDesk } from '../lab';

/** Props for a list whose items carry `data-index`: pointing at one lights that column in every panel. */
export function useHoversColumns() {
  const { hover } = useDesk();
  return {
    onPointerOver({ target }: PointerEvent): void {
      const index = (target as HTMLElement).closest<HTMLElement>('[data-index]')?.dataset.index;
      hover(index === undefined ? undefined : Number(index));
    },
    onPointerLeave: () => hover(undefined),
  };
}
