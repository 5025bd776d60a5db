import type { Messages } from '../en';
import { say, strong, toned } from '../sentence';
import type { Nouns } from './nouns';
import { numbers } from './numbers';

const { whole, count } = numbers;

type Words = Messages['handsOn'];

export const move = ({ row, column, rows, columns, o, a }: Nouns): Words['move'] => ({
  title: (number) => `Jogada ${whole(number)}`,
  invite: (cost) =>
    say`${strong(`Você consegue superar ${cost}?`)} Clique n${o}s ${column}s a remover, e depois em Reparar.`,
  removed: (facts) =>
    say`Você removeu ${toned('removed', `D = ${columns(facts.removals)}`)} (${facts.names}), economizando ${facts.saved}. ${facts.uncovered === 0 ? 'Tudo continua coberto' : say`Isso deixa ${toned('uncovered', rows(facts.uncovered, `descobert${o}`))}`}. Mude a escolha, ou clique em Reparar.`,
  pointed: (facts) =>
    say`Esta jogada remove ${toned('removed', `D = ${columns(facts.removals)}`)} (${facts.names}). Após o reparo a cobertura custa ${strong(facts.result)}${facts.result === facts.held ? ', como agora' : `, contra ${facts.held} agora`}. Clique para vê-la.`,
  alone: (name, alone, names) =>
    alone === 0
      ? `Remover ${name} não deixaria nada descoberto.`
      : `${rows(alone, `cobert${o}`)} só por ${name}: ${names}`,
  verdict: {
    cheaper: (facts) =>
      say`${toned('added', 'Mais barato')}: ${strong(facts.tried)} supera ${facts.held} por ${facts.by}. A busca o aceitaria. Você também?`,
    equal: (facts) =>
      say`${strong('Sem ganho')}: o resultado também custa ${strong(facts.tried)}. A busca o desfaria, mas você pode aceitá-lo.`,
    worse: (facts) =>
      say`${strong('Mais caro')}: ${strong(facts.tried)} fica ${facts.by} acima de ${facts.held}. A busca o desfaria, mas você pode aceitá-lo.`,
  },
  code: (facts) => ({
    remove: `você remove ${facts.removals > 0 ? `D = ${columns(facts.removals)}` : `D ${column}s`}`,
    whileUncovered: `enquanto houver ${row} descobert${o}:`,
    add: !facts.rule
      ? `inclua ${o} ${column} de menor c/k${facts.hasCap ? ' até E' : ''}`
      : `inclua ${o} ${facts.rule === 'first' ? `primeir${o}` : 'melhor'} ${facts.tolerance ? `até ${facts.tolerance} do menor c/k` : `${column} que ajude`}`,
    prune: `descarte ${o}s ${column}s redundantes`,
    verdict: 'você aceita o resultado, ou o desfaz',
  }),
  cap: {
    label: 'Teto de custo E',
    none: 'nenhum',
    help: `Opcional. O reparo só inclui ${column} mais car${o} que E se nenhum${a} outr${o} ajudar.`,
    bars: (barred, names) =>
      barred === 0
        ? `Nenhum${a} ${column} custa mais que E.`
        : `${columns(barred)} ${barred === 1 ? 'custa' : 'custam'} mais que E${names.length > 0 ? `: ${names.join(', ')}` : ''}.`,
    stated: (cap) => (cap ? `O reparo tem o teto E = ${cap}.` : 'O reparo não tem teto.'),
  },
  figures: { result: 'sua jogada', toBeat: 'a superar' },
  covers: 'Suas coberturas:',
  startOver: 'Recomeçar',
  goBack: (cost) => `Voltar à sua cobertura de ${cost}`,
  repair: 'Reparar',
  nextStep: 'Seguir',
  keep: 'Aceitar',
  undo: 'Desfazer',
  showAll: 'Todas as jogadas',
  hideAll: 'Ocultar jogadas',
});

const areCheaper = (cheaper: number) => (cheaper === 1 ? 'é mais barata' : 'são mais baratas');

export const allMoves = ({ column, columns }: Nouns): Words['allMoves'] => ({
  name: 'Todas as jogadas',
  help: 'Todas as jogadas. Use as setas para percorrê-las, e Enter para ver uma.',
  titles: {
    complete: ({ cheaper, tried }) =>
      `Todas as jogadas: ${whole(cheaper)} de ${whole(tried)} ${areCheaper(cheaper)}`,
    capped: ({ cheaper, tried }) =>
      `Com o seu teto: ${whole(cheaper)} de ${whole(tried)} ${areCheaper(cheaper)}`,
    localOptimum: ({ tried }) =>
      `Ótimo local: ${tried === 1 ? 'a única jogada não' : `nenhuma das ${whole(tried)} jogadas`} é mais barata`,
    sample: ({ cheaper, tried }) =>
      `Amostra de jogadas: ${whole(cheaper)} de ${whole(tried)} ${areCheaper(cheaper)}`,
    running: ({ tried, planned }) => `Testando jogadas: ${whole(tried)} de ${whole(planned)}`,
    stopped: ({ tried, planned }) =>
      `Interrompido após ${whole(tried)} de ${count(planned, 'jogada', 'jogadas')}`,
  },
  marks: `Cada marca é um conjunto de ${column}s a remover, no custo após o reparo.`,
  sample: (seed) => `Sorteio com a semente ${seed}.`,
  redundant: (redundant) => `Já há ${columns(redundant)} ${redundant === 1 ? 'redundante' : 'redundantes'}.`,
  cap: (cap) => `O teto é E = ${cap}.`,
  legend: 'Legenda das jogadas',
  kinds: { cheaper: 'mais barata', equal: 'igual', worse: 'mais cara' },
  axes: { cheaper: 'baratas', of: 'de' },
  now: (cost) => `agora ${cost}`,
  played: (cost) => `sua jogada: ${cost}`,
  group: ({ drop, cheaper, tried }) =>
    `D = ${whole(drop)}: ${whole(cheaper)} de ${whole(tried)} mais baratas`,
  progress: 'Jogadas testadas',
  stop: 'Cancelar',
  resume: 'Continuar',
});
