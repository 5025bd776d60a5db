import { excerpt, type FormatId, type OtherKind, type Problem } from './problems';

// What to show and to offer for a text that was not read.

const SAMPLE_CHARACTERS = 20_000;
const LINES_SHOWN = 3;
const LONGEST_EDITED = 1_000_000;

const SIGNS: Record<OtherKind, RegExp> = {
  tsplib: /^[ \t]*(NODE_COORD_SECTION|EDGE_WEIGHT_(TYPE|SECTION))\b/m,
  ampl: /^[ \t]*(param|set)\b[^\r\n=]{1,200}:=/m,
};

/** The format of another program, if the text has its keywords. */
export const otherKindOf = (text: string) =>
  (['tsplib', 'ampl'] as const).find((kind) => SIGNS[kind].test(text.slice(0, SAMPLE_CHARACTERS)));

export type Example = 'sets' | 'points' | 'distances' | 'pairs';

/** The start of a file that fits no layout, and the kind of example to show beside it. */
export interface Unfit {
  lines: string[];
  example: Example;
}

const EXAMPLES: Partial<Record<Problem['code'], Example>> = {
  unknownFormat: 'sets',
  noLayout: 'sets',
  unheadedPlaces: 'points',
  tableAsSets: 'distances',
  whichDistance: 'pairs',
};

export function unfitOf(text: string, problem: Problem): Unfit | undefined {
  const example = 'kind' in problem && problem.kind === 'tsplib' ? 'points' : EXAMPLES[problem.code];
  const lines = text
    .slice(0, SAMPLE_CHARACTERS)
    .split(/[\r\n]+/)
    .filter((line) => line.trim() !== '');
  return example && { lines: lines.slice(0, LINES_SHOWN).map(excerpt), example };
}

/** The refusals that are questions, and the formats that answer them. */
export const ANSWERS: Partial<Record<Problem['code'], FormatId[]>> = {
  whichEnd: ['pairs-by-column', 'pairs-by-row'],
  unheadedPlaces: ['distances'],
  tableAsSets: ['sets'],
};

/** A longer text would make the editor slow. */
export const isEditable = (text: string) => text.trim() !== '' && text.length <= LONGEST_EDITED;
