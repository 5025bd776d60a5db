import { LIMITS } from '../../core/limits';
import type { Messages } from '../en';
import { NOUNS } from './nouns';
import { numbers } from './numbers';

const { rows, columns } = NOUNS.plain;

export const shell: Messages['shell'] = {
  tabs: { label: 'Visões', inspect: 'Examinar', compare: 'Comparar', experiment: 'Experimento' },
  close: 'Fechar',
  dismiss: 'Dispensar',
  openFile: 'Abrir',
  dropHere: 'Solte aqui os arquivos de instância',
  reading: (name) => `Lendo ${name}…`,
  cancel: 'Cancelar',
  instances: {
    title: 'Instâncias',
    samples: {
      stations: {
        name: 'Bombeiros',
        teaches:
          'Postos devem atender todos os bairros. O guloso pega pechinchas que não combinam; a busca conserta.',
      },
      five: {
        name: 'Cinco elementos',
        teaches: 'O problema em miniatura: quatro conjuntos de mesmo custo, dos quais dois cobrem tudo.',
      },
      harmonic: {
        name: 'Pior caso do guloso',
        teaches:
          'Cada linha avulsa parece um pouco mais barata que a coluna com todas as n, e o guloso paga cerca de ln n vezes o ótimo.',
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
      help: 'O GAP é medido contra ele. Deixe vazio para usar um já conhecido.',
    },
  },
  generator: {
    open: 'Gerar…',
    title: 'Gerar uma instância',
    submit: 'Gerar',
    fields: {
      kind: {
        label: 'Tipo',
        help: 'Espalhada como os arquivos Teste, em turnos de trabalho como os Wren, ou num mapa.',
      },
      rows: { label: 'Linhas', help: 'Toda linha recebe ao menos uma coluna.' },
      columns: { label: 'Colunas', help: 'Mais colunas, mais opções.' },
      size: { label: 'Linhas por coluna', help: 'Em média.' },
      seed: { label: 'Semente', help: 'A mesma semente dá a mesma instância.' },
    },
    kinds: { random: 'Aleatória', schedule: 'Escala de motoristas', town: 'Cidade' },
    name: (facts) =>
      `${facts.kind} ${numbers.whole(facts.rows)} × ${numbers.whole(facts.columns)}${facts.size ? `, ${numbers.whole(facts.size)} por coluna` : ''}, semente ${facts.seed}`,
    townFields: {
      rows: { label: 'Bairros', help: 'Todo bairro fica ao alcance de um posto.' },
      columns: { label: 'Postos', help: 'Os locais entre os quais escolher.' },
      size: { label: 'Bairros por posto', help: 'Em média, ou mais se os postos forem poucos.' },
    },
    faults: {
      tooLarge: (labels) =>
        `“${labels.columns}” × “${labels.size}” passa do limite de ${numbers.whole(LIMITS.nonzeros)} elementos não nulos.`,
      sizeOverRows: (labels) => `“${labels.size}” não pode passar de “${labels.rows}”.`,
      tooFewColumns: (labels) =>
        `“${labels.columns}” × “${labels.size}” deve chegar a “${labels.rows}”, ou não cobririam tudo.`,
    },
  },
  notices: {
    refused: (name) => `${name} não foi carregado.`,
    assumed: (name) => `${name} foi carregado com uma suposição.`,
    removed: (name) => `${name} saiu da lista.`,
    badLink: 'Parte do link foi recusada.',
    failed: 'O trabalho em segundo plano falhou.',
    failedHelp: (detail) => `O que foi encontrado até aqui está guardado. (${detail})`,
    tryAgain: 'Tentar de novo',
    drawingFailed: (detail) =>
      `Não foi possível desenhar esta parte (${detail}). Seu trabalho está guardado.`,
  },
};
