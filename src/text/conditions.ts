import { optionName } from '../core/options';
import type { Messages } from '../i18n/en';
import {
  comparable,
  DEFAULT_SETTINGS,
  hasStartList,
  methodOf,
  settingsUsed,
  type SettingKey,
  type Settings,
} from '../solvers/settings';
import { presetOf, PRESETS } from '../state/lanes';
import type { Timeline } from '../trace/playhead';
import { givenColumns } from '../trace/solver';
import { settingPhrase, wordsOf } from './describe';

/** These are always shown, in the summary of the settings or with the position in the run, or change no result. */
const ALWAYS_TOLD: SettingKey[] = [
  'algorithm',
  'iterations',
  'restarts',
  'restartIterations',
  'seed',
  'start',
  'count',
  'prices',
];

/** The settings that change a run, and that its summary leaves out. Of two lanes: those that both have. */
export function untoldSettings(lanes: readonly Settings[]): SettingKey[] {
  const [first] = lanes;
  const usual =
    lanes.length > 1 ? comparable({ ...DEFAULT_SETTINGS, algorithm: first.algorithm }) : DEFAULT_SETTINGS;
  // A preset's description states what the preset sets.
  const preset = lanes.length > 1 ? presetOf(lanes) : undefined;
  const isUntold = (settings: Settings, key: SettingKey) =>
    !(preset && optionName(key) in PRESETS[preset][0]) &&
    ![...ALWAYS_TOLD, ...methodOf(settings).headline].includes(key) &&
    settings[key] !== DEFAULT_SETTINGS[key] &&
    settings[key] !== usual[key];
  const isShared = (key: SettingKey) =>
    lanes.every((settings) => settingsUsed(settings).includes(key) && settings[key] === first[key]);
  return settingsUsed(first).filter(
    (key) => isShared(key) && lanes.some((settings) => isUntold(settings, key)),
  );
}

/** All that a reader needs to know about these runs, and cannot see elsewhere. */
export function conditionsOf(text: Messages, runs: Timeline): string[] {
  const words = text.settings.conditions;
  const lanes = runs.map(({ settings }) => settings);
  const started = runs.filter(({ settings }) => hasStartList(settings));
  const [count] = started.map(({ instance, settings }) =>
    text.inspect.figures.held(givenColumns(instance, settings).length),
  );
  const lane = started.length < runs.length ? runs.indexOf(started[0]) : undefined;
  const untold = untoldSettings(lanes).map((key) => settingPhrase(text, key, lanes[0]));
  const caveats = runs.flatMap(
    (run) => (run.length > 0 && wordsOf(text, run.settings).caveat(run.checkpointAt(0).state)) || [],
  );
  return [
    ...new Set(caveats),
    ...(untold.length > 0 ? [words.changed(untold.join('; '))] : []),
    ...(count ? [words.start(count, runs.length, lane)] : []),
  ];
}
