import type { Role } from '../trace/frame';
import type { Size } from './canvas';
import { drawFrame, drawHatch, drawMark, drawRing, drawRow, drawTag, riskStyle, TINTS } from './marks';
import type { Palette } from './palette';
import { boxAround, drawCircle, inset, traceCircle, traceLine, type Pen } from './pen';
import { drawBar, drawShade } from './values';

/** The marks of one kind of picture, as its legend shows them. */
export interface GlyphSet<Name> {
  sizeAt: (rem: number) => Size;
  draw: (pen: Pen, palette: Palette, glyph: Name, size: Size) => void;
}

export interface LegendEntry<Name> {
  glyphs: Name[];
  /** For a mark that is a text. */
  sample?: string;
  meaning: string;
}

/** The glyphs of a method's marks, which are the same in every picture. */
export type MethodGlyph = `tag ${1 | 2}` | 'shade' | 'bar';

/** The marks of the matrix and of the boxes. */
export type Glyph =
  | Role
  | `${'cover' | 'added' | 'uncovered'} row`
  | `${Role | 'muted'} box`
  | `${'uncovered' | 'just covered' | 'just uncovered' | 'drawn'} band`
  | `${Role | 'ink'} stripe`
  | MethodGlyph
  | 'plain'
  | 'rival'
  | 'sole'
  | 'spoke'
  | 'barred'
  | 'risk band'
  | 'risk ring'
  | 'ring';

export function drawGlyph(pen: Pen, palette: Palette, glyph: Glyph, size: Size): void {
  const { width, height } = size;
  const [x, y] = [width / 2, height / 2];
  const box = { left: 0, top: 0, ...size };
  const outline = (stroke: string, dash?: number[]) => pen.box({ stroke, width: 1.5, dash }, inset(box, 1));
  const tint = (fill: string, alpha: number) => pen.box({ fill, alpha }, box);
  switch (glyph) {
    case 'cover row':
      return drawRow(pen, palette, 'cover', x, y, y);
    case 'added row':
      return drawRow(pen, palette, 'added', x, y, y);
    case 'uncovered row':
      return drawRow(pen, palette, 'uncovered', x, y, y);
    case 'cover box':
      return tint(palette.cover, TINTS.box);
    case 'added box':
      return tint(palette.added, TINTS.box);
    case 'removed box':
      return outline(palette.removed, [4, 2]);
    case 'redundant box':
      return outline(palette.redundant, [4, 2]);
    case 'muted box':
      return outline(palette.muted);
    case 'uncovered band':
      return tint(palette.uncovered, TINTS.uncovered);
    case 'just uncovered band':
      return tint(palette.uncovered, TINTS.justUncovered);
    case 'just covered band':
      return tint(palette.added, TINTS.justCovered);
    case 'drawn band':
      return tint(palette.ink, TINTS.lit);
    case 'cover stripe':
    case 'added stripe':
    case 'removed stripe':
    case 'redundant stripe':
    case 'ink stripe':
      return pen.box(
        { fill: palette[glyph.split(' ')[0] as Role | 'ink'], alpha: TINTS.thinColumn },
        boxAround(x, y, x, height),
      );
    case 'tag 1':
    case 'tag 2':
      return drawTag(pen, palette, glyph === 'tag 1' ? 0 : 1, x, y, 0.72 * palette.rem);
    case 'shade':
      return [0.25, 0.6, 1].forEach((share, third) =>
        drawShade(pen, palette, { ...box, left: (third * width) / 3, width: width / 3 }, share),
      );
    case 'bar':
      return drawBar(pen, palette, boxAround(x, y, width, height / 3), 0.6);
    case 'plain':
      return pen.box({ fill: palette.faint }, boxAround(x, y, y));
    case 'rival':
    case 'sole':
      return drawFrame(pen, palette, glyph, box);
    case 'barred':
      return drawHatch(pen, palette, box);
    case 'risk band':
      return pen.box(riskStyle(palette), inset(box, 1));
    case 'risk ring':
      return drawCircle(pen, riskStyle(palette), x, y, y - 1);
    case 'ring':
      return drawRing(pen, palette, x, y, y - 1);
    case 'spoke':
      return pen.shape({ stroke: palette.ink, width: 1.5 }, (path) => {
        traceLine(path, 0, y, width - 1.4 * y, y);
        traceCircle(path, width - 0.8 * y, y, 0.65 * y);
      });
    default:
      return drawMark(pen, palette, glyph, { x, y, ...size });
  }
}

export const MATRIX_GLYPHS: GlyphSet<Glyph> = {
  sizeAt: (rem) => ({ width: 1.1 * rem, height: 0.9 * rem }),
  draw: drawGlyph,
};
