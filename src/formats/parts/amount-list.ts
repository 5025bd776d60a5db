import { Growable } from '../../core/growable';
import type { Warning } from '../problems';

const CURRENCY = /^(?:R\$|US\$|[$€£])\s*|\s*[€£$]$/g;
const PLAIN = /^(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?$/i;
const GROUPED = /^[1-9]\d{0,2}(?:(?:,\d{3})+(?:\.\d*)?|(?:\.\d{3})+(?:,\d*)?|(?: \d{3})+(?:[.,]\d*)?)$/;
const EITHER_MARK = /^[1-9]\d{0,2}[.,]\d{3}$/;
const LONGEST_COST = 400;

/** The decimal mark that a number's text implies, if any. */
function decimalMarkOf(spelling: string): string | undefined {
  const marks = spelling.match(/[.,]/g) ?? [];
  if (marks.length > 1 && marks[0] === marks.at(-1)) return marks[0] === '.' ? ',' : '.';
  return marks.at(-1);
}

export const isCost = (text: string) => {
  const spelling = text.replace(CURRENCY, '').replace(/^[-+−]/, '');
  return spelling.length <= LONGEST_COST && (PLAIN.test(spelling) || GROUPED.test(spelling));
};

/** Collects absolute values, written with either decimal mark and perhaps a currency. */
export class AmountList {
  protected readonly values = new Growable(Float64Array);
  /** Whether a number like 1.250 needs a warning. */
  protected doubtsPoints = false;
  protected readonly decimalMarks = new Set<string>();
  /** Indices of ambiguous amounts such as 1,250, which the rest of the file decides. */
  private readonly unsettled = { '.': new Growable(Int32Array), ',': new Growable(Int32Array) };
  private readonly firstUnsettled: Partial<Record<string, { line: number; text: string }>> = {};

  get length(): number {
    return this.values.length;
  }

  /** Semicolon delimiters suggest a decimal comma, so a point may separate thousands. */
  noteDelimiter(delimiter: string, beside?: AmountList): void {
    this.doubtsPoints ||= delimiter === ';' && !beside?.decimalMarks.has('.');
  }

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
      // Programs write decimal points, so 1.250 needs no warning among similar numbers, but does next to 950.
      if (isThousands || mark === ',' || this.doubtsPoints)
        warnings.push({ code: 'markAssumed', value: values[indices[0]], ...first });
    }
    return values;
  }
}
