import { FEWEST_TELLING_PAIRS } from '../../experiment/signed-rank';
import type { Messages } from '../en';
import { numbers } from './numbers';

const { whole, count } = numbers;

type Pairing = Parameters<Messages['experiment']['pairs']['sentence']>[0];

function tally({ first, second, wins, ties, losses, isPooled, seeds, finished, planned }: Pairing): string {
  const total = wins + ties + losses;
  const among = isPooled ? count(total, 'instância', 'instâncias') : count(total, 'par', 'pares');
  const over = finished < planned ? 'dos pares concluídos' : `de ${whole(seeds)} sementes`;
  return `“${first}” venceu ${whole(wins)}, empatou ${whole(ties)} e perdeu ${whole(losses)} de ${among} contra “${second}”${isPooled && seeds > 1 ? `, pela média ${over}` : ''}.`;
}

function advice({ isPooled, finished, planned, runOnce }: Pairing): string {
  if (finished < planned) return '';
  if (isPooled) return ' Mais sementes não contam como mais instâncias.';
  return runOnce.length === 2
    ? ' Nenhum dos dois faz escolhas aleatórias, então mais sementes não ajudariam.'
    : ' Execute com mais sementes.';
}

function conclusion(facts: Pairing): string {
  const test = `(teste de Wilcoxon, p ${facts.chance})`;
  const better = (name: string) =>
    `${facts.winsBySize ? `Mas o teste também considera o tamanho de cada diferença, e as vitórias de “${name}” foram maiores. ` : ''}O acaso dificilmente explica isso ${test}: “${name}” é melhor aqui.`;
  return {
    tooFew: `O teste de Wilcoxon não permite concluir: ele precisa de ao menos ${FEWEST_TELLING_PAIRS} ${facts.isPooled ? 'instâncias' : 'pares'} com custos diferentes.${advice(facts)}`,
    allTied: 'Todos os pares tiveram o mesmo custo, então não há diferença a testar.',
    unclear: `O acaso pode explicar isso ${test}, então nenhum se mostrou melhor.`,
    firstBetter: better(facts.first),
    secondBetter: better(facts.second),
  }[facts.verdict];
}

function pairingSentence(facts: Pairing): string {
  const { finished, planned, runOnce, seeds } = facts;
  if (finished === 0) return 'Nenhum par de execuções terminou ainda.';
  return [
    finished < planned &&
      `Só ${whole(finished)} dos ${whole(planned)} pares de execuções ${finished === 1 ? 'terminou' : 'terminaram'}.`,
    runOnce.length === 1 &&
      seeds > 1 &&
      `“${runOnce[0]}” não faz escolhas aleatórias, então sua única execução é comparada com cada semente.`,
    tally(facts),
    conclusion(facts),
  ]
    .filter(Boolean)
    .join(' ');
}

