import type { Settings } from '../../../solvers/settings';
import type { MethodWords } from '../../method-words';
import { say, strong, toned } from '../../sentence';
import { columns, numbers } from '../numbers';
import { settings } from '../settings';
import { search } from './search';

const { whole, count } = numbers;

const NAME = 'Descida';
const title = ({ improvement }: Settings) => [NAME, settings.names.improvements[improvement]];

export const descent: MethodWords<'descent'> = {
  ...search,
  name: NAME,
  title,
  heading: title,
  lines: (score) => ({
    ...search.lines(score),
    eachSubset: 'para cada escolha de d colunas:',
    takeOut: 'retire-as',
    repairWithout: 'repare pelo menor c/k, sem elas',
    moveFirst: 'se ficou mais barato, mova-se e recomece',
    noteBest: 'anote o resultado mais barato até aqui',
    moveBest: 'vá para o mais barato e recomece',
  }),
  figures: { moves: 'Movimentos', evaluations: 'Vizinhos avaliados' },
  episode: (number) => `vizinho ${whole(number)}`,
  contrast: say`A primeira melhoria vai ao primeiro vizinho mais barato; a melhor examina todos antes de se mover.`,
  finish: (facts) =>
    say`Um ótimo local: nenhum vizinho supera ${toned('cover', columns(facts.columns))} por ${strong(facts.cost)}. Foram ${count(facts.figures.moves, 'movimento', 'movimentos')} e ${count(facts.figures.evaluations, 'vizinho', 'vizinhos')}.`,
};
