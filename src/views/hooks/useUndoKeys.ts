import { useEffect } from 'react';

/** Ctrl Z undoes; Ctrl Y or Ctrl Shift Z redoes. One-line text fields keep their own undo. */
export function useUndoKeys(step: (by: 1 | -1) => void, isInDialog = false): void {
  useEffect(() => {
    const press = (event: KeyboardEvent) => {
      const key = event.key.toLowerCase();
      const isOwnField = event.target instanceof HTMLInputElement && event.target.type === 'text';
      if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y') || isOwnField) return;
      if (!isInDialog && document.querySelector('[role=dialog]')) return;
      event.preventDefault();
      step(key === 'y' || event.shiftKey ? 1 : -1);
    };
    window.addEventListener('keydown', press, true);
    return () => window.removeEventListener('keydown', press, true);
  }, [step, isInDialog]);
}
