import { optionName } from '../core/options';
import type { Messages } from '../i18n/en';
import { DEFAULT_SETTINGS, methodOf, settingsUsed, type Settings } from '../solvers/settings';
import { wordsOf } from './describe';

/** Short enough for a table's heading, yet it tells any two different arms apart. */
export function armName(text: Messages, arm: Settings): string {
  const said = ['algorithm', 'seed', 'iterations', ...methodOf(arm).headline];
  const others = settingsUsed(arm).filter((key) => !said.includes(key) && arm[key] !== DEFAULT_SETTINGS[key]);
  return [...wordsOf(text, arm).heading(arm), ...others.map((key) => `${optionName(key)} ${arm[key]}`)].join(
    ', ',
  );
}
