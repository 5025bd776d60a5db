const EITHER_MARK = /^(-?[1-9]\d{0,2})([.,])(\d{3})$/;
const GROUPED = /^(-?[1-9]\d{0,2}([., ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/;

/**
 * The possible values of a typed number, in command-line notation. Only a text like `55,612` has two, and
 * that of the page's language comes first. A text that is not a number is returned as it is.
 */
export function readingsOf(typed: string, decimalMark: string): string[] {
  const text = typed.trim().replace(/^−/, '-').replace(/\s/g, ' ');
  const [, before, mark, after] = EITHER_MARK.exec(text) ?? [];
  if (mark) {
    const readings = [`${before}.${after}`, before + after];
    return mark === decimalMark ? readings : readings.toReversed();
  }
  const [, grouped, , decimals] = GROUPED.exec(text) ?? [];
  return [grouped ? grouped.replace(/[., ]/g, '') + (decimals ? `.${decimals}` : '') : text];
}

/**
 * The page's language decides, unless it gives an unlikely value where the other reading gives a likely one.
 * Then both are returned, for the user to choose.
 */
export function readTyped(typed: string, decimalMark: string, isLikely: (text: string) => boolean): string[] {
  const [usual, other] = readingsOf(typed, decimalMark);
  return other !== undefined && !isLikely(usual) && isLikely(other) ? [other, usual] : [usual];
}
