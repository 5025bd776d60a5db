import { checkCover, type Cover } from '../../core/cover';
import type { Instance } from '../../core/instance';
import { PartialCover } from '../../solvers/parts/partial-cover';
import { selectionOf, type Role, type Selection } from '../../trace/frame';
import { lowest } from '../../trace/ranking';

const HELPFUL_COLUMNS = 4;

/** A set of columns chosen by hand, ready to be shown, and the columns of lowest c/k that would complete it. */
export function trialOf(instance: Instance, cover: Cover) {
  const check = checkCover(instance, cover);
  const roles = new Map<number, Role>(cover.map((column) => [column, 'cover']));
  for (const column of check.redundant) roles.set(column, 'redundant');
  const selection: Selection = {
    ...selectionOf(instance, cover),
    kind: 'trial',
    groupedBy: cover,
    roles,
    changedRows: [],
  };
  const partial = new PartialCover(instance, cover);
  const { gain } = partial;
  const helpful = lowest(
    partial.helping(),
    HELPFUL_COLUMNS,
    (a, b) => instance.costs[a] * gain[b] - instance.costs[b] * gain[a],
  );
  return { check, selection, helpful };
}
