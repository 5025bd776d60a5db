import type { Messages } from '../i18n/en';
import { toned, type Sentence } from '../i18n/sentence';
import {
  comparable,
  DEFAULT_SETTINGS,
  methodOf,
  settingsUsed,
  type SettingKey,
  type Settings,
} from '../solvers/settings';
import { partsOf, settingPhrase, wordsOf } from './describe';

export function describeBothLanes(text: Messages, [left, right]: readonly Settings[]): string {
  const shared = partsOf(text, left).extent.filter((part) => partsOf(text, right).extent.includes(part));
  return [text.compare.bothLanes, ...shared].join(' · ');
}

/** The method and the extent, as far as both lanes have the same. */
export function describeSharedSettings(text: Messages, lanes: readonly Settings[]): string {
  const [left, right] = lanes.map((settings) => Object.values(partsOf(text, settings)).flat());
  return left.filter((part) => right.includes(part)).join(' · ');
}

const EXTENT: SettingKey[] = ['iterations', 'restarts', 'restartIterations', 'seed'];

/** A lane's method, and everything else in which it differs from the other lane. */
function laneParts(text: Messages, settings: Settings, other: Settings): string[] {
  const { method, extent } = partsOf(text, settings);
  const said = ['algorithm', ...EXTENT, ...methodOf(settings).headline];
  const usual = comparable({ ...DEFAULT_SETTINGS, algorithm: settings.algorithm });
  const differs = (key: SettingKey) =>
    settings[key] !== (settingsUsed(other).includes(key) ? other : usual)[key];
  const unsaid = settingsUsed(settings).filter(
    (key) => !said.includes(key) && differs(key) && settings[key] !== null,
  );
  const extras = unsaid.map((key) =>
    key === 'start' ? text.settings.summary.given : settingPhrase(text, key, settings),
  );
  // First and best improvement mean different things in different methods, so a lane says which.
  const rule = text.settings.names.improvements[settings.improvement];
  const named = method.map((part) =>
    part === rule ? `${rule} ${wordsOf(text, settings).among(settings)}` : part,
  );
  return [...named, ...extent.filter((part) => !partsOf(text, other).extent.includes(part)), ...extras];
}

/** About how many letters fit on a lane's menu button. */
const LONGEST_SUMMARY = 21;

/** All that sets a lane apart, and as much of the rest as fits. */
export function describeLane(text: Messages, settings: Settings, other: Settings): string {
  const both = [laneParts(text, settings, other), laneParts(text, other, settings)];
  const omitted = new Set(both[0].filter((part) => both[1].includes(part)));
  const summaries = () => both.map((parts) => parts.filter((part) => !omitted.has(part)).join(' · '));
  for (const part of [...omitted].toReversed()) {
    omitted.delete(part);
    if (summaries().some(({ length }) => length > LONGEST_SUMMARY)) omitted.add(part);
  }
  return summaries()[0];
}

const LONGEST_NAME = 16;

export const capitalised = (name: string) =>
  name.replace(/^[a-zà-ú](?=\p{L})/u, (letter) => letter.toUpperCase());

/** What to call each lane: by what sets it apart, where that is short, and otherwise by its side. */
export function laneNames(text: Messages, [left, right]: readonly Settings[]): string[] {
  const parts = [laneParts(text, left, right), laneParts(text, right, left)];
  const apart = parts.map((ofLane, lane) => ofLane.find((part) => !parts[1 - lane].includes(part)) ?? '');
  const among = ` ${wordsOf(text, left).among(left)}`;
  const names = apart.every((name) => name.endsWith(among))
    ? apart.map((name) => name.slice(0, -among.length))
    : apart;
  const areTelling = names.every((name) => /\p{L}/u.test(name) && name.length <= LONGEST_NAME);
  return areTelling ? names.map(capitalised) : text.compare.lanes;
}

export const lanePhrases = (text: Messages, lanes: readonly Settings[]): Sentence[] =>
  laneNames(text, lanes).map((name, lane) => toned(lane === 0 ? 'lane-0' : 'lane-1', name));
