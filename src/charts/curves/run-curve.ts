import { axisBottom, curveStepAfter, line, quantile, scaleLinear, select, ticks, type ScaleLinear } from 'd3';
import type { Series } from '../../trace/series';
import type { Box } from '../canvas';
import { xmlText } from '../export';
import type { Palette } from '../palette';
import {
  addAxis,
  addLabel,
  addLine,
  drawCostAxis,
  laneStyle,
  lineStyle,
  type Layer,
  type LineKind,
} from './parts';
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
  palette: Palette;
  formatCost: (value: number) => string;
  formatCount: (value: number) => string;
  /** The axis is one of time, whose ticks need not be whole. */
  isContinuous?: boolean;
}

const DOTS = 1200;
/** Room for a dot at either end of the axis. */
const MARGIN = 4;
const MANY_POINTS = 300;
const MANY_DOTS = 400;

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

/** Ticks at round numbers of iterations. Each restart's construction takes a place on the axis too, and shifts the ticks after it. */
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
function drawRestarts(root: Layer, { restarts, plot, palette }: Curve, x: ScaleLinear<number, number>): void {
  const { rem } = palette;
  const isShared = restarts.marks.length === 1;
  restarts.marks.forEach((marks, lane) => {
    const [top, length] = isShared
      ? [0.5 * rem, plot.height - 0.5 * rem]
      : [(0.55 * lane - 0.4) * rem, 0.45 * rem];
    const style = isShared ? lineStyle(palette, 'restart') : { stroke: palette.series[lane], width: 2 };
    addLine(root, 'restart', style, marks.map(({ at }) => `M${x(at).toFixed(1)},${top}v${length}`).join(''));
  });
  let free = -Infinity;
  for (const { at, number } of isShared ? restarts.marks[0] : []) {
    const half = 0.3 * rem * String(number).length;
    if (x(at) - half < free || x(at) + half > plot.width + 0.4 * rem) continue;
    free = x(at) + half + 0.3 * rem;
    addLabel(root, palette, { x: x(at), y: 1, 'text-anchor': 'middle' })
      .classed('restart-number', true)
      .text(number);
  }
}

export function drawRunCurve(element: SVGSVGElement, curve: Curve): void {
  const { lanes, race, range, plot, palette } = curve;
  const { rem } = palette;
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
  if (!isEmpty) drawCostAxis(root, y, plot, palette, curve.formatCost);
  const tickCount = plot.width / ((race ? 4.5 : 6) * rem);
  const counts = curve.isContinuous
    ? new Map(x.ticks(tickCount).map((at) => [at, at]))
    : countTicks(lanes[0], range, tickCount);
  const countAxis = axisBottom<number>(x)
    .tickValues(counts.keys())
    .tickFormat((at) => curve.formatCount(counts.get(at) ?? at));
  addAxis(root, palette, countAxis.tickSize(3)).attr('transform', `translate(0,${plot.height})`);

  drawRestarts(root, curve, x);

  // A nested svg clips what lies outside the range.
  const inside = root
    .append('svg')
    .attr('x', -MARGIN)
    .attr('width', plot.width + 2 * MARGIN)
    .attr('height', plot.height)
    .append('g')
    .attr('transform', `translate(${MARGIN},0)`);
  const levelLines = references.map(({ value }) => `M0,${y(value).toFixed(1)}H${plot.width}`);
  addLine(inside, 'reference', lineStyle(palette, 'reference'), levelLines.join(''));
  extra.forEach((points, index) =>
    addLine(inside, `extra-${index}`, lineStyle(palette, `extra-${index}`), steps(points)),
  );
  const dotAt = ([at, cost]: Point) => `M${x(at).toFixed(1)},${y(cost).toFixed(1)}h0`;
  drawn.forEach(({ dots, current, best }, lane) => {
    const isDense = dots.length > MANY_DOTS;
    const path = (kind: LineKind, outline: string | null) => {
      const isMain = kind === (best.length > 0 ? 'best' : 'current');
      const style = lineStyle(palette, kind, isDense);
      return addLine(
        inside,
        kind,
        race ? { ...style, ...laneStyle(palette, kind, lane, isMain) } : style,
        outline,
      );
    };
    path('tried', dots.map(dotAt).join(''));
    path('current', current.map((points) => `${steps(points)}h0`).join(''))?.attr(
      'opacity',
      isDense ? 0.7 : null,
    );
    path('best', steps(best));
    const head = current.at(-1)?.at(-1);
    if (head) path('head', dotAt(head));
  });

  const ends = drawn.flatMap(({ best, current }, lane) => {
    const end = stepsIn(best, range).at(-1) ?? current.at(-1)?.at(-1);
    return race && end
      ? [
          {
            lines: [race.names[lane]],
            value: end[1],
            look: { fill: palette.series[lane], 'font-weight': 600 },
            term: undefined,
          },
        ]
      : [];
  });
  const levels = references.map(({ name, figure, ...rest }) => ({
    ...rest,
    lines: race ? [name] : [`${name} `, figure],
    look: {},
  }));
  const heading = { lines: [curve.restarts.name], value: Infinity, look: {}, term: 'restart' };
  const labels = [...(hasRestarts ? [heading] : []), ...ends, ...levels];
  // Beside the plot, where no line of the run can cross them.
  const heights = spreadOut(
    labels.map((label) =>
      label === heading ? 0 : Math.max(race ? 0 : (hasRestarts ? 1.55 : 0.5) * rem, y(label.value)),
    ),
    1.05 * rem,
    plot.height - (race ? 0.35 : 0.85) * rem,
  );
  labels.forEach(({ lines, look, term }, index) =>
    addLabel(root, palette, { ...look, 'data-term': term })
      .selectAll('tspan')
      .data(lines)
      .join('tspan')
      .attr('x', plot.width + 0.5 * rem)
      .attr('y', (_, row) => heights[index] + (row - (lines.length - 1) / 2) * rem)
      .text(xmlText),
  );
}
