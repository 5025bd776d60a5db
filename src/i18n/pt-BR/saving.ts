import type { Messages } from '../en';

export const saving: Messages['saving'] = {
  share: 'Link',
  link: 'Link',
  copied: 'Link copiado.',
  notCopied: 'O navegador não deixou copiar o link, então aqui está ele.',
  opensAll: 'Ele abre esta aba, instância, ajustes e passo.',
  gaps: {
    disk: 'Ele só abre neste computador, pois esta página é um arquivo no seu disco. Outras pessoas podem colá-lo na própria página do Set Cover Lab.',
    thisComputer:
      'Ele só abre neste computador, que serve esta página a si mesmo. Outras pessoas podem colá-lo na própria página do Set Cover Lab.',
    file: 'A instância é grande demais para ir nele, então quem o abrir terá de fornecer o arquivo.',
    list: 'Sua lista de colunas é longa demais para ir nele.',
    otherFiles:
      'Ele leva a configuração e a instância atual, mas não os outros arquivos do experimento, nem resultados.',
    results: 'Ele leva a configuração, mas não os resultados.',
  },
  sendWorkspace: 'Este arquivo leva todo o seu trabalho, e abre em qualquer lugar.',
  saveWorkspace: 'Salvar o trabalho',
  workspaceHelp:
    'O arquivo de trabalho guarda suas instâncias, ajustes e experimentos. Abra-o como qualquer outro arquivo.',
  needsFile: (name) => `Este link precisa do arquivo ${name}.`,
  needsFileHelp: 'Solte-o na página ou abra-o, e o link continua dali.',
  unopenable: { link: 'O link não foi aberto.', workspace: 'O arquivo de trabalho não foi aberto.' },
  faults: {
    damaged: 'Ele está danificado ou incompleto. Peça-o de novo; nada aqui foi alterado.',
    newer:
      'Ele vem de uma versão mais nova do Set Cover Lab. Abra-o nela ou atualize esta; nada aqui foi alterado.',
  },
  partlyLost: 'Parte do trabalho guardado não pôde ser aberta.',
  restIsHere: 'Todo o resto está aqui.',
  lostFiles: (names) =>
    `Falta: ${names.join(', ')}. Todo o resto está aqui. Abra o que falta e recarregue, e os resultados também voltam.`,
  notSaving: 'Seu trabalho não está sendo salvo neste navegador.',
  reasons: {
    unavailable:
      'O armazenamento está cheio ou desligado. Todo o resto funciona; para guardar o que fez, use “Salvar o trabalho” na lista de instâncias.',
    newer: 'O que estava guardado vem de uma versão mais nova, e foi deixado como está.',
  },
  startAfresh: 'Apagar e salvar daqui em diante',
};
