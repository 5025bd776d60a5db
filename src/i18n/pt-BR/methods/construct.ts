import type { MethodWords } from '../../method-words';
import { say, strong, toned } from '../../sentence';
import type { Nouns } from '../nouns';
import { numbers } from '../numbers';
import { prices } from '../prices';
import { settings } from '../settings';

const { whole, count } = numbers;
const { names } = settings;

/** The course's two constructions keep their numbers. */
const numbered = (rule: string) =>
  rule === 'c/size' || rule === 'random-row' ? 'Construção' : `Construção ${rule === 'coverage' ? 2 : 1}`;

export function construct(nouns: Nouns): MethodWords<'construct'> {
  const { row, column, rows, columns, covers, o, a } = nouns;
  return {
    name: 'Construção',
    title: (chosen) => [
      numbered(chosen.function),
      names.functions[chosen.function],
      ...(chosen.ties === 'index' || chosen.function === 'random-row' ? [] : [names.ties[chosen.ties]]),
    ],
    heading: (chosen) => [
      numbered(chosen.function),
      ...(chosen.function === 'c/k' || chosen.function === 'coverage'
        ? []
        : [names.functions[chosen.function]]),
    ],
    fields: {
      redundancy: {
        label: 'Colunas redundantes',
        help: 'No fim, descartar as desnecessárias, começando pela mais cara.',
        names: { keep: 'mantidas', drop: 'descartadas' },
      },
      prices: {
        label: 'Preços das linhas',
        help: 'Cada linha recém-coberta paga c/k. Com a função c/k, isso prova a garantia do guloso.',
        names: { hide: 'ocultos', show: 'visíveis' },
      },
    },
    help: {
      algorithm: `Inclui ${o} ${column} de menor valor até cobrir tudo, e para.`,
      seed: 'Só importa com função, linha ou empates sorteados.',
    },
    lines: ({ score }) => ({
      empty: `comece sem nenhum${a} ${column}`,
      whileUncovered: `enquanto houver ${row} descobert${o}:`,
      score: `avalie cada ${column} por ${score}`,
      scoreRandomly: `avalie cada um${a} por função sorteada`,
      countRows: `conte ${o}s ${row}s nov${o}s, k, de cada um${a}`,
      addLowest: `inclua ${o} ${column} de menor valor`,
      addWidest: `inclua ${o} ${column} de maior k`,
      drawRow: `sorteie um${a} ${row} descobert${o}`,
      addAny: `inclua ao acaso um${a} ${column} que ${o} cubra`,
      pruneExpensive: `descarte redundantes, ${o}s mais car${o}s antes`,
    }),
    figures: { guarantee: 'Garantia, H(maior coluna)' },
    curves: {},
    unit: 'Iteração',
    firstResult: 'Primeira construção',
    event: () => [],
    rule({ function: rule, ties }) {
      if (rule === 'random-row')
        return `Sorteia um${a} ${row} descobert${o}, e inclui ao acaso um${a} ${column} que ${o} cubra.`;
      const score = rule === 'random' ? 'valor, numa função sorteada' : names.functions[rule];
      const merit =
        rule === 'coverage'
          ? `mais ${row}s nov${o}s`
          : `menor ${rule === 'c/k' ? `custo por ${row} nov${o}` : score}`;
      return `Inclui ${o} ${column} com ${merit}. Desempate: ${names.ties[ties]}.`;
    },
    episode: ({ iteration, restart }) =>
      iteration > 0 ? `iteração ${whole(iteration)}` : `construção do reinício ${whole(restart)}`,
    length: (episodes) => count(episodes, 'iteração', 'iterações'),
    caveat: () => undefined,
    among: ({ tolerance }) => (tolerance === 0 ? `entre ${column}s empatad${o}s` : `entre candidat${o}s`),
    contrast: undefined,
    start(facts) {
      const plans: Partial<Record<string, string>> = {
        coverage: `que ${covers} mais ${row}s`,
        random: 'de menor valor numa função sorteada',
        'c/k': `de menor custo por ${row} nov${o}`,
        'c/size': `de menor custo por ${row}, contando também ${o}s já cobert${o}s`,
      };
      const task = say`${toned('uncovered', rows(facts.rows))} a cobrir`;
      const opening =
        facts.restart === 1
          ? say`Há ${task}.`
          : say`O reinício ${whole(facts.restart)} parte do zero, com ${task}.`;
      if (facts.rule === 'random-row')
        return say`${opening} Cada rodada sorteia um${a} ${row} descobert${o}, e depois um${a} ${column} que ${o} cubra. O custo não conta.`;
      if (facts.restart === 1)
        return say`${opening} O guloso escolhe sempre ${o} ${column} ${plans[facts.rule] ?? `de menor ${facts.score}`}.`;
      const reason =
        facts.rule === 'random'
          ? `Para obter outra cobertura, o guloso agora avalia cada ${column} por uma função sorteada.`
          : facts.ties === 'random'
            ? 'O guloso desempata por sorteio, então a cobertura pode ser outra.'
            : 'O guloso usa a mesma função de antes, então só as remoções sorteadas mudam.';
      return say`${opening} ${reason}`;
    },
    picked({ name, cost, gain, size, rule, score, rate, tied }) {
      const offer =
        rule === 'c/size'
          ? `${cost} por ${rows(size)} (${whole(gain)} sem cobertura)`
          : `${cost} por ${rows(gain, `descobert${o}`)}`;
      if (rule === 'random-row')
        return say`Entra ${toned('added', name)}, ${tied > 1 ? `sortead${o} entre ${columns(tied)}` : `${o} únic${o} que serve`}: ${offer}.`;
      const reason = rate
        ? ` dá ${rate} cada, o menor valor`
        : score
          ? ` dá ${score}, o menor valor`
          : ', o máximo';
      return say`Entra ${toned('added', name)}: ${offer}${reason}${tied > 1 ? `, empatad${o} com mais ${whole(tied - 1)}` : ''}.`;
    },
    pickNote: undefined,
    finish: (facts) =>
      'guarantee' in facts.figures
        ? prices(nouns).greedy.finish(facts.cost, numbers.fixed(facts.figures.guarantee, 2))
        : say`Fim: a construção escolheu ${toned('cover', columns(facts.columns))}, ao custo de ${strong(facts.cost)}.${facts.settings.function === 'random-row' ? '' : ` Desempate: ${names.ties[facts.settings.ties]}.`}`,
  };
}
