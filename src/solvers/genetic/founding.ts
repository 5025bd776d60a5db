import { RandomStream } from '../../core/random';
import type { Solver, Watchers } from '../method';
import type { Child } from './child';
import { stepOf } from './events';
import { memberOf, populationOf, twinOf, withMember, type Member, type Population } from './population';

export const USUAL_POPULATION = 100;
/** After this many covers in a row that are not new, we assume that the instance has no others. */
const MOST_REPEATS = 500;
const FEWEST_KEPT = 4;

/**
 * 1. until the population is full:
 * 2.   draw an uncovered row, add its column of lowest c/k, and repeat
 * 3.   drop redundant columns in random order
 * 4.   keep the cover if it is new
 */
export function founding(
  child: Child,
  { seed, population }: { seed: number; population: number | null },
): Solver<Population>['begin'] {
  const wanted = population ?? USUAL_POPULATION;

  function build(born: number, watchers: Watchers): Member {
    const random = new RandomStream(seed, 0, born);
    child.clear();
    child.complete(random, watchers);
    child.dropRedundant(random, watchers);
    return memberOf(child.finish(), born);
  }

  function found({ tally }: Watchers): Population {
    let members: Member[] = [];
    for (let born = 0, repeats = 0; members.length < wanted && repeats < MOST_REPEATS; born--) {
      const member = build(born, { tally });
      const isNew = twinOf(members, member) < 0;
      repeats = isNew ? 0 : repeats + 1;
      if (isNew) members = withMember(members, member);
    }
    // All the covers of a small instance would leave nothing to breed, so unless a size was asked for, the more expensive half stays.
    const isHalved = population === null && members.length < wanted;
    const kept = isHalved ? members.slice(-Math.max(FEWEST_KEPT, Math.ceil(members.length / 2))) : members;
    return populationOf(kept, members.length);
  }

  return (_, watchers) => {
    const state = found(watchers);
    const { observe } = watchers;
    if (!observe) return state;
    // Which covers stay is known only now. The first of them is built again to report its steps; the others only join.
    const inOrder = state.members.toSorted((a, b) => b.born - a.born);
    observe({ kind: 'start' });
    build(inOrder[0].born, { observe });
    for (const member of inOrder)
      observe(
        stepOf({
          kind: 'join',
          member,
          ...(member === inOrder.at(-1) && { end: { built: state.built, wanted } }),
        }),
      );
    return state;
  };
}
