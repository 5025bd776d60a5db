/** Where a text is best cut: after an item of a list, else after a word or a bare comma, else anywhere. */
const SEAMS = [/(?<=, )/, /(?<=[ ,])/, /(?:)/u];

/** Pieces of at most that width, which joined give the text again. */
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
