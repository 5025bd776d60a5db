import { useInsertionEffect } from 'react';

/** Pages have the same layout on a phone as on a projector. */
export function useFixedLayout(): void {
  useInsertionEffect(() => {
    const { classList } = document.documentElement;
    if (classList.contains('fixed-layout')) return undefined;
    classList.add('fixed-layout');
    return () => classList.remove('fixed-layout');
  }, []);
}
