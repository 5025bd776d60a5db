import { costOf } from '../core/cost';
import type { Cover } from '../core/cover';
import { effectOf, type Step } from '../solvers/steps';
import type { Episode } from './replay';

/** What a column is doing at a moment. Each role has one colour and one shape everywhere. */
export type Role = 'cover' | 'added' | 'removed' | 'redundant';

/** A passage's first cover stays one object, so that its picture is laid out only once. */
const openingCovers = new WeakMap<Step, Cover>();

/** Applies the effects of an episode's steps, and knows the selected columns after each. */
export class Follower {
  held = new Set<number>();
  roles = new Map<number, Role>();
  cost = 0;
  /** The cheapest result that a step has announced. */
  best = Infinity;
  /** The cost after each step, and what the step did if it changed columns. */
  readonly trail: { cost: number; role?: Role }[] = [];
  /** Of the passage under way: its first step, its first cover, and the columns that left and joined, in order. */
  opening: Step;
  before: Cover;
  removed: number[] = [];
  added: number[] = [];
  pruned: number[] = [];
  private picked: Cover = [];

  constructor(private readonly episode: Episode) {
    [this.opening] = episode.steps;
    this.before = episode.before;
    this.hold(this.before);
  }

  take(step: Step): void {
    const { opens, undoes, change, isResult } = effectOf(step);
    for (const column of this.picked) this.roles.set(column, 'cover');
    if (undoes) this.hold(this.before);
    if (opens) this.open(step, opens);
    const role = change?.how === 'picked' ? 'added' : change?.how;
    if (change && role) for (const column of change.columns) this.change(column, role);
    this.picked = change?.how === 'picked' ? change.columns : [];
    if (isResult) this.best = Math.min(this.best, this.cost);
    this.trail.push({ cost: this.cost, role });
  }

  holdsSameAs({ held, cost }: Follower): boolean {
    return (
      cost === this.cost && held.size === this.held.size && [...held].every((column) => this.held.has(column))
    );
  }

  private open(step: Step, cover: Cover | 'selected'): void {
    if (cover !== 'selected') this.before = cover;
    else if (this.trail.length > 0) {
      this.before = openingCovers.get(step) ?? [...this.held];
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

  private change(column: number, role: Exclude<Role, 'cover'>): void {
    const { costs } = this.episode.run.instance;
    this[role === 'redundant' ? 'pruned' : role].push(column);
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
