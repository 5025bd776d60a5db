import {
  area,
  axisBottom,
  axisLeft,
  curveLinear,
  curveStepAfter,
  line,
  max,
  min,
  scaleLinear,
  scaleSymlog,
  sum,
} from 'd3';
import { indices } from '../../core/numbers';
import { LINE, linesOf, widthOf } from './label';
import {
  CHARACTER,
  FACET_WIDTH,
  inheritFont,
  stroke,
  TEXT_WIDTH,
  write,
  writeLines,
  type Facet,
  type Group,
  type SheetColours,
} from './sheet';

interface Spread {
  at: number;
  median: number;
  lowerQuartile: number;
  upperQuartile: number;
}

/** The x axis. `names` are drawn at 0, 1, 2, …; on a numeric axis, a cost holds until the next point. */
export type Across =
  | { kind: 'names'; names: string[] }
  | { kind: 'linear' | 'logarithmic'; format: (value: number) => string; isWhole: boolean };

export interface Lines {
  title: string;
  /** `style` picks the colour and the dashes, which stay with an algorithm from plot to plot. */
  lines: { label: string; style: number; points: Spread[] }[];
  across: Across;
  labels: { across: string; down: string };
  reference?: { label: string; value: number };
  /** The ends of the vertical axis, where they do not depend on the points. */
  range?: [number, number];
  colours: SheetColours;
  formatCost: (cost: number) => string;
}

const [TOP, BOTTOM, RIGHT, KEY_TOP, KEY_LINE] = [50, 226, FACET_WIDTH - 28, 286, 19];
const DASHES = [null, '7 4', '2 4', '10 3 2 3', '4 2'];
const KEY_MARK = 34;
const MOST_TICKS = 5;

/** The legend has two columns if every name fits in half the width. */
function keyOf({ lines }: Lines) {
  const columns = lines.some(({ label }) => widthOf(label) > TEXT_WIDTH / 2 - KEY_MARK) ? 1 : 2;
  const names = lines.map(({ label }) => linesOf(label, TEXT_WIDTH - KEY_MARK));
  const heightOf = (count: number) =>
    KEY_LINE * Math.ceil(count / columns) + LINE * sum(names.slice(0, count), ({ length }) => length - 1);
  const entries = names.map((name, index) => ({
    name,
    across: 6 + (FACET_WIDTH / 2) * (index % columns),
    down: KEY_TOP + heightOf(index - (index % columns)),
  }));
  return { entries, height: heightOf(lines.length) };
}

function acrossScale({ across, lines }: Lines, left: number) {
  if (across.kind === 'names') {
    const ticks = indices(across.names.length);
    const x = scaleLinear([-0.3, ticks.length - 0.7], [left, RIGHT]);
    const fitting = (x(1) - x(0)) / CHARACTER;
    const stride = Math.ceil((max(across.names, ({ length }) => length + 1) ?? 1) / fitting);
    return { x, ticks: ticks.filter((at) => at % stride === 0), format: (at: number) => across.names[at] };
  }
  const places = lines.flatMap(({ points }) => points.map(({ at }) => at));
  const end = max(places) || 1;
  const { format, isWhole } = across;
  if (across.kind === 'linear') {
    const x = scaleLinear([Math.min(0, min(places) ?? 0), end], [left, RIGHT]);
    return { x, ticks: x.ticks(MOST_TICKS - 1).filter((at) => !isWhole || Number.isInteger(at)), format };
  }
  // A symlog scale is logarithmic, but can also show 0.
  const least = isWhole ? 0 : Math.floor(Math.log10(min(places.filter(Boolean)) ?? end));
  const powers = indices(Math.floor(Math.log10(end)) - least + 1).map((power) => 10 ** (least + power));
  const stride = Math.ceil(powers.length / MOST_TICKS);
  const x = scaleSymlog([isWhole ? 0 : 10 ** least, end], [left, RIGHT]).constant(10 ** least / 3);
  return { x, ticks: powers.filter((_, index) => index % stride === 0), format };
}

