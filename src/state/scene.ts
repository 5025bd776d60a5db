import { DEFAULT_SETTINGS } from '../solvers/settings';
import type { Playhead } from '../trace/playhead';
import { SAMPLE_ENTRIES, type Entry } from './entries';
import { DEFAULT_LANES, type Choices } from './lanes';

/** The tabs that show a run, and so have a step. */
export const PLAYED_TABS = ['inspect', 'compare'] as const;
export const TABS = [...PLAYED_TABS, 'experiment'] as const;
export type PlayedTab = (typeof PLAYED_TABS)[number];
export type Tab = (typeof TABS)[number];

export const MODES = ['watch', 'predict', 'move', 'trial', 'optimum', 'edit'] as const;
export type Mode = (typeof MODES)[number];

/** What is on screen, except the playhead. */
export interface Scene extends Choices {
  entry: Entry;
  tab: Tab;
  mode: Mode;
}

/** What saved work keeps of a scene. `current` is the id of its entry. */
export type KeptScene = Choices & { current: string; tab: Tab };

export type Playheads = Partial<Record<PlayedTab, Playhead>>;

export const OPENING_SCENE: Scene = {
  entry: SAMPLE_ENTRIES[0],
  settings: DEFAULT_SETTINGS,
  lanes: DEFAULT_LANES,
  tab: 'inspect',
  mode: 'watch',
};

export const playheadIn = (tab: Tab, playhead: Playhead): Playheads =>
  tab === 'experiment' ? {} : { [tab]: playhead };
