import type { Messages } from '../en';
import type { Nouns } from './nouns';
import { numbers } from './numbers';

const { whole } = numbers;

export const pictures = ({
  row,
  column,
  rows,
  columns,
  covers,
  held,
  o,
  a,
}: Nouns): Messages['pictures'] => ({
  title: 'Figura',
  enlarge: (picture) => `Ampliar: ${picture}`,
  shrink: 'Mostrar todos os painéis',
  legend: {
    title: 'Legenda',
    plain: covers,
    uncovered: `descobert${o}`,
    rival: `candidat${o}`,
    sole: 'só nesta pista',
    parents: 'pai A, B',
    untaken: `não herdad${o}`,
    roles: {
      run: { cover: held, added: 'entrou', removed: 'saiu', redundant: 'caiu' },
      trial: { cover: 'na sua lista', added: '', removed: '', redundant: 'redundante' },
      overlay: { cover: 'nas duas', added: 'só na melhor', removed: 'só na heurística', redundant: '' },
    },
    covered: `${row} cobert${o}`,
    box: `${column} da cobertura`,
    mended: { run: `recém-cobert${o}`, trial: '', overlay: 'só na melhor' },
    times: 'vezes',
  },
  matrix: {
    title: 'Matriz de cobertura',
    help: 'Matriz de cobertura. As setas andam entre as células; mais e menos ampliam e reduzem.',
    view: 'Vista',
    views: { blocks: 'Cobertura', file: 'Arquivo' },
    whole: `A matriz inteira como no arquivo: ${row}s na vertical, ${column}s na horizontal. Amplie para ler.`,
    zoomIn: 'Ampliar',
    zoomOut: 'Reduzir',
    fit: 'Mostrar tudo',
    cost: 'custo',
    parents: ['A', 'B'],
    cell: (own, other, isCovering) => `${own} ${isCovering ? covers : `não ${covers}`} ${other}`,
    columnFacts: (cost, size) => `custa ${cost}, ${covers} ${rows(size)}`,
    rowFacts: (times) =>
      times === 0
        ? `${o} ${row} está descobert${o}`
        : times === 1
          ? `só um${a} ${column} cobre ${o} ${row} agora`
          : `${o} ${row} é cobert${o} ${whole(times)} vezes`,
  },
  blocks: {
    help: `${row}s, agrupad${o}s pel${o} ${column} que ${o}s cobre. As setas andam entre os grupos.`,
    inFileOrder: (stride) =>
      `Cada marca é um${a} ${row}, na ordem do arquivo${stride > 1 ? `; só um${a} em ${whole(stride)} aparece` : ''}. Só ${o} ${column} do momento é desenhad${o}.`,
    grouped: (facts) =>
      `Cada marca é um${a} ${row}, na caixa de um${a} ${column} que ${o} ${facts.isAtStart ? 'cobria no início da iteração' : 'cobre'}, na ordem da cobertura. Sem caixa: ${columns(facts.others)}.`,
    ofParents: `Cada marca é um${a} ${row}, na caixa de um${a} ${column} dos pais: primeiro só de A, depois de ambos, depois só de B.`,
    paired: `Cada marca é um${a} ${row}, com ${o} ${column} que ${o} cobre. ${o.toUpperCase()}s das duas pistas vêm antes, na ordem do arquivo.`,
  },
  closeUp: {
    title: 'De perto',
    some: (shown, all) => `${whole(shown)} de ${rows(all)}`,
    hint: `Avance, ou aponte um${a} ${column}, para ver aqui ${o}s ${row}s que cobre.`,
  },
  curve: {
    title: 'Custo',
    titles: {
      iteration: 'Custo por iteração',
      pick: 'Custo por escolha',
      work: 'Custo por trabalho',
      time: 'Custo por tempo',
    },
    episode: { construction: 'Esta construção, passo a passo', iteration: 'Esta iteração, passo a passo' },
    tried: 'tentado',
    current: 'aceito',
    best: 'melhor',
    mean: 'média',
    dearest: 'pior',
    empty: 'Nada a desenhar ainda',
    ends: 'fim de reinício',
    wholeRun: 'Ver tudo',
    toBeat: (cost) => `a superar: ${cost}`,
    tip: (cost, isCover) => `${cost}, ${isCover ? 'uma cobertura' : 'ainda não cobre tudo'}`,
  },
});
