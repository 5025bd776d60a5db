import { create } from 'zustand';
import type { Cover } from '../../core/cover';
import type { Instance } from '../../core/instance';
import type { RepairRule } from '../../solvers/search/candidates';
import { moveGroups, type MoveGroup } from '../../solvers/search/neighbourhood';
import { tryGroups } from '../../workers/hand-moves';
import type { Services } from '../services';
import { createTask } from '../task';

/** All that the moves' costs depend on. */
export interface Neighbourhood {
  instance: Instance;
  rule: RepairRule;
  from: Cover;
  cap: number;
  seed: number;
}

export interface TriedGroup {
  group: MoveGroup;
  /** Of the moves that have been tried, in the group's order. */
  costs: number[];
}

interface AllMovesState {
  of?: Neighbourhood;
  groups: readonly TriedGroup[];
  status: 'running' | 'stopped' | 'done';
}

const REFRESH_MILLISECONDS = 100;

const isSame = (a: Neighbourhood, b: Neighbourhood) =>
  a.instance === b.instance &&
  JSON.stringify({ ...a, instance: 0 }) === JSON.stringify({ ...b, instance: 0 });

const copyOf = (groups: readonly TriedGroup[]) =>
  groups.map(({ group, costs }) => ({ group, costs: [...costs] }));

/** Computes the cost of every move from a cover. It keeps what it has, so it can be stopped and continued. */
export function createAllMoves({ pool, notices }: Services) {
  const useStore = create<AllMovesState>(() => ({ groups: [], status: 'stopped' }));
  const { getState, setState } = useStore;
  const task = createTask(notices, { retry: resume, onFailure: stop });
  let isWanted = false;

  function stop(): void {
    task.cancel();
    if (getState().status === 'running') setState({ status: 'stopped' });
  }

  function resume(): void {
    const { of, status } = getState();
    if (!of || status === 'done') return;
    const groups = copyOf(getState().groups);
    let shownAt = performance.now();
    function onProgress(): void {
      if (performance.now() - shownAt < REFRESH_MILLISECONDS) return;
      shownAt = performance.now();
      setState({ groups: copyOf(groups) });
    }
    setState({ status: 'running' });
    task.start(async (signal) => {
      await tryGroups(pool, of, groups, { signal, onProgress });
      if (!signal.aborted) setState({ groups, status: 'done' });
    });
  }

  /** Undefined while the picture is not on screen. */
  function want(wanted: Neighbourhood | undefined): void {
    const { of } = getState();
    const isNew = wanted && !(of && isSame(of, wanted));
    if (isNew) {
      const groups = moveGroups(wanted.from, wanted.cap, wanted.seed).map((group) => ({ group, costs: [] }));
      setState({ of: wanted, groups, status: 'running' });
    }
    if (!wanted) stop();
    else if (isNew || !isWanted) resume();
    isWanted = wanted !== undefined;
  }

  return { useStore, want, stop, resume };
}
