import type { Messages } from '../en';

export const editor: Messages['editor'] = {
  edit: 'Editar ou salvar…',
  create: 'Digitar uma nova…',
  title: 'Editor de instâncias',
  name: 'Nome',
  newName: 'Minha instância',
  editedName: (name) => `${name} (editada)`,
  pastedName: 'Texto colado',
  text: 'Texto da instância',
  example:
    'Digite ou cole uma instância em qualquer formato, como\n\nNorte (3,5): a, b, c\nLeste (2): c, d\n\nou\n\n{1,2,3}, {2,4}, {3,4}, {4,5}',
  tooLargeForText:
    'Esta instância é grande demais para editar como texto. Ainda é possível salvá-la ou dar custo 1 a tudo.',
  matrixHelp:
    'Uma instância de até 40 linhas e 40 colunas aparece aqui como matriz, onde você marca células e muda custos.',
  costOf: (column) => `Custo de ${column}`,
  badCost: (text) => `“${text}” não serve como custo. Informe um número a partir de 0, como 4,50.`,
  notKept: 'O navegador não consegue guardar este texto; ele se perde se a página for recarregada.',
  undo: 'Desfazer',
  redo: 'Refazer',
  unitCosts: 'Dar custo 1 a tudo',
  unfit: {
    start: 'Seu arquivo começa assim',
    accepted: 'Um exemplo aceito',
    edit: 'Abrir no editor',
    readAs: 'Ler como',
    examples: {
      sets: 'Norte (3,5): a, b, c\nLeste (2): c, d\nOeste (4): a, d',
      points: 'nome; x; y\nNorte; 2; 7\nLeste; 6; 1',
      distances: 'bairro; Norte; Leste\nPorto; 2; 9\nCentro; 7; 3,5',
      pairs: 'posto; bairro; distância\nNorte; Porto; 2\nNorte; Centro; 7',
    },
  },
  saveAs: 'Salvar como',
  use: 'Usar esta instância',
};
