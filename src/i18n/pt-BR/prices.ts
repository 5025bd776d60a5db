import type { Messages } from '../en';
import { say, strong } from '../sentence';
import type { Nouns } from './nouns';
import { numbers } from './numbers';

const { whole } = numbers;

export const prices = ({ row, column, o, a }: Nouns): Messages['prices'] => ({
  ofRow: { title: 'preço', meaning: `o que ${o} ${row} paga` },
  ofColumn: { title: 'pago', meaning: 'a parte do custo que os preços pagam' },
  sum: 'Soma dos preços',
  greedy: {
    show: 'Mostrar os preços e a garantia do guloso',
    title: 'A garantia do guloso',
    intro: `Cada ${row} recém-cobert${o} paga c/k. Assim, os preços somam o custo das escolhas.`,
    largest: `Máximo de ${row}s por ${column}`,
    factor: (size) => `Garantia: no máximo H(${whole(size)})`,
    times: (factor) => `${factor} ×`,
    achieved: (reference) => `Obtido: custo ÷ ${reference}`,
    why: (size, bound) =>
      `Divididos por H(${whole(size)}), os preços não excedem o custo de nenhum${a} ${column}. Logo, nada custa menos que ${bound}.`,
    none: 'A garantia só vale para c/k, sem lista inicial.',
    finish: (cost, factor) =>
      say`Fim: a cobertura custa ${strong(cost)}. Os preços provam que isso é no máximo ${strong(`${factor} vezes`)} o ótimo.`,
  },
});