export const experiment: Messages['experiment'] = {
  setup: {
    title: 'Configuração',
    protocol: 'Executar o protocolo do curso',
    protocolHelp: 'As duas construções, e first e best entre colunas empatadas: 100 e 10.000 iterações.',
    genetic: 'Executar o estudo do genético',
    geneticHelp: '10 sementes, 10.000 filhos cada, com e sem busca local.',
    brussels: 'Executar o exercício de Bruxelas',
    brusselsHelp: 'Quatro construções, com e sem colunas redundantes, e quatro descidas.',
    instances: 'Instâncias',
    chosen: (chosen, all) => `${whole(chosen)} de ${whole(all)}`,
    all: 'Todas',
    none: 'Nenhuma',
    algorithms: 'Algoritmos',
    add: 'Adicionar um algoritmo',
    remove: (name) => `Remover ${name}`,
    seeds: { label: 'Sementes', help: 'Quantas testar.' },
    firstSeed: { label: 'Semente inicial', help: 'Depois +1, +2, …' },
    run: (runs) => `Iniciar ${count(runs, 'execução', 'execuções')}`,
  },
  empty: {
    title: 'Tabelas para o seu relatório',
    help: 'Solte seus arquivos de instância em qualquer lugar da página e execute o protocolo do curso ou sua própria lista de algoritmos. Custos, GAPs, tempos e colunas escolhidas aparecem aqui conforme as execuções terminam. Você também pode soltar os traces do seu programa, ou um CSV com as colunas instância, algoritmo e custo.',
  },
  results: 'Resultados',
  history: 'Experimento exibido',
  name: (time, instances, arms) =>
    `${time} · ${count(instances, 'instância', 'instâncias')} × ${count(arms, 'algoritmo', 'algoritmos')}`,
  progress: (done, total) => `${whole(done)} de ${count(total, 'execução', 'execuções')}`,
  stop: 'Parar',
  resume: 'Continuar',
  delete: 'Excluir este experimento',
  confirmDelete: 'Excluir este experimento e seus resultados?',
  exportAll: 'Exportar',
  exportAs: (title, format) => `${title}: ${format}`,
  inspect: 'Examinar esta execução',
  showAll: (rows) => `Mostrar as ${whole(rows)} linhas`,
  oneSeed: 'Uma execução não prova nada: outra semente pode dar o resultado oposto.',
  moreSeeds: (seeds) => `Executar ${seeds} sementes`,
  tables: {
    costs: 'Custo',
    times: 'Tempo em segundos',
    statistics: 'Estatísticas das sementes',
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
    spread: 'Desvio padrão',
    gap: 'GAP da mediana (%)',
    reference: 'Referência do GAP',
    publishedCost: 'Custo publicado',
    columns: 'Colunas',
  },
  totals: {
    meanGap: 'GAP médio (%)',
    totalTime: 'Tempo total (s)',
    timesBest: 'Vezes o melhor',
    over: (name, instances) => `${name}, ${count(instances, 'instância', 'instâncias')}`,
    against: (kinds) =>
      `Referência do GAP médio: ${kinds.map(([name, instances]) => `${name} (${count(instances, 'instância', 'instâncias')})`).join(', ')}.`,
    ties: '“Vezes o melhor” conta as instâncias em que nenhum algoritmo foi mais barato.',
  },
  plot: 'Custo de cada execução',
  page: 'Instâncias exibidas',
  spread: (what, basis) => (basis ? `${what}: ${basis}; a faixa vai do 1º ao 3º quartil` : what),
  basis: {
    seeds: (seeds) => `mediana de ${whole(seeds)} sementes`,
    finished: 'mediana das execuções concluídas',
    runs: (runs) => count(runs, 'execução', 'execuções'),
    runsByValue: (runs) => `execuções em cada valor: ${runs.map(whole).join('; ')}`,
  },
  arms: {
    ties: (rule) => `desempate: ${rule}`,
    redundancy: { keep: 'com redundantes', drop: 'sem redundantes' },
    start: (list) => `lista inicial: ${list}`,
  },
  notes: {
    courseTies: (rule) => `As construções usam a regra de desempate do curso: ${rule}.`,
    unknownStart: (instances) =>
      `Uma lista inicial cita colunas que não existem em ${instances.join(', ')}. Essas colunas são ignoradas.`,
  },
  convergence: {
    title: 'Convergência',
    best: 'Melhor custo',
    axes: { iteration: 'Iteração', seconds: 'Tempo' },
    logarithmic: 'Eixo logarítmico',
    notStored: 'Só os resultados finais destas execuções foram guardados.',
    runAgain: 'Executar de novo',
  },
  sweep: {
    add: 'Variar um parâmetro',
    remove: 'Deixar de variar',
    setting: 'Parâmetro a variar',
    values: 'Valores',
    help: 'Cada algoritmo que usa o parâmetro é executado com cada valor.',
    unused: 'Nenhum algoritmo da lista usa este parâmetro.',
    length: (fewest, most) => `Informe de ${fewest} a ${most} valores diferentes, separados por espaços.`,
    title: (setting) => `Custo por “${setting}”`,
    plot: (setting) => `Custo em função de “${setting}”`,
  },
  pairs: {
    title: 'Algum é melhor?',
    first: 'Este algoritmo',
    second: 'Contra',
    on: 'Em',
    pooled: 'todas as instâncias juntas',
    sentence: pairingSentence,
  },
};
