import type { Messages } from '../en';
import { numbers } from './numbers';

const { whole, count, exact } = numbers;
const UNITS = { bytes: 'bytes', runs: 'execuções', lines: 'linhas' };
const FIELDS = {
  instance: 'instância',
  algorithm: 'algoritmo',
  cost: 'custo',
  seed: 'semente',
  seconds: 'segundos',
};

export const imported: Messages['imported'] = {
  title: 'Execuções importadas',
  algorithm: (name, cutoff) => `${name}${cutoff === undefined ? '' : `, ${exact(cutoff)} s`} (importado)`,
  summary: (facts) =>
    `${count(facts.runs, 'execução', 'execuções')} de ${count(facts.algorithms, 'algoritmo', 'algoritmos')}. ${facts.checked === 0 ? 'Nenhuma resposta foi conferida' : count(facts.checked, 'resposta foi conferida', 'respostas foram conferidas')} com uma instância. ${facts.flagged === 0 ? 'Nenhuma execução está sinalizada' : count(facts.flagged, 'execução está sinalizada', 'execuções estão sinalizadas')}.`,
  runOurs: 'Para compará-las com outros algoritmos, inicie-os à esquerda.',
  beside: 'Ao lado das execuções importadas, nas instâncias delas',
  absent: (instances) =>
    `${count(instances, 'instância não está carregada', 'instâncias não estão carregadas')}. Solte um arquivo de mesmo nome para conferir as respostas, ou digite um custo para obter GAPs.`,
  reference: (name) => `Custo de referência de ${name}`,
  check: 'Conferência',
  sound: 'Correta',
  unchecked: 'Não conferida',
  flagged: 'Execuções sinalizadas',
  flaggedStay: 'Estas execuções ficam nas tabelas como foram informadas.',
  faults: {
    noResult: () => 'Sem resultado: a execução não informa custo.',
    unknownColumns: ({ unknown }) => `Não é uma cobertura: a instância não tem a coluna ${unknown}.`,
    notACover: ({ uncovered }) =>
      `Não é uma cobertura: ${count(uncovered, 'linha descoberta', 'linhas descobertas')}.`,
    wrongCost: ({ reported, cost }) => `Custo errado: informa ${reported}, mas suas colunas custam ${cost}.`,
    belowBound: ({ reported }) => `Custo errado: nenhuma cobertura desta instância custa só ${reported}.`,
    rises: ({ line }) => `O custo sobe na linha ${whole(line)} do trace. Vale o menor custo.`,
  },
  star: '* Este valor inclui uma execução sinalizada.',
  withoutResult: 'Execuções sem resultado não entram nestes valores.',
  fromZero: (algorithms) =>
    `As colunas são contadas a partir de 0 em respostas de: ${algorithms.join('; ')}.`,
  machines: 'Os tempos importados vêm de outra máquina, então não se comparam diretamente com os demais.',
  traceTime: 'O tempo de um trace é o da sua última melhoria.',
  pairedInOrder: 'Execuções importadas são pareadas na ordem das sementes.',
  pairedFlagged: 'Algumas delas estão sinalizadas, então não confie neste resultado.',
  progress: (done, total) => `arquivo ${whole(done + 1)} de ${whole(total)}`,
  notLoaded: (hasOthers) =>
    hasOthers ? 'Algumas execuções não foram carregadas; as demais, sim.' : 'Nenhuma execução foi carregada.',
  more: (more) => `E mais ${whole(more)}.`,
  problems: {
    traceName: () =>
      'o nome de um trace deve ser instância_método_tempo_semente.trace, como scp41_LS1_30_4.trace. A semente é opcional.',
    unreadable: () => 'o navegador não conseguiu ler o arquivo.',
    tooLarge: ({ what, limit }) => `passa do limite de ${whole(limit)} ${UNITS[what]}.`,
    traceLine: ({ line, text }) =>
      `a linha ${line} deveria ter os segundos e depois o custo, mas tem “${text}”.`,
    timeFalls: ({ line, text }) =>
      `na linha ${line}, “${text}”, o tempo volta. Primeiro vêm os segundos, depois o custo.`,
    badCell: ({ line, field, text }) =>
      text
        ? `a linha ${line} tem “${text}” em “${FIELDS[field]}”.`
        : `a linha ${line} não tem ${FIELDS[field]}.`,
  },
  success: {
    timeToTarget: 'Tempo até o alvo',
    byGap: 'GAP em tempos escolhidos',
    share: 'Fração das execuções',
    chart: 'Gráfico',
    bestFound: 'melhor encontrado',
    within: (gap, reference) => `até ${gap} (${reference})`,
    after: (time) => `após ${time}`,
    timeAxis: 'Tempo',
    gapAxis: (reference) => `GAP (referência: ${reference})`,
    ofRuns: (some, all) => `${whole(some)} de ${whole(all)}`,
    failures: 'Todas as execuções contam. A que nunca chega lá, ou cujo resultado é falso, é um fracasso.',
    target: { label: 'GAP alvo (%)', help: '' },
    times: {
      label: 'Tempos (s)',
      help: '',
      refusal: (most) => `Informe até ${most} tempos em segundos, separados por espaços.`,
    },
  },
};
