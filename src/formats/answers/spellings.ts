import { columnsOf, perInstance, rowsOf, sizeOf, type Instance } from '../../core/instance';
import { labelIndex, labelOf } from '../../core/labels';
import { columnIndexOf, columnsNamed, listedLabels } from '../column-list';
import { variablesOf } from '../models/lp';

const variableIndexOf = perInstance((instance) =>
  labelIndex({ names: variablesOf(instance) }, instance.columnCount),
);

/** Strips NumPy's types, R's indices and words between numbers, and turns `x[4]` into `x4`. */
export const unwrapped = (text: string) =>
  text
    .replace(/\b(?:np|numpy)\.(?:u?int|float|str|bool)\w{0,4}\(([^()]{0,200})\)/g, '$1')
    .replace(/\b(?:np|numpy)\.(True|False)_/g, '$1')
    .replace(/^ {0,4}\[\d+\](?= +\d+ +\d)/gm, '')
    .replace(/(?<=\d,?) ?(->|→|\+ |\b(?:and|e) ) ?(?=\d)/g, ', ')
    .replace(/(?<=\d)[ ,;|]{1,9}(?=\p{L}[\p{L} ]{1,20}:)/gu, '\n')
    .replace(/,\s{0,40}dtype=[^()]{1,20}/g, '')
    .replace(/\b([a-z])[[(](\d{1,15})[\])]/gi, '$1$2');

/** `4.0`, `x4` and `x_North` as the labels that they stand for. Any other word stays as it is. */
export function labelFor(instance: Instance, word: string): string {
  const indexOf = columnIndexOf(instance);
  if (indexOf(word) !== undefined) return word;
  const exported = /^x\d*_/.test(word) ? variableIndexOf(instance)(word) : undefined;
  if (exported !== undefined) return labelOf(instance.columnLabels, exported);
  // A model's variable `x[4]` has the label `x(4)`.
  const indexed = word.replace(/^([a-z])(\d+)$|^([^[]+)\[(.+)\]$/i, '$1$3($2$4)');
  const variable = [indexed, indexed.replace(/\((.+)\)$/, '[$1]')].find((own) => indexOf(own) !== undefined);
  if (variable !== undefined) return variable;
  const name = word.replace(/^[a-z]+_|\.$/i, '');
  if (indexOf(name) !== undefined) return name;
  return /^(?:(?:[xyscj]|col|set|column|coluna)_?)?(\d+)(?:\.0*)?$/i.exec(word)?.[1] ?? word;
}

export function isColumn(instance: Instance, word: string): boolean {
  const label = labelFor(instance, word);
  return /^\d+$/.test(label) || columnIndexOf(instance)(label) !== undefined;
}

export const named = (instance: Instance, words: string[]) =>
  columnsNamed(
    instance,
    words.map((word) => labelFor(instance, word)),
  );

/** How far a solver's binary variable may be from 0 or 1. */
const INTEGRALITY = 1e-4;

/** Whether a value says "chosen"; undefined if it is neither 0 nor 1. */
export function markOf(word: string): boolean | undefined {
  if (/^(true|false)$/i.test(word)) return /^t/i.test(word);
  const value = /^-?\d/.test(word) ? Number(word) : NaN;
  return Math.abs(value - 1) < INTEGRALITY || (Math.abs(value) < INTEGRALITY ? false : undefined);
}

/** The cheapest column that covers exactly these rows. */
export function columnWithRows(instance: Instance): (text: string) => number | undefined {
  const indexOf = labelIndex(instance.rowLabels, instance.rowCount);
  return (text) => {
    const rows = new Set(listedLabels(text, (piece) => indexOf(piece) !== undefined).map(indexOf));
    const [first] = rows;
    if (first === undefined) return undefined;
    return [...columnsOf(instance, first)]
      .filter(
        (column) =>
          sizeOf(instance, column) === rows.size && rowsOf(instance, column).every((row) => rows.has(row)),
      )
      .toSorted((a, b) => instance.costs[a] - instance.costs[b])[0];
  };
}
