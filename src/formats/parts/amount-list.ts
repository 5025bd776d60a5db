import { Growable } from '../../core/growable';
import type { Warning } from '../problems';

const CURRENCY = /^(?:R\$|US\$|[$€£])\s*|\s*[€£$]$/g;
const PLAIN = /^(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?$/i;
const GROUPED = /^[1-9]\d{0,2}(?:(?:,\d{3})+(?:\.\d*)?|(?:\.\d{3})+(?:,\d*)?|(?: \d{3})+(?:[.,]\d*)?)$/;
const EITHER_MARK = /^[1-9]\d{0,2}[.,]\d{3}$/;
const LONGEST_COST = 400;

/** The decimal mark that a spelling gives away, if any. */
function decimalMarkOf(spelling: string): string | undefined {
  const marks = spelling.match(/[.,]/g) ?? [];
  if (marks.length > 1 && marks[0] === marks.at(-1)) return marks[0] === '.' ? ',' : '.';
  return marks.at(-1);
}

export const isCost = (text: string) => {
  const spelling = text.replace(CURRENCY, '').replace(/^[-+−]/, '');
  return spelling.length <= LONGEST_COST && (PLAIN.test(spelling) || GROUPED.test(spelling));
};

/** Collects the sizes of numbers as people spell them, with either decimal mark and perhaps a currency. */
export class AmountList {
  protected readonly values = new Growable(Float64Array);
  /** Whether 1.250 calls for a remark. */
  protected doubtsPoints = false;
  protected readonly decimalMarks = new Set<string>();
  /** Amounts such as 1,250, whose mark is settled by how the rest of the file is spelled. */
  private readonly unsettled = { '.': new Growable(Int32Array), ',': new Growable(Int32Array) };
  private readonly firstUnsettled: Partial<Record<string, { line: number; text: string }>> = {};

  get length(): number {
    return this.values.length;
  }

  /** Cells are parted by semicolons where the comma is the decimal mark, and the point may part thousands. */
  noteDelimiter(delimiter: string, beside?: AmountList): void {
    this.doubtsPoints ||= delimiter === ';' && !beside?.decimalMarks.has('.');
  }

  /** Returns the amount, without its sign. */
  protected addSpelled(text: string, line: number): number {
    const spelling = text.replace(CURRENCY, '').replace(/^[-+−]/, '');
    const mark = decimalMarkOf(spelling);
    const value = Number(spelling.replace(mark === ',' ? /[. ]/g : /[, ]/g, '').replace(',', '.'));
    if ((mark === '.' || mark === ',') && EITHER_MARK.test(spelling)) {
      this.unsettled[mark].push(this.values.length);
      this.firstUnsettled[mark] ??= { line, text };
    } else if (mark) this.decimalMarks.add(mark);
    else this.doubtsPoints = true;
    if (text.startsWith('R$') && EITHER_MARK.test(spelling)) this.decimalMarks.add(',');
    this.values.push(value);
    return value;
  }

  protected settled(warnings: Warning[]): Float64Array {
    const values = this.values.copy();
    for (const [mark, other] of [['.', ','] as const, [',', '.'] as const]) {
      const first = this.firstUnsettled[mark];
      if (!first || this.decimalMarks.has(mark)) continue;
      const indices = this.unsettled[mark].view();
      const isThousands = this.decimalMarks.has(other);
      if (isThousands) for (const index of indices) values[index] = Math.round(values[index] * 1000);
      // Programs write a decimal point, so 1.250 among its like needs no remark; beside 950 it does.
      if (isThousands || mark === ',' || this.doubtsPoints)
        warnings.push({ code: 'markAssumed', value: values[indices[0]], ...first });
    }
    return values;
  }
}
