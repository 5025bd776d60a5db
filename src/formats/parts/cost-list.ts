import type { Instance } from '../../core/instance';
import { excerpt, Refusal, type Warning } from '../problems';
import { AmountList, isCost } from './amount-list';
import type { Scanner } from './scanner';

const EXACT_DECIMALS = 9;
const ROUNDED_DECIMALS = 6;
const MOST_DECIMALS = 15;
const LONGEST_HEADING = 60;

export const isCostLabel = (cell = '') =>
  /^(costs?|custos?|weights?|pesos?|prices?|pre[cç]os?)\s*(\(.*\))?:?$/i.test(cell);

/** Whether a heading has a word for cost, in one of several languages. It could still be a name. */
export const mentionsCost = (cell = '') =>
  /(?<!\p{L})(cost[eo]?s?|custos?|prices?|pre[cç]os?|co[uû]ts?|kosten|koszt|preis|prix|precios?|prezz[oi]|c(ij)?ena|gewicht|poids|maliyet|biaya|valor|цена|стоимость)(?!\p{L})/iu.test(
    cell.slice(0, LONGEST_HEADING),
  );

/** Parses costs and scales them to integers. */
export class CostList extends AmountList {
  private highest = { value: 0, line: 1, text: '' };
  private withCommas = 0;
  /** The first cost with a decimal comma on a line that also uses commas as separators. */
  private amongCommas?: { line: number; text: string };

  addWord(scanner: Scanner): void {
    if (Number.isNaN(scanner.whole) && scanner.word.includes(',')) {
      this.withCommas++;
      if (scanner.isBetweenCommas) this.amongCommas ??= scanner.at;
    }
    if (!(scanner.whole <= this.highest.value)) return this.add(scanner.word, scanner.line);
    this.doubtsPoints = true;
    this.values.push(scanner.whole);
  }

  add(text: string, line: number): void {
    if (!isCost(text)) throw new Refusal({ code: 'badCost', line, text: excerpt(text) });
    const value = this.addSpelled(text, line);
    if (value > 0 && /^[^\d]*[-−]/.test(text))
      throw new Refusal({ code: 'negativeCost', line, text: excerpt(text) });
    if (value > this.highest.value) this.highest = { value, line, text: excerpt(text) };
  }

  /** `largestSize` bounds k: the solvers rely on every c·k, and on the sum of all costs, being exact. */
  finish(largestSize: number, warnings: Warning[]): { costs: Float64Array; costDecimals: number } {
    const values = this.settled(warnings);
    if (this.amongCommas && (2 * this.withCommas <= this.length || this.decimalMarks.has('.')))
      warnings.push({ code: 'commaInCost', ...this.amongCommas });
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
export function costText(
  { costs, costDecimals }: Pick<Instance, 'costs' | 'costDecimals'>,
  column: number,
): string {
  const digits = String(costs[column]).padStart(costDecimals + 1, '0');
  return costDecimals === 0 ? digits : `${digits.slice(0, -costDecimals)}.${digits.slice(-costDecimals)}`;
}
