import { excerpt, Refusal, type ModelPart } from '../problems';

type Kind = 'label' | 'number' | 'name' | 'sign' | 'comparison' | 'other' | 'end';

/** Square brackets are part of a name, as in Gurobi's `x[3]`, unless they hold a quadratic term. */
const NAME = String.raw`[^\s\\:;+\-<>=^/*[\]](?:[^\s\\:+\-<>=^/*[\]]|\[[^\s[\]*^]{1,200}\]){0,1000}`;
const TOKEN = new RegExp(
  String.raw`([-+](?!>))|(<=?|>=?|=[<>=]?)|((?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)|(${NAME})|->|[^]`,
  'iy',
);
const COLON = /[ \t]*:/y;
const NUMBERED_LABEL = /(\d[\w.]{0,255})[ \t]*:/y;
/** After a semicolon comes either a remark or the next statement. */
const REMARK = /;(?![^\n]{0,1000}?(?:[+<>=]|\s-))/y;
const INFINITY = /^inf(inity)?$/i;

/** The words of a CPLEX LP file, one at a time. */
export class LpTokens {
  kind: Kind = 'end';
  word = '';
  line = 1;
  startsLine = true;
  private start = 0;
  private position = 0;

  constructor(private readonly text: string) {
    this.advance();
  }

  is(kind: Kind): boolean {
    return this.kind === kind;
  }

  get value(): number {
    return INFINITY.test(this.word) ? Infinity : Number(this.word);
  }

  /** The rest of the line, from this word on, without its comment. */
  get rest(): string {
    return /^[^\n\\]*/.exec(this.text.slice(this.start, this.start + 1000))?.[0].trimEnd() ?? '';
  }

  /** What a sticky pattern matches from this word on. */
  match(pattern: RegExp, from = this.start): RegExpExecArray | null {
    pattern.lastIndex = from;
    return pattern.exec(this.text);
  }

  /** Moves past a phrase that begins at this word. */
  skip(phrase: string): void {
    this.position = this.start + phrase.length;
    this.advance();
  }

  /** Returns the word that it leaves. */
  advance(): string {
    const left = this.word;
    const { line } = this;
    this.skipBlanks();
    this.startsLine = this.line > line;
    this.start = this.position;
    const found = this.match(TOKEN);
    if (!found) {
      [this.kind, this.word, this.line] = ['end', '', line];
      return left;
    }
    const [word, sign, comparison, number, name] = found;
    this.word = word;
    this.position += word.length;
    if (number) this.kind = this.takesLabel(this.match(NUMBERED_LABEL)) ? 'label' : 'number';
    else if (!name) this.kind = sign ? 'sign' : comparison ? 'comparison' : 'other';
    else if (this.match(COLON, this.position)) [this.kind, this.position] = ['label', COLON.lastIndex];
    else this.kind = INFINITY.test(name) ? 'number' : 'name';
    return left;
  }

  unexpected(expected: ModelPart): Refusal {
    return this.is('end')
      ? new Refusal({ code: 'badModel', format: 'lp' })
      : new Refusal({ code: 'modelSyntax', expected, line: this.line, text: excerpt(this.rest) });
  }

  private takesLabel(found: RegExpExecArray | null): boolean {
    if (found) [this.word, this.position] = [found[1], this.start + found[0].length];
    return found !== null;
  }

  private skipBlanks(): void {
    const { text, line } = this;
    const endOf = (mark: string) => {
      const index = text.indexOf(mark, this.position);
      return index < 0 ? text.length : index;
    };
    for (;;) {
      const next = text[this.position];
      if (next === '\n') this.line++;
      if (
        next === '\\' ||
        (next === ';' && (this.line > line || this.position === 0 || this.match(REMARK, this.position)))
      )
        this.position = endOf('\n');
      else if (next === '/' && text[this.position + 1] === '*' && endOf('*/') < text.length) {
        const end = endOf('*/') + 2;
        this.line += text.slice(this.position, end).split('\n').length - 1;
        this.position = end;
      } else if (next <= ' ' || next === ';') this.position++;
      else return;
    }
  }
}
