import type { Cover } from '../../core/cover';
import { columnsOf } from '../../core/instance';
import type { SharedSettings } from '../shared-settings';
import type { Step } from '../steps';
import type { PartialCover } from './partial-cover';

export type ScoreFunction = Exclude<SharedSettings['function'], 'random'>;

/** The state just before a pick. */
export interface PickToMake {
  partial: PartialCover;
  restart: number;
  iteration: number;
  /** The method's state before the episode; a construction has none. */
  state?: { cover: Cover; cost: number };
  /** The steps of the episode so far. */
  steps: readonly Step[];
}

/** The scores of one round; the lower the better. */
export interface Scoring {
  functionOf(column: number): ScoreFunction;
  /** In the file's units. */
  scoreOf(column: number): number;
  /** Exact, so that 0 is a true tie. */
  compare(a: number, b: number): number;
}

/** One pick, as its rule sees it. All lists are in order of number. */
export interface Reasons<Detail = unknown> {
  scoring: Scoring;
  /** The columns with k > 0. */
  helping: number[];
  /** What shuts a column out: the cap E, having just been taken out by a descent, or not covering the row that was drawn. */
  barOf(column: number): 'capped' | 'banned' | 'elsewhere' | undefined;
  /** The columns that are not shut out and share the lowest score. */
  tied: number[];
  /** The columns among which `settledBy` chooses. */
  candidates: number[];
  /** `weights` is a draw in which the columns of lowest score are the likeliest. */
  settledBy: SharedSettings['ties' | 'improvement'] | 'weights';
  /** Where the pick does not go by a score of c and k: a column's figures for the method's own table. */
  figuresOf?(column: number): number[];
  /** In a Jacobs–Brusco repair: what each rule would take, and E. Best's column beats `runnerUp` by `bestBy`. */
  repair?: { first: number; best: number; bestBy: 'gain' | 'size' | 'index'; runnerUp?: number; cap: number };
  /** At a construction's tie: what another tie rule would have taken. */
  otherwise?: { rule: SharedSettings['ties']; column: number };
  /** Any other facts that the method's wording needs about the pick. */
  detail: Detail;
}

/** The columns that share the lowest score. */
export function lowestOf(columns: readonly number[], { compare }: Scoring): number[] {
  let lowest: number[] = [];
  for (const column of columns) {
    const order = lowest.length === 0 ? -1 : compare(column, lowest[0]);
    if (order < 0) lowest = [column];
    if (order === 0) lowest.push(column);
  }
  return lowest;
}

/** Whether a table has a score to show: `coverage` goes by k alone, and `random-row` by chance. */
export const hasScore = (rule: SharedSettings['function']) => rule !== 'coverage' && rule !== 'random-row';

/** The row that this pick is for, if the method goes row by row. */
export function drawnRowOf({ steps }: Pick<PickToMake, 'steps'>): number | undefined {
  const last = steps.at(-1);
  return last?.kind === 'row' ? last.row : undefined;
}

/** Only the columns of one row take part in the pick. */
export function amongColumnsOf({ instance }: PartialCover, row: number): Pick<Reasons, 'helping' | 'barOf'> {
  const helping = [...columnsOf(instance, row)];
  return { helping, barOf: (column) => (helping.includes(column) ? undefined : 'elsewhere') };
}
