import type { Settings } from '../../../solvers/settings';
import type { MethodWords } from '../../method-words';
import { say, strong, toned } from '../../sentence';
import type { Nouns } from '../nouns';
import { numbers } from '../numbers';
import { settings } from '../settings';
import { construct } from './construct';

const { whole } = numbers;
const { names } = settings;

const NAME = 'Busca local';
const RULES = { first: 'First', best: 'Best' };

const toleranceParts = ({ tolerance }: Settings) =>
  tolerance === 0 ? [] : [tolerance === 'all' ? names.all : numbers.exactPercent(tolerance)];

/** For a method that makes Jacobs–Brusco iterations. */
export const titlesOf = (name: string, nouns: Nouns) => ({
  name,
  title: (chosen: Settings) => [name, names.improvements[chosen.improvement], ...toleranceParts(chosen)],
  heading: (chosen: Settings) => [
    name,
    `${names.improvements[chosen.improvement]} ${construct(nouns).among(chosen)}`,
    whole(chosen.iterations),
    ...toleranceParts(chosen),
  ],
});

export function search(nouns: Nouns): MethodWords<'search'> {
  const { row, column, columns, o } = nouns;
  const usual = construct(nouns);
  return {
    ...usual,
    ...titlesOf(NAME, nouns),
    fields: {},
    heading: (chosen) => [
      `${RULES[chosen.improvement]} ${usual.among(chosen)}`,
      whole(chosen.iterations),
      ...toleranceParts(chosen),
    ],
    help: {
      algorithm: `Remove D ${column}s ao acaso, repara a cobertura e aceita o resultado se for mais barato.`,
      improvement: `Entre ${column}s empatad${o}s, ou dentro da tolerância: ${o} que vem antes, ou ${o} de mais ${row}s nov${o}s.`,
      iterations: 'N é dividido em √N reinícios de √N iterações, arredondando para cima.',
      drop: 'Fixa D. Se vazio, cada iteração o sorteia.',
    },
    lines: (facts) => ({
      ...usual.lines(facts),
      draw: facts.cap
        ? `sorteie D = ${facts.removals} e o teto de custo E = ${facts.cap}`
        : 'sorteie D e o teto de custo E',
      remove: `remova D ${column}s ao acaso`,
      addCheapest: `inclua ${o} ${column} de menor c/k até E`,
      addFirst: facts.tolerance
        ? `inclua ${o} primeir${o} a até ${facts.tolerance} do menor c/k`
        : `inclua ${o} primeir${o} até E que ajude`,
      addBest: facts.tolerance
        ? `inclua ${o} melhor a até ${facts.tolerance} do menor c/k`
        : `inclua ${o} de mais ${row}s nov${o}s`,
      prune: `descarte ${o}s ${column}s redundantes`,
      keep: `aceite o resultado se for ${facts.held ? `menor que ${facts.held}` : 'mais barato'}`,
    }),
    rule({ tolerance, improvement, drop }) {
      const among =
        tolerance === 'all'
          ? `${column}s que ajudam`
          : tolerance === 0
            ? `${column}s empatad${o}s no menor c/k`
            : `${column}s a até ${numbers.exactPercent(tolerance)} do menor c/k`;
      const choice = improvement === 'first' ? 'que vem antes no arquivo' : `de mais ${row}s nov${o}s`;
      return `${drop === null ? '' : `Remove ${whole(drop)} por vez. `}Entre ${among}, escolhe ${o} ${choice}.`;
    },
    finish(facts) {
      const step = facts.iteration === 0 ? 'da construção' : `da iteração ${whole(facts.iteration)}`;
      const origin = facts.restart ? `${step}, no reinício ${whole(facts.restart)}` : step;
      return say`Fim: a melhor cobertura tem ${toned('cover', columns(facts.columns))} e custa ${strong(facts.cost)}. Veio ${origin}.`;
    },
  };
}
