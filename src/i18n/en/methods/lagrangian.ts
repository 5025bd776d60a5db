import type { MethodWords } from '../../method-words';
import { pricingNarrator, type PricingWords } from '../../methods/lagrangian';
import { joined, say, strong, toned } from '../../sentence';
import type { Nouns } from '../nouns';
import { numbers } from '../numbers';
import { construct } from './construct';

const { whole } = numbers;
const NAME = 'Lagrangian';

const pricing = ({ row, column, rows, columns, cover }: Nouns): PricingWords => ({
  priced: (sum) =>
    say`Each ${row}’s price is the lowest cost per ${row} among its ${column}s. That overpays no ${column}, so the sum, ${strong(sum)}, is a lower bound.`,
  took: (facts) =>
    facts.columns === 0
      ? say`The prices overpay no ${column}, so none is taken. The bound L is their sum, ${strong(facts.bound)}.`
      : say`Took the ${toned('cover', columns(facts.columns))} that the prices overpay. The bound L is the sum of all prices less that excess: ${strong(facts.bound)}${facts.isRecord ? ', the best so far' : ''}.`,
  judged: (facts) =>
    say`${facts.isBetter ? say`${toned('added', 'Kept')}: this cover costs ${strong(facts.cost)}, less than ${facts.best}.` : say`This cover costs ${facts.cost}, so the best is still ${strong(facts.best)}.`}${facts.isProven ? ' The bound leaves no room for a cheaper one.' : ''}`,
  repriced({ rising, falling, stride, isHalved }) {
    const changes = [
      rising > 0
        ? say`The price rises by ${stride} for ${toned('uncovered', rows(rising, 'uncovered '))}.`
        : [],
      falling > 0
        ? say`${rising > 0 ? 'It' : 'The price'} falls for ${strong(rows(falling))} that they ${cover} twice or more.`
        : [],
    ];
    return joined([
      say`Back to the ${column}s that were taken.`,
      ...changes,
      isHalved ? say`The bound has stalled, so f is halved.` : [],
    ]);
  },
  finish: ({ cost, bound, ending, step }) =>
    ending === 'proven'
      ? say`No cover costs less than ${strong(bound)}, and every cost is a multiple of ${step}. So ${strong(cost)} is ${toned('added', 'optimal')}.`
      : say`Done${ending === 'settled' ? ', as the prices hardly move any more' : ''}: the optimum lies between the bound ${strong(bound)} and the best cover’s ${strong(cost)}.`,
  question: {
    name: 'A price',
    ask: (name, times) =>
      say`${strong(`What happens to the price of ${row} ${name}?`)} Before the cover was completed, ${times === 0 ? 'none' : whole(times)} of the taken ${column}s covered it.`,
    answers: ['It rises', 'It stays', 'It falls'],
  },
  table: {
    title: 'The lower bound',
    before: 'The bound before the prices moved',
    overpaid: `Excess paid to the taken ${column}s`,
    bound: 'Bound L',
    best: 'Best bound so far',
    share: 'Step factor f',
    idea: `Any prices give a lower bound: their sum, less what they overpay. The method looks for the prices with the highest.`,
  },
});

export function lagrangian(nouns: Nouns): MethodWords<'lagrangian'> & { pricing: PricingWords } {
  const { row, column, rows, cover } = nouns;
  const usual = construct(nouns);
  return {
    ...usual,
    ...pricingNarrator(pricing(nouns), numbers),
    name: NAME,
    title: () => [NAME],
    heading: ({ iterations }) => [NAME, whole(iterations)],
    fields: {},
    help: {
      algorithm: `Adjusts the prices of ${row}s to raise a lower bound, and builds a cover from them each time.`,
      iterations: 'At most so many. It ends sooner at a proof, or when the bound stops rising.',
    },
    lines: (facts) => ({
      ...usual.lines(facts),
      firstPrices: `price each ${row} at its lowest c/size`,
      take: `take the ${column}s that the prices overpay`,
      eachRow: `for each uncovered ${row}, in order:`,
      addForRow: `add its ${column} of lowest c/k`,
      keepBest: 'keep the cover if it is the cheapest',
      reprice: 'prices: up if covered 0×, down if 2× or more',
    }),
    figures: { lowerBound: 'Lagrangian bound', iterations: 'Iterations' },
    curves: { bound: 'best bound' },
    firstResult: 'First cover',
    rule: () => `Takes the ${column}s that the prices overpay, completes the cover, and adjusts the prices.`,
    episode: ({ iteration }) => `iteration ${whole(iteration)}`,
    start: (facts) =>
      say`Each of the ${toned('uncovered', rows(facts.rows))} gets a price. Prices give a lower bound, and also show which ${column}s are worth their cost.`,
    rowTaken: (facts) =>
      say`The first uncovered ${row} is ${toned('uncovered', facts.name)}. It needs one of the ${column}s that ${cover} it.`,
    picked: ({ name, cost, gain, rate = '', row: rowName }) =>
      say`Added ${toned('added', name)}: ${cost} for ${rows(gain, 'uncovered ')} is ${rate} each, the lowest of those that ${cover} ${rowName}.`,
  };
}