function drawLines(group: Group, plot: Lines): void {
  const { lines, colours, labels, formatCost } = plot;
  const points = lines.flatMap((series) => series.points);
  const low = min(points, ({ lowerQuartile }) => lowerQuartile) ?? 0;
  const high = max(points, ({ upperQuartile }) => upperQuartile) ?? 1;
  const span = high - low || 0.1 * high || 1;
  // A reference far from the costs would flatten them.
  const reference =
    plot.reference && points.length > 0 && Math.abs(plot.reference.value - (low + high) / 2) <= 2 * span
      ? plot.reference
      : undefined;
  const [least, most] = [Math.min(low, reference?.value ?? low), Math.max(high, reference?.value ?? high)];
  const y = scaleLinear(plot.range ?? [Math.max(0, least - 0.1 * span), most + 0.05 * span], [BOTTOM, TOP]);
  const costs = points.length > 0 ? y.ticks(MOST_TICKS) : [];
  const left = 16 + 1.15 * CHARACTER * (max(costs, (cost) => formatCost(cost).length) ?? 0);
  const { x, ticks, format } = acrossScale(plot, left);

  const addAxis = (across: number, down: number) =>
    group.append('g').attr('transform', `translate(${across},${down})`).attr('color', colours.muted);
  stroke(group, costs.map((cost) => `M${left},${y(cost)}H${RIGHT}`).join(''), colours.line);
  addAxis(left, 0)
    .call(axisLeft<number>(y).tickValues(costs).tickFormat(formatCost).tickSize(0).tickPadding(6))
    .call(inheritFont);
  addAxis(0, BOTTOM)
    .call(
      axisBottom<number>(x)
        .tickValues(points.length > 0 ? ticks : [])
        .tickFormat(format)
        .tickSizeOuter(0),
    )
    .call(inheritFont);
  write(group, labels.across, (left + RIGHT) / 2, BOTTOM + 39)
    .attr('fill', colours.muted)
    .attr('text-anchor', 'middle');
  if (reference) {
    stroke(group, `M${left},${y(reference.value)}H${RIGHT}`, colours.muted).attr('stroke-dasharray', '4 4');
    write(group, reference.label, left + 6, y(reference.value) - 5).attr('fill', colours.muted);
  }

  const isNamed = plot.across.kind === 'names';
  const curve = isNamed ? curveLinear : curveStepAfter;
  const xOf = ({ at }: Spread) => Math.max(left, x(at));
  const band = area<Spread>(
    xOf,
    (spread) => y(spread.lowerQuartile),
    (spread) => y(spread.upperQuartile),
  )
    .curve(curve)
    .digits(1);
  const middle = line<Spread>(xOf, ({ median }) => y(median))
    .curve(curve)
    .digits(1);
  const colourOf = (style: number) => colours.series[style % colours.series.length];
  const styled = (outline: string | null, style: number) =>
    stroke(group, outline, colourOf(style))
      .attr('stroke-width', 2.2)
      .attr('stroke-dasharray', DASHES[style % DASHES.length]);
  for (const series of lines)
    group
      .append('path')
      .attr('d', band(series.points))
      .attr('fill', colourOf(series.style))
      .attr('fill-opacity', 0.14);
  const { entries } = keyOf(plot);
  lines.forEach(({ style, points: ofLine }, index) => {
    styled(middle(ofLine), style).attr('class', 'median');
    const dots = (isNamed ? ofLine : ofLine.slice(-1)).map((point) => `M${xOf(point)},${y(point.median)}h0`);
    stroke(group, dots.join(''), colourOf(style)).attr('stroke-width', 7).attr('stroke-linecap', 'round');
    const { name, across, down } = entries[index];
    styled(`M${across},${down - 5}h28`, style);
    writeLines(group, name, across + KEY_MARK, down);
  });
}

/** For each algorithm, a line of medians in a band from the lower quartile to the upper. */
export function linesFacet(plot: Lines): Facet {
  const caption = linesOf(plot.labels.down, TEXT_WIDTH);
  const extra = LINE * (caption.length - 1);
  return {
    title: plot.title,
    height: extra + KEY_TOP + keyOf(plot).height,
    draw(group) {
      writeLines(group, caption, 6, TOP - 10).attr('fill', plot.colours.muted);
      drawLines(group.append('g').attr('transform', `translate(0,${extra})`), plot);
    },
  };
}
