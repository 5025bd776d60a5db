/** Tells the user how an answer was interpreted. */
export type AnswerNote =
  | { code: 'vector' | 'values' | 'byRows' | 'hasColumnZero' }
  | {
      code: 'count' | 'mayBeCount' | 'mayBeCostAndCount' | 'setApart' | 'oneOfSeveral' | 'amongText';
      text: string;
    }
  | { code: 'vectorLength'; found: number; columns: number };

/** The words that list the columns, line by line, and the unlabelled numbers outside them. */
export interface Found {
  lines: string[][];
  beside: string[];
  notes: AnswerNote[];
  /** Brackets or a label show where the list begins. */
  isMarkedOff?: boolean;
  /** Each column is mentioned separately, perhaps with its own cost. */
  isOneByOne?: true;
}
