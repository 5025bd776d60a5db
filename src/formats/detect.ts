import { fingerprint } from '../core/fingerprint';
import { cleaned } from './containers/decode';
import { FIT, REMOTE, type Format, type Reading } from './format';
import { MODEL_FORMATS } from './models/formats';
import { dominating } from './numbers/dominating';
import { NUMBER_FORMATS } from './numbers/layouts';
import { outcomeOf, refused, type Loaded, type Outcome, type Refused } from './outcome';
import { Scanner } from './parts/scanner';
import { distances } from './places/distances';
import { points } from './places/points';
import { previewOf } from './preview';
import {
  excerpt,
  FORMAT_IDS,
  isFixedByRadius,
  type Draft,
  type FormatId,
  type PlainProblem,
  type Problem,
} from './problems';
import { sets } from './sets/sets';
import { matrix } from './tables/matrix';

const FORMATS: Record<FormatId, Format> = {
  ...NUMBER_FORMATS,
  dominating,
  matrix,
  sets,
  points,
  distances,
  ...MODEL_FORMATS,
};

type Attempt = (Loaded | (Refused<PlainProblem> & { format: FormatId })) & { likeness: number };

const FAINT_LIKENESS = 0.15;
const STRONG_LIKENESS = 0.9;
/** A text this long does not fit a format by chance, so unlikely formats can be skipped. */
const LONG_TEXT = 20_000;

const fitOf = ({ fit = FIT.usual }: Reading) => fit;

/** Merges two readings of the same instance: the one with fewer warnings is kept, with the better fit. */
function merged(known: Loaded & Attempt, other: Loaded): Attempt {
  const doubts = (loaded: Loaded) =>
    fitOf(loaded) <= FIT.stretched ? Infinity : loaded.warnings.length + Number(Boolean(loaded.assumption));
  const kept = doubts(other) < doubts(known) ? other : known;
  return { ...kept, likeness: known.likeness, fit: Math.max(fitOf(known), fitOf(other)) };
}

/** Tries every possible format, likeliest first, and keeps one reading per distinct instance. */
function attemptAll(text: string, among: readonly FormatId[], radius?: number): Attempt[] {
  const likely = among
    .map((format) => ({ format, likeness: FORMATS[format].likeness(text, radius) }))
    .filter(({ likeness }) => likeness > 0)
    .toSorted((a, b) => b.likeness - a.likeness);
  const attempts: Attempt[] = [];
  for (const { format, likeness } of likely) {
    const fits = attempts.filter((tried) => tried.ok);
    if (likeness <= REMOTE && fits.some((tried) => tried.likeness > REMOTE)) break;
    if (
      likeness < FAINT_LIKENESS &&
      text.length > LONG_TEXT &&
      fits.some((tried) => fitOf(tried) >= FIT.usual)
    )
      break;
    const outcome: Attempt = { ...outcomeOf(format, () => FORMATS[format].read(text, radius)), likeness };
    // A 0/1 matrix, or a table of points with a mistake, can also be read as distances.
    const isFarFetched =
      likeness < FAINT_LIKENESS || (likely[0].format === 'points' && format === 'distances');
    if (outcome.ok && outcome.instance.geography && isFarFetched) outcome.fit = FIT.stretched;
    const twin = attempts.find(
      (known): known is Loaded & Attempt =>
        known.ok && outcome.ok && fingerprint(known.instance) === fingerprint(outcome.instance),
    );
    if (twin && outcome.ok) attempts[attempts.indexOf(twin)] = merged(twin, outcome);
    else attempts.push(outcome);
    // A table of places that only needs another radius must not be read as another format.
    const isPlaces = outcome.ok
      ? outcome.instance.geography
      : outcome.draft || isFixedByRadius(outcome.problem);
    const isTooLarge = !outcome.ok && outcome.problem.code === 'pastLimit' && !outcome.problem.at;
    if (likeness === 1 || (isPlaces && likeness > STRONG_LIKENESS) || isTooLarge) break;
  }
  return attempts;
}

const offering = (problem: Problem, fits: Loaded[], more?: Partial<Refused>): Outcome => ({
  ...more,
  ok: false,
  problem,
  alternatives: fits.map(({ format }) => format),
  previews: fits.map(previewOf),
});

/** Reports a format's error directly only if the file is clearly in that format. */
function likeliestRefusal(
  { format, likeness, draft }: Attempt & { draft?: Draft },
  cause: PlainProblem,
  fits: Loaded[],
): Outcome {
  const isFact =
    likeness >= STRONG_LIKENESS ||
    draft ||
    isFixedByRadius(cause) ||
    (cause.code === 'pastLimit' && !cause.at);
  return offering(isFact ? cause : { code: 'noLayout', nearest: format, cause }, fits, { format, draft });
}

function choose(attempts: Attempt[]): Outcome | undefined {
  const fits = attempts.filter((attempt) => attempt.ok);
  const top = Math.max(FIT.stretched, ...fits.map(fitOf));
  const best = fits.filter((fit) => top > FIT.stretched && fitOf(fit) === top);
  const likeliest = attempts.find((tried) => !tried.ok || fitOf(tried) > FIT.onRequest || tried.otherwise);
  // A reading without evidence does not beat the likeliest format, even if that fits poorly.
  if (top <= FIT.possible && likeliest?.ok && fitOf(likeliest) === FIT.stretched)
    best.splice(0, top === FIT.possible ? 0 : best.length, likeliest);
  if (best.length > 1)
    return offering({ code: 'ambiguous', formats: best.map(({ format }) => format) }, best);
  // Reporting an error in the likeliest format is better than a poor reading in another.
  const chosen = best.at(0) ?? likeliest;
  if (!chosen) return undefined;
  if (!chosen.ok) return likeliestRefusal(chosen, chosen.problem, fits);
  if (chosen.otherwise && fitOf(chosen) === FIT.onRequest)
    return likeliestRefusal(chosen, chosen.otherwise, fits);
  return {
    ...chosen,
    warnings: [...chosen.warnings, ...(chosen.assumption ? [chosen.assumption] : [])],
    alternatives: fits
      .filter((fit) => fit !== chosen && fitOf(fit) > FIT.onRequest)
      .map(({ format }) => format),
  };
}

/** Detects the format from the content. If two different readings fit equally well, the user must choose. */
export function readText(
  raw: string,
  format?: FormatId,
  radius?: number,
  among: readonly FormatId[] = FORMAT_IDS,
): Outcome {
  const text = cleaned(raw);
  const scanner = new Scanner(text);
  if (!scanner.nextLine()) return refused({ code: 'empty' });
  if (format) return outcomeOf(format, () => FORMATS[format].read(text, radius));
  const attempts = attemptAll(text, among, radius);
  const unknown: Problem = { code: 'unknownFormat', line: scanner.line, text: excerpt(scanner.rest) };
  return (
    choose(attempts) ??
    offering(
      unknown,
      attempts.filter((attempt) => attempt.ok),
    )
  );
}
