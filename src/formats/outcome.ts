import type { Reading } from './format';
import type { Preview } from './preview';
import { Refusal, type Draft, type FormatId, type Problem } from './problems';
import type { Unfit } from './unfit';

/** `alternatives` are other formats in which the text loads as a different instance. */
export type Loaded = { ok: true; format: FormatId; alternatives: FormatId[] } & Reading;

export interface Refused<Cause = Problem> {
  ok: false;
  problem: Cause;
  format?: FormatId;
  alternatives: FormatId[];
  /** Of the alternatives. */
  previews?: Preview[];
  draft?: Draft;
  unfit?: Unfit;
}

export type Outcome = Loaded | Refused;

export const refused = (problem: Problem): Outcome => ({ ok: false, problem, alternatives: [] });

export function outcomeOf(format: FormatId, read: () => Reading) {
  try {
    return { ok: true, format, alternatives: [], ...read() } satisfies Loaded;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return {
      ok: false,
      format,
      alternatives: [],
      problem: error.problem,
      draft: error.draft,
    } satisfies Refused;
  }
}
