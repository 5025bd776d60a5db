/** One wording per code; leaving a code out fails the type check. */
export type Wordings<Coded extends { code: string }> = {
  [Code in Coded['code']]: (detail: Coded & { code: Code }) => string;
};

export interface FieldWords {
  label: string;
  help: string;
  /** What to call each word of a choice. */
  names?: Record<string, string>;
}

/** Whose nouns are used: a plain file has columns and rows, a town has stations and districts. */
export type Vocabulary = 'plain' | 'town';

/** `spelling` is a regular expression that finds the term in a text. */
export type Terms = Record<string, { spelling: string; meaning: string }>;
