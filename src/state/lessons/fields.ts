// Short ways to write the scenes of the built-in lessons.
import { laneTexts, LAST_STEP } from '../links/link';
import type { Lanes } from '../lanes';

/** The fields of a link. `open` is not one of them: it marks a caption that stays true whatever the user does. */
export type Fields = Readonly<Record<string, string>>;

export const OPEN = { open: 'yes' };
export const AT_END = { at: 'end' };

/** The last step of an episode. */
export const endOf = (episode: number) => ({ at: `${episode}.${LAST_STEP}` });

export const compare = (lanes: Lanes): Fields => ({ tab: 'compare', ...laneTexts(lanes) });

export const generated = (rows: number, columns: number, seed: number): Fields => ({
  'generate.rows': String(rows),
  'generate.columns': String(columns),
  'generate.seed': String(seed),
});
