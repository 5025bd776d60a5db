import { columnsOf, rowsOf, sizeOf, type Instance } from '../../core/instance';
import { labelOf } from '../../core/labels';
import { indices } from '../../core/numbers';
import { costText } from '../parts/cost-list';
import { wrapped } from '../parts/wrapped';

const WORDS_PER_LINE = 12;

const sizesOf = ({ rowCount, columnCount }: Instance) => `${rowCount} ${columnCount}`;

/** A header, then for each column what `lead` gives and its rows, counted from `first`. */
function columnLines(
  instance: Instance,
  header: string,
  first: number,
  lead: (column: number) => string,
): string {
  const lines = indices(instance.columnCount).map((column) =>
    [lead(column), ...rowsOf(instance, column).map((row) => row + first)].join(' '),
  );
  return [header, ...lines, ''].join('\n');
}

function course(instance: Instance): string {
  const labels = indices(instance.columnCount).map((column) => labelOf(instance.columnLabels, column));
  const areIds = labels.every(
    (label, column) =>
      /^\d{1,15}$/.test(label) && (column === 0 || Number(label) > Number(labels[column - 1])),
  );
  const header = `LINHAS ${instance.rowCount}\nCOLUNAS ${instance.columnCount}\nDADOS`;
  return columnLines(
    instance,
    header,
    1,
    (column) => `${areIds ? labels[column] : column + 1} ${costText(instance, column)}`,
  );
}

function orlib(instance: Instance): string {
  const costs = indices(instance.columnCount).map((column) => costText(instance, column));
  const rows = indices(instance.rowCount).map((row) => {
    const columns = Array.from(columnsOf(instance, row), (column) => column + 1);
    return ` ${columns.length}\n${wrapped(columns, WORDS_PER_LINE)}`;
  });
  return [` ${sizesOf(instance)}`, wrapped(costs, WORDS_PER_LINE), ...rows, ''].join('\n');
}

export const NUMBER_WRITERS = {
  course,
  orlib,
  rail: (instance: Instance) =>
    columnLines(
      instance,
      sizesOf(instance),
      1,
      (column) => `${costText(instance, column)} ${sizeOf(instance, column)}`,
    ),
  mooc: (instance: Instance) =>
    columnLines(instance, sizesOf(instance), 0, (column) => costText(instance, column)),
};
