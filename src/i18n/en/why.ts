import type { Nouns } from './nouns';
import { numbers } from './numbers';

const { whole } = numbers;

/** The table that explains a pick, and the note under it. */
export function why({ row, column, columns, cover }: Nouns) {
  const bestBy = (other: string) => ({
    gain: `it has the most new ${row}s`,
    size: `it ties with ${other} for the most new ${row}s, and has more in total`,
    index: `it ties with ${other} for the most ${row}s, and is earlier in the file`,
  });
  const ties = {
    index: 'the order in the file',
    ranked: 'the better score in earlier rounds',
    random: 'a random draw',
  };
  return {
    title: (name: string) => `Why ${name}`,
    column,
    cost: 'cost c',
    gain: 'new k',
    size: 'size',
    score: 'score',
    note: 'note',
    drawn: 'drawn',
    lot: (position: number) => `#${position}`,
    first: 'first',
    best: 'best',
    tie: 'tie',
    capped: 'over E',
    banned: 'removed',
    elsewhere: `other ${row}s`,
    key: {
      title: 'How a pick is judged',
      cost: `what the ${column} costs`,
      gain: `how many uncovered ${row}s it would ${cover}`,
      ratio: `its cost per new ${row}`,
      size: `all its ${row}s, covered or not`,
      byChance: 'By chance alone: there is no score.',
      bySize: `its cost per ${row}`,
    },
    equalChances: (count: number) =>
      count === 1
        ? `That ${row} has no other ${column}.`
        : `Each of the ${whole(count)} has the same chance, whatever it costs.`,
    noTie: 'No tie.',
    rulesAgree: 'No tie, so first and best agree.',
    alone: (tolerance: string) => `No other is within ${tolerance}, so first and best agree.`,
    tied: (count: number) => `${whole(count)} tie.`,
    within: (count: number, tolerance?: string) =>
      `${whole(count)} are ${tolerance ? `within ${tolerance} of the lowest` : 'candidates'}.`,
    /** The rule in force comes first, and then what the other one would do. */
    rules(facts: {
      rule: 'first' | 'best';
      first: string;
      best: string;
      by: keyof ReturnType<typeof bestBy>;
      runnerUp: string;
    }) {
      const reasons = { first: 'the earliest in the file', best: bestBy(facts.runnerUp)[facts.by] };
      const [inForce, other] =
        facts.rule === 'first' ? (['first', 'best'] as const) : (['best', 'first'] as const);
      const names = { first: 'First', best: 'Best' };
      const otherwise = facts.first === facts.best ? 'too' : `take ${facts[other]}`;
      return `${names[inForce]} takes ${facts[inForce]}: ${reasons[inForce]}. ${names[other]} would ${otherwise}: ${reasons[other]}.`;
    },
    settled: (rule: keyof typeof ties, name: string) => `The tie is decided by ${ties[rule]}: ${name}.`,
    otherwise: (rule: keyof typeof ties, name?: string) =>
      `By ${ties[rule]} it would be ${name ?? 'the same'}.`,
    shutOut: (cap: string, capped: number) => `E = ${cap} excludes ${columns(capped)}.`,
  };
}
