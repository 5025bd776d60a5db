import type { Ranking } from '../trace/ranking';
import type { Sentence } from './sentence';

export interface Judgement {
  isRight: boolean;
  /** Says so, and explains the right answer with its figures. */
  remark: Sentence;
  /** Of a pick: its table, with the guess in it. */
  ranking?: Ranking;
}

/** One question of Predict, in the page's language. */
export interface Quiz {
  question: Sentence;
  /**
   * What the answer is: one of the options; one column, from the options or a picture; any number of the
   * options, which are rows; or a typed number for each option.
   */
  form: 'option' | 'column' | 'rows' | 'numbers';
  options: { value: number; label: string; note?: string }[];
  /** The column that the question is about. */
  subject?: number;
  judge(answer: readonly number[]): Judgement;
}
