import type { MethodWords } from '../../method-words';
import { say, strong, toned } from '../../sentence';
import type { Nouns } from '../nouns';
import { numbers } from '../numbers';
import { settings } from '../settings';

const { whole, count } = numbers;
const { names } = settings;

const numbered = (rule: string) => `Construção ${rule === 'coverage' ? 2 : 1}`;

export function construct(nouns: Nouns): MethodWords<'construct'> {
  const { row, column, rows, columns, covers, o, a } = nouns;
  return {
    name: 'Construção',
    title: ({ function: rule, ties }) => [
      numbered(rule),
      names.functions[rule],
      ...(ties === 'index' ? [] : [names.ties[ties]]),
    ],
    heading: ({ function: rule }) =>
      rule === 'c/k' || rule === 'coverage' ? [numbered(rule)] : [numbered(rule), names.functions[rule]],
    fields: {},
    help: {
      algorithm: `Inclui ${o} ${column} de menor valor até cobrir tudo, e para.`,
      seed: 'Só importa com função ou empates sorteados.',
    },
    lines: ({ score }) => ({
      empty: `comece sem nenhum${a} ${column}`,
      whileUncovered: `enquanto houver ${row} descobert${o}:`,
      score: `avalie cada ${column} por ${score}`,
      scoreRandomly: `avalie cada um${a} por função sorteada`,
      countRows: `conte ${o}s ${row}s nov${o}s, k, de cada um${a}`,
      addLowest: `inclua ${o} ${column} de menor valor`,
      addWidest: `inclua ${o} ${column} de maior k`,
    }),
    figures: {},
    curves: {},
    unit: 'Iteração',
    firstResult: 'Primeira construção',
    event: () => [],
    rule({ function: rule, ties }) {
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
    contrast: undefined,
    start(facts) {
      const plans: Partial<Record<string, string>> = {
        coverage: `que ${covers} mais ${row}s`,
        random: 'de menor valor numa função sorteada',
        'c/k': `de menor custo por ${row} nov${o}`,
      };
      const task = say`${toned('uncovered', rows(facts.rows))} a cobrir`;
      if (facts.restart === 1)
        return say`Há ${task}. O guloso escolhe sempre ${o} ${column} ${plans[facts.rule] ?? `de menor ${facts.score}`}.`;
      const reason =
        facts.rule === 'random'
          ? `Para obter outra cobertura, o guloso agora avalia cada ${column} por uma função sorteada.`
          : facts.ties === 'random'
            ? 'O guloso desempata por sorteio, então a cobertura pode ser outra.'
            : 'O guloso usa a mesma função de antes, então só as remoções sorteadas mudam.';
      return say`O reinício ${whole(facts.restart)} parte do zero, com ${task}. ${reason}`;
    },
    picked({ name, cost, gain, score, rate, tied }) {
      const offer = `${cost} por ${rows(gain, `descobert${o}`)}`;
      const reason = rate
        ? ` dá ${rate} cada, o menor valor`
        : score
          ? ` dá ${score}, o menor valor`
          : ', o máximo';
      return say`Entra ${toned('added', name)}: ${offer}${reason}${tied > 1 ? `, empatad${o} com mais ${whole(tied - 1)}` : ''}.`;
    },
    pickNote: undefined,
    finish: (facts) =>
      say`Fim: a construção escolheu ${toned('cover', columns(facts.columns))}, ao custo de ${strong(facts.cost)}. Desempate: ${names.ties[facts.settings.ties]}.`,
  };
}
