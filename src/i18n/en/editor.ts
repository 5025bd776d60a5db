export const editor = {
  edit: 'Edit or save…',
  create: 'Type a new one…',
  title: 'Instance editor',
  name: 'Name',
  newName: 'My instance',
  editedName: (name: string) => `${name} (edited)`,
  pastedName: 'Pasted text',
  text: 'Instance text',
  example:
    'Type or paste an instance in any format, such as\n\nNorth (3.5): a, b, c\nEast (2): c, d\n\nor\n\n{1,2,3}, {2,4}, {3,4}, {4,5}',
  tooLargeForText: 'This instance is too large to edit as text. It can still be saved, or given costs of 1.',
  matrixHelp:
    'An instance of up to 40 rows and 40 columns appears here as a matrix, where you can tick cells and change costs.',
  costOf: (column: string) => `Cost of ${column}`,
  badCost: (text: string) => `“${text}” is not a usable cost. Give a number of 0 or more, like 4.50.`,
  notKept: 'The browser cannot store this text, so a reload would lose it.',
  undo: 'Undo',
  redo: 'Redo',
  unitCosts: 'Make all costs 1',
  saveAs: 'Save as',
  use: 'Use this instance',
};
