import type { Format } from '../format';
import { readLp } from './read-lp';
import { readMps } from './read-mps';

const SAMPLE_CHARACTERS = 100_000;
const LP_OPENING = /^(?:[ \t]*(?:\\[^\r\n]*)?[\r\n]){0,2000}[ \t]*(?:min|max)(?:imi[sz]e|imum)?(?![\w(])/i;
const LP_CONSTRAINTS = /^[ \t]*(subject[ \t]+to|such[ \t]+that|s\.?t\.?)(?![\w(])/im;
const MPS_ROWS = /^[ \t]*ROWS[ \t]*[\r\n]+(\*[^\r\n]*[\r\n]+)*[ \t]*[NGLE][ \t]/im;

const withNewlines = (text: string) => text.replace(/\r\n?/g, '\n');

export const MODEL_FORMATS = {
  lp: {
    likeness: (text) =>
      Number(
        LP_OPENING.test(text.slice(0, SAMPLE_CHARACTERS)) &&
          LP_CONSTRAINTS.test(text) &&
          /[<>=]\s*(?:[-+] ?)?\d|\d ?<=/.test(text),
      ),
    read: (text) => readLp(withNewlines(text)),
  },
  mps: {
    likeness: (text) => Number(MPS_ROWS.test(text.slice(0, SAMPLE_CHARACTERS))),
    read: (text) => readMps(withNewlines(text)),
  },
} satisfies Record<string, Format>;
