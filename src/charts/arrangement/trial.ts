import { checkCover, type Cover } from '../../core/cover';
import type { Instance } from '../../core/instance';
import { indices } from '../../core/numbers';
import { PartialCover } from '../../solvers/parts/partial-cover';
import { selectionOf, type Role, type Selection } from '../../trace/frame';
import { lowest } from '../../trace/ranking';
import { rowsInOrderOf, withOthers, type Focus } from './focus';

/** Up to this many columns are all shown in file order, so that none moves when it is clicked. */
const FEW_COLUMNS = 20;
const HELPFUL_COLUMNS = 6;

function focusOnTrial({ instance, cover }: Selection): Focus {
  if (instance.columnCount <= FEW_COLUMNS) {
    return {
      groups: [{ kind: 'all', columns: indices(instance.columnCount) }],
      rows: rowsInOrderOf(instance, []).rows,
      quietRows: 0,
    };
  }
  const partial = new PartialCover(instance, cover);
  const { gain } = partial;
  const helpful = lowest(
    partial.helping(),
    HELPFUL_COLUMNS,
    (a, b) => instance.costs[a] * gain[b] - instance.costs[b] * gain[a],
  );
  const { rows, reached } = rowsInOrderOf(instance, cover);
  const groups = withOthers(instance, [
    { kind: 'yours', columns: cover },
    { kind: 'helpful', columns: helpful },
  ]);
  return { groups, rows, quietRows: reached };
}

/** A set of columns chosen by hand, ready to be shown. */
export function trialOf(instance: Instance, cover: Cover) {
  const check = checkCover(instance, cover);
  const roles = new Map<number, Role>(cover.map((column) => [column, 'cover']));
  for (const column of check.redundant) roles.set(column, 'redundant');
  const selection: Selection = { ...selectionOf(instance, cover), roles, changedRows: [] };
  return { check, selection, focus: focusOnTrial(selection) };
}
