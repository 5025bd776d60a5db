import type { Cover } from '../../core/cover';
import type { State } from '../method';
import type { Step } from '../steps';
import { eventIn } from './events';
import { withMember, type Member, type Population } from './population';

/** The population at a step, and the members that the episode has named so far. */
export interface PopulationView {
  members: readonly Member[];
  parents: Member[];
  /** Those that lost the tournaments, in the same order. */
  losers: Member[];
  /** The member that joined in this step, or the one that the child turned out to equal. */
  newcomer?: Member;
  twin?: Member;
}

/** `state` is the one that the episode began with, and `past` its steps so far. */
export function populationAt({
  episode,
  past,
}: {
  episode: { state?: State };
  past: readonly Step[];
}): PopulationView {
  const { members: before = [] }: Partial<Population> = episode.state ?? {};
  const events = past.flatMap((step) => eventIn(step) ?? []);
  const tournaments = events.filter((event) => event.kind === 'tournament');
  const named = {
    parents: tournaments.map(({ winner }) => before[winner]),
    losers: tournaments.map(({ loser }) => before[loser]),
  };
  const last = eventIn(past[past.length - 1]);
  if (last?.kind === 'join') {
    const joined = events.flatMap((event) => (event.kind === 'join' ? [event.member] : []));
    return { ...named, members: joined.toSorted((a, b) => a.cost - b.cost), newcomer: last.member };
  }
  if (last?.kind !== 'replace') return { ...named, members: before };
  return last.outcome === 'replaces'
    ? { ...named, members: withMember(before.slice(0, -1), last.member), newcomer: last.member }
    : { ...named, members: before, twin: before[last.twin] };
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
