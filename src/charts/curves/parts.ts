import { axisLeft, type Axis, type ScaleLinear, type Selection } from 'd3';
import { fontOf, textWidth, type Box, type Size } from '../canvas';
import type { GlyphSet } from '../glyphs';
import type { Palette } from '../palette';
import { drawCircle, traceLine, type Style } from '../pen';
import { setAttributes, styleAttributes, type Attributes } from '../svg-attributes';

// What the curves share. All styles are attributes, so that a saved curve needs no style sheet.

export type Layer = Selection<SVGGElement, unknown, null, undefined>;

/** `head` is the dot at the end of the current cost, and `ends` are the dots at the ends of restarts. */
export type LineKind =
  | 'tried'
  | 'ends'
  | 'current'
  | 'head'
  | 'best'
  | 'reference'
  | 'restart'
  | `extra-${number}`;

/** In rem. */
const FONT_SIZE = 0.875;

export const curveFont = (palette: Palette, weight?: number) =>
  fontOf(palette, FONT_SIZE * palette.rem, weight);

export function lineStyle(palette: Palette, kind: LineKind, isDense = false): Style {
  const { rem } = palette;
  switch (kind) {
    case 'tried':
    case 'ends':
      return { stroke: palette.faint, width: (isDense ? 0.13 : 0.27) * rem };
    case 'current':
      return { stroke: palette.cover, width: (isDense ? 0.06 : 0.15) * rem };
    case 'head':
      return { stroke: palette.cover, width: 0.5 * rem };
    case 'best':
      return { stroke: palette.ink, width: (isDense ? 0.15 : 0.11) * rem };
    case 'reference':
      return { stroke: palette.muted, width: 1.25, dash: [5, 5] };
    case 'restart':
      return { stroke: palette.muted, width: 1.5, dash: [1, 3] };
    case 'extra-0':
      return { stroke: palette.muted, width: 0.17 * rem, dash: [0, 0.3 * rem] };
    default:
      return { stroke: palette.cover, width: 0.15 * rem, dash: [0.4 * rem, 0.3 * rem] };
  }
}

/** What differs for a line of one of two lanes. The main line of the second lane is dotted. */
export function laneStyle({ series, rem }: Palette, kind: LineKind, lane: number, isMain: boolean): Style {
  const stroke = series[lane];
  if (!isMain) return kind === 'current' ? { stroke, width: 0.07 * rem } : { stroke };
  return lane === 0 ? { stroke, width: 0.17 * rem } : { stroke, width: 0.29 * rem, dash: [0, 0.4 * rem] };
}

export const LINE_GLYPHS: GlyphSet<LineKind> = {
  sizeAt: (rem) => ({ width: 1.1 * rem, height: 0.9 * rem }),
  draw(pen, palette, kind, size) {
    const { stroke, width = 1, dash } = lineStyle(palette, kind);
    const [x, y] = [size.width / 2, size.height / 2];
    if (kind === 'tried' || kind === 'ends') return drawCircle(pen, { fill: stroke }, x, y, width / 2);
    // A pen's lines have no round ends, so a dot needs a length.
    pen.shape({ stroke, width, dash: dash?.map((length) => length || width) }, (path) =>
      kind === 'restart' ? traceLine(path, x, 0, x, size.height) : traceLine(path, 0, y, size.width, y),
    );
  },
};

/** Its ends are round, so a line of no length is a dot. */
export function addLine(layer: Layer, name: string, style: Style, outline: string | null) {
  if (!outline) return undefined;
  const path = layer.append('path').attr('class', name).attr('d', outline);
  const round = { 'stroke-linecap': 'round', 'stroke-linejoin': 'round' };
  setAttributes(path.node() as Element, { ...styleAttributes(style), ...round });
  return path;
}

export function addLabel(layer: Layer, { muted, rem }: Palette, attributes: Attributes) {
  const label = layer.append('text').attr('class', 'reference-label');
  const usual = { fill: muted, 'font-size': FONT_SIZE * rem, 'dominant-baseline': 'middle' };
  setAttributes(label.node() as Element, { ...usual, ...attributes });
  return label;
}

export function addAxis(layer: Layer, palette: Palette, axis: Axis<number>): Layer {
  const group = layer.append('g').attr('class', 'axis').call(axis);
  group.attr('font-family', null).attr('font-size', FONT_SIZE * palette.rem);
  group.select('.domain').remove();
  group.selectAll('line').attr('stroke', palette.line);
  group.selectAll('text').attr('fill', palette.muted);
  return group;
}

/** The plot's place inside the chart, given the widest cost on its axis and the labels at its right. */
export function curvePlot(
  { width, height }: Size,
  palette: Palette,
  widestCost: string,
  labels: string[],
): Box {
  const { rem } = palette;
  const widthOf = (text: string) => textWidth(text, curveFont(palette));
  const left = Math.max(widthOf(widestCost.replace(/\d/g, '0')), 1.9 * rem) + 0.5 * rem;
  const right = Math.max(rem, ...labels.map(widthOf)) + 0.5 * rem;
  return {
    left,
    top: 0.45 * rem,
    width: Math.max(1, width - left - right),
    height: Math.max(1, height - 1.75 * rem),
  };
}

/** The costs down the left of a plot, with lines across it. */
export function drawCostAxis(
  root: Layer,
  y: ScaleLinear<number, number>,
  plot: Box,
  palette: Palette,
  format: (cost: number) => string,
): void {
  const costs = y.ticks(Math.max(2, plot.height / (1.7 * palette.rem)));
  const isCramped = costs.length > 1 && y(costs[0]) - y(costs[1]) < 1.05 * palette.rem;
  const axis = axisLeft<number>(y).tickValues(costs.filter((_, index) => !isCramped || index % 2 === 0));
  addAxis(root, palette, axis.tickFormat(format).tickSize(-plot.width).tickPadding(6));
}
