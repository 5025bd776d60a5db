import { columnsOf } from '../../core/instance';
import { costPerNewRow } from '../construct/scores';
import type { PartialCover } from '../parts/partial-cover';
import { lowestOf, type Reasons } from '../parts/reasons';

/** The rule: of the columns that cover the drawn row, the one of lowest c/k; in a tie, the lowest number. */
export function rowReasons(partial: PartialCover, row: number): Reasons<undefined> {
  const helping = [...columnsOf(partial.instance, row)];
  const scoring = costPerNewRow(partial);
  const tied = lowestOf(helping, scoring);
  const barOf = (column: number) => (helping.includes(column) ? undefined : 'elsewhere');
  return { scoring, helping, barOf, tied, candidates: tied, settledBy: 'index', detail: undefined };
}
