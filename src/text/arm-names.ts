import { isCourseConstruction } from '../experiment/plan';
import type { Messages } from '../i18n/en';
import {
  DEFAULT_SETTINGS,
  methodOf,
  settingsUsed,
  type SettingKey,
  type Settings,
} from '../solvers/settings';
import { settingPhrase, wordsOf } from './describe';

const LONGEST_LIST = 48;

function beginningOf(list: string): string {
  const characters = Array.from(list);
  if (characters.length <= LONGEST_LIST) return list;
  // A label that is cut in half could name another column.
  const kept = characters.slice(0, LONGEST_LIST).join('');
  return `${kept.replace(/[\s,;]+[^\s,;]*$/, '')} …`;
}

/** A long start list is shortened, unless another begins the same way. */
function startList(list: string, arms: readonly Settings[]): string {
  const short = beginningOf(list);
  return arms.some(({ start }) => start !== null && start !== list && beginningOf(start) === short)
    ? list
    : short;
}

function settingPart(text: Messages, key: SettingKey, arm: Settings, arms: readonly Settings[]): string {
  const words = text.experiment.arms;
  if (key === 'ties') return words.ties(text.settings.names.ties[arm.ties]);
  if (key === 'function') return text.settings.names.functions[arm.function];
  if (key === 'redundancy') return words.redundancy[arm.redundancy];
  if (key === 'start') return words.start(startList(String(arm.start), arms));
  return settingPhrase(text, key, arm);
}

/** The course's constructions go by their bare names, so for them it is any other tie rule that is unusual. */
const hasUsualTies = (arm: Settings, arms: readonly Settings[]) =>
  isCourseConstruction(arm) ||
  (arm.ties === DEFAULT_SETTINGS.ties &&
    (namesScore(arm, arms) || !isCourseConstruction({ ...arm, ties: 'ranked' })));

/** Whether an arm's name includes its tie rule: where that is unusual, or its method is also run with another. */
export const namesTies = (arm: Settings, arms: readonly Settings[]) =>
  settingsUsed(arm).includes('ties') &&
  (!hasUsualTies(arm, arms) ||
    arms.some(({ algorithm, ties }) => algorithm === arm.algorithm && ties !== arm.ties));

/** Beside another score than the course's two, a bare "Construction 1" would not say enough. */
const namesScore = (arm: Settings, arms: readonly Settings[]) =>
  arm.function === 'c/k' &&
  arms.some(
    (other) => other.algorithm === arm.algorithm && other.function !== 'c/k' && other.function !== 'coverage',
  );

/** For each arm: its heading, and each other setting that is unusual, or differs among the arms of that heading. */
function namePartsOf(text: Messages, arms: readonly Settings[]): string[][] {
  const headings = arms.map((arm) => wordsOf(text, arm).heading(arm));
  const titles = headings.map(String);
  return arms.map((arm, index) => {
    const namesakes = arms.filter((_, other) => titles[other] === titles[index]);
    const said = ['algorithm', 'seed', 'iterations', ...methodOf(arm).headline];
    const score =
      namesScore(arm, arms) && !headings[index].includes(text.settings.names.functions[arm.function]);
    const isTold = (key: SettingKey) =>
      key === 'ties'
        ? namesTies(arm, arms)
        : (key === 'function' && score) ||
          (!said.includes(key) &&
            arm[key] !== null &&
            (arm[key] !== DEFAULT_SETTINGS[key] || namesakes.some((other) => other[key] !== arm[key])));
    const told = settingsUsed(arm).filter(isTold);
    const [name, ...details] = headings[index];
    const isScore = (key: SettingKey) => key === 'function' && said.includes(key);
    const partsOf = (keys: SettingKey[]) => keys.map((key) => settingPart(text, key, arm, arms));
    return [
      name,
      ...partsOf(told.filter(isScore)),
      ...details,
      ...partsOf(told.filter((key) => !isScore(key))),
    ];
  });
}

/** Short enough for a table's headings, yet any two different arms get different names. */
export const armNames = (text: Messages, arms: readonly Settings[]) =>
  namePartsOf(text, arms).map((parts) => parts.join(', '));

/** What the variants of one algorithm have in common. `variants` are indices in `arms`. */
export function familyName(text: Messages, arms: readonly Settings[], variants: number[]): string {
  const all = namePartsOf(text, arms);
  const [first, ...others] = variants.map((arm) => all[arm]);
  const isShared = (part: string) => others.every((parts) => parts.includes(part));
  return [
    isShared(first[0]) ? first[0] : wordsOf(text, arms[variants[0]]).name,
    ...first.slice(1).filter(isShared),
  ].join(', ');
}
