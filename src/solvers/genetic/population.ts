import type { Cover } from '../../core/cover';
import { mix } from '../../core/random';
import type { State } from '../method';

export interface Member extends State {
  /** The iteration of its random stream: a child's number, or 0, −1, −2, … in the first population. */
  readonly born: number;
  /** Stands for its set of columns. */
  readonly hash: number;
}

export interface Population extends State {
  /** Cheapest first. `cover` is the first one's. */
  readonly members: readonly Member[];
  /** How many different covers were built for the first population. */
  readonly built: number;
}

/** How many covers the population has, and how many that were built for it were left out. */
export function sizesOf(state: State): { population: number; discarded: number } {
  const { members = [], built = 0 }: Partial<Population> = state;
  return { population: members.length, discarded: built - members.length };
}

/** The same for a set of columns in any order. */
const hashOf = (cover: Cover) => cover.reduce((hash, column) => (hash + mix(column + 1)) | 0, 0);

export const memberOf = ({ cover, cost }: State, born: number): Member => ({
  cover,
  cost,
  born,
  hash: hashOf(cover),
});

export const populationOf = (members: readonly Member[], built: number): Population => ({
  cover: members[0].cover,
  cost: members[0].cost,
  members,
  built,
});

/** The rank of the member that has the same columns, or -1. */
export function twinOf(members: readonly Member[], { cover, cost, hash }: Member): number {
  const hasSameColumns = (other: Cover) => new Set([...cover, ...other]).size === cover.length;
  return members.findIndex(
    (member) =>
      member.hash === hash &&
      member.cost === cost &&
      member.cover.length === cover.length &&
      hasSameColumns(member.cover),
  );
}

/** Cheapest first; among equals, the older. */
export function withMember(members: readonly Member[], member: Member): Member[] {
  const next = members.findIndex(({ cost }) => cost > member.cost);
  return members.toSpliced(next < 0 ? members.length : next, 0, member);
}

export const meanCost = (members: readonly Member[]) =>
  members.reduce((sum, { cost }) => sum + cost, 0) / members.length;

/** The chance that a column of one member is also in another member, both drawn at random. */
export function likenessOf(members: readonly Member[], columnCount: number): number {
  const holders = new Int32Array(columnCount);
  let [shared, all] = [0, 0];
  for (const { cover } of members) {
    for (const column of cover) shared += 2 * holders[column]++;
    all += cover.length * (members.length - 1);
  }
  return all === 0 ? 1 : shared / all;
}
