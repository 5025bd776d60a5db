import { LIMITS } from '../core/limits';
import {
  choice,
  defaultsOf,
  optionName,
  optionTexts,
  parseOptions,
  type OptionProblem,
  type ValuesOf,
} from '../core/options';
import type { Method } from './method';
import { ALGORITHMS, METHODS, METHOD_OPTIONS } from './registry';
import { SHARED_OPTIONS } from './shared-settings';

/** Every setting. The form, the link and the command line all derive from this table. */
export const SETTINGS = { algorithm: choice(ALGORITHMS, 'search'), ...SHARED_OPTIONS, ...METHOD_OPTIONS };

export type Settings = ValuesOf<typeof SETTINGS>;
export type SettingKey = keyof Settings;
export type SettingsProblem =
  | OptionProblem
  | { code: 'tooManyIterations'; total: number }
  | { code: 'notACover'; option: string }
  | { code: 'notInCover'; option: string }
  | { code: 'unknownColumns'; option: string; labels: string[] };

export const SETTING_KEYS = Object.keys(SETTINGS) as SettingKey[];
export const DEFAULT_SETTINGS: Settings = defaultsOf(SETTINGS);

/** A method is only ever handed states that its own solver made, which the type of the registry cannot say. */
export const methodOf = ({ algorithm }: Pick<Settings, 'algorithm'>) =>
  METHODS[algorithm] as Method<Settings>;

/** The settings that the chosen method reads. */
export function settingsUsed(settings: Settings): SettingKey[] {
  const { usual, rare } = methodOf(settings).uses;
  return ['algorithm', ...usual, ...rare];
}

/** The names of the method's own curves. */
export function curvesOf(settings: Settings): string[] {
  const { engine } = methodOf(settings);
  return Object.keys((engine.kind === 'stepped' && engine.curves) || {});
}

export const hasStartList = (settings: Settings) =>
  settings.start !== null && settingsUsed(settings).includes('start');

export const scheduleOf = (settings: Settings) => methodOf(settings).schedule(settings);

/** A run that uses no random numbers gives one result, whatever the seed. */
export const usesSeed = (settings: Settings) => methodOf(settings).isRandom(settings);

/** Such a method seeks the optimum for a set time. It has no steps to replay, only better and better covers. */
export const isClocked = (settings: Settings) => methodOf(settings).engine.kind === 'clocked';

/** The settings that limit each other, with the problem wherever they do not fit. */
function conflictsIn(settings: Settings): { keys: SettingKey[]; problem: SettingsProblem }[] {
  const conflicts: ReturnType<typeof conflictsIn> = [];
  for (const rho of ['rho1', 'rho2'] as const) {
    const [low, high] = [`${rho}Min`, `${rho}Max`] as const;
    const problem = { code: 'crossedOptions', option: optionName(low), other: optionName(high) } as const;
    if (settings[low] > settings[high]) conflicts.push({ keys: [low, high], problem });
  }
  const total = (settings.restarts ?? 1) * (settings.restartIterations ?? 1);
  if (total > LIMITS.iterations)
    conflicts.push({
      keys: ['restarts', 'restartIterations'],
      problem: { code: 'tooManyIterations', total },
    });
  return conflicts;
}

/** Always yields usable settings: whatever is refused stays as in `base`. `conflicting` names the pairs that did not fit. */
export function parseSettings(texts: Readonly<Record<string, string>>, base = DEFAULT_SETTINGS) {
  const { values, problems } = parseOptions(SETTINGS, texts, base);
  const conflicts = conflictsIn(values);
  const conflicting = conflicts.flatMap(({ keys }) => keys);
  const settings: Settings = { ...values, ...Object.fromEntries(conflicting.map((key) => [key, base[key]])) };
  return { settings, conflicting, problems: [...problems, ...conflicts.map(({ problem }) => problem)] };
}

/** The settings without any default that would put their method at a disadvantage against another. */
export const comparable = (settings: Settings): Settings => ({
  ...settings,
  ...methodOf(settings).whenCompared?.(settings),
});

export const settingTexts = (settings: Settings) => optionTexts(SETTINGS, settings);
