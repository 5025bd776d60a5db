import { fingerprint } from '../core/fingerprint';
import { cleaned } from './containers/decode';
import { MODEL_FORMATS } from './models/formats';
import { FIT, HINT, REMOTE, type Format, type Reading } from './format';
import { dominating } from './numbers/dominating';
import { NUMBER_FORMATS } from './numbers/layouts';
import { outcomeOf, refused, type Loaded, type Outcome, type Refused } from './outcome';
import { PAIR_FORMATS } from './pairs/pairs';
import { checkSizes, sizesInTitles } from './parts/sizes';
import { Scanner } from './parts/scanner';
import { distances } from './places/distances';
import { points } from './places/points';
import { previewOf } from './preview';
import {
  FORMAT_IDS,
  isFixedByRadius,
  type Draft,
  type FormatId,
  type PlainProblem,
  type Problem,
} from './problems';
import { sets } from './sets/sets';
import { MATRIX_FORMATS } from './tables/matrix';
import { ANSWERS, otherKindOf, unfitOf } from './unfit';

const FORMATS: Record<FormatId, Format> = {
  ...NUMBER_FORMATS,
  dominating,
  ...MATRIX_FORMATS,
  sets,
  points,
  distances,
  ...MODEL_FORMATS,
  ...PAIR_FORMATS,
};

type Attempt = (Loaded | (Refused<PlainProblem> & { format: FormatId })) & { likeness: number };

const FAINT_LIKENESS = 0.15;
const EVIDENT_LIKENESS = 0.55;
const STRONG_LIKENESS = 0.9;
/** A text this long does not fit a format by chance, so unlikely formats can be skipped. */
const LONG_TEXT = 20_000;

const fitOf = ({ fit = FIT.usual }: Reading) => fit;

/** These skip the lines above their data as titles, so any sizes that are stated there are checked here. */
const TITLED: FormatId[] = ['counted', 'lines', 'hitting', 'matrix', 'matrix-by-column'];

function readAs(format: FormatId, text: string, radius: number | undefined, isChosen: boolean) {
  return outcomeOf(format, () => {
    const reading = FORMATS[format].read(text, radius, isChosen);
    if (!TITLED.includes(format)) return reading;
    const doubts = checkSizes(
      sizesInTitles(text),
      reading.instance,
      isChosen || fitOf(reading) === FIT.onRequest,
    );
    return { ...reading, warnings: [...reading.warnings, ...doubts] };
  });
}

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
    const outcome: Attempt = { ...readAs(format, text, radius, false), likeness };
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
      : outcome.draft || isFixedByRadius(outcome.problem) || outcome.problem.code === 'unheadedPlaces';
    const isTooLarge = !outcome.ok && outcome.problem.code === 'pastLimit' && !outcome.problem.at;
    if (likeness === 1 || ((isPlaces || format === 'pairs') && likeness > STRONG_LIKENESS) || isTooLarge)
      break;
  }
  return attempts;
}

/** The causes that are found only on evidence of their own, whatever the likeness. */
const FINDINGS: Problem['code'][] = ['whichEnd', 'unheadedPlaces', 'tableAsSets', 'totals', 'otherSize'];

const refusedAs = ({ format, draft }: Attempt & { draft?: Draft }, problem: Problem): Refused => ({
  ok: false,
  problem,
  format,
  draft,
  alternatives: problem.code === 'otherSize' ? [format] : [],
});

/** Reports a format's error directly only if the file is clearly in that format, and names it only on evidence. */
function refusalAmong(text: string, likeliest: Attempt, attempts: Attempt[]): Refused | undefined {
  const causeOf = (tried: Attempt) =>
    tried.ok ? (fitOf(tried) === FIT.onRequest ? tried.otherwise : undefined) : tried.problem;
  const cause = causeOf(likeliest);
  const isFact =
    cause &&
    (likeliest.likeness >= STRONG_LIKENESS ||
      (!likeliest.ok && likeliest.draft) ||
      isFixedByRadius(cause) ||
      (cause.code === 'pastLimit' && !cause.at));
  if (isFact) return refusedAs(likeliest, cause);
  const found = attempts
    .flatMap((tried) => (!tried.ok && FINDINGS.includes(tried.problem.code) ? tried : []))
    .at(0);
  const finding = found && refusedAs(found, found.problem);
  if (found && found.likeness > HINT) return finding;
  for (const tried of attempts) {
    const { format, likeness } = tried;
    const own = causeOf(tried);
    if (
      own &&
      !isFixedByRadius(own) &&
      (FORMATS[format].resembles?.(text, likeness) ?? likeness >= EVIDENT_LIKENESS)
    )
      return { ...refusedAs(tried, { code: 'noLayout', nearest: format, cause: own }), draft: undefined };
  }
  return finding;
}

function choose(text: string, attempts: Attempt[]): Outcome | undefined {
  const fits = attempts.filter((attempt) => attempt.ok);
  const top = Math.max(FIT.stretched, ...fits.map(fitOf));
  const best = fits.filter((fit) => top > FIT.stretched && fitOf(fit) === top);
  const likeliest = attempts.find((tried) => !tried.ok || fitOf(tried) > FIT.onRequest || tried.otherwise);
  // A reading without evidence does not beat the likeliest format, even if that fits poorly.
  if (top <= FIT.possible && likeliest?.ok && fitOf(likeliest) === FIT.stretched)
    best.splice(0, top === FIT.possible ? 0 : best.length, likeliest);
  if (best.length > 1) {
    const formats = best.map(({ format }) => format);
    return {
      ok: false,
      problem: { code: 'ambiguous', formats },
      alternatives: formats,
      previews: best.map(previewOf),
    };
  }
  // Reporting an error in the likeliest format is better than a poor reading in another.
  const chosen = best.at(0) ?? likeliest;
  if (!chosen) return undefined;
  if (!chosen.ok || fitOf(chosen) === FIT.onRequest) return refusalAmong(text, chosen, attempts);
  // A poor fit is worth offering only beside a reading that has little evidence itself.
  const tooPoor = fitOf(chosen) > FIT.possible ? FIT.stretched : FIT.onRequest;
  return {
    ...chosen,
    warnings: [...chosen.warnings, ...(chosen.assumption ? [chosen.assumption] : [])],
    alternatives: fits.filter((fit) => fit !== chosen && fitOf(fit) > tooPoor).map(({ format }) => format),
  };
}

/** Adds to a refusal the readings that would answer it, and the lines to show if no layout fits. */
function explained(refusal: Refused, text: string, radius?: number): Refused {
  const unfit = unfitOf(text, refusal.problem);
  const alternatives = ANSWERS[refusal.problem.code];
  if (!alternatives) return { ...refusal, unfit };
  const readings = unfit ? [] : alternatives.map((format) => readAs(format, text, radius, true));
  return {
    ...refusal,
    unfit,
    alternatives,
    previews: readings.filter((reading) => reading.ok).map(previewOf),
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
  if (!new Scanner(text).nextLine()) return refused({ code: 'empty' });
  const outcome = format ? readAs(format, text, radius, true) : choose(text, attemptAll(text, among, radius));
  if (outcome?.ok) return outcome;
  const kind = format ? undefined : otherKindOf(text);
  const unknown: Refused = { ok: false, problem: { code: 'unknownFormat', kind }, alternatives: [] };
  return explained(outcome && !kind ? outcome : unknown, text, radius);
}
