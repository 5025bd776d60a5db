import { optionName } from '../core/options';
import {
  comparable,
  hasStartList,
  parseSettings,
  SETTING_KEYS,
  settingsUsed,
  type Settings,
} from '../solvers/settings';

/** How a lane differs from the shared settings, as option texts. */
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

/** With this, the lanes of two descents have always tried the same number of neighbours. */
export const BY_NEIGHBOURS = { count: 'neighbours' };
const DESCENT = { algorithm: 'descent', drop: '1', ...BY_NEIGHBOURS };

export const PRESETS = {
  course: firstAndBest({ algorithm: 'search', tolerance: '0' }),
  wider: firstAndBest({ algorithm: 'search', tolerance: '10' }),
  descent: firstAndBest({ ...DESCENT, function: 'c/k' }),
  randomStart: firstAndBest({ ...DESCENT, function: 'random-row' }),
  // With the course's tie rule, these give its published costs.
  constructions: [
    { algorithm: 'construct', function: 'c/k', ties: 'ranked' },
    { algorithm: 'construct', function: 'coverage', ties: 'ranked' },
  ],
  memetic: [
    { algorithm: 'genetic', 'local-search': '0' },
    { algorithm: 'genetic', 'local-search': '2' },
  ],
  rivals: [{ algorithm: 'genetic' }, { algorithm: 'search' }],
} satisfies Record<string, Lanes>;

export type Preset = keyof typeof PRESETS;

export const laneSettings = (shared: Settings, departures: Departures) =>
  parseSettings(departures, shared).settings;

export function changesBetween(before: Settings, after: Settings): Departures {
  const changed = SETTING_KEYS.filter((key) => before[key] !== after[key]);
  return Object.fromEntries(changed.map((key) => [optionName(key), String(after[key] ?? '')]));
}

/** The settings that both lanes read, and in which they differ. */
export const keysApart = ([left, right]: readonly Settings[]) =>
  settingsUsed(left).filter((key) => settingsUsed(right).includes(key) && left[key] !== right[key]);

/** The preset that two lanes amount to, however they came to be set. */
export function presetOf(lanes: readonly Settings[]): Preset | undefined {
  function fits(preset: Preset): boolean {
    const departures: Lanes = PRESETS[preset];
    const isMet = (ofLane: Settings, lane: number) =>
      Object.keys(changesBetween(ofLane, laneSettings(ofLane, departures[lane]))).length === 0;
    return lanes.every(isMet) && keysApart(lanes).every((key) => optionName(key) in departures[0]);
  }
  return lanes.some(hasStartList) ? undefined : (Object.keys(PRESETS) as Preset[]).find(fits);
}

export const settingsOfLanes = ({ settings, lanes }: Choices) =>
  lanes.map((lane) => laneSettings(settings, lane));

/** Where a change of the shared settings conflicts with a lane's own, the lane keeps the values that it had `before`. */
export function withoutConflicts({ settings, lanes }: Choices, before: Settings): Lanes {
  const [left, right] = lanes.map((lane) => {
    const kept = parseSettings(lane, settings).conflicting.map((key) => [
      optionName(key),
      String(before[key] ?? ''),
    ]);
    return kept.length === 0 ? lane : { ...Object.fromEntries(kept), ...lane };
  });
  return [left, right];
}

export function comparableLanes(choices: Choices): Lanes {
  const [left, right] = settingsOfLanes(choices).map((ofLane, lane) => ({
    ...choices.lanes[lane],
    ...changesBetween(ofLane, comparable(ofLane)),
  }));
  return [left, right];
}

/** Columns to start from belong to the instance that they were chosen on. */
export function withoutStart({ settings, lanes }: Choices): Choices {
  const [left, right] = lanes.map(({ start: _, ...others }) => others);
  const fresh: Settings = settings.start === null ? settings : { ...settings, start: null };
  return { settings: fresh, lanes: [left, right] };
}

/** A preset's description would not be true of runs that start from the user's list. */
export const withPreset = ({ settings }: Choices, preset: Preset) =>
  withoutStart({ settings, lanes: PRESETS[preset] });

const withDepartures = ([left, right]: Lanes, lane: number, departures: Departures): Lanes =>
  lane === 0 ? [departures, right] : [left, departures];

export const withLaneChanged = ({ settings, lanes }: Choices, lane: number, changed: Settings) =>
  withDepartures(lanes, lane, {
    ...lanes[lane],
    ...changesBetween(laneSettings(settings, lanes[lane]), changed),
  });

export const withLaneReset = (lanes: Lanes, lane: number) => withDepartures(lanes, lane, DEFAULT_LANES[lane]);

/** Gives both lanes these values, whatever each had. Inspect gets them too, but keeps its own rule of improvement. */
export function withBothLanesSet(choices: Choices, changes: Departures): Choices {
  const { improvement: _, ...shared } = changes;
  const settings = laneSettings(choices.settings, shared);
  const [left, right] = settingsOfLanes(choices).map((before, lane) => {
    const wanted = laneSettings(before, changes);
    const remaining = Object.fromEntries(
      Object.entries(choices.lanes[lane]).filter(([name]) => !(name in shared)),
    );
    // A lane always names its rule, since a link reads two empty lanes as first against best.
    return {
      ...remaining,
      ...changesBetween(laneSettings(settings, remaining), wanted),
      improvement: wanted.improvement,
    };
  });
  return { settings, lanes: [left, right] };
}
