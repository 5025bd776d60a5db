import {
  axisBottom,
  axisLeft,
  brushX,
  curveStepAfter,
  line,
  pointer,
  quantile,
  scaleLinear,
  select,
  ticks,
  type D3BrushEvent,
  type ScaleLinear,
  type Selection,
} from 'd3';
import { clamp } from '../../core/numbers';
import type { Series } from '../../trace/series';
import { fontOf, type Box, type Size } from '../canvas';
import type { Palette } from '../palette';
import {
  bestLine,
  currentLines,
  isCrowded,
  restartResults,
  restartStarts,
  triedPoints,
  type Point,
  type Range,
} from './points';

export interface ReferenceLine {
  name: string;
  figure: string;
  value: number;
  /** The term that explains it, if it needs one. */
  term?: string;
}

export interface Curve {
  lanes: Series[];
  references: ReferenceLine[];
  range: Range;
  plot: Box;
  rem: number;
  formatCost: (value: number) => string;
  formatCount: (value: number) => string;
}

export type Layer = Selection<SVGGElement, unknown, null, undefined>;

const DOTS = 1200;
/** Room for a dot at either end of the axis. */
const MARGIN = 4;
const MANY_POINTS = 300;

/** What the style sheet sets a curve's labels in, for measuring them. */
export const curveFont = (palette: Palette, weight?: number) => fontOf(palette, 0.875 * palette.rem, weight);

/** The plot's place inside the chart, given the widest cost on its axis and the widest label at its right. */
export function curvePlot({ width, height }: Size, rem: number, costWidth: number, labelWidth: number): Box {
  const left = costWidth + 0.5 * rem;
  return {
    left,
    top: 0.45 * rem,
    width: Math.max(1, width - left - Math.max(1.5 * rem, labelWidth + 0.5 * rem)),
    height: Math.max(1, height - 1.75 * rem),
  };
}

/** The costs down the left of a plot, with lines across it. */
export function drawCostAxis(
  root: Layer,
  y: ScaleLinear<number, number>,
  plot: Box,
  rem: number,
  format: (cost: number) => string,
): void {
  const costs = y.ticks(Math.max(2, plot.height / (1.7 * rem)));
  const isCramped = costs.length > 1 && y(costs[0]) - y(costs[1]) < 1.05 * rem;
  const axis = axisLeft<number>(y).tickValues(costs.filter((_, index) => !isCramped || index % 2 === 0));
  root.append('g').attr('class', 'axis').call(axis.tickFormat(format).tickSize(-plot.width).tickPadding(6));
}

/** Where there are many points, the dearest few run off the top: they would flatten all the rest. */
function costDomain(lines: Point[], dots: Point[], references: ReferenceLine[]): [number, number] {
  const costs = [...lines, ...references.map(({ value }): Point => [0, value])].map(([, cost]) => cost);
  if (costs.length === 0) return [0, 1];
  const low = Math.min(...costs, ...dots.map(([, cost]) => cost));
  const usual = (points: Point[]) =>
    quantile(points, points.length > MANY_POINTS ? 0.9 : 1, ([, cost]) => cost) ?? low;
  const high = Math.max(
    usual(lines),
    usual(dots),
    lines[0]?.[1] ?? low,
    ...references.map(({ value }) => value),
  );
  const margin = 0.06 * (high - low || high || 1);
  return [low === 0 ? 0 : low - margin, high + margin];
}

/** Ticks at round counts of iterations, which the constructions between them push to the right. */
function countTicks({ positionOf: ownPositions, restartLength }: Series, [from, to]: Range, count: number) {
  const perRestart = ownPositions || restartLength > to || restartLength < 2 ? Infinity : restartLength - 1;
  const countAt = (position: number) => position - Math.floor(position / (perRestart + 1));
  const positionOf = (done: number) => done + Math.max(0, Math.ceil(done / perRestart) - 1);
  const counts = ticks(countAt(from), countAt(to), count).filter(Number.isInteger);
  return new Map(
    counts
      .map((done) => [positionOf(done), done] as const)
      .filter(([position]) => position >= from && position <= to),
  );
}

