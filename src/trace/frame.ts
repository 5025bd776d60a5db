import { costOf } from '../core/cost';
import { timesCoveredBy, type Cover } from '../core/cover';
import { rowsOf, type Instance } from '../core/instance';
import { moveOf, type Step } from '../solvers/steps';
import type { Episode } from './replay';

/** What a column is doing at a moment. Each role has one colour and one shape everywhere. */
export type Role = 'cover' | 'added' | 'removed' | 'redundant';

/** A set of columns as the pictures and the column list show it, whoever chose them. */
export interface Selection {
  /** What the roles stand for: a run's step, a list made by hand, or one cover laid over another. */
  kind: 'run' | 'trial' | 'overlay';
  /** The columns under which a large instance's rows are grouped. They stay the same throughout an episode. */
  groupedBy: Cover;
  instance: Instance;
  cover: Cover;
  cost: number;
  timesCovered: Int32Array;
  uncovered: number;
  roles: ReadonlyMap<number, Role>;
  /** The column that just came or went, and the rows that this covered or uncovered. */
  subject?: number;
  changedRows: readonly number[];
  /** In Compare: the columns that the other lane does not hold now, and those under which its rows are grouped. */
  beside?: { sole: ReadonlySet<number>; groupedBy: Cover };
}

/** The state just after a step. It depends on the run and the place alone, never on the way there. */
export interface Frame extends Selection {
  episode: Episode;
  stepIndex: number;
  step: Step;
  /** The episode's steps up to this one. */
  past: readonly Step[];
  /** The columns that left and joined so far in this episode, in order. */
  removed: number[];
  added: number[];
  pruned: number[];
  /** The cost of the cover that the iteration started from. */
  toBeat?: number;
  best?: number;
}

export function selectionOf(instance: Instance, cover: Cover) {
  const timesCovered = timesCoveredBy(instance, cover);
  const uncovered = timesCovered.reduce((count, times) => count + Number(times === 0), 0);
  return { instance, cover, cost: costOf(instance, cover), timesCovered, uncovered };
}

export function frameAt(episode: Episode, stepIndex: number): Frame {
  const { run, before, steps, index } = episode;
  const { instance } = run;
  const step = steps[stepIndex];
  const held = new Set(before);
  const roles = new Map<number, Role>(before.map((column) => [column, 'cover']));
  const [removed, added, pruned]: number[][] = [[], [], []];
  const past = steps.slice(0, stepIndex + 1);
  for (const made of past) {
    const move = moveOf(made);
    if (!move) continue;
    const [{ column }, { kind }] = [move, made];
    if (move.by > 0) {
      held.add(column);
      added.push(column);
      roles.set(column, kind === 'add' || made === step ? 'added' : 'cover');
    } else {
      held.delete(column);
      roles.delete(column);
      (kind === 'remove' ? removed : pruned).push(column);
      roles.set(column, kind === 'remove' ? 'removed' : 'redundant');
    }
  }

  const goesBack = step.kind === 'verdict' && step.outcome !== 'kept';
  const selection = selectionOf(instance, goesBack ? before : [...held]);
  const { column: subject, by } = moveOf(step) ?? {};
  const timesIfChanged = by === 1 ? 1 : 0;
  const subjectRows = subject === undefined ? [] : [...rowsOf(instance, subject)];
  const isOver = stepIndex === steps.length - 1;
  return {
    ...selection,
    kind: 'run',
    groupedBy: before,
    past,
    roles: goesBack ? new Map(before.map((column) => [column, 'cover'])) : roles,
    subject,
    changedRows: subjectRows.filter((row) => selection.timesCovered[row] === timesIfChanged),
    episode,
    stepIndex,
    step,
    removed,
    added,
    pruned,
    toBeat:
      episode.iteration > 0 && step.kind !== 'finish' && step.kind !== 'found'
        ? costOf(instance, before)
        : undefined,
    best: run.bestAt(isOver ? index : index - 1),
  };
}

/** The cost after each step of the episode so far, and what the step did to the cover. */
export function costsAlong({ instance, episode, past }: Frame): { cost: number; role?: Role }[] {
  const start = costOf(instance, episode.before);
  let cost = start;
  return past.map((step) => {
    const move = moveOf(step);
    if (step.kind === 'verdict' && step.outcome !== 'kept') cost = start;
    if (!move) return { cost };
    cost += move.by * instance.costs[move.column];
    return { cost, role: move.by > 0 ? 'added' : step.kind === 'remove' ? 'removed' : 'redundant' };
  });
}
