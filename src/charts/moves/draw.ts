import { scaleLinear } from 'd3';
import { clamp } from '../../core/numbers';
import { fontOf, textWidth } from '../canvas';
import { lineStyle } from '../curves/parts';
import type { GlyphSet } from '../glyphs';
import { drawRing } from '../marks';
import type { Palette } from '../palette';
import { drawCircle, traceCircle, traceLine, type Pen, type Style } from '../pen';
import {
  cheaperIn,
  FOOT_LINE,
  kindOfMove,
  type MoveKind,
  type MoveMark,
  type Moves,
  type MovesLayout,
} from './layout';

export interface MovesWords {
  cost: (cost: number) => string;
  whole: (count: number) => string;
  now: string;
  reference: string;
  cheaper: string;
  of: string;
}

export interface MovesPicture extends Moves {
  layout: MovesLayout;
  palette: Palette;
  words: MovesWords;
  pointed?: MoveMark;
  /** The class's move. In a sample it may have no mark. */
  played?: { drop: number; cost: number; label: string; mark?: MoveMark };
}

const FEW_MARKS = 40;

function styleOf(palette: Palette, kind: MoveKind): Style {
  if (kind === 'worse') return { stroke: palette.faint, width: 1.25 };
  return { fill: kind === 'cheaper' ? palette.added : palette.muted };
}

export const MOVE_GLYPHS: GlyphSet<MoveKind> = {
  sizeAt: (rem) => ({ width: 0.7 * rem, height: 0.9 * rem }),
  draw: (pen, palette, kind, { width, height }) =>
    drawCircle(pen, styleOf(palette, kind), width / 2, height / 2, width / 2 - 1),
};

function drawLevels(
  pen: Pen,
  { layout, palette, now, reference, words, groups, played }: MovesPicture,
): void {
  const { plot, y, fontSize: size, lowest, highest, band } = layout;
  const right = plot.left + plot.width;
  pen.box({ fill: palette.added, alpha: 0.11 }, { ...plot, top: y(now), height: plot.height - y(now) });
  for (let left = plot.left + band; left < right - 1; left += band)
    pen.box({ fill: palette.faint, alpha: 0.2 }, { ...plot, left, width: 1 });
  const level = (cost: number, style: Style) =>
    pen.shape(style, (path) => traceLine(path, plot.left, y(cost), right, y(cost)));
  level(now, { stroke: palette.ink, width: 1.25 });
  pen.text(words.now, plot.left - 6, y(now), { size, weight: 700, colour: palette.ink, align: 'right' });
  const labelled = [now];
  for (const cost of [lowest, highest, ...y.ticks(plot.height / (4 * size)).filter(Number.isInteger)]) {
    if (cost < 0 || labelled.some((other) => Math.abs(y(other) - y(cost)) < 1.3 * size)) continue;
    labelled.push(cost);
    pen.text(words.cost(cost), plot.left - 6, y(cost), { size, colour: palette.muted, align: 'right' });
  }
  if (reference === undefined || !layout.showsReference || y(reference) - y(now) < 1.4 * size) return;
  level(reference, lineStyle(palette, 'reference'));
  // The label stays clear of the played move's.
  const isRight = played !== undefined && 2 * played.drop <= groups[groups.length - 1].drop;
  pen.text(words.reference, isRight ? right - 4 : plot.left + 4, y(reference) - 0.65 * size, {
    size,
    colour: palette.muted,
    align: isRight ? 'right' : 'left',
  });
}

/** Under each group: its D, and how many of its moves are cheaper. */
function drawFoot(pen: Pen, { layout, palette, groups, now, words }: MovesPicture): void {
  const { plot, fontSize: size, isWide, centreOf } = layout;
  const lineAt = (line: number) => plot.height + ((line + 0.5) * FOOT_LINE + 0.3) * size;
  const titles = isWide ? ['', words.cheaper] : ['D', words.cheaper, words.of];
  const colours = [palette.ink, palette.added, palette.muted];
  titles.forEach((title, line) =>
    pen.text(title, plot.left - 6, lineAt(line), {
      size,
      weight: line < 2 ? 700 : 400,
      colour: colours[line],
      align: 'right',
    }),
  );
  groups.forEach(({ drop, costs }, index) => {
    const cheaper = cheaperIn(costs, now);
    const [d, some, all] = [drop, cheaper, costs.length].map(words.whole);
    (isWide ? [`D = ${d}`, `${some} ${words.of} ${all}`] : [d, some, all]).forEach((text, line) => {
      const isStrong = line === 0 || (line === 1 && cheaper > 0);
      const colour = isStrong ? colours[line] : palette.muted;
      pen.text(text, centreOf(index), lineAt(line), { size, weight: isStrong ? 700 : 400, colour });
    });
  });
}

function drawPlayed(pen: Pen, { layout, palette, groups, played }: MovesPicture): void {
  if (!played) return;
  const { plot, fontSize: size, radius, centreOf, y } = layout;
  const drops = groups.map(({ drop }) => drop);
  const x =
    played.mark?.x ??
    scaleLinear(
      drops,
      drops.map((_, index) => centreOf(index)),
    )(played.drop);
  const ring = Math.max(radius + 4, 0.5 * size);
  const middle = clamp(y(played.cost), ring, plot.height - ring);
  drawCircle(pen, { stroke: palette.panel, width: 5 }, x, middle, ring);
  drawRing(pen, palette, x, middle, ring);
  const half = textWidth(played.label, fontOf(palette, size, 700)) / 2 + 2;
  const away = ring + 0.7 * size;
  pen.text(
    played.label,
    clamp(x, plot.left + half, plot.left + plot.width - half),
    middle + (middle + away + size / 2 < plot.height ? away : -away),
    { size, weight: 700, colour: palette.ink, halo: palette.panel },
  );
}

/** A mark for each move, at the cost of its result, in a group for each D. */
export function drawMoves(pen: Pen, picture: MovesPicture): void {
  const { layout, palette, now, pointed } = picture;
  drawLevels(pen, picture);
  drawFoot(pen, picture);
  for (const kind of ['worse', 'equal', 'cheaper'] as const) {
    const marks = layout.marks.filter(({ cost }) => kindOfMove(cost, now) === kind);
    const style = styleOf(palette, kind);
    // A few cheaper moves among many others are what the picture is about.
    const radius =
      kind === 'cheaper' && marks.length <= FEW_MARKS ? Math.max(4, layout.radius) : layout.radius;
    // Large marks get an outline each, so that they can be counted where they overlap.
    if (radius >= 4)
      for (const { x, y } of marks)
        drawCircle(pen, { fill: palette.panel, stroke: palette.panel, ...style }, x, y, radius);
    else pen.shape(style, (path) => marks.forEach(({ x, y }) => traceCircle(path, x, y, radius)));
  }
  drawPlayed(pen, picture);
  if (pointed)
    drawCircle(
      pen,
      { fill: palette.ink, stroke: palette.panel, width: 2 },
      pointed.x,
      pointed.y,
      layout.radius + 3,
    );
}
