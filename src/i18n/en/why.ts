import type { Nouns } from './nouns';
import { numbers } from './numbers';

const { whole } = numbers;

/** The table that explains a pick, and the account under it. */
export function why({ row, column, columns, cover }: Nouns) {
  const bestBy = {
    gain: `it has most new ${row}s`,
    size: `equal in new ${row}s, it has most in all`,
    index: `equal in ${row}s, it is earlier in the file`,
  };
  const ties = {
    index: 'the earliest in the file',
    ranked: 'the better score in earlier rounds',
    random: 'a draw',
  };
  return {
    title: (name: string) => `Why ${name}`,
    column,
    cost: 'cost c',
    gain: 'new k',
    score: 'score',
    note: 'note',
    drawn: 'drawn',
    lot: (position: number) => `#${position}`,
    first: 'first',
    best: 'best',
    tie: 'tie',
    capped: 'over E',
    banned: 'taken out',
    elsewhere: 'elsewhere',
    key: {
      title: 'How a pick is judged',
      cost: `what the ${column} costs`,
      gain: `how many uncovered ${row}s it would ${cover}`,
      ratio: `its price per new ${row}`,
    },
    noTie: 'No tie.',
    rulesAgree: 'No tie, so first and best agree.',
    alone: (tolerance: string) => `No other is within ${tolerance}, so first and best agree.`,
    tied: (count: number) => `${whole(count)} tie.`,
    within: (count: number, tolerance?: string) =>
      `${whole(count)} are ${tolerance ? `within ${tolerance} of the lowest` : 'candidates'}.`,
    /** The rule in force comes first, and then what the other one would do. */
    rules(facts: { rule: 'first' | 'best'; first: string; best: string; by: keyof typeof bestBy }) {
      const reasons = { first: 'the earliest in the file', best: bestBy[facts.by] };
      const [own, other] =
        facts.rule === 'first' ? (['first', 'best'] as const) : (['best', 'first'] as const);
      const names = { first: 'First', best: 'Best' };
      const otherwise = facts.first === facts.best ? 'too' : `take ${facts[other]}`;
      return `${names[own]} takes ${facts[own]}: ${reasons[own]}. ${names[other]} would ${otherwise}: ${reasons[other]}.`;
    },
    settled: (rule: keyof typeof ties, name: string) => `It goes by ${ties[rule]}: ${name}.`,
    otherwise: (rule: keyof typeof ties, name?: string) =>
      `By ${ties[rule]} it would be ${name ?? 'the same'}.`,
    shutOut: (cap: string, capped: number) => `E = ${cap} shuts out ${columns(capped)}.`,
  };
}
