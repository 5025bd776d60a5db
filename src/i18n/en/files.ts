import type { AnswerNote } from '../../formats/answers/found';
import type { Preview } from '../../formats/preview';
import type {
  ForeignKind,
  FormatId,
  Limited,
  Missing,
  ModelFault,
  ModelPart,
  PlainProblem,
  Warning,
} from '../../formats/problems';
import type { Wordings } from '../wordings';
import { numbers } from './numbers';

const { whole, exact, bare } = numbers;

const formats: Record<FormatId, string> = {
  course: 'Course',
  orlib: 'OR-Library',
  rail: 'OR-Library rail',
  mooc: 'Discrete Optimization MOOC',
  matrix: 'Matrix',
  sets: 'Typed sets',
  points: 'Points',
  distances: 'Distances',
  counted: 'Counted lists',
  lines: 'Plain lists',
  hitting: 'Hitting set',
  dominating: 'Dominating set',
  lp: 'LP',
  mps: 'MPS',
  pairs: 'Pairs',
  'pairs-by-column': 'Pairs (set or station first)',
  'pairs-by-row': 'Pairs (element or district first)',
  'matrix-by-column': 'Matrix (a set per line)',
};

const EXPECTED: Record<Missing, string> = {
  rowCount: 'the number of rows',
  columnCount: 'the number of columns',
  columnId: 'a column number',
  count: 'a count',
  row: 'a row number',
  column: 'a column number',
  cost: 'a cost',
  marks: 'a line of 1s and 0s',
  set: 'a set with members',
  vertex: 'a vertex of the edge',
  closingZero: 'the 0 that ends the list',
  paceHeader: 'a header like “p ds 7 8”',
  pairName: 'a name or number of the pair',
};

const OTHER_KINDS = {
  tsplib:
    'It is a TSPLIB file. To use its places, keep only the lines of coordinates, under the headings “id x y”.',
  ampl: 'It is AMPL or GMPL data, whose meaning depends on its model. Export the model as LP or MPS, or list the sets.',
};

const FOREIGN: Record<ForeignKind, string> = {
  workbook:
    'This workbook or document is locked, damaged or of a kind that cannot be read. Save the sheet as CSV, or copy its cells and paste them here.',
  document:
    'This is a word-processor document. Copy the instance from it and paste it here, or save it as plain text.',
  pdf: 'This is a PDF. Copy the instance from it and paste it here, or ask for the original text file.',
  picture: 'This is a picture. Type the instance into the editor, or ask for the original text file.',
  archive:
    'This archive is locked, or of a kind other than plain zip or gzip. Unpack it, and open the files in it.',
  webPage: 'This is a web page, not the file that it shows. Download the raw file instead.',
  binary: 'This is not a text file. Open a text or CSV file, or a zip or gzip of one.',
};

const MODEL_FAULTS: Record<ModelFault, (name: string) => string> = {
  maximises: () => 'its objective is maximised. A cover’s cost is minimised',
  quadratic: () => 'its objective is quadratic. It must be a sum of costs',
  constant: () => 'its objective has a constant term. Take that out',
  notBinary: (name) => `the variable “${name}” is not binary. Declare it as binary, and do not fix it`,
  negativeCost: (name) => `the variable “${name}” has a negative or infinite cost. Costs must be 0 or more`,
  twoCosts: (name) => `the variable “${name}” is in the objective twice. Give it one cost`,
  notCovering: (name) => `the constraint “${name}” is not a sum of variables ≥ 1`,
  bounded: (name) =>
    `the variable “${name}” is not binary, because a bound fixes it or lets it be negative. Take that bound out`,
  semiContinuous: (name) => `the variable “${name}” is semi-continuous. Declare it as binary`,
  section: (name) => `it has a section “${name}”. Only linear constraints and bounds are read`,
  twoObjectives: () => 'its objective is declared twice. Keep one, before the constraints',
  twoSides: (name) => `the constraint “${name}” has two different right-hand sides or ranges. Give it one`,
};

const MODEL_PARTS: Record<ModelPart, string> = {
  objective: '“Minimize”',
  constraints: '“Subject To”',
  sign: 'a + or a −',
  comparison: 'a comparison like “>= 1”',
  variable: 'a variable',
  number: 'a number like 4.5',
  section: 'a known section or a whole entry',
  sense: 'MIN or MAX',
  objectiveRow: 'the row of type N that OBJNAME names',
  rowType: 'a row’s type and name, like “G r1”,',
  row: 'a row that is declared under ROWS',
  pair: 'a row with its number',
  bound: 'a bound like “UP bound x1 1”',
};

