import type { ScanWords } from '../../en/methods/descent-scan';
import type { Nouns } from '../nouns';
import { numbers } from '../numbers';

const { whole, count } = numbers;

export const scan = ({ column, o }: Nouns): ScanWords => ({
  name: 'Varredura',
  titles: {
    waiting: 'A varredura começa após a construção',
    trying: (rank, total) => `Testando o vizinho ${whole(rank)} de ${whole(total)}`,
    noneYet: (tried, total) => `Testou ${whole(tried)} de ${whole(total)}; nenhum melhora`,
    leads: (tried, total, cost) => `Testou ${whole(tried)} de ${whole(total)}; o menor é ${cost}`,
    movesAtOnce: (rank, total) => `O vizinho ${whole(rank)} de ${whole(total)} melhora: move-se`,
    movesAfterAll: (total) => `Testou os ${whole(total)}, e vai ao mais barato`,
    localOptimum: (total) => `Ótimo local: nenhum dos ${whole(total)} melhora`,
  },
  inAll: (tried, moves) =>
    `Ao todo: ${count(tried, 'vizinho testado', 'vizinhos testados')}, ${count(moves, 'movimento', 'movimentos')}`,
  help: `Uma barra para cada vizinho testado, em ordem, do custo atual até o custo dele. Aponte para uma para ver ${o}s ${column}s, e clique para ir até ela.`,
  now: (cost) => `agora ${cost}`,
  taken: (cost) => `${cost} aceito`,
  remove: 'remover',
  rank: 'número',
  kinds: {
    cheaper: 'melhora',
    taken: 'aceito',
    other: 'não melhora',
    stuck: 'sem reparo',
    untried: 'não testado',
  },
  tip: (rank, names) => `Vizinho ${whole(rank)}: remover ${names}`,
  costs: (cost) => `Custa ${cost}`,

  race: 'Corrida',
  raceHelp: 'Reproduzir desde o início, com um vizinho por vez em cada lado',
});
