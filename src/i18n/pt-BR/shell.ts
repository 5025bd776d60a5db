import { LIMITS } from '../../core/limits';
import type { Messages } from '../en';
import { NOUNS } from './nouns';
import { numbers } from './numbers';

const { rows, columns } = NOUNS.plain;

export const shell: Messages['shell'] = {
  tabs: { label: 'Abas', inspect: 'Examinar', compare: 'Comparar', experiment: 'Experimento' },
  close: 'Fechar',
  dismiss: 'Fechar aviso',
  openFile: 'Abrir',
  dropHere: 'Solte aqui os arquivos de instância',
  licences: {
    title: 'Licenças',
    intro:
      'O Set Cover Lab é software livre, e você pode repassá-lo. Estas são a licença dele e as das bibliotecas que ele inclui, em inglês.',
  },
  downloading: 'Carregando esta parte da página…',
  reading: (name) => `Lendo ${name}…`,
  cancel: 'Cancelar',
  copyByHand: 'O navegador não permitiu a cópia automática. O texto está selecionado para você copiar.',
  instances: {
    find: 'Procurar uma instância',
    noMatch: 'Nenhuma instância tem esse nome.',
    title: 'Instâncias',
    samples: {
      stations: {
        name: 'Bombeiros',
        teaches:
          'Postos devem atender todos os bairros. O guloso escolhe postos baratos que se sobrepõem; a busca melhora a solução.',
      },
      five: {
        name: 'Cinco elementos',
        teaches: 'O problema em miniatura: quatro conjuntos de mesmo custo, dos quais dois cobrem tudo.',
      },
      harmonic: {
        name: 'Pior caso do guloso',
        teaches:
          'Cada coluna de uma só linha parece um pouco mais barata, por linha, que a coluna com as n linhas, e o guloso paga cerca de ln n vezes o ótimo.',
      },
    },
    size: (rowCount, columnCount) => `${numbers.whole(rowCount)} × ${numbers.whole(columnCount)}`,
    format: (name) => `Formato ${name}`,
    facts: (facts) =>
      `${rows(facts.rows)} × ${columns(facts.columns)} · densidade ${facts.density} · ${facts.lowest === facts.highest ? `todos os custos ${facts.lowest}` : `custos de ${facts.lowest} a ${facts.highest}`}`,
    recognised: (name) => `reconhecida como ${name}`,
    remove: (name) => `Remover ${name}`,
    readAs: (format) => `Ler como ${format}`,
    reference: {
      label: 'Seu custo de referência',
      help: 'É a base do GAP. Deixe em branco para usar um custo conhecido.',
    },
  },
  generator: {
    open: 'Gerar…',
    title: 'Gerar uma instância',
    submit: 'Gerar',
    fields: {
      kind: {
        label: 'Tipo',
        help: 'Aleatória como os arquivos Teste, com turnos de trabalho como os Wren, ou com locais em um mapa.',
      },
      rows: { label: 'Linhas', help: 'Toda linha é coberta por pelo menos uma coluna.' },
      columns: { label: 'Colunas', help: 'Mais colunas, mais opções.' },
      size: { label: 'Linhas por coluna', help: 'Em média.' },
      seed: { label: 'Semente', help: 'A mesma semente gera a mesma instância.' },
    },
    kinds: { random: 'Aleatória', schedule: 'Escala de motoristas', town: 'Cidade' },
    name: (facts) =>
      `${facts.kind} ${numbers.whole(facts.rows)} × ${numbers.whole(facts.columns)}${facts.size ? `, ${numbers.whole(facts.size)} por coluna` : ''}, semente ${facts.seed}`,
    townFields: {
      rows: { label: 'Bairros', help: 'Todo bairro fica ao alcance de um posto.' },
      columns: { label: 'Postos', help: 'Os locais candidatos.' },
      size: { label: 'Bairros por posto', help: 'Em média, ou mais se os postos forem poucos.' },
    },
    faults: {
      tooLarge: (labels) =>
        `“${labels.columns}” × “${labels.size}” ultrapassa o limite de ${numbers.whole(LIMITS.nonzeros)} elementos não nulos.`,
      sizeOverRows: (labels) => `“${labels.size}” não pode ser maior que “${labels.rows}”.`,
      tooFewColumns: (labels) =>
        `“${labels.columns}” × “${labels.size}” deve ser pelo menos igual a “${labels.rows}”; caso contrário, não é possível cobrir tudo.`,
    },
  },
  notices: {
    refused: (name) => `${name} não foi carregado.`,
    assumed: (name) => `${name} foi carregado, mas confira se a leitura está correta.`,
    removed: (name) => `${name} saiu da lista.`,
    badLink: 'Algumas configurações do link não são válidas.',
    failed: 'O processamento em segundo plano falhou.',
    failedHelp: (detail) => `O que foi encontrado até aqui foi mantido. (${detail})`,
    obstacles: {
      workers: {
        what: 'Os algoritmos não podem ser executados, pois os Web Workers estão bloqueados.',
        remedy:
          'Peça ao administrador do site que permita “worker-src blob:” na Content-Security-Policy do servidor, ou abra o setcover-lab.html a partir do seu disco.',
      },
      webAssembly: {
        what: 'O solver HiGHS não pode ser executado, pois o WebAssembly está bloqueado.',
        remedy:
          "Ele prova a otimalidade. A Content-Security-Policy do servidor deve permitir “script-src 'wasm-unsafe-eval'”, e o WebAssembly deve estar ativado no navegador.",
      },
      highsFile: {
        what: 'Não foi possível carregar o solver HiGHS.',
        remedy:
          "Ele prova a otimalidade. Verifique sua conexão. O servidor deve ter o arquivo .wasm, e sua Content-Security-Policy deve permitir “connect-src 'self' data:”.",
      },
      chunk: {
        what: 'Não foi possível baixar uma parte da página.',
        remedy:
          'Verifique a conexão e tente de novo. Se o site foi atualizado com esta página aberta, recarregue-a.',
      },
    },
    reload: 'Recarregar a página',
    keptOnReload: 'Seu trabalho será mantido.',
    lostOnReload:
      'Este navegador não está salvando seu trabalho; use “Salvar o trabalho” antes de recarregar.',
    tryAgain: 'Tentar de novo',
    drawingFailed: (detail) => `Não foi possível desenhar esta parte (${detail}). Seu trabalho foi mantido.`,
  },
};