const limitOf = (what: Limited | 'files', limit: number) =>
  what === 'bytes' ? `${limit / 1e6} MB` : `${whole(limit)} ${what}`;
const few = (labels: string[]) => labels.slice(0, 10).join(', ') + (labels.length > 10 ? '…' : '');

const problems: Wordings<PlainProblem> = {
  empty: () => 'The file is empty. Check that it was saved, and open it again.',
  pastLimit: ({ what, limit, at }) =>
    at
      ? `On line ${at.line}, “${at.text}” is over the limit of ${limitOf(what, limit)}. Correct the number, or use a smaller instance.`
      : `The file is over the limit of ${limitOf(what, limit)}${what === 'bytes' ? ', as it is or unpacked' : ''}. Use a smaller instance.`,
  unknownFormat: ({ kind }) =>
    `No known layout fits this file. ${kind ? OTHER_KINDS[kind] : 'Write it in a known format, such as a line for each set, with its name, its cost and its members.'}`,
  ambiguous: (problem) =>
    `The file fits more than one format, with different meanings: ${problem.formats.map((format) => formats[format]).join(' or ')}. Choose how to read it.`,
  missingLabel: ({ what, line }) =>
    `The header on line ${line} does not give the number of ${what}. Add a line “${what === 'rows' ? 'LINHAS m' : 'COLUNAS n'}” beside it.`,
  zeroSize: ({ what, line, text }) =>
    `On line ${line}, the number of ${what} is “${text}”. It must be 1 or more.`,
  notWhole: ({ expected, line, text }) =>
    `On line ${line}, “${text}” was found where ${EXPECTED[expected]} should be. Write a whole number there.`,
  missing: ({ expected, line }) => `On line ${line}, ${EXPECTED[expected]} is missing. Add it.`,
  badCost: ({ line, text }) =>
    `On line ${line}, the cost “${text}” is not a number. Write it like 4.50 or 4,50.`,
  negativeCost: ({ line, text }) =>
    `On line ${line}, the cost “${text}” is negative. Costs must be 0 or more.`,
  hugeCost: ({ line, text }) =>
    `On line ${line}, the cost “${text}” is over the limit for exact sums. Divide all costs by a power of ten.`,
  outOfRange: ({ what, line, text, first, last }) =>
    `On line ${line}, there is no ${what.slice(0, -1)} “${text}”: ${what} go from ${first} to ${last}. Correct the number or the header.`,
  repeated: ({ what, line, text, firstLine }) =>
    `On line ${line}, ${what.slice(0, -1)} “${text}” appears again; it was first on line ${firstLine}. Give each a number or name of its own.`,
  wrongCount: ({ line, declared, found }) =>
    `On line ${line}, the count is ${declared} but ${found} numbers follow it. Correct the count or the list.`,
  cutShort: ({ what, declared, found, line }) =>
    `The header declares ${declared} ${what === 'costs' ? 'columns' : what}, but the file ends on line ${line} after ${found} ${what}. It may have been cut short: add the rest, or correct the header.`,
  leftOver: ({ line, text }) =>
    `On line ${line}, “${text}” is left over after all the data that the header declares. Check the header and the counts before it.`,
  listsByColumn: ({ rows, columns }) =>
    `After the costs come ${columns} lists, one per column, but OR-Library needs one for each of the ${rows} rows. List the columns of each row, or put each cost before its own column's count, as in the rail format.`,
  swappedSizes: ({ rows, columns, line }) =>
    `The header on line ${line} declares ${columns} columns and ${rows} rows, but ${rows} columns follow. Either the file was cut short, or rows and columns are swapped: write one line per column.`,
  badMark: ({ line, text }) =>
    `On line ${line}, the cell “${text}” is not a valid mark. Use 1 or 0, x or a blank, TRUE or FALSE; a line of costs begins with “Cost”.`,
  unlabelledNumbers: ({ line, text }) =>
    `On line ${line}, “${text}” could be costs, names or mistyped marks. If they are costs, begin the line with a cell “Cost”; marks are 1 or 0.`,
  ragged: ({ line, declared, found }) =>
    `The matrix is ${declared} cells wide, but line ${line} has ${found}. Give every line one cell for each column.`,
  badSet: ({ line, text }) =>
    `On line ${line}, “${text}” is not understood. Write a set as “Name (cost): a, b, c” or as “{1, 2, 3}”, with every member listed.`,
  unclosed: ({ line }) => `A brace on line ${line} is never closed. Add the closing one.`,
  strayQuote: ({ line }) =>
    `From line ${line} on, quotes do not pair up, so the cells cannot be separated. Take the quotes out of the names, or save the table as CSV again.`,
  marksAsSet: ({ line }) =>
    `On line ${line}, a set holds only 0s and 1s, like a line of a matrix. Write a matrix without names or brackets, one line per row.`,
  spacedCrosses: ({ line }) =>
    `From line ${line} on, the crosses are separated only by spaces, so their columns are not known. Write 0 for each blank, or use commas.`,
  notInUniverse: ({ line, text }) =>
    `On line ${line}, “${text}” is not in the universe listed first. Add it there, or correct it.`,
  foreign: ({ kind }) => FOREIGN[kind],
  needsLibrary: () => 'A workbook cannot be read here. Open it as a file of its own.',
  badModel: ({ format }) =>
    `It cannot be read as ${format === 'lp' ? 'a CPLEX LP' : 'an MPS'} model with variables and constraints, which ends with ${format === 'lp' ? 'End' : 'ENDATA'}. It may have been cut short.`,
  modelSyntax: ({ line, text, expected }) =>
    `On line ${line}, “${text}” was found where ${MODEL_PARTS[expected]} should be. Correct it.`,
  afterModel: ({ line, text }) =>
    `On line ${line}, “${text}” comes after the end of the model. Move it before the end, or delete it.`,
  holdsResults: () =>
    'This holds the results of runs, and no instance. Drop it on the page to see it in Experiment.',
  otherModel: ({ fault, name }) => `This is not a set-covering model: ${MODEL_FAULTS[fault](name)}.`,
  damagedArchive: () => 'The archive is damaged or cut short. Download or pack it again.',
  unreadable: () => 'It could not be opened. If it is a folder, drop the files in it instead.',
  uncoverable: ({ rows, count }) =>
    `No column covers ${rows.map((row) => `row ${row}`).join(', ')}${count > rows.length ? ` and ${whole(count - rows.length)} more` : ''}, so no cover exists. Add ${count === 1 ? 'it' : 'them'} to a column, or correct the number of rows.`,
  unreached: ({ rows, count, smallest }) =>
    `No station reaches ${count === 1 ? 'district' : 'districts'} ${rows.join(', ')}${count > rows.length ? ` and ${whole(count - rows.length)} more` : ''}, so no cover exists. ${smallest === undefined ? 'Widen a radius, or bring a station nearer.' : `The smallest radius that works is ${bare(smallest)}.`}`,
  needsRadius: ({ suggested, isInKilometres }) =>
    `The file does not say how far a station reaches. Give a radius${isInKilometres ? ' in km' : ''}, such as ${bare(suggested)}.`,
  radiusTooLarge: ({ limit }) =>
    `At that radius the matrix would pass the limit of ${whole(limit)} nonzeros. Give a smaller one.`,
  noCoordinates: () =>
    'No header names the coordinates. Begin with a line like “name, x, y” or “name, lat, lon”.',
  noDistances: () =>
    'No table of distances was found. Write a line for each district, with a number for each station.',
  noPairs: () =>
    'No table of pairs was found. Write a line for each pair, under headings like “site, district, distance”.',
  unheadedPlaces: () =>
    'The table has no headings, so its numbers could be coordinates or distances. For coordinates, add a first line with headings such as “id, x, y” or “name, lat, lon”.',
  tableAsSets: ({ line }) =>
    `From line ${line} on, the lists look like a table of distances or coordinates, not like sets. Write such a table without brackets, and coordinates under the headings “x, y”.`,
  totals: ({ line }) =>
    `The matrix has totals in its last column or its last line, as on line ${line}. Delete the totals; if they are costs, label them “Cost”.`,
  otherSize: ({ line, text, rows, columns }) =>
    `Line ${line} states “${text}”, but in this layout the data has ${numbers.count(rows, 'row', 'rows')} and ${numbers.count(columns, 'column', 'columns')}. Correct the size or the data.`,
  whichEnd: ({ first, second }) =>
    `The file has a line per pair, but does not say whether “${first}” or “${second}” is the set or station that covers the other. Choose, or use the headings “site” and “district”.`,
  whichDistance: ({ fields }) =>
    `The file has a line per pair, but does not say whether ${fields.map((field) => `“${field}”`).join(' or ')} is the distance. Give that column the heading “distance”.`,
  twoValues: ({ line, text, firstLine }) =>
    `On line ${line}, “${text}” has a different distance or cost than on line ${firstLine}. Keep only one.`,
  noneOfKind: ({ what }) => `The table has no ${what}. Add a line for one.`,
  raggedPlaces: ({ line, declared, found }) =>
    `The table is ${declared} cells wide, but line ${line} has ${found}. Give every line the same cells; with decimal commas, separate them with semicolons.`,
  badMeasure: ({ what, line, text }) =>
    text === ''
      ? `On line ${line}, a ${what} is missing. Add it.`
      : `On line ${line}, “${text}” is not a usable ${what}. Write a number ${what === 'coordinate' ? 'like −23.5' : 'of 0 or more, like 12.5'}.`,
  badKind: ({ line, text }) =>
    `On line ${line}, the kind “${text}” is not known. Write district, station or both.`,
  offEarth: ({ line, text }) =>
    `On line ${line}, latitude and longitude “${text}” are not on Earth. Latitude goes from −90 to 90; for other coordinates, use the headings x and y.`,
};

