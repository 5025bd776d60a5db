import { inFileUnits } from '../core/cost';
import type { Instance } from '../core/instance';

const SMALLEST_P = 0.001;

/** How one language writes numbers. */
export function numberFormats(locale: string, percentSign: string) {
  const formats = new Map<string, Intl.NumberFormat>();
  function format(value: number, least: number, most: number, useGrouping = true): string {
    const key = `${least} ${most} ${useGrouping}`;
    const options = {
      minimumFractionDigits: least,
      maximumFractionDigits: most,
      useGrouping,
      signDisplay: 'negative',
    } as const;
    const known = formats.get(key) ?? new Intl.NumberFormat(locale, options);
    formats.set(key, known);
    return known.format(value).replace('-', '−');
  }
  const compact = new Intl.NumberFormat(locale, { notation: 'compact', maximumSignificantDigits: 4 });
  const significant = (value: number, digits: number) => {
    const decimals = value === 0 ? 0 : digits - 1 - Math.floor(Math.log10(Math.abs(value)));
    return format(value, 0, Math.max(0, Math.min(20, decimals)));
  };
  const percent = (value: number) => format(value, 2, 2) + percentSign;
  return {
    decimalMark: format(0.5, 1, 1)[1],
    moment: (time: number) =>
      new Date(time).toLocaleString(locale, {
        day: 'numeric',
        month: 'short',
        hour: '2-digit',
        minute: '2-digit',
      }),
    whole: (value: number) => format(value, 0, 0),
    fixed: (value: number, decimals: number) => format(value, decimals, decimals),
    /** All the decimals that it has. */
    exact: (value: number) => format(value, 0, 15),
    /** For a field or a spreadsheet: no thousands marks. */
    bare: (value: number) => format(value, 0, 15, false).replace('−', '-'),
    compact: (value: number) => compact.format(value),
    significant,
    /** A cost on an axis, where room is short. */
    tick: (value: number) => (value >= 1e6 ? compact.format(value) : significant(value, 6)),
    /** A cost in stored units, with as many decimals as the instance has. */
    cost: (instance: Pick<Instance, 'costDecimals'>, cost: number) =>
      format(inFileUnits(instance, cost), instance.costDecimals, instance.costDecimals),
    /** A price or a bound in stored units, which need not be whole. It is rounded down, so that a bound stays true. */
    amount(instance: Pick<Instance, 'costDecimals'>, value: number): string {
      const decimals = Math.max(2, instance.costDecimals);
      const finer = 10 ** (decimals - instance.costDecimals);
      const shown = Number.isInteger(value)
        ? inFileUnits(instance, value)
        : Math.floor(value * finer + 1e-6) / 10 ** decimals;
      return format(shown, Number.isInteger(shown) ? instance.costDecimals : decimals, decimals);
    },
    score(value: number): string {
      if (value === Infinity) return '∞';
      return value !== 0 && Math.abs(value) < 1 ? significant(value, 3) : format(value, 2, 2);
    },
    percent,
    exactPercent: (value: number) => format(value, 0, 6) + percentSign,
    share: (fraction: number) => significant(100 * fraction, 3) + percentSign,
    seconds: (value: number) =>
      value < 1 ? `${significant(1000 * value, 2)} ms` : `${significant(value, 3)} s`,
    /** A test's p, with its sign of comparison. */
    chance: (p: number) => `${p < SMALLEST_P ? '<' : '='}\u00a0${format(Math.max(p, SMALLEST_P), 3, 3)}`,
    /** Picks the word for a count, and puts the count before it. */
    count: (value: number, one: string, many: string) => `${format(value, 0, 0)} ${value === 1 ? one : many}`,
  };
}
