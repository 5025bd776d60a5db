import { rowsOf, type Instance } from '../../core/instance';
import { indices } from '../../core/numbers';

export const wrapped = (words: readonly (string | number)[], perLine: number) =>
  indices(Math.ceil(words.length / perLine))
    .map((line) => ` ${words.slice(line * perLine, (line + 1) * perLine).join(' ')}`)
    .join('\n');

/** A header, then for each column what `lead` gives and its rows, counted from `first`. */
export function writeColumnLines(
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
