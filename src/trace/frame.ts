import { costOf } from '../core/cost';
import { timesCoveredBy, type Cover } from '../core/cover';
import { rowsOf, type Instance } from '../core/instance';
import { effectOf, isPick, removalsOf, type Step } from '../solvers/steps';
import { Follower, type Role } from './follower';
import type { Episode } from './replay';

export type { Role };

/** A set of columns as the pictures and the column list show it, whoever chose them. */
export interface Selection {
  /** What the roles stand for: a run's step, a list made by hand, or one cover laid over another. */
  kind: 'run' | 'trial' | 'overlay';
  /** The columns under which a large instance's rows are grouped. They stay the same throughout a passage. */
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
  /** The row that was drawn for this pick, or for the next. */
  drawnRow?: number;
  /** Rows that a removal would uncover, or that the user guesses it will. */
  atRisk?: { rows: readonly number[]; why: 'alone' | 'guessed' };
  /** The repair may not add a column that costs more. */
  cap?: number;
  /** The columns that have joined in this passage, in order. */
  added?: readonly number[];
}

/** The state just after a step. It depends on the run and the playhead alone, never on the way there. */
export interface Frame extends Selection {
  episode: Episode;
  stepIndex: number;
  step: Step;
  /** The episode's steps up to this one. */
  past: readonly Step[];
  trail: Follower['trail'];
  /** Of the passage under way: its first step, its first cover, and the columns that left and joined, in order. */
  opening: Step;
  before: Cover;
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
  const { run, steps, index } = episode;
  const { instance } = run;
  const step = steps[stepIndex];
  const past = steps.slice(0, stepIndex + 1);
  const follower = new Follower(episode);
  for (const made of past) follower.take(made);
  const { opening, before, roles, removed, added, pruned, trail } = follower;
  const selection = selectionOf(instance, [...follower.held]);
  const subject = step.kind === 'event' ? undefined : effectOf(step).change?.columns[0];
  const subjectRows = subject === undefined ? [] : [...rowsOf(instance, subject)];
  const isOver = stepIndex === steps.length - 1;
  const best = Math.min(follower.best, run.bestAt(isOver ? index : index - 1) ?? Infinity);
  const drawing = past[stepIndex - Number(step.kind === 'pick')];
  return {
    ...selection,
    kind: 'run',
    groupedBy: before,
    past,
    trail,
    roles,
    subject,
    changedRows: subjectRows.filter((row) => selection.timesCovered[row] === Number(isPick(step))),
    episode,
    stepIndex,
    step,
    opening,
    before,
    removed,
    added,
    pruned,
    toBeat: removalsOf(opening) === undefined ? undefined : costOf(instance, before),
    best: best < Infinity ? best : undefined,
    drawnRow: drawing?.kind === 'row' ? drawing.row : undefined,
  };
}
