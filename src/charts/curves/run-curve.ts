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
import type { Series } from '../../trace/series';
import { fontOf, type Box, type Size } from '../canvas';
import type { Palette } from '../palette';
import {
  bestLine,
  currentLines,
  isCrowded,
  restartResults,
  extraLines,
  stepsIn,
  triedPoints,
  type Point,
  type Range,
  type RestartMark,
} from './points';
import { spreadOut } from './spread-out';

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
  /** Of two lanes: what to write at the end of each line, and whether to add the current cost to the best cost. */
  race?: { names: string[]; showsDetail: boolean };
  /** As `restartMarks` gives them, and what to call them. */
  restarts: { marks: RestartMark[][]; name: string };
  range: Range;
  plot: Box;
  rem: number;
  formatCost: (value: number) => string;
  formatCount: (value: number) => string;
  /** The axis is one of time, whose ticks need not be whole. */
  isContinuous?: boolean;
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

/** Where there are many points, the highest few run off the top: they would flatten all the rest. */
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
function countTicks({ positionOf: positions, restartLength }: Series, [from, to]: Range, count: number) {
  const perRestart = positions || restartLength > to || restartLength < 2 ? Infinity : restartLength - 1;
  const countAt = (position: number) => position - Math.floor(position / (perRestart + 1));
  const positionOf = (done: number) => done + Math.max(0, Math.ceil(done / perRestart) - 1);
  const counts = ticks(countAt(from), countAt(to), count).filter(Number.isInteger);
  return new Map(
    counts
      .map((done) => [positionOf(done), done] as const)
      .filter(([position]) => position >= from && position <= to),
  );
}

/** A numbered line for each restart. Lanes that restart at different places each get a row of ticks. */
function drawRestarts(root: Layer, { restarts, plot, rem }: Curve, x: ScaleLinear<number, number>): void {
  const isShared = restarts.marks.length === 1;
  restarts.marks.forEach((marks, lane) => {
    const [top, length] = isShared
      ? [0.5 * rem, plot.height - 0.5 * rem]
      : [(0.55 * lane - 0.4) * rem, 0.45 * rem];
    root
      .append('path')
      .attr('class', isShared ? 'restart' : `restart own lane-${lane}`)
      .attr('d', marks.map(({ at }) => `M${x(at).toFixed(1)},${top}v${length}`).join(''));
  });
  let free = -Infinity;
  for (const { at, number } of isShared ? restarts.marks[0] : []) {
    const half = 0.3 * rem * String(number).length;
    if (x(at) - half < free || x(at) + half > plot.width + 0.4 * rem) continue;
    free = x(at) + half + 0.3 * rem;
    root
      .append('text')
      .attr('class', 'reference-label restart-number')
      .attr('x', x(at))
      .attr('y', 1)
      .text(number);
  }
}

export function drawRunCurve(element: SVGSVGElement, curve: Curve): void {
  const { lanes, race, range, plot, rem } = curve;
  const drawn = lanes.map((series) => {
    const best = bestLine(series);
    if (series.extra || (race && series.records && !race.showsDetail)) return { dots: [], current: [], best };
    if (isCrowded(series, range)) return { dots: restartResults(series, range, DOTS), current: [], best };
    const dots = race ? [] : triedPoints(series, range, DOTS);
    return { dots, current: currentLines(series, range, plot.width / 2), best };
  });
  const extra = race ? [] : extraLines(lanes[0], range, plot.width / 2);
  const domain = costDomain(
    [...extra.flat(), ...drawn.flatMap(({ current, best }) => [...current.flat(), ...stepsIn(best, range)])],
    drawn.flatMap(({ dots }) => dots),
    race ? [] : curve.references,
  );
  const isEmpty = lanes.every(({ length }) => length === 0);
  const references = curve.references.filter(
    ({ value }) => !isEmpty && value >= domain[0] && value <= domain[1],
  );
  const x = scaleLinear(range, [0, plot.width]);
  const hasRestarts = curve.restarts.marks.length > 0;
  const y = scaleLinear(domain, [plot.height, hasRestarts ? 0.55 * rem : 0]);
  const steps = line<Point>(
    ([at]) => x(at),
    ([, cost]) => y(cost),
  )
    .curve(curveStepAfter)
    .digits(1);

  const svg = select(element);
  svg.selectChildren().remove();
  const root = svg.append('g').attr('transform', `translate(${plot.left},${plot.top})`);
  if (!isEmpty) drawCostAxis(root, y, plot, rem, curve.formatCost);
  const tickCount = plot.width / ((race ? 4.5 : 6) * rem);
  const counts = curve.isContinuous
    ? new Map(x.ticks(tickCount).map((at) => [at, at]))
    : countTicks(lanes[0], range, tickCount);
  const countAxis = axisBottom<number>(x)
    .tickValues(counts.keys())
    .tickFormat((at) => curve.formatCount(counts.get(at) ?? at));
  root
    .append('g')
    .attr('class', 'axis')
    .attr('transform', `translate(0,${plot.height})`)
    .call(countAxis.tickSize(3));

  drawRestarts(root, curve, x);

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
  path('reference', references.map(({ value }) => `M0,${y(value).toFixed(1)}H${plot.width}`).join(''));
  extra.forEach((points, index) => path(`extra-${index}`, steps(points)));
  drawn.forEach(({ dots, current, best }, lane) => {
    const name = race ? ` lane-${lane}${best.length > 0 ? '' : ' alone'}` : '';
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

  const ends = drawn.flatMap(({ best, current }, lane) => {
    const end = stepsIn(best, range).at(-1) ?? current.at(-1)?.at(-1);
    return race && end
      ? [{ lines: [race.names[lane]], value: end[1], kind: `lane-${lane}`, term: undefined }]
      : [];
  });
  const levels = references.map(({ name, figure, ...rest }) => ({
    ...rest,
    lines: race ? [name] : [`${name} `, figure],
    kind: '',
  }));
  const heading = { lines: [curve.restarts.name], value: Infinity, kind: '', term: 'restart' };
  const labels = [...(hasRestarts ? [heading] : []), ...ends, ...levels];
  // Beside the plot, where no line of the run can cross them.
  const heights = spreadOut(
    labels.map((label) =>
      label === heading ? 0 : Math.max(race ? 0 : (hasRestarts ? 1.55 : 0.5) * rem, y(label.value)),
    ),
    1.05 * rem,
    plot.height - (race ? 0.35 : 0.85) * rem,
  );
  labels.forEach(({ lines, kind, term }, index) =>
    root
      .append('text')
      .attr('class', `reference-label ${kind}`)
      .attr('data-term', term ?? null)
      .selectAll('tspan')
      .data(lines)
      .join('tspan')
      .attr('x', plot.width + 0.5 * rem)
      .attr('y', (_, row) => heights[index] + (row - (lines.length - 1) / 2) * rem)
      .text(String),
  );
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
