import { strToU8, zipSync } from 'fflate';
import { inFileUnits } from '../../src/core/cost';
import { labelOf } from '../../src/core/labels';
import { indices } from '../../src/core/numbers';
import { readFile, readSheet } from '../../src/formats/files';
import { finishReading } from '../../src/formats/libraries';
import { en } from '../../src/i18n/en';
import { describeProblem } from '../../src/text/describe';
import { listsOf } from './instances';

const bytesOf = (content) => (typeof content === 'string' ? strToU8(content) : content);

export const read = (content, radius) => readFile('file', bytesOf(content), undefined, radius)[0].outcome;

const LIBRARIES = {
  readWorkbook: async (bytes) => (await import('../../src/formats/tables/workbook')).readWorkbook(bytes),
};

/** All that a file holds, workbooks included. */
export const readWhole = (content, { format, radius } = {}) =>
  finishReading(readFile('file', bytesOf(content), format, radius), LIBRARIES, (name, text) =>
    readSheet(name, text, { format, radius }),
  );

export const zip = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, content]) => [name, bytesOf(content)])));

export const labelsOf = (instance) => [
  indices(instance.rowCount).map((row) => labelOf(instance.rowLabels, row)),
  indices(instance.columnCount).map((column) => labelOf(instance.columnLabels, column)),
];

/** An instance on one line, as `cost:rows` for each column, with rows counted from 1. */
export const summary = (instance) =>
  listsOf(instance)
    .map(
      (rows, column) =>
        `${inFileUnits(instance, instance.costs[column])}:${rows.map((row) => row + 1).join('')}`,
    )
    .join(' ');

/** What the user is told: the instance and its warnings, or why there is none. */
export const told = (outcome) =>
  outcome.ok
    ? [summary(outcome.instance), ...outcome.warnings.map(({ code }) => code)].join(' ')
    : describeProblem(en, outcome.problem);
