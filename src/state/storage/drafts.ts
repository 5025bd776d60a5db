import * as v from 'valibot';
import { FORMAT_IDS } from '../../formats/problems';

const DRAFTS_VERSION = 1;
const KEY = 'setcover-lab-drafts';

/** A function, because merely accessing `sessionStorage` throws if the browser blocks it. */
export type Session = () => Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

const savedDrafts = v.object({
  version: v.literal(DRAFTS_VERSION),
  /** The subject of the draft that is on screen. */
  open: v.optional(v.string()),
  drafts: v.array(
    v.object({
      subject: v.string(),
      name: v.string(),
      text: v.string(),
      format: v.optional(v.picklist(FORMAT_IDS)),
    }),
  ),
});
export type SavedDrafts = Omit<v.InferOutput<typeof savedDrafts>, 'version'>;

export function readDrafts(session: Session): SavedDrafts {
  try {
    return v.parse(savedDrafts, JSON.parse(session().getItem(KEY) ?? ''));
  } catch {
    return { drafts: [] };
  }
}

/** Returns false if storage is blocked or full. Earlier drafts then stay stored. */
export function writeDrafts(session: Session, saved: SavedDrafts): boolean {
  try {
    if (saved.drafts.length === 0) session().removeItem(KEY);
    else session().setItem(KEY, JSON.stringify({ version: DRAFTS_VERSION, ...saved }));
    return true;
  } catch {
    return false;
  }
}
