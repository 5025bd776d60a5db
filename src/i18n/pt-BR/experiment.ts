import { FEWEST_TELLING_PAIRS } from '../../experiment/signed-rank';
import type { Messages } from '../en';
import { numbers } from './numbers';

const { whole, count } = numbers;

export const experiment: Messages['experiment'] = {
  setup: {
    title: 'Preparação',
    protocol: 'Rodar o protocolo do curso',
    protocolHelp: 'As duas construções, e primeira e melhor melhoria com 100 e 10.000 iterações.',
    genetic: 'Rodar o relatório do genético',
    geneticHelp: 'Dez sementes de 10.000 filhos, com e sem busca local.',
    instances: 'Instâncias',
    algorithms: 'Algoritmos',
    add: 'Incluir um algoritmo',
    remove: (name) => `Remover ${name}`,
    seeds: { label: 'Sementes', help: 'Execuções de cada.' },
    firstSeed: { label: 'A primeira', help: 'As demais a seguem.' },
    run: (runs) => `Iniciar ${count(runs, 'execução', 'execuções')}`,
  },
  empty: {
    title: 'Tabelas para o seu relatório',
    help: 'Solte seus arquivos de instância em qualquer lugar da página e rode o protocolo do curso ou sua própria lista de algoritmos. Custos, GAPs, tempos e colunas escolhidas aparecem aqui conforme as execuções terminam.',
  },
  results: 'Resultados',
  history: 'Experimento mostrado',
  name: (time, instances, arms) =>
    `${time} · ${count(instances, 'instância', 'instâncias')} × ${count(arms, 'algoritmo', 'algoritmos')}`,
  progress: (done, total) => `${whole(done)} de ${count(total, 'execução', 'execuções')}`,
  stop: 'Parar',
  resume: 'Continuar',
  delete: 'Apagar este experimento',
  confirmDelete: 'Apagar este experimento e seus resultados?',
  exportAll: 'Exportar',
  exportAs: (title, format) => `${title}: ${format}`,
  inspect: 'Examinar esta execução',
  showAll: (rows) => `Mostrar as ${whole(rows)} linhas`,
  oneSeed: 'Uma execução não prova nada: outra semente pode inverter estes números.',
  moreSeeds: (seeds) => `Rodar ${seeds} sementes`,
  tables: {
    costs: 'Custo',
    times: 'Tempo em segundos',
    ofMedians: (title, seeds) => `${title}, mediana de ${whole(seeds)} sementes`,
    statistics: 'Entre as sementes',
    runs: 'Colunas escolhidas em cada execução',
    published: 'publicado',
    instance: 'Instância',
    algorithm: 'Algoritmo',
    seed: 'Semente',
    count: 'Execuções',
    best: 'Melhor',
    median: 'Mediana',
    lowerQuartile: 'Quartil inferior',
    upperQuartile: 'Quartil superior',
    worst: 'Pior',
    mean: 'Média',
    spread: 'Desvio',
    gap: 'GAP da mediana (%)',
    reference: 'GAP ao',
    publishedCost: 'Custo publicado',
    columns: 'Colunas',
  },
  plot: 'Custo de cada execução',
  spread: (what, seeds) =>
    seeds > 1 ? `${what}: mediana e quartis (faixa) de ${whole(seeds)} sementes` : what,
  convergence: {
    title: 'Convergência',
    best: 'Melhor custo',
    units: { pick: 'Escolha', iteration: 'Iteração', neighbour: 'Vizinho', child: 'Filho', second: 'Tempo' },
    logarithmic: 'Eixo logarítmico',
    notStored: 'Destas execuções, só os resultados foram guardados.',
    runAgain: 'Rodar de novo',
  },
  sweep: {
    add: 'Variar um ajuste',
    remove: 'Deixar de variar',
    setting: 'Ajuste a variar',
    values: 'Valores',
    help: 'Cada algoritmo que tem o ajuste roda com cada valor.',
    unused: 'Nenhum algoritmo da lista tem este ajuste.',
    length: (fewest, most) => `Dê de ${fewest} a ${most} valores diferentes, com espaços entre eles.`,
    title: (setting) => `Custo por “${setting}”`,
    plot: (setting) => `Custo em função de “${setting}”`,
  },
  pairs: {
    title: 'Algum é melhor?',
    first: 'Este algoritmo',
    second: 'Contra',
    on: 'Em',
    pooled: 'todas as instâncias juntas',
    sentence({ first, second, wins, ties, losses, verdict, chance, isPooled }) {
      const test = `(teste dos postos sinalizados, p ${chance})`;
      const verdicts = {
        tooFew: `O teste dos postos sinalizados não permite concluir: ele precisa de ao menos ${FEWEST_TELLING_PAIRS} ${isPooled ? 'instâncias que difiram. Mais sementes não valem por mais instâncias' : 'pares que difiram. Rode mais sementes'}.`,
        allTied: 'Todos os pares custaram o mesmo, então não há diferença a testar.',
        unclear: `O acaso explica isso facilmente ${test}, então nenhum se mostrou melhor.`,
        firstBetter: `O acaso dificilmente explica isso ${test}: “${first}” é melhor aqui.`,
        secondBetter: `O acaso dificilmente explica isso ${test}: “${second}” é melhor aqui.`,
      };
      const total = wins + ties + losses;
      return `“${first}” venceu ${whole(wins)}, empatou ${whole(ties)} e perdeu ${whole(losses)} de ${isPooled ? count(total, 'instância', 'instâncias') : count(total, 'par', 'pares')} contra “${second}”${isPooled ? ', pela média das sementes' : ''}. ${verdicts[verdict]}`;
    },
  },
};
