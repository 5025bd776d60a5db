import { costOf } from '../core/cost';
import type { Cover } from '../core/cover';
import { moveOf, opensPassage, type Step } from '../solvers/steps';
import type { Episode } from './replay';

/** What a column is doing at a moment. Each role has one colour and one shape everywhere. */
export type Role = 'cover' | 'added' | 'removed' | 'redundant';

/** A passage's first cover stays one object, so that what is laid out for it is laid out once. */
const openingCovers = new WeakMap<Step, Cover>();

/** Follows the steps of an episode, and knows the columns held after each. */
export class Follower {
  held = new Set<number>();
  roles = new Map<number, Role>();
  cost = 0;
  /** Of the passage under way: its first step, its first cover, and the columns that left and joined, in order. */
  opening: Step;
  before: Cover;
  removed: number[] = [];
  added: number[] = [];
  pruned: number[] = [];
  /** Columns that stand out as added for one step only. */
  private fresh: Cover = [];

  constructor(private readonly episode: Episode) {
    [this.opening] = episode.steps;
    this.before = episode.before;
  }

  take(step: Step): void {
    for (const column of this.fresh) this.roles.set(column, 'cover');
    if (opensPassage(step)) this.open(step);
    if (step.kind === 'verdict' && step.outcome !== 'kept') this.hold(this.before);
    const move = moveOf(step);
    const joining = 'columns' in step ? step.columns : move?.by === 1 ? [move.column] : [];
    for (const column of joining) this.change(column, 'added', this.added);
    this.fresh = step.kind === 'pick' || step.kind === 'inherit' ? joining : [];
    if (step.kind === 'remove') this.change(step.column, 'removed', this.removed);
    if (step.kind === 'prune') this.change(step.column, 'redundant', this.pruned);
  }

  holdsSameAs({ held, cost }: Follower): boolean {
    return (
      cost === this.cost && held.size === this.held.size && [...held].every((column) => this.held.has(column))
    );
  }

  private open(step: Step): void {
    if ('member' in step) this.before = step.member.cover;
    else if (step !== this.episode.steps[0]) {
      this.before = openingCovers.get(step) ?? (step.kind === 'inherit' ? [] : [...this.held]);
      openingCovers.set(step, this.before);
    }
    this.opening = step;
    [this.removed, this.added, this.pruned] = [[], [], []];
    this.hold(this.before);
  }

  private hold(cover: Cover): void {
    this.held = new Set(cover);
    this.roles = new Map(cover.map((column) => [column, 'cover']));
    this.cost = costOf(this.episode.run.instance, cover);
  }

  private change(column: number, role: Role, list: number[]): void {
    const { costs } = this.episode.run.instance;
    list.push(column);
    if (role === 'added') this.held.add(column);
    else {
      this.held.delete(column);
      // Those that left are listed in the order in which they did.
      this.roles.delete(column);
    }
    this.roles.set(column, role);
    this.cost += role === 'added' ? costs[column] : -costs[column];
  }
}
