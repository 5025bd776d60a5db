// An instance as other courses, tutorials and programs write one. `sets` lists each column's rows, from 1.

const range = (count) => Array.from({ length: count }, (_, index) => index + 1);
const lines = (...parts) => `${parts.flat().join('\n')}\n`;
const spaced = (lists) => lists.map((list) => list.join(' '));
const counted = (lists) => lists.map((list) => [list.length, ...list]);
const lowered = (lists) => lists.map((list) => list.map((item) => item - 1));
const listed = (list) => list.join(', ');

export function describeLists({ m, sets, costs }) {
  const rows = range(m).map((row) => range(sets.length).filter((column) => sets[column - 1].includes(row)));
  const marks = range(m).map((row) => sets.map((set) => Number(set.includes(row))));
  return { m, n: sets.length, sets, costs, rows, marks };
}

/** Those without costs. */
export const UNIT_SPELLINGS = {
  counted: ({ m, n, sets }) => lines(`${m} ${n}`, spaced(counted(sets))),
  'counted, the sizes on a line each': ({ m, n, sets }) => lines(m, n, spaced(counted(sets))),
  'counted from 0': ({ m, n, sets }) => lines(`${m} ${n}`, spaced(counted(lowered(sets)))),
  'counted, each count on a line of its own': ({ m, n, sets }) =>
    lines(
      `${m} ${n}`,
      sets.flatMap((set) => [set.length, set.join(' ')]),
    ),
  'counted, under a 1 for each row': ({ m, n, sets }) =>
    lines(
      `${m} ${n}`,
      '1 '.repeat(m),
      sets.flatMap((set) => [set.length, set.join(' ')]),
    ),
  lines: ({ m, n, sets }) => lines(`${m} ${n}`, spaced(sets)),
  'lines, the sizes on a line each': ({ m, n, sets }) => lines(m, n, spaced(sets)),
  'lines without a header': ({ sets }) => lines(spaced(sets)),
  'lines with commas': ({ sets }) => lines(sets.map((set) => set.join())),
  'OR-Library without costs': ({ m, n, rows }) => lines(`${m} ${n}`, spaced(counted(rows))),
  'OR-Library without costs, over two lines': ({ m, n, rows }) =>
    lines(
      `${m} ${n}`,
      rows.flatMap((row) => [row.length, row.join(' ')]),
    ),
  'rows with an id and a count': ({ m, n, rows }) =>
    lines(
      `${m} ${n}`,
      lowered(rows).flatMap((row, id) => [id, row.length, row.join(' ')]),
    ),
  'rows ended by 0': ({ m, rows }) =>
    lines(
      m,
      rows.map((row) => `${row.join(' ')} 0`),
    ),
  PACE: ({ m, n, rows }) => lines('c made up', `p hs ${n} ${m}`, spaced(rows)),
  'a matrix under its sizes': ({ m, n, marks }) => lines(`${m} ${n}`, spaced(marks)),
  'JSON by row': ({ m, n, rows }) =>
    JSON.stringify(
      { rows: m, columns: n, data: rows.map((columns, id) => ({ id: id + 1, columns })) },
      null,
      1,
    ),
  'a Python dictionary': ({ m, sets }) =>
    lines(
      `needed = set([${listed(range(m))}])`,
      'stations = {}',
      sets.map((set, index) => `stations["k${index}"] = set([${listed(set)}])`),
    ),
  'a Python list of sets': ({ m, sets }) =>
    lines(
      `universe = set(range(1, ${m + 1}))`,
      'subsets = [',
      sets.map((set) => `    set([${listed(set)}]),`),
      ']',
    ),
  NumPy: ({ marks }) =>
    lines('import numpy as np', `a = np.array([${marks.map((row) => `[${listed(row)}]`).join(',\n  ')}])`),
};

export const COSTED_SPELLINGS = {
  'a course file with counts': ({ m, n, sets, costs }) =>
    lines(
      `LINHAS ${m}`,
      `COLUNAS ${n}`,
      'DADOS',
      spaced(counted(sets).map((set, index) => [index + 1, costs[index], ...set])),
    ),
  'sizes, costs and a matrix': ({ m, n, costs, marks }) => lines(m, n, spaced([costs, ...marks])),
  'a cost after each set': ({ sets, costs }) =>
    lines(sets.map((set, index) => `S${index + 1}: { ${listed(set)} }, cost=${costs[index]}`)),
  'the cost of each set': ({ m, n, sets, costs }) =>
    lines(
      `U = {${listed(range(m))}}`,
      `S = {${listed(range(n).map((column) => `S${column}`))}}`,
      sets.map((set, index) => `S${index + 1} = {${listed(set)}}, Cost(S${index + 1}) = ${costs[index]}`),
    ),
  'Python sets and weights': ({ sets, costs }) =>
    lines(`subsets = [${listed(sets.map((set) => `{${listed(set)}}`))}]`, `weights = [${listed(costs)}]`),
  'JSON by column': ({ sets, costs }) =>
    JSON.stringify({ sets: sets.map((elements, id) => ({ id, cost: costs[id], elements })) }),
  MiniZinc: ({ m, n, sets, costs }) =>
    lines(
      `num_elements = ${m};`,
      `num_sets = ${n};`,
      `costs = [${listed(costs)}];`,
      `sets = [${listed(sets.map((set) => `{${listed(set)}}`))}];`,
    ),
  'an index and a name': ({ n, costs, marks }) =>
    lines(
      ['', 'district', ...range(n).map((column) => `S${column}`)].join(),
      marks.map((row, index) => [index, `D${index}`, ...row].join()),
      ['', 'Cost', ...costs].join(),
    ),
  'a price for each line': ({ m, sets, costs }) =>
    lines(
      ['Name', 'Preis', ...range(m).map((row) => `R${row}`)].join(';'),
      sets.map((set, index) =>
        [`S${index}`, costs[index], ...range(m).map((row) => Number(set.includes(row)))].join(';'),
      ),
    ),
};

export const asMps = ({ m, sets, costs }) =>
  lines(
    'NAME cover\nROWS\n N cost',
    range(m).map((row) => ` G r${row}`),
    'COLUMNS',
    sets.flatMap((set, column) => [
      ` x${column} cost ${costs[column]}`,
      ...set.map((row) => ` x${column} r${row} 1`),
    ]),
    'RHS',
    range(m).map((row) => ` rhs r${row} 1`),
    'BOUNDS',
    sets.map((_, column) => ` BV b x${column}`),
    'ENDATA',
  );
