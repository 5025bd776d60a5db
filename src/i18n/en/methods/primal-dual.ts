import { inFileUnits } from '../../../core/cost';
import type { MethodWords } from '../../method-words';
import { say, strong, toned } from '../../sentence';
import type { Nouns } from '../nouns';
import { numbers } from '../numbers';
import { construct } from './construct';

const NAME = 'Primal-dual';

export function primalDual(
  nouns: Nouns,
): MethodWords<'primal-dual'> & { proof: Record<'title' | 'idea' | 'overpaid' | 'cost' | 'why', string> } {
  const { row, column, rows, columns, cover } = nouns;
  return {
    ...construct(nouns),
    name: NAME,
    title: () => [NAME],
    heading: () => [NAME],
    fields: {},
    help: {
      algorithm: `Raises the prices of ${row}s until they pay for ${column}s. Their sum is a lower bound.`,
    },
    lines: () => ({
      zero: `give every ${row} the price 0`,
      whileUncovered: `while a ${row} is uncovered:`,
      firstRow: 'take the first of them',
      raise: `raise its price until a ${column} is paid; add it`,
      prune: `drop redundant ${column}s, last first`,
    }),
    figures: { lowerBound: 'Sum of the prices (lower bound)' },
    rule: () => `Raises an uncovered ${row}’s price until one of its ${column}s is paid for, and adds that.`,
    start: (facts) =>
      say`Each of the ${toned('uncovered', rows(facts.rows))} will pay a price. A ${column} is added when the prices of its ${row}s pay its whole cost.`,
    rowTaken: (facts) =>
      say`The first uncovered ${row} is ${toned('uncovered', facts.name)}. Its price rises, and counts toward ${facts.columns === 1 ? `its only ${column}` : `each of its ${columns(facts.columns)}`}.`,
    picked: ({ instance, name, row: rowName, figures: [, left], detail }) =>
      say`The price of ${rowName} ${left === 0 ? 'stays at' : 'rises to'} ${strong(numbers.cost(instance, left))}, and ${toned('added', name)} is paid for. The prices add up to ${strong(numbers.cost(instance, detail.sum))}.`,
    pickTable: {
      head: ['paid', 'left to pay'],
      cells: (figures, instance) => figures.map((amount) => numbers.cost(instance, amount)),
      merit: ([, left], instance) => `${numbers.cost(instance, left)} left to pay`,
    },
    pickNote: {
      explain: ({ name, tied }) =>
        `This is before the price rose. Any more would overpay ${name}.${tied > 1 ? ' In a tie, the earliest in the file is added.' : ''}`,
    },
    finish({ frame: { instance, cost }, figures: { lowerBound }, ...facts }) {
      const bound = strong(numbers.fixed(lowerBound, instance.costDecimals));
      return say`The prices add up to ${bound} and overpay no ${column}, so no cover can cost less than ${bound}. This one costs ${strong(facts.cost)}${inFileUnits(instance, cost) === lowerBound ? say`: it is ${toned('added', 'optimal')}` : ''}.`;
    },
    proof: {
      title: 'Why that is a lower bound',
      idea: `A price counts toward every ${column} that would ${cover} its ${row}. No ${column} may get more than its cost.`,
      overpaid: `${column[0].toUpperCase()}${column.slice(1)}s that are overpaid`,
      cost: 'Cost of this cover',
      why: `Each ${column} costs at least the prices of its ${row}s, and a cover has every ${row}. So any cover costs at least the sum.`,
    },
  };
}
