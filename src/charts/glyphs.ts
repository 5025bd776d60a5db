import type { Role } from '../trace/frame';
import { fillBox, type Context, type Size } from './canvas';
import {
  drawDot,
  drawMark,
  drawParent,
  drawRivalFrame,
  drawRow,
  drawRowRing,
  drawSoleFrame,
  TINTS,
} from './marks';
import type { Palette } from './palette';

/** The marks of the matrix and of the boxes. */
export type Glyph =
  | Role
  | `${'cover' | 'added' | 'uncovered'} row`
  | `${'cover' | 'removed' | 'redundant' | 'muted'} box`
  | `${'uncovered' | 'just covered' | 'just uncovered' | 'drawn'} band`
  | `${Role | 'ink'} stripe`
  | `parent ${1 | 2}`
  | 'plain'
  | 'rival'
  | 'sole'
  | 'spoke'
  | 'ring';

/** A mark as a legend shows it. */
export function drawGlyph(context: Context, palette: Palette, glyph: Glyph, size: Size): void {
  const { width, height } = size;
  const [x, y] = [width / 2, height / 2];
  const box = { left: 0, top: 0, ...size };
  const outline = (colour: string, dash: number[]) => {
    context.setLineDash(dash);
    Object.assign(context, { strokeStyle: colour, lineWidth: 1.5 });
    context.strokeRect(1, 1, width - 2, height - 2);
    context.setLineDash([]);
  };
  const stripe = (colour: string) =>
    fillBox(context, colour, TINTS.thinColumn, { ...box, left: x / 2, width: x });
  switch (glyph) {
    case 'cover row':
      return drawRow(context, palette, 'cover', x, y, y);
    case 'added row':
      return drawRow(context, palette, 'added', x, y, y);
    case 'uncovered row':
      return drawRow(context, palette, 'uncovered', x, y, y);
    case 'cover box':
      return fillBox(context, palette.cover, TINTS.box, box);
    case 'removed box':
      return outline(palette.removed, [4, 2]);
    case 'redundant box':
      return outline(palette.redundant, [4, 2]);
    case 'muted box':
      return outline(palette.muted, []);
    case 'uncovered band':
      return fillBox(context, palette.uncovered, TINTS.uncovered, box);
    case 'just uncovered band':
      return fillBox(context, palette.uncovered, TINTS.justUncovered, box);
    case 'just covered band':
      return fillBox(context, palette.added, TINTS.justCovered, box);
    case 'drawn band':
      return fillBox(context, palette.ink, TINTS.lit, box);
    case 'cover stripe':
    case 'added stripe':
    case 'removed stripe':
    case 'redundant stripe':
    case 'ink stripe':
      return stripe(palette[glyph.split(' ')[0] as Role | 'ink']);
    case 'parent 1':
    case 'parent 2':
      return drawParent(context, palette, glyph === 'parent 1' ? 0 : 1, x, y, 0.8 * height);
    case 'plain':
      return fillBox(context, palette.faint, 1, { left: x - y / 2, top: y / 2, width: y, height: y });
    case 'rival':
      return drawRivalFrame(context, palette, box);
    case 'sole':
      return drawSoleFrame(context, palette, box);
    case 'ring':
      return drawRowRing(context, palette, x, y, y - 1);
    case 'spoke':
      context.beginPath();
      context.moveTo(0, y);
      context.lineTo(width - 1.4 * y, y);
      drawDot(context, width - 0.8 * y, y, 0.65 * y);
      Object.assign(context, { strokeStyle: palette.ink, lineWidth: 1.5 });
      return context.stroke();
    default:
      return drawMark(context, palette, glyph, { x, y, ...size });
  }
}
