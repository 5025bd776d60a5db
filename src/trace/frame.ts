import { costOf } from '../core/cost';
import { timesCoveredBy, type Cover } from '../core/cover';
import { rowsOf, type Instance } from '../core/instance';
import { moveOf, type Step } from '../solvers/steps';
import { broodAfter, heritageOf, type Brood } from '../solvers/genetic/view';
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
  /** In a run with a population: the columns of the parents chosen so far. */
  parents?: readonly ReadonlySet<number>[];
  /** Whether `groupedBy` are the parents' columns. */
  isCrossover?: boolean;
  /** The row that was drawn for this pick, or for the next. */
  drawnRow?: number;
}

/** The state just after a step. It depends on the run and the place alone, never on the way there. */
export interface Frame extends Selection {
  episode: Episode;
  stepIndex: number;
  step: Step;
  /** The episode's steps up to this one. */
  past: readonly Step[];
  /** Of the passage under way: its first step, its first cover, and the columns that left and joined, in order. */
  opening: Step;
  before: Cover;
  removed: number[];
  added: number[];
  pruned: number[];
  /** The cost of the cover that the iteration started from. */
  toBeat?: number;
  best?: number;
  brood?: Brood;
}

export function selectionOf(instance: Instance, cover: Cover) {
  const timesCovered = timesCoveredBy(instance, cover);
  const uncovered = timesCovered.reduce((count, times) => count + Number(times === 0), 0);
  return { instance, cover, cost: costOf(instance, cover), timesCovered, uncovered };
}

const parentsColumns = new WeakMap<Step, Cover>();

/** A crossover is pictured with the columns of both parents. */
function groupingOf({ opening, before }: Follower, brood?: Brood): Cover {
  if (opening.kind !== 'inherit' || !brood) return before;
  const columns = parentsColumns.get(opening) ?? heritageOf(brood.parents).flat();
  parentsColumns.set(opening, columns);
  return columns;
}

export function frameAt(episode: Episode, stepIndex: number): Frame {
  const { run, steps, index, members } = episode;
  const { instance } = run;
  const step = steps[stepIndex];
  const past = steps.slice(0, stepIndex + 1);
  const follower = new Follower(episode);
  for (const made of past) follower.take(made);
  const { opening, before, roles, removed, added, pruned } = follower;

  const selection = selectionOf(instance, [...follower.held]);
  const { column: subject, by } = moveOf(step) ?? {};
  const timesIfChanged = by === 1 ? 1 : 0;
  const subjectRows = subject === undefined ? [] : [...rowsOf(instance, subject)];
  const isOver = stepIndex === steps.length - 1;
  const brood = members && broodAfter(members, past);
  const drawing = past[stepIndex - Number(step.kind === 'pick')];
  return {
    ...selection,
    kind: 'run',
    groupedBy: groupingOf(follower, brood),
    past,
    roles,
    subject,
    changedRows: subjectRows.filter((row) => selection.timesCovered[row] === timesIfChanged),
    episode,
    stepIndex,
    step,
    opening,
    before,
    removed,
    added,
    pruned,
    toBeat: 'removals' in opening ? costOf(instance, before) : undefined,
    best: brood ? brood.members.at(0)?.cost : run.bestAt(isOver ? index : index - 1),
    brood,
    parents: brood?.parents.map(({ cover }) => new Set(cover)),
    isCrossover: opening.kind === 'inherit',
    drawnRow: drawing?.kind === 'row' ? drawing.row : undefined,
  };
}

/** The cost after each step of the episode so far, and what the step did to the cover. */
export function costsAlong({ episode, past }: Frame): { cost: number; role?: Role }[] {
  const follower = new Follower(episode);
  return past.map((step) => {
    follower.take(step);
    const move = moveOf(step);
    const role = move && (move.by > 0 ? 'added' : follower.roles.get(move.column));
    return { cost: follower.cost, role };
  });
}
