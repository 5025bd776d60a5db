import { costScale } from '../../core/cost';
import type { Instance } from '../../core/instance';
import { columnIndexOf } from '../column-list';

/** A cost found in an answer, and whether it matches the cost of the columns. */
export interface PrintedCost {
  text: string;
  value: number;
  matches: boolean;
}

export const NUMBER = String.raw`\d{1,20}(?:[.,]\d{1,30}){0,5}(?:e[-+]?\d\d?)?`;
const LONE_NUMBER = new RegExp(`^${NUMBER}$`, 'i');
export const isLoneNumber = (word: string) => LONE_NUMBER.test(word);

const COST_WORD = String.raw`cost|custo|objective|objetivo|obj|total|value|valor|weight|peso|fitness|f\.?o\.?|z`;
const BETWEEN = String.raw`total|final|value|valor|is|é|of|the|d[aeo]|found|encontrado|solution|solu[cç][aã]o|cover|cobertura|m[ií]nimo|[oó]timo`;
const LABELLED = new RegExp(
  String.raw`(?<![\p{L}\d])(?:${COST_WORD})(?:[ _](?:${BETWEEN})){0,4}(?!\d)["']?[ \t]{0,40}(?:[:=][ \t]{0,40})?(?:R?\$ ?)?(${NUMBER})(?![\p{L}\d])`,
  'giu',
);
const OF_ANOTHER = /(known|conhecido|initial|inicial|reference|expected|esperado) ?$/i;
const OF_THE_WHOLE = /total|final|best|melhor/i;

/** Replaces a removed cost, and separates the text before it from the text after it. */
export const GAP = '\n:\n';

/** Removes the numbers labelled as costs. If there are several, `cost` is the total, or else the last. */
export function takeCost(instance: Instance, text: string) {
  const isName = (words: string) => columnIndexOf(instance)(words) !== undefined;
  const before = (index: number) => text.slice(Math.max(0, index - 12), index);
  const found = [...text.matchAll(LABELLED)].filter(
    ({ index, 0: words }) => !isName(words) && !OF_ANOTHER.test(before(index)),
  );
  const total = found.findLast(({ index, 0: words }) => OF_THE_WHOLE.test(before(index) + words));
  return {
    rest: text.replace(LABELLED, (words) => (isName(words) ? words : GAP)),
    cost: (total ?? found.at(-1))?.[1],
    costs: found.map(([, cost]) => cost),
    isOneOfMany: !total && found.length > 1,
  };
}

export const isCostName = (name: string) => `${name} 1`.search(LABELLED) >= 0;

/** The relative error of single-precision sums. */
const ROUNDING_NOISE = 1e-5;

/** With a decimal point, and with a decimal comma. */
const readingsOf = (text: string) =>
  [text.replace(/,(?=\d{3}(?!\d))/g, ''), text.replace(/\.(?=\d{3}(?!\d))/g, '').replace(',', '.')].filter(
    (spelling) => Number(spelling) >= 0,
  );

/** A match allows for rounding in print and for floating-point error. */
export function compareCost(instance: Instance, text: string, cost: number): PrintedCost | undefined {
  const scale = costScale(instance);
  const readings = readingsOf(text).map((spelling) => {
    const value = Number(spelling);
    const [, fraction = '', exponent = '0'] = /(?:\.(\d+))?(?:e(.+))?$/i.exec(spelling) ?? [];
    const decimals = fraction.length - Number(exponent);
    const error = Math.abs(value - cost / scale);
    const isRounded = fraction !== '' && decimals < instance.costDecimals;
    const matches = isRounded
      ? error <= 0.500001 * 10 ** -decimals
      : Math.round(value * scale) === cost && error <= ROUNDING_NOISE * value;
    return { text, value, matches };
  });
  return readings.find(({ matches }) => matches) ?? readings.at(0);
}
