import { fontOf, type Box, type Size } from '../../../charts/canvas';
import type { GlyphSet } from '../../../charts/glyphs';
import { fittedName } from '../../../charts/names';
import type { Palette } from '../../../charts/palette';
import type { Pen } from '../../../charts/pen';
import type { Cover } from '../../../core/cover';
import type { Instance } from '../../../core/instance';

export type BarKind = 'best' | 'other';

export interface PheromonePicture {
  instance: Instance;
  levels: Float64Array;
  best: Cover;
  palette: Palette;
  litColumn?: number;
}

const colourOf = (palette: Palette, kind: BarKind) => (kind === 'best' ? palette.cover : palette.faint);

export const BAR_GLYPHS: GlyphSet<BarKind> = {
  sizeAt: (rem) => ({ width: 0.6 * rem, height: 0.9 * rem }),
  draw: (pen, palette, kind, size) =>
    pen.box({ fill: colourOf(palette, kind) }, { left: 0, top: 0, ...size }),
};

/** In font sizes: the room for the scale, and the least for a name. */
const [SCALE_WIDTH, SHORTEST_NAME] = [1.2, 2.2];

export function pheromoneLayout({ width, height }: Size, { columnCount }: Instance, { smallest }: Palette) {
  const left = SCALE_WIDTH * smallest;
  const plot: Box = {
    left,
    top: 0.5 * smallest,
    width: Math.max(1, width - left),
    height: Math.max(1, height - 1.8 * smallest),
  };
  return { plot, band: plot.width / columnCount };
}

/** A bar for each column. Where several share a pixel, the highest shows, and those of the best cover are on top. */
export function drawPheromone(
  pen: Pen,
  size: Size,
  { instance, levels, best, palette, litColumn }: PheromonePicture,
): void {
  const { plot, band } = pheromoneLayout(size, instance, palette);
  const { columnCount, columnLabels } = instance;
  const bottom = plot.top + plot.height;
  const stride = Math.ceil(1 / band);
  const barOf = (column: number, level: number, least: number): [number, number, number, number] => {
    const width = Math.max(least, band > 4 ? 0.7 * band : band);
    const height = Math.max(1, level * plot.height);
    return [plot.left + (column + 0.5) * band - width / 2, bottom - height, width, height];
  };
  pen.rectangles(colourOf(palette, 'other'), (add) => {
    for (let column = 0; column < columnCount; column += stride)
      add(
        ...barOf(column, Math.max(...levels.subarray(column, column + stride)), band > 4 ? 0 : stride * band),
      );
  });
  pen.rectangles(colourOf(palette, 'best'), (add) =>
    best.forEach((column) => add(...barOf(column, levels[column], 1.5))),
  );
  if (litColumn !== undefined) {
    const [left, , width] = barOf(litColumn, 1, 3);
    pen.box({ stroke: palette.ink, width: 1.5 }, { ...plot, left, width });
  }
  const lettering = { colour: palette.muted };
  pen.text('1', plot.left - 5, plot.top, { ...lettering, align: 'right' });
  pen.text('0', plot.left - 5, bottom, { ...lettering, align: 'right' });
  const y = bottom + 0.75 * palette.smallest;
  const font = fontOf(palette, 0);
  if (band >= SHORTEST_NAME * palette.smallest) {
    for (let column = 0; column < columnCount; column++)
      pen.text(
        fittedName(columnLabels, column, font, band - 2),
        plot.left + (column + 0.5) * band,
        y,
        lettering,
      );
    return;
  }
  pen.text(fittedName(columnLabels, 0, font, plot.width / 3), plot.left, y, { ...lettering, align: 'left' });
  pen.text(fittedName(columnLabels, columnCount - 1, font, plot.width / 3), plot.left + plot.width, y, {
    ...lettering,
    align: 'right',
  });
}
