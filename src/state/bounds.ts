import { create } from 'zustand';
import { inFileUnits } from '../core/cost';
import { fingerprint } from '../core/fingerprint';
import type { Instance } from '../core/instance';
import type { BoundSearch } from '../solvers/optimum/bound';
import type { Services } from './services';

/** Costs in the file's units, by fingerprint. */
export type CostsByInstance = Readonly<Record<string, number>>;

/** Lower bounds and proven optima. `wanted` lists the instances that need a bound, most urgent first. */
export function createBounds({ pool, notices }: Services, wanted: () => Instance[]) {
  const useStore = create<Record<'bounds' | 'optima', CostsByInstance>>(() => ({ bounds: {}, optima: {} }));
  const searches = new WeakMap<Instance, BoundSearch>();
  let isWorking = false;

  /** A stored or imported optimum is unverified, so one below the bound is dropped. */
  function note(newBounds: CostsByInstance, newOptima: CostsByInstance): void {
    const known = useStore.getState();
    const bounds = { ...known.bounds, ...newBounds };
    const isPossible = ([key, optimum]: [string, number]) => optimum >= (bounds[key] ?? 0);
    const optima = [...Object.entries(known.optima), ...Object.entries(newOptima)].filter(isPossible);
    useStore.setState({ bounds, optima: Object.fromEntries(optima) });
  }

  /** One round at a time, so that no run waits long. */
  async function raiseBounds(): Promise<void> {
    if (isWorking) return;
    isWorking = true;
    notices.withdrawFailure(raiseBounds);
    try {
      for (;;) {
        const instance = wanted().find((candidate) => !searches.get(candidate)?.isFinal);
        if (!instance) return;
        const search = await pool.callOn(instance, (api, id) => api.raiseBound(id, searches.get(instance)));
        searches.set(instance, search);
        if (search.isFinal) note({ [fingerprint(instance)]: inFileUnits(instance, search.bound) }, {});
      }
    } catch (error) {
      notices.fail(error, raiseBounds);
    } finally {
      isWorking = false;
    }
  }

  return {
    useStore,
    raiseBounds,
    noteProof: (instance: Instance, cost: number) =>
      note({}, { [fingerprint(instance)]: inFileUnits(instance, cost) }),
    /** Optima that are already known take precedence. */
    adopt: (optima: CostsByInstance) => note({}, { ...optima, ...useStore.getState().optima }),
  };
}

export type Bounds = ReturnType<typeof createBounds>;
