import { sum } from 'd3';
import { wrap } from '../../core/wrap';
import { xmlText } from '../export';

export const LINE = 17;

/** In pixels, in Inter or Arial at 14 px. Overestimated, since the viewer's font is unknown. */
function characterWidth(character: string): number {
  const [letter] = character.normalize('NFD');
  if (/[ ,.:;'’|!ijlI]/.test(letter)) return 4.2;
  if (/[frt()[\]/]/.test(letter)) return 5.6;
  if (/[a-ln-vx-z]/.test(letter)) return 8.5;
  if (/[\d_=+×·αρ₁₂²-]/.test(letter)) return 9.2;
  if (/[A-LN-VX-Z]/.test(letter)) return 10.9;
  return /[ -\u052f]/.test(letter) ? 14.3 : 18;
}

export const widthOf = (text: string) => sum(Array.from(text, characterWidth));

/** Wraps and never truncates, so different names stay different. */
export const linesOf = (text: string, width: number) => wrap(xmlText(text), width, widthOf);
