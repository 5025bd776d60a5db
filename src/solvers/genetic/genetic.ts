import type { Cover } from '../../core/cover';
import type { Instance } from '../../core/instance';
import { RandomStream } from '../../core/random';
import type { Solver, Watchers } from '../method';
import { keepingMove } from '../search/search';
import type { SharedSettings } from '../shared-settings';
import { Child } from './child';
import { stepOf } from './events';
import { founding } from './founding';
import { memberOf, populationOf, twinOf, withMember, type Member, type Population } from './population';

export interface GeneticSettings extends SharedSettings {
  population: number | null;
  crossover: 'union' | 'fusion';
  mutation: number;
}

/** Two different members are drawn, and the cheaper wins. */
function tournament(
  members: readonly Member[],
  parent: 0 | 1,
  random: RandomStream,
  { observe }: Watchers,
): Member {
  const one = random.below(members.length);
  const other = (one + 1 + random.below(members.length - 1)) % members.length;
  const [winner, loser] = [Math.min(one, other), Math.max(one, other)];
  observe?.(stepOf({ kind: 'tournament', parent, winner, loser, member: members[winner] }));
  return members[winner];
}

/**
 * For each child:
 * 1. choose two parents by tournament
 * 2. cross them: take all columns of both, or fuse them (Beasley and Chu, 1996)
 * 3. complete the cover, and drop redundant columns
 * 4. by chance, add random columns and drop redundant ones
 * 5. make some Jacobs–Brusco iterations
 * 6. replace the worst member, if the child is cheaper and new
 */
export function geneticAlgorithm(instance: Instance, settings: GeneticSettings): Solver<Population> {
  const child = new Child(instance);
  const improve = keepingMove(instance, settings);

  function cross(a: Member, b: Member, random: RandomStream, { observe, tally }: Watchers): void {
    child.clear();
    child.addAll(b.cover);
    const shared = a.cover.filter((column) => child.has(column));
    const onlyA = a.cover.filter((column) => !child.has(column));
    child.clear();
    child.addAll(shared);
    const onlyB = b.cover.filter((column) => !child.has(column));
    if (tally) tally.work += shared.length + onlyA.length + onlyB.length;
    observe?.(stepOf({ kind: 'inherit', from: 'both', columns: shared, offered: shared.length, chance: 1 }));

    const isUnion = settings.crossover === 'union';
    const followsA = a.cost + b.cost === 0 ? 0.5 : b.cost / (a.cost + b.cost);
    const inherit = (from: 0 | 1, offered: Cover, chance: number) => {
      if (offered.length === 0) return;
      const columns = isUnion ? offered : offered.filter(() => random.fraction() < chance);
      child.addAll(columns);
      observe?.(
        stepOf({ kind: 'inherit', from, columns, offered: offered.length, chance: isUnion ? 1 : chance }),
      );
    };
    inherit(0, onlyA, followsA);
    inherit(1, onlyB, 1 - followsA);
  }

  function mutate(random: RandomStream, watchers: Watchers): void {
    const isMutant = random.fraction() < settings.mutation;
    const count = isMutant ? Math.min(random.between(1, child.size), instance.columnCount - child.size) : 0;
    const columns: number[] = [];
    while (columns.length < count) {
      const column = random.below(instance.columnCount);
      if (child.has(column)) continue;
      child.add(column);
      columns.push(column);
    }
    if (settings.mutation > 0) watchers.observe?.(stepOf({ kind: 'mutate', isMutant, columns }));
    if (count > 0) child.dropRedundant(random, watchers);
  }

  return {
    begin: founding(child, settings),
    iterate(held, { restart, iteration }, watchers) {
      const { members } = held;
      const random = new RandomStream(settings.seed, restart, iteration);
      const a = tournament(members, 0, random, watchers);
      const b = tournament(members, 1, random, watchers);
      cross(a, b, random, watchers);
      child.complete(random, watchers);
      child.dropRedundant(random, watchers);
      mutate(random, watchers);
      let result = child.finish();
      for (let round = 0; round < settings.localSearch; round++)
        result = improve(result, random, watchers).state;

      const member = memberOf(result, iteration);
      const worst = members[members.length - 1].cost;
      const twin = twinOf(members, member);
      const outcome = twin >= 0 ? 'twin' : member.cost < worst ? 'replaces' : 'worse';
      watchers.observe?.(stepOf({ kind: 'replace', outcome, member, worst, twin }));
      const state =
        outcome === 'replaces' ? populationOf(withMember(members.slice(0, -1), member), held.built) : held;
      return { state, tried: member.cost };
    },
  };
}
