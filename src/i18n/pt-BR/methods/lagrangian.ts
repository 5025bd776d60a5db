import type { Messages } from '../../en';
import { pricingNarrator, type PricingWords } from '../../methods/lagrangian';
import { joined, say, strong, toned } from '../../sentence';
import type { Nouns } from '../nouns';
import { numbers } from '../numbers';
import { construct } from './construct';

const { whole, count } = numbers;
const NAME = 'Lagrangiana';

const pricing = ({ row, column, rows, columns, o, a }: Nouns): PricingWords => ({
  priced: (sum) =>
    say`O preço de cada ${row} é o menor custo por ${row} entre ${o}s ${column}s que ${o} cobrem. Nenhum custo é excedido, então a soma, ${strong(sum)}, é um limite inferior.`,
  took: (facts) =>
    facts.columns === 0
      ? say`Os preços não excedem o custo de nenhum${a} ${column}, então nada entra. O limite L é a soma deles, ${strong(facts.bound)}.`
      : say`Os preços excedem o custo de ${toned('cover', columns(facts.columns))}. O limite L é a soma dos preços menos esse excesso: ${strong(facts.bound)}${facts.isRecord ? ', o melhor até aqui' : ''}.`,
  judged: (facts) =>
    say`${facts.isBetter ? say`${toned('added', 'Aceita')}: esta cobertura custa ${strong(facts.cost)}, menos que ${facts.best}.` : say`Esta cobertura custa ${facts.cost}, então a melhor ainda é ${strong(facts.best)}.`}${facts.isProven ? ' O limite não deixa espaço para outra mais barata.' : ''}`,
  repriced({ rising, falling, stride, isHalved }) {
    const changes = [
      rising > 0 ? say`Sobe ${stride} o preço de ${toned('uncovered', rows(rising, `descobert${o}`))}.` : [],
      falling > 0 ? say`Cai o preço de ${strong(rows(falling))} com cobertura repetida.` : [],
    ];
    return joined([
      say`De volta à seleção dos preços.`,
      ...changes,
      isHalved ? say`O limite parou de subir, então f cai à metade.` : [],
    ]);
  },
  finish: ({ cost, bound, ending, step }) =>
    ending === 'proven'
      ? say`Nenhuma cobertura custa menos que ${strong(bound)}, e todo custo é múltiplo de ${step}. Logo ${strong(cost)} é o ${toned('added', 'ótimo')}.`
      : say`Fim${ending === 'settled' ? ', pois os preços quase não mudam mais' : ''}: o ótimo fica entre o limite ${strong(bound)} e os ${strong(cost)} da melhor cobertura.`,
  question: {
    name: 'Um preço',
    ask: (name, times) =>
      say`${strong(`O que acontece com o preço d${o} ${row} ${name}?`)} Antes de completar a cobertura, a seleção ${o} cobria ${count(times, 'vez', 'vezes')}.`,
    answers: ['Sobe', 'Fica igual', 'Cai'],
  },
  table: {
    title: 'O limite inferior',
    before: 'O limite antes de os preços mudarem',
    overpaid: 'Excesso pago à seleção',
    bound: 'Limite L',
    best: 'Melhor limite até aqui',
    share: 'Fator de passo f',
    idea: 'Quaisquer preços dão um limite inferior: a soma, menos o que pagam em excesso. O método procura os preços que dão o maior.',
  },
});

export function lagrangian(nouns: Nouns): Messages['methods']['lagrangian'] {
  const { row, column, rows, o, a } = nouns;
  const usual = construct(nouns);
  return {
    ...usual,
    ...pricingNarrator(pricing(nouns), numbers),
    name: NAME,
    title: () => [NAME],
    heading: ({ iterations }) => [NAME, whole(iterations)],
    fields: {},
    help: {
      algorithm: `Ajusta os preços d${o}s ${row}s para subir um limite inferior, e a cada vez constrói com eles uma cobertura.`,
      iterations: 'No máximo tantas. Termina antes com uma prova, ou quando o limite para de subir.',
    },
    lines: (facts) => ({
      ...usual.lines(facts),
      firstPrices: `preço de cada ${row}: o menor c/tamanho`,
      take: `selecione ${o}s ${column}s pag${o}s em excesso`,
      eachRow: `para cada ${row} descobert${o}, em ordem:`,
      addForRow: `inclua ${o} ${column} de menor c/k`,
      keepBest: 'guarde a cobertura se for a mais barata',
      reprice: 'preços: sobem com 0×, caem com 2× ou mais',
    }),
    figures: { lowerBound: 'Limite lagrangiano', iterations: 'Iterações' },
    curves: { bound: 'melhor limite' },
    firstResult: 'Primeira cobertura',
    rule: () => `Seleciona ${o}s ${column}s pag${o}s em excesso, completa a cobertura e ajusta os preços.`,
    episode: ({ iteration }) => `iteração ${whole(iteration)}`,
    start: (facts) =>
      say`Há ${toned('uncovered', rows(facts.rows))}, e cada um${a} recebe um preço. Os preços dão um limite inferior, e mostram que ${column}s valem o que custam.`,
    rowTaken: (facts) =>
      say`${o.toUpperCase()} primeir${o} ${row} descobert${o} é ${toned('uncovered', facts.name)}. Precisa de um${a} ${column} que ${o} cubra.`,
    picked: ({ name, cost, gain, rate = '', row: rowName }) =>
      say`Entra ${toned('added', name)}: ${cost} por ${rows(gain, `descobert${o}`)} dá ${rate} cada, o menor valor entre ${o}s que cobrem ${rowName}.`,
  };
}
