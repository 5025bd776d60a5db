import { indices } from '../../core/numbers';
import { enforceLimit } from '../problems';

const DOTS = String.raw`(?:\.{2,4}|…|⋯|\\[lc]?dots)`;
const GAP = '[ \\t]{0,4},?[ \\t]{0,4}';
/** `1, …, 8` or `e1, e2, …, e8`. The last may be a letter, as in `1, …, n`. */
const RUN = new RegExp(
  String.raw`(?<![\p{L}\d_.-])(\p{L}{0,20}_?)(?:(\d{1,9})[ \t]{0,4}[, ][ \t]{0,4}\1)?(\d{1,9})${GAP}${DOTS}${GAP}\1(\d{1,9}|[mn])(?![\p{L}\d_]|\.\d)`,
  'gu',
);

/** Lists the members that dots stand for. Dots whose meaning is unclear stay, and are refused later. */
export function withoutEllipses(text: string): string {
  // Two dots outside braces are a range in a program, which its parser reads.
  if (!/\.\.\.|[…⋯]|dots|\{ ?\d+ ?\.\./.test(text)) return text;
  const separator = text.includes(',') ? ', ' : ' ';
  const letters = new Map(
    [...text.matchAll(/^([mn]) ?= ?(\d+)/gm)].map(([, letter, size]) => [letter, size]),
  );
  let spelledOut = 0;
  return text.replace(RUN, (run, prefix: string, before: string | undefined, from: string, to: string) => {
    const [first, last] = [Number(from), Number(letters.get(to) ?? to)];
    const step = before === undefined ? 1 : first - Number(before);
    const count = (last - first) / step + 1;
    // {2, 5, …, 11} may go in steps of 3 or of 1.
    const isClear = step === 1 || step === 2 || step === Number(before);
    if (!isClear || !Number.isInteger(count) || count < 2) return run;
    enforceLimit('rows', (spelledOut += count));
    const members = indices(count).map((index) => String(first + index * step).padStart(from.length, '0'));
    return [before ?? [], members]
      .flat()
      .map((member) => prefix + member)
      .join(separator);
  });
}
