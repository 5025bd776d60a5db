import { optionName } from '../core/options';
import type { Messages } from '../i18n/en';
import { DEFAULT_SETTINGS, methodOf, settingsUsed, type Settings } from '../solvers/settings';
import { wordsOf } from './describe';

function nameParts(text: Messages, arm: Settings): string[] {
  const said = ['algorithm', 'seed', 'iterations', ...methodOf(arm).headline];
  const others = settingsUsed(arm).filter((key) => !said.includes(key) && arm[key] !== DEFAULT_SETTINGS[key]);
  const spell = (value: unknown) => (typeof value === 'number' ? text.numbers.bare(value) : String(value));
  return [
    ...wordsOf(text, arm).heading(arm),
    ...others.map((key) => `${optionName(key)} ${spell(arm[key])}`),
  ];
}

/** Short enough for a table's heading, yet it tells any two different arms apart. */
export const armName = (text: Messages, arm: Settings) => nameParts(text, arm).join(', ');

/** What the variants of one algorithm have in common. */
export function familyName(text: Messages, variants: readonly Settings[]): string {
  const [first, ...others] = variants.map((arm) => nameParts(text, arm));
  const isShared = (part: string) => others.every((parts) => parts.includes(part));
  return [
    isShared(first[0]) ? first[0] : wordsOf(text, variants[0]).name,
    ...first.slice(1).filter(isShared),
  ].join(', ');
}
