import { excerpt, Refusal, type Expected, type Missing } from '../problems';

const [LF, CR, SPACE, HASH, PERCENT, COMMA, SLASH, SEMICOLON] = [...'\n\r #%,/;'].map((character) =>
  character.charCodeAt(0),
);
const isDigit = (code: number) => code >= 48 && code <= 57;

/** Reads lines and words without splitting the text, so memory use is constant. */
export class Scanner {
  /** The current line, counted from 1. */
  line = 0;
  /** The current word as a whole number, or NaN. */
  whole = NaN;
  private position = 0;
  private wordStart = 0;
  private wordEnd = 0;

  constructor(private readonly text: string) {}

  get word(): string {
    return this.text.slice(this.wordStart, this.wordEnd);
  }

  get at(): { line: number; text: string } {
    return { line: this.line, text: excerpt(this.word) };
  }

  get rest(): string {
    return this.text.slice(this.position, this.lineEnd(this.position));
  }

  /** Empty lines after the last that has text. */
  get blankLinesAtEnd(): number {
    const { text } = this;
    return text.slice(text.trimEnd().length).split(/\r\n?|\n/).length - 2;
  }

  /** Whether a comma stands on either side of the current word. */
  get isBetweenCommas(): boolean {
    return (
      this.peek(1) === ',' || /,\s*$/.test(this.text.slice(Math.max(0, this.wordStart - 4), this.wordStart))
    );
  }

  peek(length: number): string {
    return this.text.slice(this.position, this.position + length);
  }

  /** Moves to the next line that is neither blank nor a comment. If there is none, `line` does not change. */
  nextLine(): boolean {
    const { text } = this;
    let { line, position } = this;
    for (;;) {
      if (line > 0) {
        position = this.lineEnd(position);
        position += text.charCodeAt(position) === CR && text.charCodeAt(position + 1) === LF ? 2 : 1;
      }
      line++;
      position = this.skipBlanks(position, false);
      if (position >= text.length) {
        this.position = text.length;
        return false;
      }
      if (!this.endsLine(position) && text.charCodeAt(position) !== PERCENT) break;
    }
    this.line = line;
    this.position = position;
    return true;
  }

  /** Moves to the next word on this line. A comma before a digit is a separator only if `inList` is set. */
  nextWord(inList = false): boolean {
    const { text } = this;
    let { position } = this;
    // For speed, the usual case (one space, then digits) is tested first, with literal codes.
    if (position < text.length && text.charCodeAt(position) === 32) position++;
    if (position === text.length || !isDigit(text.charCodeAt(position))) {
      this.position = position = this.skipBlanks(position, inList);
      if (this.endsLine(position)) return false;
    }
    this.wordStart = position;
    let whole = 0;
    for (; position < text.length; position++) {
      const code = text.charCodeAt(position);
      if (code >= 48 && code <= 57) whole = whole * 10 + (code - 48);
      else if (code <= SPACE || this.isSeparator(position, inList) || this.endsLine(position)) break;
      else whole = NaN;
    }
    this.whole = whole;
    this.position = this.wordEnd = position;
    return true;
  }

  /** Moves to the next word, whichever line it is on. */
  nextAnywhere(): boolean {
    return (this.line > 0 && this.nextWord()) || (this.nextLine() && this.nextWord());
  }

  requireWhole(expected: Expected): number {
    if (Number.isNaN(this.whole)) throw new Refusal({ code: 'notWhole', expected, ...this.at });
    return this.whole;
  }

  requireWord(expected: Missing): void {
    if (!this.nextWord()) throw new Refusal({ code: 'missing', expected, line: this.line });
  }

  /** A closing word on a line of its own, as some programs write. */
  isEndMark(): boolean {
    return Number.isNaN(this.whole) && /^(fim|end|eof)$/i.test(this.word) && this.rest.trim() === '';
  }

  private isSeparator(position: number, inList: boolean): boolean {
    const code = this.text.charCodeAt(position);
    if (code <= SPACE) return code !== LF && code !== CR;
    if (code === COMMA) return inList || !isDigit(this.text.charCodeAt(position + 1));
    return code === SEMICOLON;
  }

  private skipBlanks(from: number, inList: boolean): number {
    let position = from;
    while (position < this.text.length && this.isSeparator(position, inList)) position++;
    return position;
  }

  private endsLine(position: number): boolean {
    if (position >= this.text.length) return true;
    const code = this.text.charCodeAt(position);
    return code === LF || code === CR || code === HASH || (code === SLASH && this.text[position + 1] === '/');
  }

  private lineEnd(from: number): number {
    const { text } = this;
    let position = from;
    while (position < text.length && text.charCodeAt(position) !== LF && text.charCodeAt(position) !== CR) {
      position++;
    }
    return position;
  }
}
