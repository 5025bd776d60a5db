import type { Messages } from '../en';

export const saving: Messages['saving'] = {
  share: 'Link',
  link: 'Link',
  copied: 'Link copiado.',
  notCopied: 'O navegador não permitiu a cópia automática. O link está selecionado para você copiar.',
  opensAll: 'Ele abre esta aba, com a mesma instância, as mesmas configurações e o mesmo passo.',
  gaps: {
    disk: 'Ele só abre neste computador, pois esta página é um arquivo no seu disco. Outras pessoas podem colá-lo em sua própria cópia do Set Cover Lab.',
    thisComputer:
      'Ele só abre neste computador, pois esta página vem de um servidor local. Outras pessoas podem colá-lo em sua própria cópia do Set Cover Lab.',
    file: 'A instância é grande demais para caber no link, então quem o abrir terá de fornecer o arquivo.',
    list: 'Sua lista de colunas é longa demais para caber no link.',
    otherFiles:
      'O link contém as configurações e a instância atual, mas não os outros arquivos do experimento nem os resultados.',
    results: 'O link contém as configurações, mas não os resultados.',
  },
  sendWorkspace: 'Este arquivo contém todo o seu trabalho e abre em qualquer computador.',
  saveWorkspace: 'Salvar o trabalho',
  workspaceHelp:
    'O arquivo de trabalho guarda suas instâncias, configurações, experimentos e lições. Abra-o como qualquer outro arquivo.',
  needsFile: (name) => `Este link precisa do arquivo ${name}.`,
  needsFileHelp: 'Solte o arquivo na página, ou abra-o, para terminar de abrir o link.',
  unopenable: {
    link: 'O link não foi aberto.',
    workspace: 'O arquivo de trabalho não foi aberto.',
    lesson: 'O arquivo da lição não foi aberto.',
  },
  faults: {
    damaged: 'Ele está danificado ou incompleto. Peça uma nova cópia. Seu trabalho não foi alterado.',
    newer:
      'Ele vem de uma versão mais nova do Set Cover Lab. Abra-o naquela versão ou atualize esta. Seu trabalho não foi alterado.',
    tooLarge:
      'Uma lição pode ter no máximo 200 momentos, 100 caracteres no título, 1.000 em cada legenda, um milhão em uma lista de colunas e, ao todo, 30 milhões de elementos não nulos ou 200 MB. Seu trabalho não foi alterado.',
  },
  partlyLost: 'Parte do trabalho salvo não pôde ser aberta.',
  restIsHere: 'Todo o resto foi aberto.',
  lostFiles: (names) =>
    `Falta: ${names.join(', ')}. Todo o resto foi aberto. Para recuperar também os resultados, abra os arquivos que faltam e recarregue a página.`,
  notSaving: 'Seu trabalho não está sendo salvo neste navegador.',
  reasons: {
    unavailable:
      'O armazenamento do navegador está cheio ou desativado. Todo o resto funciona; para guardar o que fez, use “Salvar o trabalho” na lista de instâncias.',
    newer: 'O trabalho salvo vem de uma versão mais nova do Set Cover Lab e não foi alterado.',
  },
  startAfresh: 'Apagar e salvar daqui em diante',
};
