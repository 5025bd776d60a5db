import { checkCover } from '../core/cover';
import { perInstance, type Instance } from '../core/instance';
import { labelIndex, labelOf } from '../core/labels';

export interface ColumnList {
  /** Each known column once, in the order given. */
  columns: number[];
  repeated: string[];
  unknown: string[];
}

export const columnIndexOf = perInstance(({ columnLabels, columnCount }) =>
  labelIndex(columnLabels, columnCount),
);

const unquoted = (word: string) => word.trim().replace(/^(["'])(.*)\1$/, '$2');

/** Splits a printed list: `[265, 261]`, or labels separated by spaces, semicolons or line breaks. */
export function listedLabels(text: string, isKnown: (label: string) => boolean): string[] {
  const inner = text.trim().replace(/^[[({](.*)[\])}]$/s, '$1');
  // Names may contain spaces or commas, so a known label is not split further.
  const split = (piece: string, separators: RegExp[]): string[] => {
    if (isKnown(unquoted(piece)) || separators.length === 0) return [unquoted(piece)];
    return piece.split(separators[0]).flatMap((part) => split(part, separators.slice(1)));
  };
  // Pieces at odd indices are quoted names, which are never split.
  return inner
    .split(/("(?:[^"]|"")*")/)
    .flatMap((piece, index) =>
      index % 2 === 1
        ? [unquoted(piece).replaceAll('""', '"')]
        : split(piece, [/[\r\n]+/, /[;\t]/, /,/, /\s+/]),
    )
    .filter((label) => label !== '');
}

export function columnsNamed(instance: Instance, labels: string[]): ColumnList {
  const indexOf = columnIndexOf(instance);
  const columns = new Set<number>();
  const repeated = new Set<string>();
  const unknown = new Set<string>();
  for (const label of labels) {
    const column = indexOf(label);
    if (column === undefined) unknown.add(label);
    else if (columns.has(column)) repeated.add(label);
    else columns.add(column);
  }
  return { columns: [...columns], repeated: [...repeated], unknown: [...unknown] };
}

export const isSound = ({ unknown, repeated }: ColumnList) => unknown.length + repeated.length === 0;

export const wordsIn = (instance: Instance, text: string) =>
  listedLabels(text, (piece) => columnIndexOf(instance)(piece) !== undefined);

export const readColumnList = (instance: Instance, text: string) =>
  columnsNamed(instance, wordsIn(instance, text));

/** A list that `readColumnList` reads back. */
export function writeColumnList(instance: Instance, columns: readonly number[]): string {
  const quoted = (label: string) =>
    /[,;"'\t[\](){}]/.test(label) ? `"${label.replaceAll('"', '""')}"` : label;
  return columns.map((column) => quoted(labelOf(instance.columnLabels, column))).join(', ');
}

/** If the labels are not a cover, tries them as positions counted from 0, then from 1. */
export function otherCounting(
  instance: Instance,
  labels: string[],
): { first: number; columns: number[] } | undefined {
  const isCover = (list: ColumnList) =>
    list.unknown.length === 0 && checkCover(instance, list.columns).feasible;
  if (isCover(columnsNamed(instance, labels))) return undefined;
  const lists = [0, 1].map((first) => ({
    first,
    ...columnsNamed({ ...instance, columnLabels: { first } }, labels),
  }));
  return lists.find(isCover);
}