const warnings: Wordings<Warning> = {
  moreColumns: ({ declared, found }) =>
    `The header declares ${declared} columns, but ${found} follow. All ${found} were loaded.`,
  countedFrom: ({ what, first }) =>
    `The ${what} seem to be counted from ${first}, not from ${1 - first}, and were read that way.`,
  transposed: () =>
    'The costs are in a column of the table, so each line was read as a column (a set), and the headings as rows.',
  costAssumed: ({ line }) =>
    `The set on line ${line} has no cost, though others do. Sets without one were given a cost of 1.`,
  takenAsTitle: ({ line, text }) =>
    `On line ${line}, “${text}” was skipped as a title. If it is a set, write it like the others.`,
  takenAsCosts: ({ line, text }) =>
    `On line ${line}, “${text}” was read as the costs of the sets, in their order.`,
  takenAsNames: ({ line, text }) =>
    `On line ${line}, “${text}” was read as column names. If they are costs, begin the line with “Cost”.`,
  takenAsObjective: ({ line, text }) =>
    `On line ${line}, “${text}” was read as the objective, and the other rows of type N were ignored. To choose another, name it under OBJNAME.`,
  mayBeUniverse: ({ line, text }) =>
    `On line ${line}, “${text}” holds every row, and was read as a set. If it only lists the rows, name it “Universe”.`,
  mayBeSummary: ({ line, text }) =>
    `On line ${line}, “${text}” was read as part of the instance. If it is only a total or a summary, delete it.`,
  doubtfulMember: ({ line, text }) =>
    `On line ${line}, “${text}” was read as one row of its own. If it stands for several rows, list them one by one.`,
  blankSkipped: ({ line }) =>
    `The empty cells on line ${line} were skipped. If they are a row, no column covers it.`,
  headingIgnored: ({ line, text }) =>
    `On line ${line}, “${text}” was ignored. Use the heading “cost” for costs and “radius” for radii. In a table of distances, do not call a station x or y.`,
  blankDistance: ({ line }) => `Empty cells, as on line ${line}, were read as out of reach.`,
  mayBePoints: () =>
    'The numbers were read as distances to stations. If they are coordinates, add a header such as “name, x, y” or “name, lat, lon”.',
  mayBeCounts: () =>
    'On most lines the first row number equals how many follow it. It was read as a row; if it is a count, one of the lines has a mistake.',
  takenAsCounts: () =>
    'On every line, the number before the rows equals how many follow it, so it was read as a count.',
  listsAreColumns: () =>
    'Each list was read as a column, a set of rows, at a cost of 1. It could also be a row that lists its columns.',
  listsAreRows: () =>
    'Each list was read as a row that lists the columns which cover it. It could also be a column, a set of rows.',
  commaInCost: ({ line, text }) =>
    `On line ${line}, “${text}” was read as one cost, though commas also separate the numbers on that line. If it is two numbers, put a space after its comma.`,
  mayBeCost: ({ line, text }) =>
    `On line ${line}, “${text}” was read as a name, with a cost of 1. If its number is the cost, put that in brackets, as in “North (3)”.`,
  passedOver: ({ line, text }) =>
    `On line ${line}, “${text}” was ignored. Only lists of sets, their costs and their universe are read, and no code is run.`,
  mayBeSize: ({ line, text }) =>
    `On line ${line}, “${text}” does not agree with the rows and columns that were read. If it is a size, check the data.`,
  mayBeTable: () =>
    'The lists were read as sets, though they all have the same length. If they are distances or coordinates, write them as a table without brackets.',
  takenAsDistance: ({ text }) =>
    `The column with “${text}” was read as the distance of each pair. If that is wrong, give only the right one the heading “distance”.`,
  fieldIgnored: ({ text }) =>
    `The column with “${text}” was ignored. Costs need the heading “cost”, and one value for each set or station.`,
  pairsMirrored: () => 'Each pair of places is listed once, so its distance was used in both directions.',
  pairsMissing: () => 'Some pairs have no distance in the file, and were read as out of reach.',
  takenAsUniverse: ({ line, text }) =>
    `On line ${line}, “${text}” was read as the list of all rows. To make it a set, give it a cost.`,
  costsRounded: ({ decimals }) => `Costs were rounded to ${decimals} decimal places, to keep all sums exact.`,
  markAssumed: ({ line, text, value }) =>
    `On line ${line}, the mark in “${text}” could be for decimals or for thousands. It was read as ${exact(value).replaceAll(',', '')}, and others like it in the same way.`,
};

