import type { MethodWords } from '../../method-words';
import { say, strong, toned } from '../../sentence';
import { columns, numbers, rows } from '../numbers';
import { settings } from '../settings';

const { whole, count } = numbers;
const { names } = settings;

const PLANS: Partial<Record<string, string>> = {
  coverage: 'que cobre mais delas',
  random: 'de menor valor numa função sorteada',
  'c/k': 'de menor custo por linha nova',
};

const numbered = (rule: string) => `Construção ${rule === 'coverage' ? 2 : 1}`;

export const construct: MethodWords<'construct'> = {
  name: 'Construção',
  title: ({ function: rule, ties }) => [
    numbered(rule),
    names.functions[rule],
    ...(ties === 'index' ? [] : [names.ties[ties]]),
  ],
  heading({ function: rule, ties }) {
    if (rule !== 'c/k' && rule !== 'coverage') return [numbered(rule), names.ties[ties], `function ${rule}`];
    // With ranked ties these two are the course's own.
    return ties === 'ranked' ? [numbered(rule)] : [numbered(rule), names.ties[ties]];
  },
  fields: {},
  lines: (score) => ({
    empty: 'comece sem nenhuma coluna',
    whileUncovered: 'enquanto houver linha descoberta:',
    score: `avalie cada coluna por ${score}`,
    scoreRandomly: 'avalie cada coluna por uma função sorteada',
    countRows: 'conte as linhas novas, k, de cada coluna',
    addLowest: 'inclua a coluna de menor valor',
    addWidest: 'inclua a coluna de maior k',
  }),
  figures: {},
  episode: (number) => `iteração ${whole(number)}`,
  contrast: undefined,
  start: (facts) =>
    say`${facts.restart > 1 ? `O reinício ${whole(facts.restart)} começa com` : 'Há'} ${toned('uncovered', rows(facts.rows))} a cobrir. O guloso vai escolhendo a coluna ${PLANS[facts.rule] ?? `de menor ${facts.score}`}.`,
  picked(facts) {
    const reason = facts.score ? `o menor valor (${facts.score})` : 'mais que qualquer outra';
    const tie = facts.tied > 1 ? `, empatada com mais ${whole(facts.tied - 1)}` : '';
    return say`Entra ${toned('added', facts.name)}: custa ${facts.cost} e cobre ${count(facts.gain, 'linha nova', 'linhas novas')}, ${reason}${tie}.`;
  },
  pickNote: ({ tied }) => (tied > 1 ? `${columns(tied)} empatam no melhor valor` : ''),
  finish: (facts) =>
    say`Fim: a construção escolheu ${toned('cover', columns(facts.columns))}, ao custo de ${strong(facts.cost)}.`,
};
