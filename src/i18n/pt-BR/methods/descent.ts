import type { Settings } from '../../../solvers/settings';
import type { MethodWords } from '../../method-words';
import { say, strong, toned } from '../../sentence';
import type { Nouns } from '../nouns';
import { numbers } from '../numbers';
import { settings } from '../settings';
import { search } from './search';

const { whole, count } = numbers;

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
      drop: `d: quant${o}s um vizinho retira. Senão, 2.`,
      seed: 'Só importa com função ou empates sorteados.',
    },
    lines: (facts) => ({
      ...usual.lines(facts),
      eachSubset: `para cada escolha de ${facts.removals ?? 'd'} ${column}s:`,
      takeOut: `retire-${o}s`,
      repairWithout: 'repare pelo menor c/k, sem repetir',
      moveFirst: 'se baixou, mova-se e recomece',
      noteBest: 'anote o resultado mais barato até aqui',
      moveBest: 'vá para o mais barato e recomece',
    }),
    figures: { moves: 'Movimentos', evaluations: 'Vizinhos avaliados' },
    rule: ({ improvement }) =>
      improvement === 'first'
        ? 'Vai ao primeiro vizinho mais barato que encontra.'
        : 'Examina todos os vizinhos, e então vai ao mais barato.',
    episode: (number) => `vizinho ${whole(number)}`,
    contrast: say`A primeira melhoria vai ao primeiro vizinho mais barato; a melhor examina todos antes de se mover.`,
    finish: (facts) =>
      say`Um ótimo local: nenhum vizinho supera ${toned('cover', columns(facts.columns))} por ${strong(facts.cost)}. Foram ${count(facts.figures.moves, 'movimento', 'movimentos')} e ${count(facts.figures.evaluations, 'vizinho', 'vizinhos')}.`,
  };
}
