import type { Messages } from '../en';
import { say, strong, toned } from '../sentence';
import type { Nouns } from './nouns';

const FINDERS = {
  greedy: 'O guloso',
  lagrangian: 'O guloso com custos lagrangianos',
  diving: 'Um mergulho',
  weighting: 'A ponderação de linhas',
  highs: 'O HiGHS',
};

export const optimum = ({ columns }: Nouns): Messages['optimum'] => ({
  found: (facts) =>
    say`${FINDERS[facts.finder]} encontrou uma cobertura de ${toned('cover', columns(facts.columns))} que custa ${strong(facts.cost)}.`,
  proven: ({ cost }) =>
    say`${toned('added', 'Ótimo provado')}: nenhuma cobertura custa menos que ${strong(cost)}.`,
  between: ({ cost, bound }) =>
    say`A melhor cobertura encontrada custa ${strong(cost)}, e nenhuma pode custar menos que ${strong(bound)}. O ótimo não está provado.`,
  highsFailed: (detail) => `O HiGHS falhou (${detail.slice(0, 60)}); a melhor cobertura foi mantida.`,
  tooFine: 'Os custos têm dígitos demais para uma prova segura; arredonde-os para obtê-la.',
  seeking: 'A busca continua, até uma prova ou o limite de tempo. Ao pará-la, a melhor cobertura fica.',
  starting: say`Procurando o ótimo…`,
  figures: {
    best: 'melhor',
    bound: 'limite inferior',
    heuristic: (cost) => `heurística: ${cost}`,
    open: (percent) => `distância de ${percent}`,
  },
  chart: 'Melhor custo e limite inferior ao longo do tempo',
  phases: {
    auto: 'Buscando com auto',
    exact: 'Provando com o HiGHS',
    proven: 'Ótimo provado',
    ended: 'Não provado',
  },
  stop: 'Parar a busca',
  again: 'Buscar de novo',
  overlay: (shared, heuristic, excess) =>
    `A figura sobrepõe esta cobertura à da heurística, que custa ${excess} a mais. Em comum: ${shared} de ${columns(heuristic)}.`,
});
