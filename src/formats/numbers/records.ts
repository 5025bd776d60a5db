import { Growable } from '../../core/growable';
import { transpose, type Instance } from '../../core/instance';
import type { Labels } from '../../core/labels';
import { CostList } from '../parts/cost-list';
import { assemble, CountWatch, NumberedLists, type SparseLists } from '../parts/lists';
import type { Scanner } from '../parts/scanner';
import { enforceLimit, Refusal, type Side, type Warning } from '../problems';
import type { Header, HeaderReader } from './header';
import { inNumberOrder } from './id-order';

/** One way to write an instance as lists of numbers: a header, and then a record for each column or each row. */
export interface Layout {
  header: HeaderReader;
  record: Side;
  /** What a record has before its list. */
  lead: readonly ('id' | 'cost' | 'count')[];
  /** Where the numbering usually starts. The other start is accepted with a warning. */
  first: 0 | 1;
  /** All the costs come first. */
  hasCostList?: true;
  /** A 1 for each row comes first, in mistaken imitation of OR-Library's costs. */
  hasRowOnes?: true;
  /** By default a record is one line. `within`: it may span lines. `anywhere`: line breaks are ignored. */
  breaks?: 'within' | 'anywhere';
  /** A 0 marks the end of each list. */
  endsWithZero?: true;
  /** A blank line is a record with an empty list. */
  hasBlanks?: true;
}

export interface Records {
  instance: Instance;
  warnings: Warning[];
  /** As written in the file. */
  lists: SparseLists;
  /** Each record starts on a line of its own. */
  beginLines: boolean;
}

const OTHER_SIDE = { rows: 'columns', columns: 'rows' } as const;

/** Throws a `Refusal` at the first thing that does not fit the layout. */
class RecordReader {
  private readonly scanner: Scanner;
  private readonly lists: NumberedLists;
  private readonly costs = new CostList();
  private readonly ids = new Growable(Float64Array);
  private readonly idLines = new Growable(Int32Array);
  private readonly counts = new CountWatch();
  private readonly warnings: Warning[] = [];
  /** The first lines on which one tab, and two, follow the id. */
  private readonly tabs: { single?: number; double?: number } = {};
  private beginLines = true;
  private readonly declared: number | undefined;
  private readonly hasOwnCosts: boolean;

  constructor(
    private readonly layout: Layout,
    private readonly header: Header,
  ) {
    const listed = OTHER_SIDE[layout.record];
    this.scanner = header.scanner;
    this.declared = header[layout.record];
    this.lists = new NumberedLists(listed, header[listed], layout.first);
    this.hasOwnCosts = layout.lead.includes('cost');
  }

  read(): Records {
    const { scanner, layout, header, costs, lists } = this;
    const { columns = 0 } = header;
    while (layout.hasCostList && costs.length < columns) {
      if (!scanner.nextAnywhere()) throw this.cutShort('costs', columns, costs.length);
      costs.addWord(scanner);
    }
    for (let left = layout.hasRowOnes ? (header.rows ?? 0) : 0; left > 0; left--)
      if (!scanner.nextAnywhere() || scanner.whole !== 1) throw this.leftOver();
    for (let { line } = scanner; this.beginRecord(); { line } = scanner) {
      if (layout.hasBlanks) for (let blank = line + 1; blank < scanner.line; blank++) lists.endList();
      // Extra records are accepted as more columns only if they have their own costs.
      if (!this.hasOwnCosts && lists.length >= (this.declared ?? Infinity)) throw this.leftOver();
      this.readRecord();
      enforceLimit(layout.record, lists.length);
    }
    const lacking = (this.declared ?? 0) - lists.length;
    if (layout.hasBlanks && lacking > 0 && lacking <= scanner.blankLinesAtEnd)
      while (lists.length < (this.declared ?? 0)) lists.endList();
    return this.finish();
  }

  /** Moves to the first word of the next record. */
  private beginRecord(): boolean {
    const { scanner, layout, header, lists } = this;
    const isFirstOfAll = header.line === 0 && lists.length === 0;
    // Nothing more is read from the last line of a labelled header.
    const mayGoOn = scanner.line > 0 && (lists.length > 0 || !(this.hasOwnCosts && layout.lead[0] === 'id'));
    if (mayGoOn && scanner.nextWord(!layout.lead.length)) {
      if (layout.breaks !== 'anywhere' && !isFirstOfAll) throw this.leftOver();
      this.beginLines &&= isFirstOfAll;
      if (!scanner.isEndMark()) return true;
    }
    while (scanner.nextLine() && scanner.nextWord(!layout.lead.length))
      if (!scanner.isEndMark() && !this.isDataLabel()) return true;
    return false;
  }

  /** A line such as `DADOS` above the first record. */
  private isDataLabel(): boolean {
    const { scanner, layout, lists } = this;
    const mayBe =
      this.hasOwnCosts && layout.lead[0] === 'id' && lists.length === 0 && Number.isNaN(scanner.whole);
    return mayBe && /^(\W*\p{L}{2}|\W+$)/u.test(scanner.word);
  }

