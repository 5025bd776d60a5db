import type { Messages } from '../en';
import type { Nouns } from './nouns';

export const worksheet = ({ row, column, rows, covers, o, a }: Nouns): Messages['worksheet'] => ({
  options: {
    variants: { label: 'Variantes', help: 'Uma página por aluno, de 1 a 200.' },
    seed: { label: 'Semente', help: 'A mesma semente dá as mesmas folhas e o mesmo gabarito.' },
    source: { label: 'Instâncias', help: 'Uma instância nova para cada variante, ou a que está na tela.' },
    paper: { label: 'Papel', help: 'O tamanho das páginas.' },
    pages: { label: 'Páginas', help: 'O gabarito vem depois de todas as páginas dos alunos.' },
  },
  values: {
    generated: 'Geradas',
    current: 'Instância atual',
    a4: 'A4',
    letter: 'Carta',
    both: 'Alunos e gabarito',
    students: 'Só alunos',
    key: 'Só gabarito',
  },
  notes: {
    obstacles: {
      size: (most) =>
        `A instância atual é grande demais para resolver à mão: o limite é de ${most.rows} linhas e ${most.columns} colunas.`,
      costs: (most) =>
        `Os custos da instância atual são longos demais para contas à mão: o limite é de ${most.costDigits} dígitos.`,
      noCover: () => 'A instância atual não tem cobertura.',
    },
    generatedInstead: 'Por isso, estas variantes são geradas.',
    tally: (tally) =>
      `Variantes com um empate em que first e best divergem: ${tally.ties} de ${tally.total}. Com ${column} redundante: ${tally.redundant}. Aceitas: ${tally.kept}. Remoções diferentes: ${tally.removals}.`,
    lacking: 'Para ter empate em todas, redundância na maioria e os dois vereditos, escolha Geradas.',
    numbered: 'Os nomes que não cabem na tabela são trocados por números, que o gabarito explica.',
    knownSeed: 'Se for valer nota, troque a semente: quem a conhece pode gerar o gabarito.',
    localLinks:
      'Os links do gabarito só abrem neste computador, pois esta página não está em um site público.',
    progress: (done, total) => `Preparando a variante ${done} de ${total}…`,
  },

  title: (variant) => `Cobertura de conjuntos: variante ${variant}`,
  keyTitle: (variant) => `Gabarito: variante ${variant}`,
  instanceName: (variant, seed) => `Exercício, variante ${variant}, semente ${seed}`,
  seed: (seed) => `Semente ${seed}`,
  name: 'Nome',
  introduction: `Uma cobertura é um conjunto de ${column}s que ${covers} tod${o}s ${o}s ${row}s. Na tabela, ● indica que ${o} ${column} ${covers} ${o} ${row}. Cada ${column} custa c e cobriria k ${row}s ainda descobert${o}s. Pule ${o}s que têm k = 0. Compare c/k sem arredondar: há empate se mais de um${a} tem o menor c/k. Se não houver o que listar, escreva “nada”.`,
  table: {
    column,
    cost: 'custo c',
    working: 'rascunho',
    pick: (round) => `escolha ${round}`,
    addition: (round) => `reparo ${round}`,
    barred: '> E',
  },
  legend: `A parte de baixo dá c/k antes de cada escolha. A moldura marca ${o} ${column} escolhid${o}, e o cinza marca um empate. Um título sublinhado abre o seu passo no Set Cover Lab.`,
  namesOf: { rows: `Nomes d${o}s ${row}s`, columns: `Nomes d${o}s ${column}s` },

  headings: {
    greedy: 'Guloso',
    limits: 'D e E',
    removal: 'Remoção',
    repair: 'Reparo',
    tie: 'First e best',
    redundancy: 'Redundância',
    verdict: 'Veredito',
  },
  questions: {
    greedy: `Comece sem ${column}s. Enquanto houver ${row} descobert${o}, escolha ${o} ${column} de menor c/k. No empate, escolha ${o} mais à esquerda. Mantenha todas as escolhas, mesmo as redundantes.`,
    limits: ({ rho1, rho2 }) =>
      `Sejam ρ₁ = ${rho1} e ρ₂ = ${rho2}. D é ρ₁ × o número de escolhas. O teto E é ρ₂ × o maior custo entre as escolhas. Se um resultado não for inteiro, arredonde para cima.`,
    removal: `Leia esta lista a partir da esquerda e remova ${o}s D primeir${o}s ${column}s que estiverem entre as escolhas:`,
    repair: (rule) =>
      `Enquanto houver ${row} descobert${o}, inclua ${o} ${column} de menor c/k entre ${o}s que custam no máximo E. Se nenhum${a} tiver k > 0, ignore E. Um${a} ${column} removid${o} pode voltar. No empate, siga ${rule} improvement, definido na questão 5.`,
    tie: `Entre ${column}s empatad${o}s, first improvement fica com ${o} mais à esquerda. Best improvement fica com ${o} de maior k; se o empate continuar, com ${o} que tem mais ● na tabela; depois, com ${o} mais à esquerda. Responda para o primeiro passo do seu reparo que tiver empate.`,
    redundancy: `Liste as escolhas não removidas, em ordem, e depois as inclusões, em ordem. Percorra a lista uma vez, do fim ao início. Descarte um${a} ${column} se ${o}s outr${o}s ainda na lista ${covers}m tod${o}s ${o}s ${row}s del${a || 'e'}.`,
    verdict:
      'A nova cobertura é aceita se custar menos que a do guloso. Se custar o mesmo ou mais, o movimento é desfeito.',
  },
  fields: {
    picks: 'Escolhas, em ordem',
    heldCost: 'Custo total',
    removals: 'D',
    cap: 'E',
    removed: `Removid${o}s`,
    opened: `${row[0].toUpperCase()}${row.slice(1)}s descobert${o}s`,
    added: 'Inclusões, em ordem',
    tied: `Empatad${o}s`,
    first: 'First escolhe',
    best: 'Best escolhe',
    dropped: 'Descartes, em ordem',
    cost: 'Novo custo',
    verdict: 'Aceito ou desfeito',
  },
  none: 'nada',
  kept: 'aceito',
  undone: 'desfeito',
  working: {
    greedy: (sum) => `As escolhas custam ${sum}.`,
    limits: (removals, cap) => `Antes de arredondar para cima, D é ${removals} e E é ${cap}.`,
    removal: (order, stayed) => `A lista é ${order}. Escolhas que ficam: ${stayed}.`,
    repair: (rule, barred) =>
      `Os empates seguem ${rule} improvement. ${o.toUpperCase()}s ${column}s que E barra: ${barred}.`,
    noRepair: `Nenhum${a} ${row} fica descobert${o}, então nada é incluído.`,
    noTie: 'Este reparo não tem empate.',
    tie: (round) => `O primeiro empate ocorre no reparo ${round}.`,
    tiedColumn: (name, gain, size) => `Para ${o} ${column} ${name}, k = ${gain}, com ${rows(size)} ao todo.`,
    agree: 'Aqui first e best coincidem.',
    stays: (name, own) => `${name} fica pel${o} ${row} ${own}`,
    goes: (name) => `${name} é descartad${o}`,
    checks: (checks) => `Do fim ao início: ${checks}.`,
    verdict: (facts) =>
      `A nova cobertura é ${facts.result}. Custa ${facts.sum}, o que ${facts.isKept ? '' : 'não '}é menor que ${facts.held}.`,
  },
});
