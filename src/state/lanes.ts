import { optionName } from '../core/options';
import { parseSettings, SETTING_KEYS, type Settings } from '../solvers/settings';

/** How a lane departs from the shared settings, as option texts. */
export type Departures = Readonly<Record<string, string>>;
export type Lanes = readonly [Departures, Departures];

/** Inspect runs `settings`; each lane of Compare runs them with its own departures. */
export interface Choices {
  settings: Settings;
  lanes: Lanes;
}

const firstAndBest = (shared: Departures): Lanes => [
  { ...shared, improvement: 'first' },
  { ...shared, improvement: 'best' },
];

export const DEFAULT_LANES = firstAndBest({});

export const PRESETS = {
  course: firstAndBest({ algorithm: 'search', tolerance: '0' }),
  wider: firstAndBest({ algorithm: 'search', tolerance: '10' }),
  descent: firstAndBest({ algorithm: 'descent' }),
  constructions: [
    { algorithm: 'construct', function: 'c/k' },
    { algorithm: 'construct', function: 'coverage' },
  ],
} satisfies Record<string, Lanes>;

export type Preset = keyof typeof PRESETS;

export const laneSettings = (shared: Settings, departures: Departures) =>
  parseSettings(departures, shared).settings;

export function changesBetween(before: Settings, after: Settings): Departures {
  const changed = SETTING_KEYS.filter((key) => before[key] !== after[key]);
  return Object.fromEntries(changed.map((key) => [optionName(key), String(after[key] ?? '')]));
}

/** The preset that two lanes amount to, however they came to be set. */
export function presetOf(lanes: readonly Settings[]): Preset | undefined {
  const fits = (preset: Preset) =>
    PRESETS[preset].every(
      (departures, lane) =>
        Object.keys(changesBetween(lanes[lane], laneSettings(lanes[lane], departures))).length === 0,
    );
  return (Object.keys(PRESETS) as Preset[]).find(fits);
}

export const settingsOfLanes = ({ settings, lanes }: Choices) =>
  lanes.map((lane) => laneSettings(settings, lane));

const withDepartures = ([left, right]: Lanes, lane: number, departures: Departures): Lanes =>
  lane === 0 ? [departures, right] : [left, departures];

export const withLaneChanged = ({ settings, lanes }: Choices, lane: number, changed: Settings) =>
  withDepartures(lanes, lane, {
    ...lanes[lane],
    ...changesBetween(laneSettings(settings, lanes[lane]), changed),
  });

export const withLaneReset = (lanes: Lanes, lane: number) => withDepartures(lanes, lane, DEFAULT_LANES[lane]);

/** `changed` is the left lane's settings after an edit that is meant for both lanes. */
export function withBothLanesChanged({ settings, lanes }: Choices, changed: Settings): Choices {
  const { improvement: _, ...changes } = changesBetween(laneSettings(settings, lanes[0]), changed);
  const yielding = (lane: Departures) =>
    Object.fromEntries(Object.entries(lane).filter(([name]) => !(name in changes)));
  return { settings: laneSettings(settings, changes), lanes: [yielding(lanes[0]), yielding(lanes[1])] };
}
