import type { Settings } from '../../../solvers/settings';
import type { MethodWords } from '../../method-words';
import { say, strong, toned } from '../../sentence';
import type { Nouns } from '../nouns';
import { numbers } from '../numbers';
import { settings } from '../settings';
import { search } from './search';

const { count } = numbers;

const NAME = 'Descida';
const title = ({ improvement }: Settings) => [NAME, settings.names.improvements[improvement]];

export function descent(nouns: Nouns): MethodWords<'descent'> {
  const { column, columns, o } = nouns;
  const usual = search(nouns);
  return {
    ...usual,
    name: NAME,
    title,
    heading: title,
    help: {
      algorithm: `Tenta cada troca de d ${column}s, e move-se enquanto alguma for mais barata.`,
      improvement: 'Ir ao primeiro vizinho mais barato, ou examinar todos e ir ao mais barato.',
      drop: `d: quant${o}s um vizinho remove. Se vazio, 2.`,
      seed: 'Só importa com função ou empates sorteados.',
    },
    lines: (facts) => ({
      ...usual.lines(facts),
      eachSubset: `para cada escolha de ${facts.removals ?? 'd'} ${column}s:`,
      takeOut: `remova-${o}s`,
      repairWithout: `repare pelo menor c/k, sem el${o === 'o' ? 'e' : 'a'}s`,
      moveFirst: 'se for mais barato, mova-se e recomece',
      noteBest: 'anote o resultado mais barato até aqui',
      moveBest: 'vá para o mais barato e recomece',
    }),
    unit: 'Vizinho',
    figures: { moves: 'Movimentos', evaluations: 'Vizinhos avaliados' },
    rule: ({ improvement }) =>
      improvement === 'first'
        ? 'Vai ao primeiro vizinho mais barato que encontra.'
        : 'Examina todos os vizinhos, e então vai ao mais barato.',
    // Under best improvement each move is an episode too, but tries no neighbour.
    episode: ({ iteration, improvements }, { improvement }) =>
      `após ${count(iteration - (improvement === 'best' ? improvements : 0), 'vizinho', 'vizinhos')}`,
    length: (episodes) => count(episodes, 'tentativa', 'tentativas'),
    contrast: say`First improvement vai ao primeiro vizinho mais barato; best improvement examina todos antes de se mover.`,
    finish: (facts) =>
      say`Um ótimo local: nenhum vizinho supera ${toned('cover', columns(facts.columns))} por ${strong(facts.cost)}. Foram ${count(facts.figures.moves, 'movimento', 'movimentos')} e ${count(facts.figures.evaluations, 'vizinho', 'vizinhos')}.`,
  };
}