  private readRecord(): void {
    const { scanner, layout, lists } = this;
    const { lead, breaks } = layout;
    let count: number | undefined;
    for (let position = 0; position < lead.length; position++) {
      const part = lead[position];
      if (position > 0 && breaks) this.runOn();
      else if (position > 0) scanner.requireWord(part === 'cost' ? 'cost' : 'count');
      if (part === 'id') this.readId();
      else if (part === 'cost') this.costs.addWord(scanner);
      else count = scanner.requireWhole('count');
    }
    if (breaks) {
      for (let left = count ?? 0; left > 0; left--) {
        this.runOn();
        lists.addWord(scanner);
      }
    } else {
      // If a line starts with a cost, a comma between digits is a misplaced decimal mark.
      const splitsAtCommas = lead[0] !== 'cost';
      let hasWord = lead.length === 0 || scanner.nextWord(splitsAtCommas);
      for (
        ;
        hasWord && !(layout.endsWithZero && scanner.whole === 0);
        hasWord = scanner.nextWord(splitsAtCommas)
      )
        lists.addWord(scanner);
      if (layout.endsWithZero && !hasWord)
        throw new Refusal({ code: 'missing', expected: 'closingZero', line: scanner.line });
    }
    const found = lists.endList();
    if (count === undefined) this.counts.note(lists.lastFirst, found);
    else if (count !== found)
      throw new Refusal({ code: 'wrongCount', line: scanner.line, declared: count, found });
  }

  private readId(): void {
    const { scanner, ids } = this;
    if (!Number.isSafeInteger(scanner.whole))
      throw new Refusal({ code: 'notWhole', expected: 'columnId', ...scanner.at });
    // Ids may be in any order only if records have costs. Otherwise consecutive ids are the only evidence for this layout.
    if (
      !this.hasOwnCosts &&
      (ids.length === 0 ? scanner.whole > 1 : scanner.whole !== ids.data[0] + ids.length)
    )
      throw this.leftOver();
    ids.push(scanner.whole);
    this.idLines.push(scanner.line);
    // If the cost cell is empty, the first row number would be read as the cost.
    const gap = scanner.peek(2);
    if (gap === ';;') throw new Refusal({ code: 'missing', expected: 'cost', line: scanner.line });
    if (gap[0] === '\t') this.tabs[gap === '\t\t' ? 'double' : 'single'] ??= scanner.line;
  }

  private runOn(): void {
    if (!this.scanner.nextAnywhere())
      throw this.cutShort(this.layout.record, this.declared ?? 0, this.lists.length);
  }

  private cutShort(what: Side | 'costs', declared: number, found: number): Refusal {
    return new Refusal({ code: 'cutShort', what, declared, found, line: this.scanner.line });
  }

  private leftOver(): Refusal {
    return new Refusal({ code: 'leftOver', ...this.scanner.at });
  }

  /** Refuses too few records, and warns of too many. */
  private checkCount(): void {
    const { declared, header, layout } = this;
    const found = this.lists.length;
    if (declared === undefined ? found > 0 : found === declared) return;
    if (declared === undefined) throw new Refusal({ code: 'empty' });
    if (found > declared) return void this.warnings.push({ code: 'moreColumns', declared, found });
    // A file truncated at exactly this point looks the same, so the message mentions both causes.
    if (layout.record === 'columns' && found === header.rows)
      throw new Refusal({ code: 'swappedSizes', rows: found, columns: declared, line: header.line });
    throw this.cutShort(layout.record, declared, found);
  }

  private finish(): Records {
    const { layout, costs, warnings, tabs, ids } = this;
    if (tabs.double && tabs.single)
      throw new Refusal({ code: 'missing', expected: 'cost', line: tabs.double });
    if (this.hasOwnCosts) this.counts.warn(warnings);
    this.checkCount();
    const { count, labels, ...lists } = this.lists.finish(warnings);
    const isByColumn = layout.record === 'columns';
    // Column records start at the format's usual number; row records start where the columns do.
    const usualFirst = isByColumn || !('first' in labels) ? layout.first : labels.first;
    const listed: Labels = { first: ids.length > 0 ? ids.data[0] : usualFirst };
    while (costs.length < (isByColumn ? this.lists.length : count)) costs.add('1', 1);
    const parts = isByColumn
      ? { rowCount: count, columns: lists, rowLabels: labels, columnLabels: listed }
      : {
          rowCount: this.lists.length,
          columns: transpose(lists.start, lists.items, count),
          rowLabels: listed,
          columnLabels: labels,
        };
    const instance = assemble({ ...parts, costs }, warnings);
    const hasIds = isByColumn && ids.length > 0;
    return {
      instance: hasIds ? inNumberOrder(instance, ids.view(), this.idLines.view()) : instance,
      warnings,
      lists,
      beginLines: this.beginLines,
    };
  }
}

export const readRecords = (text: string, layout: Layout) =>
  new RecordReader(layout, layout.header(text)).read();
