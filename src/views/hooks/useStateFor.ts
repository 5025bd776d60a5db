import { useState } from 'react';

/** A value that goes back to its initial state whenever `key` changes. */
export function useStateFor<T>(key: unknown, initial: T): [T, (next: T | ((old: T) => T)) => void] {
  const [held, setHeld] = useState({ key, value: initial });
  const valueIn = (state: typeof held) => (state.key === key ? state.value : initial);
  const set = (next: T | ((old: T) => T)) =>
    setHeld((state) => ({ key, value: next instanceof Function ? next(valueIn(state)) : next }));
  return [valueIn(held), set];
}
