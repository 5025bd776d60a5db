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
    subject: `${column} da vez`,
    changed: { covered: `cobert${o} agora`, uncovered: `descobert${o} agora` },
    drawn: `${row} da vez`,
    pointedAt: `${row} d${o} ${column} apontad${o}`,
    link: `${column} ${covers} ${row}`,
    sole: 'só neste lado',
    roles: {
      run: { cover: held, added: `incluíd${o}`, removed: `removid${o}`, redundant: `descartad${o}` },
      trial: { cover: 'na sua lista', added: '', removed: '', redundant: 'redundante' },
      overlay: { cover: 'nas duas', added: 'só na melhor', removed: 'só na heurística', redundant: '' },
    },
    covered: `${row} cobert${o}`,
    ofAdded: { run: `cobert${o} por ${column} incluíd${o}`, trial: '', overlay: 'só na melhor' },
    times: `vezes cobert${o}`,
    barred: 'custa mais que E',
    atRisk: { alone: `ficaria descobert${o}`, guessed: 'sua resposta' },
  },
  matrix: {
    title: 'Matriz de cobertura',
    help: 'Matriz de cobertura. Use as setas para percorrer as células, e + e − para ampliar e reduzir.',
    view: 'Visualização',
    views: { inPlay: 'Em jogo', blocks: 'Caixas', file: 'Matriz' },
    whole: `A matriz inteira, com ${row}s e ${column}s na ordem do arquivo. Amplie para ler. As contagens incluem ${column}s fora da tela.`,
    zoomIn: 'Ampliar',
    zoomOut: 'Reduzir',
    fit: 'Mostrar tudo',
    cost: 'custo',
    cell: (subject, other, isCovering) => `${subject} ${isCovering ? covers : `não ${covers}`} ${other}`,
    columnFacts: (cost, size) => `custa ${cost}, ${covers} ${rows(size)}`,
    rowFacts: (times) =>
      times === 0
        ? `${o} ${row} está descobert${o}`
        : times === 1
          ? `só um${a} ${column} cobre ${o} ${row} agora`
          : `${o} ${row} é cobert${o} ${whole(times)} vezes`,
  },
  inPlay: {
    description: (rowCount, columnCount) =>
      `Na horizontal, ${o}s ${rows(rowCount)}. Na vertical, ${o}s ${column}s em jogo (de ${whole(columnCount)}), com o custo se couber.`,
    blank: (rowCount, columnCount) =>
      `Na horizontal, ${o}s ${rows(rowCount)}. Na vertical, por enquanto, ${o}s primeir${o}s d${o}s ${columns(columnCount)}.`,
    axes: { rows: `${row} →`, times: `cobert${o}` },
  },
  blocks: {
    help: `${row}s, agrupad${o}s pel${o} ${column} que ${o}s cobre. Use as setas para percorrer os grupos.`,
    inFileOrder: (stride) =>
      `Cada círculo é um${a} ${row}, na ordem do arquivo${stride > 1 ? `; só um${a} em ${whole(stride)} aparece` : ''}. Só ${o} ${column} da vez é desenhad${o}.`,
    grouped: (facts) =>
      `Cada caixa é um${a} ${column} selecionad${o}${facts.isAtStart ? ' no início da iteração ou jogada' : ''}, e cada círculo, um${a} ${row} que el${a || 'e'} ${covers}. Há mais ${columns(facts.others)} sem caixa.`,
    paired: `Cada caixa é um${a} ${column}, e cada círculo, um${a} ${row}. Primeiro vêm ${o}s comuns aos dois lados.`,
  },
  closeUp: {
    title: 'Detalhe',
    some: (shown, all) => `${whole(shown)} de ${rows(all)}`,
    others: `outr${o}s`,
    hint: `Avance um passo, ou aponte para um${a} ${column}, para ver aqui ${o}s ${row}s que el${a || 'e'} ${covers}.`,
  },
  curve: {
    title: 'Custo',
    titles: {
      iteration: 'Custo por iteração',
      pick: 'Custo após cada passo',
      work: 'Custo por trabalho',
      time: 'Custo por tempo',
    },
    episode: {
      construction: 'Esta construção, passo a passo',
      iteration: 'Esta iteração, passo a passo',
      move: 'Sua jogada, passo a passo',
    },
    tried: 'testado',
    current: 'atual',
    best: 'melhor',

    restart: 'reinício',
    empty: 'Ainda não há o que mostrar',
    ends: 'fim de um reinício',
    wholeRun: 'Ver tudo',
    toBeat: (cost) => `a superar: ${cost}`,
    tip: (cost, isCover) => `${cost}, ${isCover ? 'uma cobertura' : 'ainda não é cobertura'}`,
  },
});
