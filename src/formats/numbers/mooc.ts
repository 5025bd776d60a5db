import type { Format } from '../format';
import { costText } from '../parts/cost-list';
import { writeColumnLines } from '../parts/writing';
import { readColumnLines, sampleLines } from './column-lines';

const CONVINCING_LINES = 5;

/** The Discrete Optimization MOOC: `m n`, then `cost row …` for each column, all counted from 0. */
export const mooc: Format = {
  likeness(text) {
    const shape = sampleLines(text);
    if (!shape) return 0;
    // Counts that match on line after line are no accident: that is a rail file.
    if (shape.counted === shape.lines && shape.lines >= CONVINCING_LINES && shape.withRowZero === 0) return 0;
    if (shape.allSeen && shape.lines === shape.declared) return 0.6;
    return shape.withRowZero > 0 ? 0.5 : 0.2;
  },
  read(text) {
    const reading = readColumnLines(text, { counted: false, first: 0 });
    // With rows from 1 or lines to spare, nearly any file of numbers fits.
    const stretched = reading.warnings.some(({ code }) => code === 'countedFrom' || code === 'moreColumns');
    return { ...reading, lastResort: stretched };
  },
  write: (instance) =>
    writeColumnLines(instance, `${instance.rowCount} ${instance.columnCount}`, 0, (column) =>
      costText(instance, column),
    ),
};
