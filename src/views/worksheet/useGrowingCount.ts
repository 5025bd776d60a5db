import { useEffect, useEffectEvent } from 'react';
import { useIsPrinting } from '../hooks/useIsPrinting';
import { useStateFor } from '../hooks/useStateFor';

const [AT_ONCE, PER_TASK] = [4, 2];

/** Counts up to `total` a little in each task, so that the page keeps answering. A new `key` starts it again. */
export function useGrowingCount(key: unknown, total: number): number {
  const [count, setCount] = useStateFor(key, AT_ONCE);
  // Ctrl+P does not wait for the Print button, and must not print only some of the pages.
  if (useIsPrinting() && count < total) setCount(total);
  // A total that is lowered and raised again must not bring all its pages back in one task.
  if (count > Math.max(total, AT_ONCE)) setCount(total);
  const grow = useEffectEvent(() => setCount((old) => old + PER_TASK));
  useEffect(() => {
    if (count >= total) return undefined;
    const timer = setTimeout(() => grow());
    return () => clearTimeout(timer);
  }, [key, count, total]);
  return Math.min(count, total);
}
