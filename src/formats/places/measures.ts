import { LARGEST_MEASURE } from '../../core/geography';
import { Growable } from '../../core/growable';
import { AmountList, isCost } from '../parts/amount-list';
import { excerpt, Refusal, type Measure, type Warning } from '../problems';

export const isNumber = isCost;
/** How tables write that there is no distance. */
export const NO_WAY = /^(inf|infinity|∞|-|–|na|n\/a|nan|null)$/i;

/** Parses coordinates, radii and distances. The whole list decides what 1,250 means. */
export class MeasureList extends AmountList {
  private readonly negatives = new Growable(Int32Array);

  /** Degrees never have a thousands separator. */
  constructor(areDegrees = false) {
    super();
    if (areDegrees) this.decimalMarks.add('.').add(',');
  }

  /** Returns the measure's position in the list. */
  addMeasure(text: string, line: number, what: Measure): number {
    const refusal = () => new Refusal({ code: 'badMeasure', what, line, text: excerpt(text) });
    const position = this.length;
    const isNegative = /^[-−]/.test(text);
    if (!isNumber(text) || (isNegative && (what === 'radius' || what === 'distance'))) throw refusal();
    if (isNegative) this.negatives.push(position);
    if (this.addSpelled(text, line) > LARGEST_MEASURE) throw refusal();
    return position;
  }

  addPlain(value: number): number {
    this.values.push(value);
    return this.length - 1;
  }

  finish(warnings: Warning[]): Float64Array {
    const values = this.settled(warnings);
    for (const position of this.negatives.view()) values[position] = 0 - values[position];
    return values;
  }
}

/** Avoids exactly three decimals, which could be read back as thousands. */
export const measureText = (value: number | string) => String(value).replace(/\.\d{3}$/, '$&0');
