import { generate, type Recipe } from '../../samples/generate';
import { avenue, type SampleId } from '../../samples/samples';
import type { Playhead } from '../../trace/playhead';
import { fileEntry, generatedEntry } from '../entries';
import type { GameTexts } from '../hand/game';
import type { Departures, Lanes } from '../lanes';
import type { Mode } from '../scene';

/** A state of the real app. With `lanes` it is in Compare. */
export interface Slide {
  on: SampleId | keyof typeof EXAMPLES;
  settings?: Departures;
  lanes?: Lanes;
  playhead?: Playhead;
  mode?: Mode;
  /** With the mode `move`. It is written as `writeGame` would, so that the two can be compared. Without `cover`, the run's is used. */
  game?: GameTexts;
  reference?: number;
  /** The caption invites changes, so it stays true whatever the user does. */
  isOpen?: boolean;
}

export const at = (episode: number, step: number) => ({ episode, step });

const generated = (recipe: Recipe) => generatedEntry(recipe, generate(recipe));

const avenueEntry = (baitCost: number) => fileEntry(avenue(baitCost), 'Avenida', 'points');

/** Instances that only lessons have. */
export const EXAMPLES = {
  generated: generated({ kind: 'random', rows: 40, columns: 150, size: 5, seed: 9 }),
  wider: generated({ kind: 'random', rows: 80, columns: 200, size: 5, seed: 4 }),
  larger: generated({ kind: 'random', rows: 200, columns: 1000, size: 5, seed: 1 }),
  avenue: avenueEntry(5),
  baited: avenueEntry(3),
};
