import { Growable } from '../../core/growable';
import { createInstance, uncoverableRows, type Instance } from '../../core/instance';
import { labelOf, labelsFrom, type Labels } from '../../core/labels';
import { LIMITS } from '../../core/limits';
import { enforceLimit, Refusal, type Expected, type Side, type Warning } from '../problems';
import type { CostList } from './cost-list';
import type { Scanner } from './scanner';

export interface SparseLists {
  start: Int32Array;
  items: Int32Array;
}

/** Lists of numbers, stored consecutively in one array. */
export class Lists {
  protected readonly items = new Growable(Int32Array);
  private readonly start = new Growable(Int32Array);

  constructor() {
    this.start.push(0);
  }

  get length(): number {
    return this.start.length - 1;
  }

  add(item: number): void {
    if (this.items.length === LIMITS.nonzeros) enforceLimit('nonzeros', Infinity);
    this.items.push(item);
  }

  /** The first item of the list that was ended last. */
  get lastFirst(): number {
    return this.items.data[this.start.data[this.length - 1]];
  }

  /** Ends the current list, and returns its length. */
  endList(): number {
    this.start.push(this.items.length);
    return this.items.length - this.start.data[this.length - 1];
  }

  view(): SparseLists {
    return { start: this.start.view(), items: this.items.view() };
  }
}

const HIGHEST_NUMBER = 2 ** 31 - 1;

/** Lists of row or column numbers, counted from 0 or from 1. If the file declares no count, they are only labels. */
export class NumberedLists extends Lists {
  private readonly expected: Expected;
  private zeroAt?: { line: number; text: string };
  private countAt?: { line: number; text: string };

  constructor(
    private readonly what: Side,
    private readonly count: number | undefined,
    private readonly usualFirst: 0 | 1,
  ) {
    super();
    this.expected = what === 'rows' ? 'row' : 'column';
  }

  addWord(scanner: Scanner): void {
    const item = scanner.requireWhole(this.expected);
    if (item > (this.count ?? HIGHEST_NUMBER)) throw this.outOfRange(scanner.at);
    if (item === 0) this.zeroAt ??= scanner.at;
    if (item === this.count) this.countAt ??= scanner.at;
    this.add(item);
  }

  /** Decides whether the file counts from 0 or 1, and shifts the lists to count from 0. */
  finish(warnings: Warning[]): SparseLists & { count: number; labels: Labels } {
    if (this.count === undefined) return this.renumbered();
    const [usual, unusual] =
      this.usualFirst === 1 ? [this.countAt, this.zeroAt] : [this.zeroAt, this.countAt];
    if (usual && unusual) throw this.outOfRange(unusual);
    const first = unusual ? 1 - this.usualFirst : this.usualFirst;
    if (unusual) warnings.push({ code: 'countedFrom', what: this.what, first });
    const lists = this.view();
    if (first === 1) for (let p = 0; p < lists.items.length; p++) lists.items[p]--;
    return { ...lists, count: this.count, labels: { first } };
  }

  private renumbered() {
    const { start, items } = this.view();
    const used = new Set<number>();
    for (let p = 0; p < items.length; p++) enforceLimit(this.what, used.add(items[p]).size);
    const numbers = Int32Array.from(used).toSorted();
    const places = new Map(Array.from(numbers, (number, position) => [number, position]));
    const labels = labelsFrom(Array.from(numbers, String));
    return { start, items: items.map((item) => places.get(item) ?? 0), count: numbers.length, labels };
  }

  private outOfRange(at: { line: number; text: string }): Refusal {
    const first = this.usualFirst;
    return new Refusal({
      code: 'outOfRange',
      what: this.what,
      first,
      last: first + (this.count ?? HIGHEST_NUMBER) - 1,
      ...at,
    });
  }
}

const ROWS_NAMED = 10;

/** The rows that no column covers, the first few by name; undefined if there are none. */
export function uncoverableIn(instance: Instance): { rows: string[]; count: number } | undefined {
  const rows = uncoverableRows(instance);
  const named = rows.slice(0, ROWS_NAMED).map((row) => labelOf(instance.rowLabels, row));
  return rows.length === 0 ? undefined : { rows: named, count: rows.length };
}

interface Parts {
  rowCount: number;
  columns: SparseLists;
  costs: CostList;
  rowLabels: Labels;
  columnLabels: Labels;
}

/** The last step of every reader. */
export function assemble({ columns, costs, ...rest }: Parts, warnings: Warning[]): Instance {
  const { start, items } = columns;
  let largest = 1;
  for (let column = 1; column < start.length; column++)
    largest = Math.max(largest, start[column] - start[column - 1]);
  const instance = createInstance({
    ...rest,
    ...costs.finish(largest, warnings),
    columnStart: start,
    columnRows: items,
  });
  const missed = uncoverableIn(instance);
  if (missed) throw new Refusal({ code: 'uncoverable', ...missed });
  return instance;
}

/** A pattern on this many lines is unlikely to be chance. */
export const FEWEST_TELLING_LINES = 5;

/** Warns if most lists seem to start with a count, in a format that has none. */
export class CountWatch {
  private lines = 0;
  private counted = 0;

  note(first: number, listed: number): void {
    this.lines++;
    this.counted += Number(first === listed - 1);
  }

  warn(warnings: Warning[]): void {
    if (this.lines >= FEWEST_TELLING_LINES && this.counted >= 0.8 * this.lines)
      warnings.push({ code: 'mayBeCounts' });
  }
}
