import { LIMITS } from '../../core/limits';
import type { Accepted } from '../../core/options';
import type { Messages } from '../en';
import { FORMULAS } from '../formulas';
import { numbers } from './numbers';

const { whole, exact } = numbers;

function accepted({ words, range }: Accepted): string {
  if (!range) return `um destes: ${words.join(', ')}`;
  const kind = range.decimals ? 'um número' : 'um número inteiro';
  const decimals = range.decimals ? `, com até ${range.decimals} casas decimais` : '';
  return [`${kind} de ${exact(range.min)} até o limite de ${exact(range.max)}${decimals}`, ...words].join(
    ', ou ',
  );
}

export const settings: Messages['settings'] = {
  title: 'Ajustes',
  more: 'Mais ajustes',
  reset: 'Voltar aos padrões',
  dropStart: 'Remover a lista inicial',
  conditions: {
    changed: (changed) => `Outros ajustes: ${changed}.`,
    start: (columns, runs, lane) =>
      `${lane === undefined ? (runs > 1 ? 'Os dois lados partem' : 'Esta execução parte') : `O lado ${lane === 0 ? 'esquerdo' : 'direito'} parte`} da sua lista de ${columns}.`,
  },
  whichNumber: (typed) => `Que número você quer dizer com “${typed}”?`,
  about: (exactly, rounded) => `${exactly} (cerca de ${rounded})`,
  mixed: 'difere entre os lados',
  automatic: 'automático',
  problems: {
    badOption: ({ option, text, accepts }) =>
      `${option}: “${text.slice(0, 40)}” não é permitido. Informe ${accepted(accepts)}.`,
    unknownOption: ({ option }) => `Não existe o ajuste “${option.slice(0, 40)}”.`,
    unknownColumns: ({ option, labels }) =>
      `${option}: a instância não tem a coluna ${labels.slice(0, 5).join(', ')}.`,
    notACover: ({ option }) => `${option}: estas colunas não cobrem todas as linhas.`,
    notInCover: ({ option }) => `${option}: só colunas da cobertura podem ser removidas.`,
    crossedOptions: ({ option, other }) => `${option} não pode ser maior que ${other}.`,
    tooManyIterations: ({ total }) =>
      `restarts × restart-iterations dá ${whole(total)}, acima do limite de ${whole(LIMITS.iterations)} iterações.`,
  },
  fields: {
    algorithm: { label: 'Algoritmo', help: 'Qual método executar.' },
    function: {
      label: 'Função gulosa',
      help: 'c é o custo da coluna; k, suas linhas descobertas; tamanho, todas as suas linhas. “Linha sorteada” ignora os três.',
    },
    ties: { label: 'Desempate', help: 'Qual coluna o guloso escolhe quando várias têm o mesmo valor.' },
    improvement: {
      label: 'Melhoria',
      help: 'First fica com a primeira opção que serve; best, com a melhor de todas.',
    },
    tolerance: {
      label: 'Tolerância (%)',
      help: 'Quanto uma candidata pode passar do menor c/k, ou “all” para todas.',
    },
    iterations: { label: 'Iterações', help: 'A busca divide N em √N reinícios de √N iterações.' },
    seed: { label: 'Semente', help: 'A mesma semente dá a mesma execução.' },
    drop: { label: 'Quanto remover', help: 'Fixa D. Se vazio, a busca o sorteia, e a descida usa 2.' },
    localSearch: {
      label: 'Busca local',
      help: 'Iterações da busca local em cada nova cobertura; 0 é nenhuma.',
    },
    restartsUse: {
      label: 'Os outros reinícios usam',
      help: 'Como cada reinício após o primeiro constrói sua cobertura.',
    },
    restarts: { label: 'Reinícios', help: 'Em vez de √N.' },
    restartIterations: { label: 'Iterações por reinício', help: 'Em vez de N ÷ reinícios.' },
    rho1Min: { label: 'ρ₁ mínimo', help: 'A menor fração da cobertura a remover.' },
    rho1Max: { label: 'ρ₁ máximo', help: 'A maior fração da cobertura a remover.' },
    rho2Min: { label: 'ρ₂ mínimo', help: 'O menor teto de custo, em múltiplos do maior custo da cobertura.' },
    rho2Max: { label: 'ρ₂ máximo', help: 'O maior teto de custo, nos mesmos múltiplos.' },
    start: { label: 'Partir de', help: 'Colunas com que a primeira construção começa, como 3,17,42.' },
    timeLimit: {
      label: 'Limite de tempo (s)',
      help: 'Interrompe a execução e guarda o melhor até ali.',
    },
  },
  families: {
    construction: 'Construções',
    local: 'Busca local',
    manyCovers: 'Aprender com muitas coberturas',
    bound: 'Limites inferiores por preços',
    optimum: 'O ótimo',
  },
  names: {
    functions: {
      ...FORMULAS,
      random: 'função sorteada',
      coverage: 'mais linhas',
      'c/size': 'c/tamanho',
      'random-row': 'linha sorteada',
    },
    ties: { index: 'menor número', ranked: 'melhor na rodada anterior', random: 'sorteio' },
    improvements: { first: 'first', best: 'best' },
    restartsUse: { random: 'uma função sorteada', same: 'a mesma função' },

    all: 'todas',
  },
  summary: {
    iterations: (iterations) => `${whole(iterations)} iter.`,
    inRestarts: (iterations, restarts) => `${iterations} em ${whole(restarts)} reinícios`,
    given: 'da sua lista',
    seed: (seed) => `semente ${seed}`,
  },
};