const answerNotes: Wordings<AnswerNote> = {
  vector: () => 'It was read as a 0 or a 1 for each column, in the order of the columns.',
  values: () => 'It was read as a value for each column, and those at 1 were taken.',
  byRows: () => 'Each set was read as the cheapest column with exactly those rows.',
  count: ({ text }) => `“${text}” was read as how many columns there are, not as a column.`,
  mayBeCount: ({ text }) =>
    `The first number, “${text}”, was read as a column. If it only counts the others, put it on a line of its own.`,
  mayBeCostAndCount: ({ text }) =>
    `The first two numbers, “${text}”, were read as columns. If they are the cost and the count, put them on a line of their own.`,
  hasColumnZero: () =>
    'It gives a value for column 0, which the instance does not have. It may count from 0.',
  setApart: ({ text }) => `“${text}” is outside the list, and was ignored.`,
  oneOfSeveral: ({ text }) => `Of several lists, “${text}” was read as the columns.`,
  amongText: ({ text }) => `“${text}” was read as the columns, and the rest was ignored.`,
  vectorLength: ({ found, columns }) =>
    `This looks like a 0 or a 1 for each column, but there are ${whole(found)} of them, and the instance has ${whole(columns)} columns.`,
};

export const files = {
  formats,
  problems,
  warnings,
  noLayout: (nearest: string, cause: string) =>
    `No known layout fits this file. The nearest is “${nearest}”, and read that way: ${cause}`,
  offerRadius: (radius: number) => `Use radius ${bare(radius)}`,
  preview: {
    size: ({ rows, columns }: Preview) =>
      `${numbers.count(rows, 'row', 'rows')} × ${numbers.count(columns, 'column', 'columns')}`,
    line: ({ name, cost, rows, hasMore }: Preview['lines'][number]) =>
      `column ${name}, cost ${cost}: ${rows.join(', ') || 'no rows'}${hasMore ? ', …' : ''}`,
  },
  answerNotes,
  printedCost: (printed: string, actual: string) =>
    `“${printed}” was read as the cost, but these columns cost ${actual}.`,
  costAgrees: (printed: string) => `The printed cost, ${printed}, is right.`,
  unknownColumns: (labels: string[]) => `The instance has no column ${few(labels)}.`,
  otherCounting: (first: number) => `The list is a cover only if its columns are counted from ${first}.`,
  repeatedColumns: (labels: string[]) => `Listed more than once, and counted once: ${few(labels)}.`,
};
