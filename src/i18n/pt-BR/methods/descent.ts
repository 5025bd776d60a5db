import { neighboursIn } from '../../../solvers/descent/descent';
import { scanAt } from '../../../solvers/descent/scan';
import type { Settings } from '../../../solvers/settings';
import type { ScanWords } from '../../en/methods/descent-scan';
import type { MethodWords } from '../../method-words';
import { say, strong, toned } from '../../sentence';
import type { Nouns } from '../nouns';
import { numbers } from '../numbers';
import { settings } from '../settings';
import { construct } from './construct';
import { scan } from './descent-scan';
import { search } from './search';

const { count } = numbers;

const NAME = 'Descida';
const AMONG = 'entre vizinhos';
const title = ({ improvement }: Settings) => [NAME, settings.names.improvements[improvement]];

export function descent(nouns: Nouns): MethodWords<'descent'> & { scan: ScanWords } {
  const { column, columns, o } = nouns;
  const usual = search(nouns);
  return {
    ...usual,
    name: NAME,
    title,
    heading: ({ improvement }) => [NAME, `${settings.names.improvements[improvement]} ${AMONG}`],
    among: () => AMONG,
    scan: scan(nouns),
    fields: {
      count: {
        label: 'As iterações contam',
        help: 'Se um movimento de best improvement é uma iteração à parte. Não muda o resultado.',
        names: { all: 'vizinhos e movimentos', neighbours: 'só vizinhos' },
      },
    },
    position(frame) {
      const found = scanAt(frame);
      return found
        ? `${count(found.tried, 'vizinho', 'vizinhos')} · ${count(found.moves, 'movimento', 'movimentos')}`
        : '';
    },
    help: {
      algorithm: `Tenta cada troca de d ${column}s, e move-se enquanto alguma for mais barata.`,
      improvement: 'Ir ao primeiro vizinho mais barato, ou examinar todos e ir ao mais barato.',
      drop: `d: quant${o}s um vizinho remove. Se vazio, 2.`,
      seed: construct(nouns).help.seed,
    },
    lines: (facts) => ({
      ...usual.lines(facts),
      eachSubset:
        facts.removals === '1'
          ? `para cada ${column} da cobertura:`
          : `para cada escolha de ${facts.removals ?? 'd'} ${column}s:`,
      takeOut: facts.removals === '1' ? `remova-${o}` : `remova-${o}s`,
      repairWithout: `repare pelo menor c/k, sem el${o === 'o' ? 'e' : 'a'}${facts.removals === '1' ? '' : 's'}`,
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
    episode: ({ iteration, improvements }, chosen) =>
      `após ${count(neighboursIn(iteration, improvements, chosen), 'vizinho', 'vizinhos')}`,
    length: (episodes) => count(episodes, 'tentativa', 'tentativas'),
    contrast: say`First improvement vai ao primeiro vizinho mais barato; best improvement examina todos antes de se mover.`,
    finish: (facts) =>
      say`Um ótimo local: nenhum vizinho supera ${toned('cover', columns(facts.columns))} por ${strong(facts.cost)}. Foram ${count(facts.figures.moves, 'movimento', 'movimentos')} e ${count(facts.figures.evaluations, 'vizinho', 'vizinhos')}.`,
  };
}