export function drawRunCurve(element: SVGSVGElement, curve: Curve): void {
  const { lanes, references, range, plot, rem } = curve;
  const drawn = lanes.map((series) => {
    const best = bestLine(series);
    if (isCrowded(series, range)) return { dots: restartResults(series, range, DOTS), current: [], best };
    const dots = lanes.length === 1 ? triedPoints(series, range, DOTS) : [];
    return { dots, current: currentLines(series, range, plot.width / 2), best };
  });
  const inRange = ([at]: Point) => at >= range[0] && at <= range[1];
  const domain = costDomain(
    drawn.flatMap(({ current, best }) => [...current.flat(), ...best.filter(inRange)]),
    drawn.flatMap(({ dots }) => dots),
    references,
  );
  const x = scaleLinear(range, [0, plot.width]);
  const y = scaleLinear(domain, [plot.height, 0]);
  const steps = line<Point>(
    ([at]) => x(at),
    ([, cost]) => y(cost),
  )
    .curve(curveStepAfter)
    .digits(1);

  const svg = select(element);
  svg.selectChildren().remove();
  const root = svg.append('g').attr('transform', `translate(${plot.left},${plot.top})`);
  drawCostAxis(root, y, plot, rem, curve.formatCost);
  const counts = countTicks(lanes[0], range, plot.width / (6 * rem));
  const countAxis = axisBottom<number>(x)
    .tickValues(counts.keys())
    .tickFormat((at) => curve.formatCount(counts.get(at) ?? at));
  root
    .append('g')
    .attr('class', 'axis')
    .attr('transform', `translate(0,${plot.height})`)
    .call(countAxis.tickSize(3));

  // A nested svg clips what lies outside the range.
  const inside = root
    .append('svg')
    .attr('x', -MARGIN)
    .attr('width', plot.width + 2 * MARGIN)
    .attr('height', plot.height)
    .append('g')
    .attr('transform', `translate(${MARGIN},0)`);
  const path = (kind: string, outline: string | null) =>
    inside.append('path').attr('class', kind).attr('d', outline);
  const restarts = restartStarts(lanes[0], range, plot.width / rem);
  path('restarts', restarts.map((at) => `M${x(at).toFixed(1)},0V${plot.height}`).join(''));
  path('reference', references.map(({ value }) => `M0,${y(value).toFixed(1)}H${plot.width}`).join(''));
  drawn.forEach(({ dots, current, best }, lane) => {
    const name = lanes.length > 1 ? ` lane-${lane}` : '';
    const density = dots.length > 400 ? ' dense' : '';
    path(
      `tried${name}${density}`,
      dots.map(([at, cost]) => `M${x(at).toFixed(1)},${y(cost).toFixed(1)}h0`).join(''),
    );
    path(`current${name}${density}`, current.map((points) => `${steps(points)}h0`).join(''));
    path(`best${name}${density}`, steps(best));
    const head = current.at(-1)?.at(-1);
    if (head) path(`current head${name}`, `M${x(head[0]).toFixed(1)},${y(head[1]).toFixed(1)}h0`);
  });

  for (const { name, figure, value, term } of references) {
    // Beside the plot, where no line of the run can cross it.
    const middle = clamp(y(value), 0.5 * rem, plot.height - 0.85 * rem);
    root
      .append('text')
      .attr('class', 'reference-label')
      .attr('data-term', term ?? null)
      .selectAll('tspan')
      .data([`${name} `, figure])
      .join('tspan')
      .attr('x', plot.width + 0.5 * rem)
      .attr('y', (_, row) => middle + (row - 0.5) * rem)
      .text(String);
  }
}

interface Pointing {
  /** Shares of the plot's width. */
  click(at: number): void;
  brush(from: number, to: number): void;
}

/** Lays a brush over the plot; a press that does not drag counts as a click. */
export function listenOnCurve(element: SVGSVGElement, plot: Box, pointing: Pointing): void {
  const svg = select(element);
  svg.selectChildren().remove();
  const layer = svg.append('g').attr('transform', `translate(${plot.left},${plot.top})`);
  const brush = brushX<unknown>().extent([
    [0, 0],
    [plot.width, plot.height],
  ]);
  let pressedAt = 0;
  brush.on('start', ({ sourceEvent }: D3BrushEvent<unknown>) => {
    const press = sourceEvent as MouseEvent | TouchEvent | undefined;
    if (press) pressedAt = pointer('touches' in press ? press.touches[0] : press, layer.node())[0];
  });
  brush.on('end', ({ selection, sourceEvent }: D3BrushEvent<unknown>) => {
    if (!sourceEvent) return;
    const [from, to] = (selection as [number, number] | null) ?? [0, 0];
    layer.call(brush.clear);
    if (to - from < 6) pointing.click(pressedAt / plot.width);
    else pointing.brush(from / plot.width, to / plot.width);
  });
  layer.call(brush);
}
