import type { Format } from '../format';
import { Refusal } from '../problems';

const SAMPLE_CHARACTERS = 100_000;
const LP_OPENING = /^(?:[ \t]*(?:\\[^\r\n]*)?[\r\n]){0,2000}[ \t]*(?:min|max)(?:imi[sz]e|imum)?(?![\w(])/i;
export const LP_CONSTRAINTS = /^[ \t]*(subject[ \t]+to|such[ \t]+that|s\.?t\.?)(?![\w(])/im;
const MPS_ROWS = /^ROWS[ \t]*[\r\n]+(\*[^\r\n]*[\r\n]+)*[ \t]*[NGLE][ \t]/im;

/** These formats need HiGHS: see read.ts. */
function read(): never {
  throw new Refusal({ code: 'needsLibrary' });
}

export const MODEL_FORMATS = {
  lp: {
    likeness: (text) =>
      Number(
        LP_OPENING.test(text.slice(0, SAMPLE_CHARACTERS)) &&
          LP_CONSTRAINTS.test(text) &&
          /[<>=]\s*-?\d/.test(text),
      ),
    read,
  },
  mps: { likeness: (text) => Number(MPS_ROWS.test(text.slice(0, SAMPLE_CHARACTERS))), read },
} satisfies Record<string, Format>;

export type ModelFormat = keyof typeof MODEL_FORMATS;
