/** One declaration per option, from which forms, links and the command line all derive. */
export interface Option<T> {
  readonly default: T;
  readonly accepts: Accepted;
  /** The values that a sweep begins with. */
  readonly suggested?: readonly number[];
  /** Undefined where the text is not allowed. */
  readonly parse: (text: string) => T | undefined;
}

export interface NumberRange {
  readonly min: number;
  readonly max: number;
  readonly decimals: number;
}

export interface Accepted {
  readonly words: readonly string[];
  readonly range?: NumberRange;
}

export type OptionProblem =
  | { code: 'badOption'; option: string; text: string; accepts: Accepted }
  | { code: 'unknownOption'; option: string }
  | { code: 'crossedOptions'; option: string; other: string };

export type OptionTable = Record<string, Option<string | number | null>>;
export type ValuesOf<Table extends OptionTable> = { readonly [Key in keyof Table]: Table[Key]['default'] };

export function choice<const Word extends string>(words: readonly Word[], initial = words[0]): Option<Word> {
  return { default: initial, accepts: { words }, parse: (text) => words.find((word) => word === text) };
}

export function number(initial: number, min: number, max: number, decimals = 0): Option<number> {
  // In a whole number, "10.000" or "10,000" is a thousands mark, and must not pass as 10.
  const spelling = decimals ? /^(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i : /^\d+(e\+?\d+)?$/i;
  return {
    default: initial,
    accepts: { words: [], range: { min, max, decimals } },
    parse(text) {
      const value = spelling.test(text) ? Number(text.replace(',', '.')) : NaN;
      return value >= min && value <= max && Number(value.toFixed(decimals)) === value ? value : undefined;
    },
  };
}

/** A number that may be left out: null stands for "work it out". */
export function optionalNumber(min: number, max: number, decimals = 0): Option<number | null> {
  return { ...number(min, min, max, decimals), default: null };
}

export function numberOr<const Word extends string>(word: Word, base: Option<number>): Option<number | Word> {
  return {
    default: base.default,
    accepts: { ...base.accepts, words: [word] },
    parse: (text) => (text === word ? word : base.parse(text)),
  };
}

/** `restartsUse` is spelled `restarts-use` outside the code. */
export const optionName = (key: string) => key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

export function defaultsOf<Table extends OptionTable>(table: Table): ValuesOf<Table> {
  const entries = Object.entries(table).map(([key, option]) => [key, option.default]);
  return Object.fromEntries(entries) as ValuesOf<Table>;
}

/** Applies texts, keyed by option name, over `base`. A refused text leaves its value as it was. */
export function parseOptions<Table extends OptionTable>(
  table: Table,
  texts: Readonly<Record<string, string>>,
  base = defaultsOf(table),
): { values: ValuesOf<Table>; problems: OptionProblem[] } {
  const values: Record<string, unknown> = { ...base };
  const problems: OptionProblem[] = [];
  for (const [option, text] of Object.entries(texts)) {
    const key = Object.keys(table).find((known) => optionName(known) === option);
    if (key === undefined) {
      problems.push({ code: 'unknownOption', option });
      continue;
    }
    const { parse, accepts, default: initial } = table[key];
    const value = text.trim() === '' && initial === null ? null : parse(text.trim());
    if (value === undefined) problems.push({ code: 'badOption', option, text, accepts });
    else values[key] = value;
  }
  return { values: values as ValuesOf<Table>, problems };
}

/** The inverse of `parseOptions`: only what differs from the defaults. */
export function optionTexts<Table extends OptionTable>(table: Table, values: ValuesOf<Table>) {
  const changed = Object.keys(table).filter((key) => values[key] !== table[key].default);
  return Object.fromEntries(changed.map((key) => [optionName(key), String(values[key])]));
}

/** Free text that may be left out. */
export const optionalText = (): Option<string | null> => ({
  default: null,
  accepts: { words: [] },
  parse: (text) => text,
});
