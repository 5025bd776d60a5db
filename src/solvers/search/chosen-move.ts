import { costOf } from '../../core/cost';
import type { Cover } from '../../core/cover';
import type { Instance } from '../../core/instance';
import type { State } from '../method';
import { Coverage } from '../parts/coverage';
import type { Observer } from '../steps';
import type { RepairRule } from './candidates';
import { LadderPicker } from './fast/repair-by-ladder';
import { repair } from './repair';

/** A Jacobs–Brusco move whose removal and cap are given, and not drawn. */
export interface ChosenMove {
  from: Cover;
  removed: Cover;
  /** In stored units; Infinity for none. */
  cap: number;
}

/** Makes such moves with the search's own repair. */
export function chosenMoves(instance: Instance, rule: RepairRule) {
  const coverage = new Coverage(instance);
  const picker = new LadderPicker(instance, coverage, rule);
  return ({ from, removed, cap }: ChosenMove, observe?: Observer): State => {
    observe?.({ kind: 'choose', removals: removed.length, cap });
    coverage.reset(from);
    for (const column of removed) {
      coverage.remove(column);
      observe?.({ kind: 'remove', column });
    }
    const isRemoved = new Set(removed);
    const cover = from.filter((column) => !isRemoved.has(column));
    repair(cover, coverage, picker, cap, { observe });
    coverage.pruneRedundant(cover, observe);
    const cost = costOf(instance, cover);
    observe?.({ kind: 'verdict', outcome: 'offered', tried: cost });
    return { cover, cost };
  };
}

export type MoveMaker = ReturnType<typeof chosenMoves>;
