import { useEffect } from 'react';
import { create, createStore, useStore } from 'zustand';
import type { Notices } from '../../state/notices';
import { useLab } from '../lab';

/** How many downloads the user is waiting for. */
export const useAwaited = create(() => ({ count: 0 }));

/** A module that is not in the page's first script. */
export function downloadable<Module>(importOnce: () => Promise<Module>) {
  const store = createStore<{ module?: Module }>(() => ({}));

  async function load(): Promise<Module> {
    const module = await importOnce();
    if (!store.getState().module) store.setState({ module });
    return module;
  }

  /** Loads it for a waiting user, with a progress bar, and with a notice if that fails. Returns the way to stop waiting. */
  function request(notices: Notices): () => void {
    let isWanted = true;
    const count = (change: number) => useAwaited.setState((state) => ({ count: state.count + change }));
    function attempt(): void {
      count(1);
      load()
        .catch((error: unknown) => isWanted && notices.fail(error, attempt))
        .finally(() => count(-1));
    }
    attempt();
    return () => {
      isWanted = false;
      notices.withdrawFailure(attempt);
    };
  }

  return { store, load, request };
}

export type Downloadable<Module> = ReturnType<typeof downloadable<Module>>;

/** Undefined until the module has arrived. */
export function useDownloaded<Module>(
  { store, request }: Downloadable<Module>,
  isNeeded = true,
): Module | undefined {
  const { notices } = useLab();
  const module = useStore(store, (state) => state.module);
  useEffect(() => {
    if (module || !isNeeded) return undefined;
    const stopWaiting = request(notices);
    return () => stopWaiting();
  }, [module, isNeeded, request, notices]);
  return module;
}
