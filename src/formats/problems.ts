import type { Instance } from '../core/instance';
import { LIMITS } from '../core/limits';

/** The formats that can hold any instance. */
export const LIST_FORMATS = ['course', 'orlib', 'rail', 'mooc', 'matrix', 'sets'] as const;
export const FORMAT_IDS = [
  ...LIST_FORMATS,
  'points',
  'distances',
  'counted',
  'lines',
  'hitting',
  'dominating',
  'lp',
  'mps',
  'pairs',
  'pairs-by-column',
  'pairs-by-row',
  'matrix-by-column',
] as const;
export type FormatId = (typeof FORMAT_IDS)[number];

export type Side = 'rows' | 'columns';
export type Limited = 'bytes' | 'rows' | 'columns' | 'nonzeros';
export type ForeignKind = 'workbook' | 'document' | 'pdf' | 'picture' | 'archive' | 'webPage' | 'binary';
export type Expected = 'rowCount' | 'columnCount' | 'columnId' | 'count' | 'row' | 'column';
export type Missing =
  | Expected
  | 'cost'
  | 'marks'
  | 'set'
  | 'vertex'
  | 'closingZero'
  | 'paceHeader'
  | 'pairName';
export type OtherKind = 'tsplib' | 'ampl';
export type Measure = 'coordinate' | 'radius' | 'distance';

interface At {
  line: number;
  text: string;
}

/** Why a model is not a set-covering problem. */
export type ModelFault =
  | 'maximises'
  | 'quadratic'
  | 'constant'
  | 'notBinary'
  | 'negativeCost'
  | 'twoCosts'
  | 'notCovering'
  | 'bounded'
  | 'semiContinuous'
  | 'section'
  | 'twoObjectives'
  | 'twoSides';

/** What an LP or MPS file should have had at a syntax error. */
export type ModelPart =
  | 'objective'
  | 'constraints'
  | 'sign'
  | 'comparison'
  | 'variable'
  | 'number'
  | 'section'
  | 'sense'
  | 'objectiveRow'
  | 'rowType'
  | 'row'
  | 'pair'
  | 'bound';

export type Problem =
  | PlainProblem
  /** No format fits, and the intended one is unclear. */
  | { code: 'noLayout'; nearest: FormatId; cause: PlainProblem };

export type PlainProblem =
  | { code: 'empty' }
  | { code: 'pastLimit'; what: Limited | 'files'; limit: number; at?: At }
  | { code: 'unknownFormat'; kind?: OtherKind }
  | { code: 'ambiguous'; formats: FormatId[] }
  | { code: 'missingLabel'; what: 'rows' | 'columns'; line: number }
  | ({ code: 'zeroSize'; what: 'rows' | 'columns' } & At)
  | ({ code: 'notWhole'; expected: Expected } & At)
  | { code: 'missing'; expected: Missing; line: number }
  | ({ code: 'badCost' | 'negativeCost' | 'hugeCost' } & At)
  | ({ code: 'outOfRange'; what: 'rows' | 'columns'; first: number; last: number } & At)
  | ({ code: 'repeated'; what: 'rows' | 'columns'; firstLine: number } & At)
  | { code: 'wrongCount'; line: number; declared: number; found: number }
  | { code: 'cutShort'; what: Side | 'costs' | 'edges'; declared: number; found: number; line: number }
  | ({ code: 'leftOver' } & At)
  | { code: 'listsByColumn'; rows: number; columns: number }
  | { code: 'swappedSizes'; rows: number; columns: number; line: number }
  | ({ code: 'badMark' | 'unlabelledNumbers' | 'badSet' | 'notInUniverse' } & At)
  | { code: 'ragged'; line: number; declared: number; found: number }
  | { code: 'unclosed' | 'strayQuote' | 'marksAsSet' | 'spacedCrosses'; line: number }
  | { code: 'foreign'; kind: ForeignKind }
  | { code: 'needsLibrary' }
  | { code: 'badModel'; format: 'lp' | 'mps' }
  | ({ code: 'modelSyntax'; expected: ModelPart } & At)
  | ({ code: 'afterModel' } & At)
  | { code: 'holdsResults' }
  | { code: 'otherModel'; fault: ModelFault; name: string }
  | { code: 'damagedArchive' }
  | { code: 'unreadable' }
  | { code: 'uncoverable'; rows: string[]; count: number }
  | { code: 'unreached'; rows: string[]; count: number; smallest?: number }
  | { code: 'needsRadius'; suggested: number; isInKilometres: boolean }
  | { code: 'radiusTooLarge'; limit: number }
  | { code: 'noCoordinates' | 'noDistances' | 'noPairs' | 'unheadedPlaces' }
  | { code: 'tableAsSets' | 'totals'; line: number }
  | ({ code: 'otherSize'; rows: number; columns: number } & At)
  | { code: 'whichEnd'; first: string; second: string }
  | { code: 'whichDistance'; fields: string[] }
  | ({ code: 'twoValues'; firstLine: number } & At)
  | { code: 'noneOfKind'; what: 'district' | 'station' }
  | { code: 'raggedPlaces'; line: number; declared: number; found: number }
  | ({ code: 'badMeasure'; what: Measure } & At)
  | ({ code: 'badKind' | 'offEarth' } & At);

export const isFixedByRadius = ({ code }: Problem) => code === 'needsRadius' || code === 'radiusTooLarge';

export const QUOTING_WARNINGS = [
  'takenAsTitle',
  'takenAsUniverse',
  'takenAsCosts',
  'takenAsNames',
  'takenAsObjective',
  'mayBeUniverse',
  'mayBeSummary',
  'doubtfulMember',
  'headingIgnored',
  'commaInCost',
  'mayBeCost',
  'passedOver',
  'mayBeSize',
  'takenAsDistance',
  'fieldIgnored',
] as const;

export const PLAIN_WARNINGS = [
  'transposed',
  'mayBeCounts',
  'mayBePoints',
  'takenAsCounts',
  'listsAreColumns',
  'listsAreRows',
  'mayBeTable',
  'pairsMirrored',
  'pairsMissing',
] as const;

/** An assumption made while loading a file. */
export type Warning =
  | { code: 'moreColumns'; declared: number; found: number }
  | { code: 'countedFrom'; what: 'rows' | 'columns'; first: number }
  | { code: (typeof PLAIN_WARNINGS)[number] }
  | { code: 'costAssumed' | 'blankSkipped' | 'blankDistance'; line: number }
  | ({ code: (typeof QUOTING_WARNINGS)[number] } & At)
  | { code: 'costsRounded'; decimals: number }
  | ({ code: 'markAssumed'; value: number } & At);

/** A town that has no cover yet, but can be shown and fixed. */
export interface Draft {
  instance: Instance;
  warnings: Warning[];
}

export class Refusal extends Error {
  constructor(
    readonly problem: PlainProblem,
    readonly draft?: Draft,
  ) {
    super(problem.code);
  }
}

const EXCERPT_LENGTH = 40;

/** Offending text, short enough to quote and free of control characters. */
export function excerpt(text: string): string {
  const shown = text.slice(0, EXCERPT_LENGTH).replace(/\p{Cc}/gu, ' ');
  return text.length > EXCERPT_LENGTH ? `${shown}…` : shown;
}

export function enforceLimit(what: Limited, amount: number, at?: At): void {
  if (amount > LIMITS[what]) throw new Refusal({ code: 'pastLimit', what, limit: LIMITS[what], at });
}
