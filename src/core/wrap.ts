/** Break points, best first: after a list item, after a space or a comma, anywhere. */
const SEAMS = [/(?<=, )/, /(?<=[ ,])/, /(?:)/u];

/** Splits a text into pieces of at most `width`, without dropping any character. */
export function wrap(
  text: string,
  width: number,
  widthOf: (text: string) => number,
  [seam, ...finer] = SEAMS,
): string[] {
  if (!seam || widthOf(text) <= width) return [text];
  const pieces: string[] = [];
  let room = -Infinity;
  for (const part of text.split(seam).flatMap((whole) => wrap(whole, width, widthOf, finer))) {
    const needed = widthOf(part);
    if (needed > room) {
      pieces.push('');
      room = width;
    }
    pieces[pieces.length - 1] += part;
    room -= needed;
  }
  return pieces;
}
