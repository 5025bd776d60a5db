import type { Messages } from '../en';
import { say, strong } from '../sentence';
import { numbers } from './numbers';

const { whole, count } = numbers;

export const compare: Messages['compare'] = {
  presets: {
    label: 'Comparações prontas',
    names: {
      course: 'Regra do curso',
      wider: 'Lista ampla (10 %)',
      descent: 'Descida clássica',
      constructions: 'Construção 1 contra 2',
    },
  },
  lanes: ['Esquerda', 'Direita'],
  lane: (name) => `Pista ${name.toLowerCase()}`,
  bothLanes: 'As duas pistas',
  jump: 'Ir à primeira diferença',
  offers: { wider: 'Ampliar a lista para 10 %', descent: 'Ver a descida clássica' },
  contrast: {
    title: 'Como as pistas diferem',
    looking: say`Procurando a primeira diferença…`,
    equal: say`As pistas têm os mesmos ajustes e os mesmos sorteios, por isso são idênticas.`,
    clocked: say`Auto e exato correm contra o relógio e só mostram as coberturas que acham; compare as pistas no fim.`,
    alike: say`As pistas ${strong('nunca se separam')}: nesta instância, os dois ajustes dão os mesmos passos.`,
    tally: ({ picks, choices, differences }) =>
      say`De ${count(picks, 'escolha', 'escolhas')} à esquerda, ${strong(whole(choices))} ${choices === 1 ? 'teve' : 'tiveram'} opção, e as regras diferem em ${strong(whole(differences))}.`,
    neverOnTies: say`As pistas ${strong('nunca se separam')}: na regra do curso, só empates exatos dão opção.`,
    never: say`As pistas ${strong('nunca se separam')}.`,
    partAt: (place) => say`Primeira diferença: ${strong(place)}.`,
    pick: (pick) => `escolha ${whole(pick)} da construção`,
    inRestart: (place, restart) => `${place} do reinício ${whole(restart)}`,
  },
  parting: { title: 'Onde se separam' },
  axes: { label: 'Eixo horizontal', names: { iteration: 'Iteração', work: 'Trabalho' } },
  score: {
    title: 'Até aqui',
    best: 'Melhor custo',
    gap: 'GAP',
    improvements: 'Melhorias',
    work: 'Colunas examinadas',
    time: 'Tempo total',
  },
};
