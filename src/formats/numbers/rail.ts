import { sizeOf } from '../../core/instance';
import type { Format } from '../format';
import { costText } from '../parts/cost-list';
import { writeColumnLines } from '../parts/writing';
import { readColumnLines, sampleLines } from './column-lines';

/** `m n`, then `cost count row …` for each column. */
export const rail: Format = {
  likeness(text) {
    const shape = sampleLines(text);
    if (!shape) return 0;
    return shape.counted > shape.lines / 2 ? 0.8 : 0.1;
  },
  read: (text) => readColumnLines(text, { counted: true, first: 1 }),
  write: (instance) =>
    writeColumnLines(
      instance,
      `${instance.rowCount} ${instance.columnCount}`,
      1,
      (column) => `${costText(instance, column)} ${sizeOf(instance, column)}`,
    ),
};
