import { area, axisBottom, axisLeft, curveStepAfter, line, scaleLinear, select } from 'd3';
import type { Size } from '../canvas';
import type { Palette } from '../palette';
import { addAxis, addLabel, addLine, lineStyle } from './parts';

export interface Sample {
  seconds: number;
  cost: number;
  bound: number;
}

export interface ClosingIn {
  samples: Sample[];
  size: Size;
  palette: Palette;
  labels: { cost: string; bound: string };
  formatCost: (cost: number) => string;
  formatSeconds: (seconds: number) => string;
}

const SHORTEST_SECONDS = 0.1;

/** The best cost falling and the bound rising. The optimum is somewhere in the band between them. */
export function drawClosingIn(element: SVGSVGElement, chart: ClosingIn): void {
  const { samples, size, palette } = chart;
  const { rem } = palette;
  const svg = select(element);
  svg.selectChildren().remove();
  const last = samples.at(-1);
  if (!last) return;
  const [left, right, top, bottom] = [3.8 * rem, size.width - 6.1 * rem, 0.5 * rem, size.height - 1.4 * rem];
  // The first cost and bound are far apart. Showing them in full would flatten the rest.
  const reach =
    Math.max(
      last.cost - last.bound,
      Math.min(samples[0].cost - last.bound, last.cost === last.bound ? Infinity : 0.04 * last.cost),
      0.01 * last.cost,
    ) || 1;
  const x = scaleLinear([0, Math.max(SHORTEST_SECONDS, last.seconds)], [left, right]);
  const y = scaleLinear([Math.max(0, last.bound - 0.6 * reach), last.cost + 1.1 * reach], [bottom, top]);

  const costAxis = axisLeft<number>(y)
    .ticks(4)
    .tickFormat(chart.formatCost)
    .tickSize(left - right)
    .tickPadding(6);
  const root = svg.append('g');
  addAxis(root, palette, costAxis).attr('transform', `translate(${left},0)`);
  // A label at 0 would run into the lowest cost beside it.
  const times = x.ticks((right - left) / (6 * rem)).filter((time) => time > 0);
  const timeAxis = axisBottom<number>(x).tickValues(times).tickFormat(chart.formatSeconds).tickSize(3);
  addAxis(root, palette, timeAxis).attr('transform', `translate(0,${bottom})`);
  const across = ({ seconds }: Sample) => x(seconds);
  const band = area<Sample>(
    across,
    ({ bound }) => y(bound),
    ({ cost }) => y(cost),
  ).curve(curveStepAfter);
  // A nested svg clips what is out of range.
  const inside = svg
    .append('svg')
    .attr('y', top)
    .attr('height', bottom - top)
    .append('g')
    .attr('transform', `translate(0,${-top})`);
  addLine(inside, 'band', { fill: palette.faint, alpha: 0.2 }, band(samples));
  for (const [side, kind, offset] of [
    ['cost', 'current', -0.55],
    ['bound', 'reference', 0.55],
  ] as const) {
    const outline = line<Sample>(across, (sample) => y(sample[side])).curve(curveStepAfter)(samples);
    addLine(inside, kind, lineStyle(palette, kind), outline);
    const height = Math.min(bottom - 0.5 * rem, y(last[side]) + offset * rem);
    addLabel(root, palette, { x: right + 0.3 * rem, y: height }).text(chart.labels[side]);
  }
}
