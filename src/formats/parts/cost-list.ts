import { Growable } from '../../core/growable';
import type { Instance } from '../../core/instance';
import { excerpt, Refusal, type Warning } from '../problems';
import type { Scanner } from './scanner';

const CURRENCY = /^(?:R\$|US\$|[$€£])\s*|\s*[€£$]$/g;
const PLAIN = /^(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?$/i;
const GROUPED = /^[1-9]\d{0,2}(?:(?:,\d{3})+(?:\.\d*)?|(?:\.\d{3})+(?:,\d*)?|(?: \d{3})+(?:[.,]\d*)?)$/;
const EITHER_MARK = /^[1-9]\d{0,2}[.,]\d{3}$/;
const LONGEST_COST = 400;

const EXACT_DECIMALS = 9;
const ROUNDED_DECIMALS = 6;
const MOST_DECIMALS = 15;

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

export const isCostLabel = (cell = '') =>
  /^(costs?|custos?|weights?|pesos?|prices?|pre[cç]os?)\s*(\(.*\))?:?$/i.test(cell);

/** Collects costs as people spell them, and turns them into scaled whole numbers. */
export class CostList {
  private readonly values = new Growable(Float64Array);
  private readonly decimalMarks = new Set<string>();
  /** Costs such as 1,250, whose mark is settled by how the rest of the file is spelled. */
  private readonly unsettled = { '.': new Growable(Int32Array), ',': new Growable(Int32Array) };
  private readonly firstUnsettled: Partial<Record<string, { line: number; text: string }>> = {};
  private hasWholeCosts = false;
  private highest = { value: 0, line: 1, text: '' };

  get length(): number {
    return this.values.length;
  }

  addWord(scanner: Scanner): void {
    if (!(scanner.whole <= this.highest.value)) return this.add(scanner.word, scanner.line);
    this.hasWholeCosts = true;
    this.values.push(scanner.whole);
  }

  add(text: string, line: number): void {
    if (!isCost(text)) throw new Refusal({ code: 'badCost', line, text: excerpt(text) });
    const signed = text.replace(CURRENCY, '');
    const spelling = signed.replace(/^[-+−]/, '');
    const mark = decimalMarkOf(spelling);
    const value = Number(spelling.replace(mark === ',' ? /[. ]/g : /[, ]/g, '').replace(',', '.'));
    if (value > 0 && /^[-−]/.test(signed))
      throw new Refusal({ code: 'negativeCost', line, text: excerpt(text) });
    if ((mark === '.' || mark === ',') && EITHER_MARK.test(spelling)) {
      this.unsettled[mark].push(this.values.length);
      this.firstUnsettled[mark] ??= { line, text };
    } else if (mark) this.decimalMarks.add(mark);
    else this.hasWholeCosts = true;
    if (text.startsWith('R$') && EITHER_MARK.test(spelling)) this.decimalMarks.add(',');
    if (value > this.highest.value) this.highest = { value, line, text: excerpt(text) };
    this.values.push(value);
  }

  /** `largestSize` bounds k: the solvers rely on every c·k, and on the sum of all costs, being exact. */
  finish(largestSize: number, warnings: Warning[]): { costs: Float64Array; costDecimals: number } {
    const values = this.values.copy();
    this.settleMarks(values, warnings);
    const total = values.reduce((sum, value) => sum + value, 0);
    const highest = values.reduce((most, value) => Math.max(most, value), 0);
    const fits = (decimals: number) =>
      total * 10 ** decimals <= (decimals ? 1e15 : Number.MAX_SAFE_INTEGER) &&
      highest * largestSize * 10 ** decimals <= 2 ** 51;
    if (!fits(0)) throw new Refusal({ code: 'hugeCost', line: this.highest.line, text: this.highest.text });

    const leadingZeros = highest > 0 ? Math.max(0, -Math.floor(Math.log10(highest))) : 0;
    let decimals = decimalsNeeded(values);
    if (decimals > Math.min(MOST_DECIMALS, EXACT_DECIMALS + leadingZeros) || !fits(decimals)) {
      decimals = Math.min(MOST_DECIMALS, ROUNDED_DECIMALS + leadingZeros);
      while (!fits(decimals)) decimals--;
      warnings.push({ code: 'costsRounded', decimals });
      values.forEach((value, index) => (values[index] = roundTo(value, decimals)));
      decimals = decimalsNeeded(values);
    }
    const scale = 10 ** decimals;
    return { costs: values.map((value) => Math.round(value * scale)), costDecimals: decimals };
  }

  private settleMarks(values: Float64Array, warnings: Warning[]): void {
    for (const [mark, other] of [['.', ','] as const, [',', '.'] as const]) {
      const first = this.firstUnsettled[mark];
      if (!first || this.decimalMarks.has(mark)) continue;
      const indices = this.unsettled[mark].view();
      const isThousands = this.decimalMarks.has(other);
      if (isThousands) for (const index of indices) values[index] = Math.round(values[index] * 1000);
      // Programs write a decimal point, so 1.250 among its like needs no remark; beside 950 it does.
      if (isThousands || mark === ',' || this.hasWholeCosts)
        warnings.push({ code: 'markAssumed', value: values[indices[0]], ...first });
    }
  }
}

const roundTo = (value: number, decimals: number) => Math.round(value * 10 ** decimals) / 10 ** decimals;

function decimalsNeeded(values: Float64Array): number {
  let decimals = 0;
  for (const value of values) {
    if (Number.isInteger(value)) continue;
    while (decimals <= MOST_DECIMALS && roundTo(value, decimals) !== value) decimals++;
  }
  return decimals;
}

/** A column's cost as files spell it: every digit exact, and never an exponent. */
export function costText({ costs, costDecimals }: Instance, column: number): string {
  const digits = String(costs[column]).padStart(costDecimals + 1, '0');
  return costDecimals === 0 ? digits : `${digits.slice(0, -costDecimals)}.${digits.slice(-costDecimals)}`;
}
