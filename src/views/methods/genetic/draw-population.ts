import type { Cover } from '../../../core/cover';
import type { Instance } from '../../../core/instance';
import { labelOf } from '../../../core/labels';
import type { Member } from '../../../solvers/genetic/population';
import { clamp, indices } from '../../../core/numbers';
import { fontOf, textWidth, type Box, type Size } from '../../../charts/canvas';
import { canvasPen } from '../../../charts/canvas-pen';
import { spreadOut } from '../../../charts/curves/spread-out';
import { drawTag } from '../../../charts/marks';
import { pinTextsOf } from '../../../charts/map/labels';
import { isSmall } from '../../../charts/matrix/layout';
import { fittedName } from '../../../charts/names';
import type { Palette } from '../../../charts/palette';
import { traceLine, type Pen } from '../../../charts/pen';

/** What is written beside a member's line. */
export interface Remark {
  member: Member;
  text: string;
  colour: string;
  parent?: number;
}

export interface PopulationPicture {
  instance: Instance;
  members: readonly Member[];
  newcomer?: Member;
  remarks: Remark[];
  /** The child being built, which has a line of its own under the others. */
  child?: { cover: Cover; label: string };
  /** The widest texts that the two margins may have to hold. */
  margins: { left: string; right: string };
  litColumn?: number;
  palette: Palette;
  costText: (cost: number) => string;
}

/** In rem. */
const TALLEST_LINE = 2.2;

export function populationLayout(
  { width, height }: Size,
  { instance, members, margins, palette }: PopulationPicture,
) {
  const font = fontOf(palette, 0, 600);
  const textHeight = 1.15 * palette.smallest;
  const left = textWidth(margins.left.replace(/\d/g, '0'), font) + 0.4 * palette.rem;
  const right = width - textWidth(margins.right, font) - 1.5 * palette.rem;
  const plot: Box = {
    left,
    top: textHeight,
    width: Math.max(1, right - left),
    height: Math.max(1, height - 2.3 * textHeight),
  };
  // Lines under a pixel high would blur, so then only every so many are drawn.
  const stride = Math.max(1, Math.ceil(members.length / plot.height));
  const pitch = Math.min(TALLEST_LINE * palette.rem, plot.height / Math.ceil(members.length / stride));
  return { plot, textHeight, stride, pitch, columnPitch: plot.width / instance.columnCount };
}

type Layout = ReturnType<typeof populationLayout>;

/** One line under another. Marks that touch from line to line are one rectangle, which saves drawing thousands. */
function drawLines(
  pen: Pen,
  colour: string,
  { plot, columnPitch }: Layout,
  covers: readonly Cover[],
  top: number,
  height: number,
): void {
  const gap = Math.floor(Math.min(2, height / 6, columnPitch / 6));
  const longest = Math.max(1, ...covers.map(({ length }) => length));
  // Where a cover has few of many columns, its marks may be wider than their places.
  const width = Math.max(
    clamp(Math.floor(plot.width / longest / 8), 1, 3),
    Math.round(columnPitch - 2 * gap),
  );
  const across = Math.ceil(plot.left + plot.width) + 1;
  const [starts, ends] = [new Int32Array(across), new Int32Array(across)];
  pen.rectangles(colour, (add) => {
    const finish = (x: number) => ends[x] > 0 && add(x, starts[x], width, ends[x] - starts[x]);
    covers.forEach((cover, line) => {
      const [from, to] = [Math.round(top + line * height), Math.round(top + (line + 1) * height)];
      const down = Math.max(1, to - from - (height >= 6 ? Math.max(1, 2 * gap) : 0));
      for (const column of cover) {
        const x = Math.round(plot.left + column * columnPitch + gap);
        if (ends[x] < from + gap) {
          finish(x);
          starts[x] = from + gap;
        }
        ends[x] = from + gap + down;
      }
    });
    indices(across).forEach(finish);
  });
}

/** A name for every column, if there is a way to write them that fits and tells them apart. */
function namesWithin(instance: Instance, font: string, width: number): string[] | undefined {
  const { columnLabels, columnCount } = instance;
  const columns = indices(columnCount);
  return [
    columns.map((column) => labelOf(columnLabels, column)),
    pinTextsOf(instance),
    columns.map((column) => fittedName(columnLabels, column, font, width)),
  ].find((names) => names?.every((name) => textWidth(name, font) <= width));
}

