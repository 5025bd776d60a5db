import { useEffect, useState } from 'react';
import { flushSync } from 'react-dom';

/** True while the browser prints. The page is rendered at once, since the browser does not wait for it. */
export function useIsPrinting(): boolean {
  const [isPrinting, setPrinting] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const note = (value: boolean) => flushSync(() => setPrinting(value));
    window.addEventListener('beforeprint', () => note(true), listening);
    window.addEventListener('afterprint', () => note(false), listening);
    matchMedia('print').addEventListener('change', ({ matches }) => note(matches), listening);
    return () => listening.abort();
  }, []);
  return isPrinting;
}
