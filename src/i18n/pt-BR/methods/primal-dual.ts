import { inFileUnits } from '../../../core/cost';
import type { Messages } from '../../en';
import { say, strong, toned } from '../../sentence';
import type { Nouns } from '../nouns';
import { numbers } from '../numbers';
import { construct } from './construct';

const NAME = 'Primal-dual';

export function primalDual(nouns: Nouns): Messages['methods']['primal-dual'] {
  const { row, column, rows, columns, covers, o, a } = nouns;
  return {
    ...construct(nouns),
    name: NAME,
    title: () => [NAME],
    heading: () => [NAME],
    fields: {},
    help: {
      algorithm: `Aumenta os preços d${o}s ${row}s até que paguem ${column}s. A soma deles é um limite inferior.`,
    },
    lines: () => ({
      zero: `dê a cada ${row} o preço 0`,
      whileUncovered: `enquanto houver ${row} descobert${o}:`,
      firstRow: `tome ${o} primeir${o}`,
      raise: `suba o preço até pagar um${a} ${column}`,
      prune: 'descarte redundantes, do fim ao início',
    }),
    figures: { lowerBound: 'Soma dos preços (limite inferior)' },
    rule: () => `Sobe o preço de um${a} ${row} descobert${o} até pagar um${a} ${column}, e ${o} inclui.`,
    start: (facts) =>
      say`Há ${toned('uncovered', rows(facts.rows))}, e cada um${a} pagará um preço. Um${a} ${column} entra quando os preços do que ${covers} pagam todo o seu custo.`,
    rowTaken: (facts) =>
      say`${o.toUpperCase()} primeir${o} ${row} descobert${o} é ${toned('uncovered', facts.name)}. Seu preço sobe, e conta para ${facts.columns === 1 ? `${o} únic${o} ${column} que ${o} ${covers}` : columns(facts.columns)}.`,
    picked: ({ instance, name, row: rowName, figures: [, left], detail }) =>
      say`O preço de ${rowName} ${left === 0 ? 'fica em' : 'sobe a'} ${strong(numbers.cost(instance, left))}, e ${toned('added', name)} está pag${o}. Os preços somam ${strong(numbers.cost(instance, detail.sum))}.`,
    pickTable: {
      head: ['pago', 'falta pagar'],
      cells: (figures, instance) => figures.map((amount) => numbers.cost(instance, amount)),
      merit: ([, left], instance) => `${numbers.cost(instance, left)} por pagar`,
    },
    pickNote: {
      explain: ({ name, tied }) =>
        `Valores de antes do aumento. Subir mais excederia o custo de ${name}.${tied > 1 ? ' No empate, vale a ordem do arquivo.' : ''}`,
    },
    finish({ frame: { instance, cost }, figures: { lowerBound }, ...facts }) {
      const bound = strong(numbers.fixed(lowerBound, instance.costDecimals));
      return say`Os preços somam ${bound} sem exceder nenhum custo, então nenhuma cobertura custa menos que ${bound}. Esta custa ${strong(facts.cost)}${inFileUnits(instance, cost) === lowerBound ? say`: é ${toned('added', 'ótima')}` : ''}.`;
    },
    proof: {
      title: 'Por que é um limite inferior',
      idea: `Um preço conta para tod${o} ${column} que ${covers} ${o} ${row}. Nenhum${a} ${column} pode receber mais que o seu custo.`,
      overpaid: `${column[0].toUpperCase()}${column.slice(1)}s pag${o}s em excesso`,
      cost: 'Custo desta cobertura',
      why: `Cada ${column} custa ao menos os preços do que ${covers}, e uma cobertura ${covers} tudo. Logo, ela custa ao menos a soma.`,
    },
  };
}
