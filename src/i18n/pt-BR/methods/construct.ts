import type { MethodWords } from '../../method-words';
import { say, strong, toned } from '../../sentence';
import type { Nouns } from '../nouns';
import { numbers } from '../numbers';
import { settings } from '../settings';

const { whole } = numbers;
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
    heading({ function: rule, ties }) {
      if (rule !== 'c/k' && rule !== 'coverage')
        return [numbered(rule), names.ties[ties], `function ${rule}`];
      // With ranked ties these two are the course's own.
      return ties === 'ranked' ? [numbered(rule)] : [numbered(rule), names.ties[ties]];
    },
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
    rule({ function: rule }) {
      if (rule === 'coverage') return `Inclui ${o} ${column} de mais ${row}s nov${o}s, custe o que custar.`;
      const score = rule === 'random' ? 'valor, numa função sorteada' : names.functions[rule];
      return `Inclui ${o} ${column} de menor ${rule === 'c/k' ? `custo por ${row} nov${o}, c/k` : score}.`;
    },
    episode: (number) => `iteração ${whole(number)}`,
    contrast: undefined,
    start(facts) {
      const plans: Partial<Record<string, string>> = {
        coverage: `que ${covers} mais ${row}s`,
        random: 'de menor valor numa função sorteada',
        'c/k': `de menor custo por ${row} nov${o}`,
      };
      return say`${facts.restart > 1 ? `O reinício ${whole(facts.restart)} parte do zero, com` : 'Há'} ${toned('uncovered', rows(facts.rows))} a cobrir. O guloso vai escolhendo ${o} ${column} ${plans[facts.rule] ?? `de menor ${facts.score}`}.`;
    },
    picked({ name, cost, gain, score, rate, tied }) {
      const offer = `${cost} por ${rows(gain, `descobert${o}`)}`;
      const reason = rate
        ? ` dá ${rate} cada, a menor taxa`
        : score
          ? ` dá ${score}, o menor valor`
          : ', o máximo';
      return say`Entra ${toned('added', name)}: ${offer}${reason}${tied > 1 ? `, empatad${o} com mais ${whole(tied - 1)}` : ''}.`;
    },
    pickNote: undefined,
    finish: (facts) =>
      say`Fim: a construção escolheu ${toned('cover', columns(facts.columns))}, ao custo de ${strong(facts.cost)}.`,
  };
}
