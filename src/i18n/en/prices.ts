import { say, strong } from '../sentence';
import type { Nouns } from './nouns';
import { numbers } from './numbers';

const { whole } = numbers;

/** What all methods with row prices share, and greedy's guarantee. */
export const prices = ({ row, column }: Nouns) => ({
  ofRow: { title: 'price', meaning: `what the ${row} pays` },
  ofColumn: { title: 'paid', meaning: 'the part of its cost that prices pay' },
  sum: 'Sum of all prices',
  greedy: {
    show: 'Show the prices, and greedy’s guarantee',
    title: 'Greedy’s guarantee',
    intro: `Each newly covered ${row} pays c/k. So the prices add up to the cost of the picks.`,
    largest: `Most ${row}s of any ${column}`,
    factor: (size: number) => `Guarantee: at most H(${whole(size)})`,
    times: (factor: string) => `${factor} ×`,
    achieved: (reference: string) => `Achieved: cost ÷ ${reference}`,
    why: (size: number, bound: string) =>
      `Divided by H(${whole(size)}), the prices overpay no ${column}. So no cover costs less than ${bound}.`,
    none: 'The guarantee holds only for c/k, without a start list.',
    finish: (cost: string, factor: string) =>
      say`Done: the cover costs ${strong(cost)}. The prices prove that this is at most ${strong(`${factor} times`)} the optimum.`,
  },
});
