/** A possible list in a program's output: a bracket group or some lines, with the label before it. */
export interface Segment {
  head: string;
  body: string;
  isBracketed: boolean;
  /** It follows other brackets, with nothing but commas between them. */
  isJoined: boolean;
}

export const COLUMNS_WORD =
  /(?<!\p{L})(col(umn|una)?s|solu\p{L}+|sol|cover|cobertura|selec\p{L}+|chosen|escolhid\p{L}+|(sub)?sets|(sub)?conjuntos|stations|postos|result\p{L}*|answer|resposta|x)(?!\p{L})/iu;
const LONGEST_HEAD = 200;
const OPENING_WORD = new RegExp(String.raw`^[\p{L} ]{0,40}?${COLUMNS_WORD.source}[\p{L} ]*(?= \d|\t)`, 'iu');

/** Masks brackets and colons inside quoted names. The length stays the same. */
const masked = (text: string) =>
  text.replace(/"[^"\n]{0,200}"|(?<!\p{L})'[^'\n]{0,200}'/gu, (quoted) =>
    quoted.replace(/[[\](){}:=]/g, '_'),
  );

function addLines(segments: Segment[], text: string): void {
  for (const line of text.split(/\r\n?|\n/)) {
    const mask = masked(line);
    const end = Math.max(mask.lastIndexOf(':'), mask.lastIndexOf('=')) + 1;
    const headLength = end || (OPENING_WORD.exec(line)?.[0].length ?? 0);
    const [head, body] = [line.slice(0, headLength).slice(-LONGEST_HEAD), line.slice(headLength)];
    const last = segments.at(-1);
    // After a labelled list, a line that starts with a word begins a new segment.
    const goesOn =
      last &&
      !last.isBracketed &&
      !(last.head && /\d/.test(last.body.slice(0, 40)) && /^\s*\p{L}{2}/u.test(body));
    if (head === '' && goesOn) last.body += `\n${body}`;
    else segments.push({ head, body, isBracketed: false, isJoined: false });
  }
}

export function segmentsOf(text: string): Segment[] {
  const segments: Segment[] = [];
  let position = 0;
  // Brackets just before a colon belong to a label.
  for (const { index, 0: group } of masked(text).matchAll(/[[({][^[\](){}]*[\])}](?![ \t]{0,9}[:=])/g)) {
    const between = text.slice(position, index);
    const isJoined = position > 0 && /^[\s,;]*$/.test(between);
    if (!isJoined) addLines(segments, between.replace(/[[\]{}]|(?<![\p{L}\d] ?)[()]|\($/gu, ' '));
    const { head = '', body = '', isBracketed } = segments.at(-1) ?? {};
    const label = body
      .slice(-LONGEST_HEAD)
      .trimEnd()
      .replace(/^[^]*\n/, '');
    const ownHead = isJoined
      ? head
      : isBracketed || /\d/.test(label)
        ? ''
        : label || (body.trim() ? '' : head);
    segments.push({
      head: ownHead,
      body: text.slice(index + 1, index + group.length - 1),
      isBracketed: true,
      isJoined,
    });
    position = index + group.length;
  }
  addLines(segments, position > 0 ? text.slice(position).replace(/[[\](){}]/g, ' ') : text);
  return segments;
}
