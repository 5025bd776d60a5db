import { fingerprint } from '../core/fingerprint';
import { plainSpacing, withoutFence } from './containers/decode';
import type { Format, Reading } from './format';
import { course } from './numbers/course';
import { mooc } from './numbers/mooc';
import { orlib } from './numbers/orlib';
import { rail } from './numbers/rail';
import { Scanner } from './parts/scanner';
import { distances } from './places/distances';
import { points } from './places/points';
import {
  excerpt,
  FORMAT_IDS,
  isMendedByRadius,
  Refusal,
  type Draft,
  type FormatId,
  type Problem,
} from './problems';
import { sets } from './sets/sets';
import { matrix } from './tables/matrix';

export const FORMATS: Record<FormatId, Format> = {
  course,
  orlib,
  rail,
  mooc,
  matrix,
  sets,
  points,
  distances,
};

/** `alternatives` are the formats under which the text also loads, with another meaning. */
export type Outcome =
  | ({ ok: true; format: FormatId; alternatives: FormatId[] } & Reading)
  | { ok: false; problem: Problem; format?: FormatId; alternatives: FormatId[]; draft?: Draft };

type Fit = Extract<Outcome, { ok: true }>;

const FAINT_LIKENESS = 0.15;
const STRONG_LIKENESS = 0.9;

export const refused = (problem: Problem): Outcome => ({ ok: false, problem, alternatives: [] });

function attempt(text: string, format: FormatId, radius?: number): Outcome {
  try {
    return { ok: true, format, alternatives: [], ...FORMATS[format].read(text, radius) };
  } catch (error) {
    if (error instanceof Refusal)
      return { ok: false, format, alternatives: [], problem: error.problem, draft: error.draft };
    throw error;
  }
}

/** Reads under every format that the text could be, likeliest first, and keeps one fit per meaning. */
function attemptAll(text: string, radius?: number): Outcome[] {
  const likely = FORMAT_IDS.map((format) => ({ format, likeness: FORMATS[format].likeness(text, radius) }))
    .filter(({ likeness }) => likeness > 0)
    .toSorted((a, b) => b.likeness - a.likeness);
  const outcomes: Outcome[] = [];
  for (const { format, likeness } of likely) {
    const outcome = attempt(text, format, radius);
    // Any table of marks, and a table of points with a slip in it, is also a table of numbers.
    const isFarFetched =
      likeness < FAINT_LIKENESS || (likely[0].format === 'points' && format === 'distances');
    if (outcome.ok && outcome.instance.geography && isFarFetched) outcome.lastResort = true;
    const repeats = (known: Outcome) =>
      known.ok && outcome.ok && fingerprint(known.instance) === fingerprint(outcome.instance);
    if (!outcomes.some(repeats)) outcomes.push(outcome);
    // A table of places that is sound but for its radius is not to be read as something else.
    const isPlaces = outcome.ok
      ? outcome.instance.geography
      : outcome.draft || isMendedByRadius(outcome.problem);
    if (
      likeness === 1 ||
      (isPlaces && likeness > STRONG_LIKENESS) ||
      (!outcome.ok && outcome.problem.code === 'pastLimit')
    )
      break;
  }
  return outcomes;
}

/** Recognises a text by its content. Where two readings fit and differ, it asks rather than guesses. */
export function readText(raw: string, format?: FormatId, radius?: number): Outcome {
  const text = withoutFence(plainSpacing(raw));
  const scanner = new Scanner(text);
  if (!scanner.nextLine()) return refused({ code: 'empty' });
  if (format) return attempt(text, format, radius);

  const outcomes = attemptAll(text, radius);
  const [likeliest] = outcomes;
  if (!likeliest) return refused({ code: 'unknownFormat', line: scanner.line, text: excerpt(scanner.rest) });
  const fits = outcomes.filter((outcome): outcome is Fit => outcome.ok);
  const formatsOf = (some: Fit[]) => some.map((fit) => fit.format);
  const firm = fits.filter((fit) => !fit.lastResort);
  if (firm.length > 1) {
    return {
      ok: false,
      problem: { code: 'ambiguous', formats: formatsOf(firm) },
      alternatives: formatsOf(firm),
    };
  }
  // A mistake in the likeliest format is better named than explained away by a stretched reading of another.
  const chosen = firm[0] ?? likeliest;
  return { ...chosen, alternatives: formatsOf(fits.filter((fit) => fit !== chosen)) };
}
