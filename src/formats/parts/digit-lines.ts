// Lines of a matrix that are written without spaces, such as 00110.

const SAMPLE_CHARACTERS = 20_000;
const DIGIT_LINE = /^[ \t]*([01]{3,})[ \t]*$/gm;

/** Their usual length, if the text consists of such lines. */
function widthOf(text: string): number | undefined {
  const start = text.slice(0, SAMPLE_CHARACTERS);
  const runs = Array.from(start.matchAll(DIGIT_LINE), ([, digits]) => digits);
  const width = runs[runs.length >> 1]?.length;
  // A list may hold numbers such as 100 and 101, but they are short and do not begin with 0.
  if (!(width > 4) && !runs.some((digits) => digits[0] === '0')) return undefined;
  // The sizes and the costs may take three lines.
  const lines = (start.match(/^[ \t]*\d/gm)?.length ?? 0) - 3;
  return runs.length >= Math.max(width > SAMPLE_CHARACTERS / 4 ? 1 : 2, 0.8 * lines) ? width : undefined;
}

export const hasDigitLines = (text: string) => widthOf(text) !== undefined;

export function withSpacedDigits(text: string): string {
  const width = widthOf(text);
  if (width === undefined) return text;
  const isSize = (digits: string) => digits.length < Math.min(width - 1, 8) && digits[0] === '1';
  return text.replace(DIGIT_LINE, (line, digits: string) =>
    isSize(digits) ? line : digits.split('').join(' '),
  );
}
