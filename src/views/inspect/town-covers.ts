import type { Cover } from '../../core/cover';
import { perInstance, type Instance } from '../../core/instance';
import { DEFAULT_SETTINGS } from '../../solvers/settings';
import { selectionOf, type Role, type Selection } from '../../trace/frame';
import { createSolver } from '../../trace/solver';

/** What plain greedy, by c/k, builds. The instance must have a cover. */
export const greedyCover = perInstance((instance) =>
  createSolver(instance, { ...DEFAULT_SETTINGS, algorithm: 'construct' }).begin(0, {}),
);

/** A cover as the pictures show it, with no column marked as added or removed. */
export const plainSelection = (instance: Instance, cover: Cover): Selection => ({
  ...selectionOf(instance, cover),
  kind: 'run',
  groupedBy: cover,
  roles: new Map<number, Role>(cover.map((column) => [column, 'cover'])),
  changedRows: [],
});
