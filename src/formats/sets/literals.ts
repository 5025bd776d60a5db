import { indices } from '../../core/numbers';
import { enforceLimit } from '../problems';

// The data in Python, JavaScript, JSON and MiniZinc: lists, sets and dictionaries of words and numbers. No code is run.

export interface Collection {
  line: number;
  items: Item[];
}

export type Value = string | Collection;

export interface Item {
  key?: string;
  value: Value;
  line: number;
}

export interface Program {
  /** What was assigned, by name. A text that is one dictionary assigns its keys. */
  bindings: Item[];
  /** The statements that are not data, with their first name. */
  skipped: { line: number; name: string }[];
}

const TOKEN =
  /[ \t]+|(?:#|\/\/|%)[^\r\n]*|"""[^]{0,20000}?"""|(\r\n?|\n)|("[^"\r\n]*"|'[^'\r\n]*')|(-?\d+(?:\.(?!\.)\d*)?(?:e[-+]?\d+)?(?![\p{L}\d_])|[\p{L}\d_]+(?:\.\p{L}\w*)*)|(\.\.|[^])/guy;
const CLOSERS: Record<string, string | undefined> = { '[': ']', '{': '}', '(': ')' };
const WRAPPER = /^(set|frozenset|list|tuple|dict|sorted|Set|((np|numpy)\.)?(array|matrix))$/;
const DEEPEST = 12;

interface Token {
  kind: 'break' | 'text' | 'word' | 'mark' | 'end';
  text: string;
  line: number;
}

function* tokensOf(text: string): Generator<Token, never> {
  let line = 1;
  for (const [whole, lineBreak, quoted, word, mark] of text.matchAll(TOKEN)) {
    if (lineBreak) yield { kind: 'break', text: '', line: line++ };
    else if (quoted) yield { kind: 'text', text: quoted.slice(1, -1), line };
    else if (word ?? mark) yield { kind: word ? 'word' : 'mark', text: whole, line };
    else if (whole.startsWith('"')) line += whole.split('\n').length - 1;
  }
  for (;;) yield { kind: 'end', text: '', line };
}

/** The methods return undefined for anything that is not data. */
class Parser {
  private readonly tokens: Generator<Token, never>;
  private token: Token;
  private spelledOut = 0;

  constructor(text: string) {
    this.tokens = tokensOf(text);
    this.token = this.tokens.next().value;
  }

  program(): Program {
    const program: Program = { bindings: [], skipped: [] };
    while (!this.isAt('end')) {
      if (this.isAt('break') || this.isMark(';')) this.advance();
      else this.statement(program);
    }
    return program;
  }

  private statement({ bindings, skipped }: Program): void {
    const { line } = this.token;
    if (/^(const|let|var)$/.test(this.token.text)) this.advance();
    const name = this.isAt('word') ? this.advance().text : '';
    const key = name && this.accept('[') ? this.value(DEEPEST) : undefined;
    // A type hint.
    if (name && this.accept(':'))
      while (!this.isMark('=') && !this.isAt('break') && !this.isAt('end')) this.advance();
    const isAssignment =
      (key === undefined || (typeof key === 'string' && this.accept(']'))) && (!name || this.accept('='));
    const value = isAssignment ? this.values() : undefined;
    const isOver = () => this.isAt('break') || this.isAt('end') || this.isMark(';');
    if (value === undefined || !isOver()) {
      while (!isOver()) this.advance();
      if (!/^(import|from|print|include)$/.test(name)) skipped.push({ line, name });
    } else if (typeof key === 'string') {
      const holder = bindings.findLast((binding) => binding.key === name)?.value;
      if (typeof holder === 'object') holder.items.push({ key, value, line });
      else skipped.push({ line, name });
    } else if (!name && typeof value === 'object' && value.items.every((item) => item.key !== undefined))
      for (const item of value.items) bindings.push(item);
    else bindings.push({ key: name, value, line });
  }

  /** A value, or tuples with commas between them and no brackets around them. */
  private values(): Value | undefined {
    const { line } = this.token;
    const isTuple = this.isMark('(');
    const found = [this.value(0)];
    while (isTuple && this.accept(',') && this.isMark('(')) found.push(this.value(0));
    const items = found.flatMap((value) => (value === undefined ? [] : [{ value, line }]));
    return found.length === 1 ? found[0] : items.length === found.length ? { line, items } : undefined;
  }

  private value(depth: number): Value | undefined {
    if (this.isAt('mark')) return depth < DEEPEST ? this.repeated(this.collection(depth)) : undefined;
    if (!this.isAt('word') && !this.isAt('text')) return undefined;
    const { kind, text, line } = this.advance();
    if (kind === 'text') return text;
    if (text === 'new') return this.value(depth + 1);
    if (this.accept('..')) return this.range(line, Number(text), Number(this.advance().text) + 1);
    // In a program, 3.0 is the same member as 3.
    if (!this.isMark('(')) return text.replace(/^(\d+)\.0*$/, '$1');
    const given =
      depth < DEEPEST ? this.collection(depth)?.items.filter(({ key }) => key === undefined) : undefined;
    if (given && /^(range|(np|numpy)\.arange)$/.test(text)) {
      const [from, to, step] = given.map(({ value }) => Number(value));
      return given.length === 1 ? this.range(line, 0, from) : this.range(line, from, to, step);
    }
    if (!given || !WRAPPER.test(text)) return undefined;
    const inner = given[0]?.value ?? { line, items: [] };
    return typeof inner === 'object' ? inner : undefined;
  }

  /** `[5] * 4`. */
  private repeated(list: Collection | undefined): Collection | undefined {
    if (list?.items.length !== 1 || typeof list.items[0].value !== 'string' || !this.accept('*')) return list;
    const places = this.isAt('word') ? this.range(list.line, 0, Number(this.advance().text)) : undefined;
    return places && { ...list, items: places.items.map(() => list.items[0]) };
  }

  private range(line: number, from: number, to: number, step = 1): Collection | undefined {
    const count = Math.max(0, Math.ceil((to - from) / step));
    if (![from, to, step, count].every(Number.isSafeInteger)) return undefined;
    // A short `range(…)` can expand to any size.
    enforceLimit('rows', (this.spelledOut += count));
    return { line, items: indices(count).map((index) => ({ value: String(from + index * step), line })) };
  }

  private collection(depth: number): Collection | undefined {
    const { line, text: opener } = this.advance();
    const closer = CLOSERS[opener];
    const items: Item[] = [];
    while (closer && !this.acceptOverLines(closer)) {
      const at = this.token.line;
      const first = this.value(depth + 1);
      const isKeyed = typeof first === 'string' && (this.acceptOverLines(':') || this.accept('='));
      this.skipBreaks();
      const value = isKeyed ? this.value(depth + 1) : first;
      if (value === undefined) return undefined;
      items.push({ key: isKeyed ? first : undefined, value, line: at });
      if (!this.acceptOverLines(',') && !this.isMark(closer)) return undefined;
    }
    return closer ? { line, items } : undefined;
  }

  private advance(): Token {
    const { token } = this;
    this.token = this.tokens.next().value;
    return token;
  }

  private isAt(kind: Token['kind']): boolean {
    return this.token.kind === kind;
  }

  private isMark(mark: string): boolean {
    return this.isAt('mark') && this.token.text === mark;
  }

  private accept(mark: string): boolean {
    return this.isMark(mark) && Boolean(this.advance());
  }

  private skipBreaks(): void {
    while (this.isAt('break')) this.advance();
  }

  private acceptOverLines(mark: string): boolean {
    this.skipBreaks();
    return this.accept(mark);
  }
}

export const parseProgram = (text: string) => new Parser(text).program();
