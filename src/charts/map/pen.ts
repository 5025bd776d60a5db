import { create, pathRound } from 'd3';
import { fontOf, type Context, type Size } from '../canvas';
import { xmlText } from '../export';
import type { Palette } from '../palette';
import { bitmapOf, squareStamp, stampOf, type Stamp } from '../stamps';

export type Path = Pick<Context, 'moveTo' | 'lineTo' | 'arc' | 'arcTo' | 'closePath'>;

export interface Style {
  fill?: string;
  /** Of the fill. */
  alpha?: number;
  stroke?: string;
  width?: number;
  dash?: number[];
}

export interface Lettering {
  size: number;
  weight: number;
  colour: string;
  /** An outline in this colour keeps the text clear of what lies under it. */
  halo?: string;
}

/** What the map is drawn with, so that the screen and the saved picture come from the same code. */
export interface Pen {
  shape(style: Style, trace: (path: Path) => void): void;
  /** Many small squares of one colour. */
  squares(colour: string, side: number, place: (stamp: Stamp) => void): void;
  /** One of many small tinted discs, whose radius may be rounded. */
  spot(colour: string, alpha: number, x: number, y: number, radius: number): void;
  /** What stays the same for as long as `layout` does. */
  backdrop(layout: { size: Size }, draw: (pen: Pen) => void): void;
  /** Centred on that point. */
  text(text: string, x: number, y: number, lettering: Lettering): void;
}

const HALO_WIDTH = 3.5;

const backdrops = new WeakMap<Context, { layout: object; bitmap: ImageBitmap }>();

export const canvasPen = (context: Context, palette: Palette): Pen => ({
  spot(colour, alpha, x, y, radius) {
    const side = Math.round(2 * radius);
    stampOf(context, `${colour} ${alpha}`, side, (sheet, middle) =>
      canvasPen(sheet, palette).shape({ fill: colour, alpha }, (path) =>
        traceCircle(path, middle, middle, side / 2),
      ),
    )(x, y);
  },
  backdrop(layout, draw) {
    let known = backdrops.get(context);
    if (known?.layout !== layout) {
      known?.bitmap.close();
      known = { layout, bitmap: bitmapOf(layout.size, (sheet) => draw(canvasPen(sheet, palette))) };
      backdrops.set(context, known);
    }
    context.drawImage(known.bitmap, 0, 0, layout.size.width, layout.size.height);
  },
  shape({ fill, alpha = 1, stroke, width = 1, dash = [] }, trace) {
    context.beginPath();
    trace(context);
    if (fill) {
      context.fillStyle = fill;
      context.globalAlpha = alpha;
      context.fill();
      context.globalAlpha = 1;
    }
    if (!stroke) return;
    Object.assign(context, { strokeStyle: stroke, lineWidth: width, lineJoin: 'round' });
    context.setLineDash(dash);
    context.stroke();
  },
  squares(colour, side, stampAll) {
    context.fillStyle = colour;
    stampAll(squareStamp(context, side));
  },
  text(text, x, y, { size, weight, colour, halo }) {
    Object.assign(context, { font: fontOf(palette, size, weight), textAlign: 'center', fillStyle: colour });
    if (halo) {
      Object.assign(context, { strokeStyle: halo, lineWidth: HALO_WIDTH, lineJoin: 'round' });
      context.setLineDash([]);
      context.strokeText(text, x, y + 1);
    }
    context.fillText(text, x, y + 1);
  },
});

/** A picture that stands alone, and a pen that draws on it. */
export function svgPen({ width, height }: Size, palette: Palette, title: string) {
  const svg = create('svg')
    .attr('width', width)
    .attr('height', height)
    .attr('viewBox', `0 0 ${width} ${height}`)
    .attr('font-family', palette.font)
    .attr('text-anchor', 'middle')
    .attr('stroke-linejoin', 'round');
  svg.append('title').text(xmlText(title));
  const pen: Pen = {
    shape({ fill = 'none', alpha, stroke, width: weight = 1, dash }, trace) {
      const path = pathRound(1);
      trace(path);
      if (path.toString() === '') return;
      svg
        .append('path')
        .attr('d', path.toString())
        .attr('fill', fill)
        .attr('fill-opacity', alpha ?? null)
        .attr('stroke', stroke ?? null)
        .attr('stroke-width', stroke ? weight : null)
        .attr('stroke-dasharray', dash?.join(' ') ?? null);
    },
    spot: (fill, alpha, x, y, radius) =>
      pen.shape({ fill, alpha }, (path) => traceCircle(path, x, y, radius)),
    backdrop: (_, draw) => draw(pen),
    squares: (colour, side, stampAll) =>
      pen.shape({ fill: colour }, (path) => stampAll((x, y) => traceBox(path, x, y, side, side, 0))),
    text(text, x, y, { size, weight, colour, halo }) {
      const write = () =>
        svg
          .append('text')
          .attr('x', x.toFixed(1))
          .attr('y', (y + 0.36 * size).toFixed(1))
          .attr('font-size', size)
          .attr('font-weight', weight)
          .text(xmlText(text));
      // Not every program that places an SVG knows paint-order.
      if (halo)
        write()
          .attr('fill', halo)
          .attr('stroke', halo)
          .attr('stroke-width', HALO_WIDTH)
          .attr('aria-hidden', true);
      write().attr('fill', colour);
    },
  };
  return { pen, svg: svg.node() as SVGSVGElement };
}

export function traceCircle(path: Path, x: number, y: number, radius: number): void {
  path.moveTo(x + radius, y);
  path.arc(x, y, radius, 0, 2 * Math.PI);
}

export function tracePolygon(path: Path, corners: readonly (readonly number[])[]): void {
  corners.forEach(([x, y], index) => path[index === 0 ? 'moveTo' : 'lineTo'](x, y));
  path.closePath();
}

/** Around its middle. */
export function traceBox(
  path: Path,
  x: number,
  y: number,
  width: number,
  height: number,
  radius: number,
): void {
  const [left, right, top, bottom] = [x - width / 2, x + width / 2, y - height / 2, y + height / 2];
  path.moveTo(x, top);
  path.arcTo(right, top, right, bottom, radius);
  path.arcTo(right, bottom, left, bottom, radius);
  path.arcTo(left, bottom, left, top, radius);
  path.arcTo(left, top, right, top, radius);
  path.closePath();
}

export function traceLine(path: Path, x1: number, y1: number, x2: number, y2: number): void {
  path.moveTo(x1, y1);
  path.lineTo(x2, y2);
}
