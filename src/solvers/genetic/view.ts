import type { Cover } from '../../core/cover';
import { withMember } from './population';
import type { Member, Step } from '../steps';

/** A population at a moment, and the members that the episode has named so far. */
export interface Brood {
  members: readonly Member[];
  parents: Member[];
  /** Those that lost the tournaments, in the same order. */
  losers: Member[];
  /** The member that joined in this step, or the one that the child turned out to equal. */
  newcomer?: Member;
  twin?: Member;
}

/** `before` is the population that the episode began with. */
export function broodAfter(before: readonly Member[], past: readonly Step[]): Brood {
  const step = past[past.length - 1];
  const tournaments = past.filter((made) => made.kind === 'tournament');
  const named = {
    parents: tournaments.map(({ winner }) => before[winner]),
    losers: tournaments.map(({ loser }) => before[loser]),
  };
  if (step.kind === 'join') {
    const joined = past.flatMap((made) => (made.kind === 'join' ? [made.member] : []));
    return { ...named, members: joined.toSorted((a, b) => a.cost - b.cost), newcomer: step.member };
  }
  if (step.kind !== 'replace') return { ...named, members: before };
  return step.outcome === 'replaces'
    ? { ...named, members: withMember(before.slice(0, -1), step.member), newcomer: step.member }
    : { ...named, members: before, twin: before[step.twin] };
}

/** The columns of two parents: those of the first alone, of both, and of the second alone. */
export function heritageOf([a, b]: readonly Member[]): Cover[] {
  const [inA, inB] = [new Set(a.cover), new Set(b.cover)];
  return [
    a.cover.filter((column) => !inB.has(column)),
    a.cover.filter((column) => inB.has(column)),
    b.cover.filter((column) => !inA.has(column)),
  ];
}
