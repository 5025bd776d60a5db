import { optionName } from '../core/options';
import {
  parseSettings,
  SETTING_KEYS,
  SETTINGS,
  settingsUsed,
  type SettingKey,
  type Settings,
  type SettingsProblem,
} from '../solvers/settings';

export type SweptValue = number | string;

/** Every algorithm that has this setting is run once for each of the values. */
export interface Sweep {
  setting: SettingKey;
  values: readonly SweptValue[];
}

export const [FEWEST_VALUES, MOST_VALUES] = [2, 12];

/** The settings that take a number, except the seed, which an experiment varies by itself. */
export const SWEEPABLE = SETTING_KEYS.filter((key) => key !== 'seed' && SETTINGS[key].accepts.range);

/** For the shared settings. A method suggests values for its own. */
const SUGGESTED: Partial<Record<SettingKey, SweptValue[]>> = {
  drop: [1, 2, 3, 5, 8],
  tolerance: [0, 1, 2, 5, 10, 25],

  iterations: [10, 100, 1000, 10_000],
  restarts: [1, 2, 5, 10, 50],
  restartIterations: [2, 10, 20, 50, 100],

  timeLimit: [0.1, 0.5, 2],
  rho1Min: [0.05, 0.1, 0.2, 0.4],
  rho1Max: [0.3, 0.5, 0.7, 0.9],
};

/** Values to begin with: the usual ones, or else the default and its multiples. */
export function suggestedSweep(setting: SettingKey): Sweep {
  const usual = Number(SETTINGS[setting].default ?? 1);
  return {
    setting,
    values: SUGGESTED[setting] ?? SETTINGS[setting].suggested ?? [0.5, 1, 2].map((factor) => factor * usual),
  };
}

export const isSwept = (arm: Settings, sweep?: Sweep) =>
  sweep !== undefined && settingsUsed(arm).includes(sweep.setting);

const applied = (arm: Settings, { setting }: Sweep, value: SweptValue) =>
  parseSettings({ [optionName(setting)]: String(value) }, arm);

/** What is run for one algorithm of the list. */
export const variantsOf = (arm: Settings, sweep?: Sweep): Settings[] =>
  sweep && isSwept(arm, sweep) ? sweep.values.map((value) => applied(arm, sweep, value).settings) : [arm];

/** A value that is in range may still clash with an algorithm's other settings. */
export const clashOf = (arms: readonly Settings[], sweep?: Sweep): SettingsProblem | undefined =>
  sweep &&
  arms
    .filter((arm) => isSwept(arm, sweep))
    .flatMap((arm) => sweep.values.flatMap((value) => applied(arm, sweep, value).problems))
    .at(0);

export type SweepProblem = SettingsProblem | { code: 'sweepLength' };

/** Ascending, and without repeats. */
export function sweepOf(setting: SettingKey, texts: readonly string[]): Sweep | SweepProblem {
  const { parse, accepts } = SETTINGS[setting];
  const values = new Set<SweptValue>();
  for (const text of texts) {
    const value = parse(text);
    if (value === undefined || value === null)
      return { code: 'badOption', option: optionName(setting), text, accepts };
    values.add(value);
  }
  if (values.size < FEWEST_VALUES || values.size > MOST_VALUES) return { code: 'sweepLength' };
  const rank = (value: SweptValue) => (typeof value === 'number' ? value : Infinity);
  return { setting, values: [...values].toSorted((a, b) => rank(a) - rank(b)) };
}

/** A comma inside a number separates only where the list has no other separator: "1,2,3", but "0,1; 0,2". */
export function splitValues(typed: string): string[] {
  const items = typed.split(/[\s;]+|,(?=\s|$)|(?<=\s),/).filter(Boolean);
  return items.length === 1 ? items[0].split(',').filter(Boolean) : items;
}
