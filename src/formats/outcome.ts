import type { Reading } from './format';
import type { Preview } from './preview';
import { Refusal, type Draft, type FormatId, type Problem } from './problems';

/** `alternatives` are the formats under which the text also loads, with another meaning. */
export type Loaded = { ok: true; format: FormatId; alternatives: FormatId[] } & Reading;

export interface Refused<Cause = Problem> {
  ok: false;
  problem: Cause;
  format?: FormatId;
  alternatives: FormatId[];
  /** Of the alternatives. */
  previews?: Preview[];
  draft?: Draft;
}

export type Outcome = Loaded | Refused;

export const refused = (problem: Problem): Outcome => ({ ok: false, problem, alternatives: [] });

/** The outcome of a reading, which may throw a `Refusal`. */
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
