// Random settings, derived from the declared ones: a new option, or a new word of a choice, is drawn without a change here.
import fc from 'fast-check';
import { optionName } from '../../src/core/options';
import { SETTINGS } from '../../src/solvers/settings';

export const NOT_DRAWN = {
  timeLimit: 'It makes a run depend on the clock, so that no two runs could be compared.',
};

/** A whole number may count work, so it stays this small unless `HIGHEST` has it. */
const HIGHEST_WHOLE = 30;

/** Keeps runs quick, and numbers where they matter on a small instance. */
const HIGHEST = {
  seed: Infinity,
  restarts: 5,
  restartIterations: 6,
  population: 6,
  localSearch: 2,
  drop: 3,
  tolerance: 100,
  rho2Min: 1.5,
  rho2Max: 3,
  temperature: 20,
};

/** Besides the default and the ends of the range: values that often land exactly on a limit, or go past the cover. */
const AWKWARD = {
  tolerance: [0, 10, 12.5, 50],
  drop: [2, 50],
  alpha: [0.25, 0.5],
  mutation: [0.5],
  rho1Min: [0.5],
  rho1Max: [0.5],
  rho2Min: [0.1, 1],
  rho2Max: [1, 1.1],
};

/** Free text has no declared values. These lists may be whole covers, and may name columns that an instance lacks. */
const TEXTS = {
  start: fc
    .uniqueArray(fc.integer({ min: 1, max: 12 }), { minLength: 1, maxLength: 5 })
    .map((labels) => labels.join(', ')),
};

/** The values of one declared option. */
export function valuesOf(key, { default: usual, accepts: { words, range } }) {
  if (!range && words.length > 0) return fc.constantFrom(...words);
  if (!range && !TEXTS[key]) throw new Error(`Say in TEXTS or NOT_DRAWN what to draw for ${key}`);
  if (!range) return fc.oneof({ arbitrary: fc.constant(usual), weight: 2 }, TEXTS[key]);

  const { min, decimals } = range;
  const max = Math.max(min, Math.min(range.max, HIGHEST[key] ?? (decimals ? Infinity : HIGHEST_WHOLE)));
  const scale = 10 ** decimals;
  const anywhere = fc
    .integer({
      min: Math.round(min * scale),
      max: Math.min(Math.round(max * scale), Number.MAX_SAFE_INTEGER),
    })
    .map((units) => units / scale);
  const awkward = fc.constantFrom(min, max, ...words, ...(AWKWARD[key] ?? []));
  if (usual > max) return fc.oneof(awkward, { arbitrary: anywhere, weight: 5 });
  return fc.oneof({ arbitrary: fc.constant(usual), weight: 2 }, { arbitrary: awkward, weight: 2 }, anywhere);
}

/** Swaps the ends of each range that were drawn the wrong way round. */
function uncrossed(drawn) {
  const settings = { ...drawn };
  for (const low of Object.keys(drawn).filter((key) => key.endsWith('Min'))) {
    const high = low.replace(/Min$/, 'Max');
    if (drawn[low] > drawn[high]) [settings[low], settings[high]] = [drawn[high], drawn[low]];
  }
  return settings;
}

export const DRAWN = Object.fromEntries(
  Object.entries(SETTINGS)
    .filter(([key]) => !(key in NOT_DRAWN))
    .map(([key, option]) => [key, valuesOf(key, option)]),
);

/** As a form or a link gives them: texts, by the options' names. */
export const TYPED = Object.fromEntries(
  Object.entries(DRAWN).map(([key, values]) => [optionName(key), values.map((value) => String(value ?? ''))]),
);

export const settingsFor = (...algorithms) =>
  fc.record({ ...DRAWN, algorithm: fc.constantFrom(...algorithms) }).map(uncrossed);