/** A small instance has all its names where they fit; otherwise the first and the last are written. */
function drawColumnLabels(
  pen: Pen,
  { plot, columnPitch, textHeight }: Layout,
  picture: PopulationPicture,
): void {
  const { instance, palette, litColumn } = picture;
  const font = fontOf(palette, 0);
  const names = isSmall(instance) && namesWithin(instance, font, columnPitch - 2);
  if (names) {
    names.forEach((name, column) => {
      const [x, colour] = [
        plot.left + (column + 0.5) * columnPitch,
        column === litColumn ? palette.ink : palette.muted,
      ];
      pen.text(name, x, textHeight / 2, { colour });
    });
    return;
  }
  for (const [align, column, x] of [
    ['left', 0, plot.left],
    ['right', instance.columnCount - 1, plot.left + plot.width],
  ] as const) {
    const name = fittedName(instance.columnLabels, column, font, 0.45 * plot.width);
    pen.text(name, x, textHeight / 2, { colour: palette.muted, align });
  }
}

function drawCosts(pen: Pen, { plot, pitch, stride, textHeight }: Layout, picture: PopulationPicture): void {
  const { members, palette, costText } = picture;
  const height = (pitch * members.length) / stride;
  const isEach = stride === 1 && pitch >= 0.9 * textHeight;
  const count = isEach ? members.length : Math.max(2, Math.floor(height / (2.2 * textHeight)));
  for (const index of indices(count)) {
    const rank = isEach ? index : Math.round((index * (members.length - 1)) / (count - 1));
    const y =
      plot.top +
      (isEach ? (index + 0.5) * pitch : textHeight / 2 + (index * (height - textHeight)) / (count - 1));
    pen.text(costText(members[rank].cost), plot.left - 0.3 * palette.rem, y, {
      colour: palette.ink,
      weight: rank === 0 ? 650 : 400,
      align: 'right',
    });
  }
}

function drawRemarks(
  pen: Pen,
  { plot, pitch, stride, textHeight }: Layout,
  picture: PopulationPicture,
): void {
  const { members, palette } = picture;
  const placed = picture.remarks
    .map((remark) => ({ ...remark, rank: members.findIndex(({ born }) => born === remark.member.born) }))
    .filter(({ rank }) => rank >= 0);
  const middles = placed.map(({ rank }) => plot.top + (Math.floor(rank / stride) + 0.5) * pitch);
  const heights = spreadOut(
    middles.map((y) => y - textHeight / 2),
    textHeight,
    plot.top + plot.height,
  );
  const right = plot.left + plot.width;
  placed.forEach(({ text, colour, parent }, index) => {
    const [middle, y] = [middles[index], heights[index] + textHeight / 2];
    const height = Math.max(3, pitch);
    pen.box(
      { fill: colour, alpha: 0.16 },
      { left: plot.left, top: middle - height / 2, width: plot.width, height },
    );
    pen.shape({ stroke: colour, width: 1.25 }, (path) =>
      traceLine(path, right, middle, right + 0.55 * palette.rem, y),
    );
    if (parent !== undefined)
      drawTag(pen, palette, parent, right + 0.98 * palette.rem, y, 0.65 * palette.rem);
    const x = right + (parent === undefined ? 0.7 : 1.45) * palette.rem;
    pen.text(text, x, y, { colour, weight: 600, align: 'left' });
  });
}

/** A line for each cover, cheapest on top, and a mark for each of its columns. A column that all covers share shows as a stripe. */
export function drawPopulationWith(pen: Pen, size: Size, picture: PopulationPicture): void {
  const { members, newcomer, child, litColumn, palette } = picture;
  const layout = populationLayout(size, picture);
  const { plot, pitch, stride, textHeight, columnPitch } = layout;
  pen.box({ fill: palette.stripe }, plot);
  if (litColumn !== undefined) {
    const width = Math.max(5, columnPitch);
    const left = plot.left + (litColumn + 0.5) * columnPitch - width / 2;
    pen.box({ fill: palette.ink, alpha: 0.15 }, { left, top: plot.top, width, height: size.height });
  }
  drawRemarks(pen, layout, picture);
  const shown = members.filter((_, rank) => rank % stride === 0);
  for (const isNew of [false, true]) {
    const covers = shown.map(({ cover, born }) => ((born === newcomer?.born) === isNew ? cover : []));
    drawLines(pen, isNew ? palette.added : palette.cover, layout, covers, plot.top, pitch);
  }
  drawColumnLabels(pen, layout, picture);
  if (members.length > 0) drawCosts(pen, layout, picture);
  if (!child) return;
  const top = size.height - textHeight;
  pen.box({ fill: palette.stripe }, { ...plot, top, height: textHeight });
  drawLines(pen, palette.added, layout, [child.cover], top, textHeight);
  const x = plot.left + plot.width + 0.7 * palette.rem;
  pen.text(child.label, x, top + textHeight / 2, { colour: palette.added, weight: 600, align: 'left' });
}

export const drawPopulation = (canvas: HTMLCanvasElement, size: Size, picture: PopulationPicture) =>
  drawPopulationWith(canvasPen(canvas, size, picture.palette), size, picture);
