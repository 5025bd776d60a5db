import { costPerNewRow } from '../construct/scores';
import type { PartialCover } from './partial-cover';
import { amongColumnsOf, lowestOf, type Reasons } from './reasons';

/** The rule: of the columns that cover one row, the one of lowest c/k; in a tie, the lowest number. */
export function rowReasons(partial: PartialCover, row: number): Reasons<undefined> {
  const { helping, barOf } = amongColumnsOf(partial, row);
  const scoring = costPerNewRow(partial);
  const tied = lowestOf(helping, scoring);

  return { scoring, helping, barOf, tied, candidates: tied, settledBy: 'index', detail: undefined };
}
