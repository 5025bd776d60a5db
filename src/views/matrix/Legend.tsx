import { useLayoutEffect, useRef } from 'react';
import { mendedRows } from '../../charts/blocks/draw';
import { fillBox, prepare, type Context, type Size } from '../../charts/canvas';
import {
  drawDot,
  drawHole,
  drawMark,
  drawParentsOf,
  drawRivalFrame,
  drawSoleFrame,
} from '../../charts/marks';
import type { Palette } from '../../charts/palette';
import type { Subject } from '../../charts/picture';
import type { Messages } from '../../i18n/en';
import type { Role } from '../../trace/frame';
import { usePalette } from '../hooks/usePalette';
import { useText } from '../text';

type Glyph =
  Role | 'plain' | 'band' | 'hole' | 'rival' | 'sole' | 'box' | 'left' | 'shed' | 'untaken' | 'parents';

function drawGlyph(context: Context, palette: Palette, glyph: Glyph, size: Size): void {
  const [x, y] = [size.width / 2, size.height / 2];
  const box = { left: 0, top: 0, ...size };
  if (glyph === 'hole') drawHole(context, palette, x, y, y);
  else if (glyph === 'band') fillBox(context, palette.uncovered, 0.3, box);
  else if (glyph === 'box') fillBox(context, palette.cover, 0.13, box);
  else if (glyph === 'rival') drawRivalFrame(context, palette, box);
  else if (glyph === 'sole') drawSoleFrame(context, palette, box);
  else if (glyph === 'parents') drawParentsOf(context, palette, [true, true], x, y, 0.65 * size.height);
  else if (glyph === 'left' || glyph === 'shed' || glyph === 'untaken') {
    context.setLineDash(glyph === 'untaken' ? [] : [4, 2]);
    context.strokeStyle = { left: palette.removed, shed: palette.redundant, untaken: palette.muted }[glyph];
    context.lineWidth = 1.5;
    context.strokeRect(1, 1, size.width - 2, size.height - 2);
    context.setLineDash([]);
  } else if (glyph === 'plain') {
    context.fillStyle = palette.faint;
    context.beginPath();
    drawDot(context, x, y, y / 1.7);
    context.fill();
  } else drawMark(context, palette, glyph, { x, y, ...size });
}

/** Drawn by the code that draws the pictures, so the two cannot drift apart. */
function Sample({ glyph }: { glyph: Glyph }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const palette = usePalette();
  useLayoutEffect(() => {
    const size = { width: 1.1 * palette.rem, height: 0.9 * palette.rem };
    if (canvas.current) drawGlyph(prepare(canvas.current, size), palette, glyph, size);
  }, [glyph, palette]);
  return <canvas ref={canvas} className="glyph" aria-hidden />;
}

type Line = [glyph: Glyph, meaning: string, isShown: boolean];

function linesOf(
  { pictures: { legend } }: Messages,
  { selection, rivals }: Subject,
  isBlocks: boolean,
): Line[] {
  const { instance, kind, roles, uncovered, groupedBy } = selection;
  const names = legend.roles[kind];
  const sole: Line = ['sole', legend.sole, Boolean(selection.beside?.sole.size)];
  if (isBlocks) {
    const mended = mendedRows(selection).size;
    const hasBox = (role?: Role) => groupedBy.some((column) => roles.get(column) === role);
    return [
      ['cover', legend.covered, uncovered + mended < instance.rowCount],
      ['added', legend.mended[kind], mended > 0],
      ['hole', legend.uncovered, uncovered > 0],
      ['box', legend.box, hasBox('cover')],
      ['left', names.removed, hasBox('removed')],
      ['shed', names.redundant, hasBox('redundant')],
      ['untaken', legend.untaken, hasBox(undefined)],
      ['parents', legend.parents, Boolean(selection.parents?.length)],
      sole,
    ];
  }
  const present = new Set(roles.values());
  return [
    ['plain', legend.plain, roles.size < instance.columnCount],
    ...(['cover', 'added', 'removed', 'redundant'] as const).map((role): Line => [
      role,
      names[role],
      present.has(role),
    ]),
    ['rival', legend.rival, rivals.size > 0],
    sole,
    ['band', legend.uncovered, uncovered > 0],
  ];
}

/** The marks that are on screen now, and no others. */
export function Legend({ isBlocks, ...subject }: Subject & { isBlocks: boolean }) {
  const text = useText();
  const { legend } = text.pictures;
  return (
    <ul className="key legend" aria-label={legend.title}>
      {linesOf(text, subject, isBlocks)
        .filter(([, , isShown]) => isShown)
        .map(([glyph, meaning]) => (
          <li key={glyph}>
            <Sample glyph={glyph} /> {meaning}
          </li>
        ))}
      {!isBlocks && (
        <li>
          <b>1×</b> {legend.times}
        </li>
      )}
    </ul>
  );
}
