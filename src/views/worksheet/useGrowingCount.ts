import { useEffect, useEffectEvent } from 'react';
import { flushSync } from 'react-dom';
import { useStateFor } from '../hooks/useStateFor';

const [AT_ONCE, PER_TASK] = [4, 2];

/** Counts up to `total` a little in each task, so that the page keeps answering. A new `key` starts it again. */
export function useGrowingCount(key: unknown, total: number): number {
  const [count, setCount] = useStateFor(key, AT_ONCE);
  const growTo = useEffectEvent(setCount);
  useEffect(() => {
    if (count >= total) return undefined;
    const timer = setTimeout(() => growTo(count + PER_TASK));
    // Ctrl+P does not wait for the Print button, and must not print only some of the pages.
    const finish = () => flushSync(() => growTo(total));
    addEventListener('beforeprint', finish);
    return () => {
      clearTimeout(timer);
      removeEventListener('beforeprint', finish);
    };
  }, [key, count, total]);
  return Math.min(count, total);
}
