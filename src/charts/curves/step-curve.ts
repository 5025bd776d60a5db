import { pairs, scaleLinear, select } from 'd3';
import type { Role } from '../../trace/frame';
import { widened } from '../../trace/series';
import { textWidth, type Box } from '../canvas';
import type { Palette } from '../palette';
import { setAttributes } from '../svg-attributes';
import { addLabel, addLine, curveFont, drawCostAxis, lineStyle } from './parts';

/** One episode so far. Costs are in the file's units. */
export interface StepCurve {
  /** The cost after each step, and what the step did. */
  points: { cost: number; role?: Role }[];
  /** What is known at the start of how far the cost will go, and in how many steps. It keeps the scales still. */
  expected: { low: number; high: number; steps: number };
  /** The cost that the episode has to beat, or the run's reference. */
  level?: { value: number; label: string };
  tip: { label: string; isCover: boolean };
  plot: Box;
  palette: Palette;
  formatCost: (value: number) => string;
}

export const stepExtent = ({ points, expected }: Pick<StepCurve, 'points' | 'expected'>) =>
  points.length - 1 <= expected.steps ? expected.steps : widened(points.length - 1);

/** What each element's axis was last drawn for. */
const drawnScales = new WeakMap<SVGSVGElement, string>();

/** The cost dipping as columns leave, and climbing back as the uncovered rows are covered again. */
export function drawStepCurve(element: SVGSVGElement, curve: StepCurve): void {
  const { points, expected, level, tip, plot, palette } = curve;
  const { rem } = palette;
  const costs = points.map(({ cost }) => cost);
  const low = costs.reduce((least, cost) => Math.min(least, cost), expected.low);
  const high = costs.reduce((most, cost) => Math.max(most, cost), Math.max(expected.high, level?.value ?? 0));
  const x = scaleLinear([0, stepExtent(curve)], [0.3 * rem, plot.width]);
  // Above the highest cost there is room for a label.
  const y = scaleLinear([low, high + (0.26 * (high - low) || 1)], [plot.height, 0]);

  const svg = select(element);
  const halo = {
    stroke: palette.panel,
    'stroke-width': 4,
    'stroke-linejoin': 'round',
    'paint-order': 'stroke',
  };
  const addLayer = () => svg.append('g').attr('transform', `translate(${plot.left},${plot.top})`);
  // The axis rarely changes within an episode, and laying out its text again is slow.
  const scales = JSON.stringify([y.domain(), plot, level, palette, curve.formatCost(high + 0.5)]);
  if (drawnScales.get(element) === scales) element.lastElementChild?.remove();
  else {
    drawnScales.set(element, scales);
    svg.selectChildren().remove();
    const back = addLayer();
    drawCostAxis(back, y, plot, palette, curve.formatCost);
    if (level) {
      addLine(
        back,
        'reference',
        lineStyle(palette, 'reference'),
        `M0,${y(level.value).toFixed(1)}H${plot.width}`,
      );
      addLabel(back, palette, { ...halo, x: 0.2 * rem, y: y(level.value) - 0.65 * rem }).text(level.label);
    }
  }
  const root = addLayer();
  const outlines = new Map<Role | 'faint', string>();
  pairs(points).forEach(([from, to], index) => {
    const segment = `M${x(index).toFixed(1)},${y(from.cost).toFixed(1)}L${x(index + 1).toFixed(1)},${y(to.cost).toFixed(1)}`;
    const kind = to.role ?? 'faint';
    outlines.set(kind, (outlines.get(kind) ?? '') + segment);
  });
  for (const [kind, outline] of outlines)
    addLine(root, 'move', { stroke: palette[kind], width: 0.19 * rem }, outline);

  const [across, down] = [x(points.length - 1), y(costs[costs.length - 1])];
  const colour = tip.isCover ? palette.cover : palette.uncovered;
  const dot = { fill: tip.isCover ? colour : palette.panel, stroke: colour, 'stroke-width': 2 };
  setAttributes(root.append('circle').node() as Element, { cx: across, cy: down, r: 0.3 * rem, ...dot });
  // The tip's label lies under the plot, where no line can cross it.
  const guide = `M${across.toFixed(1)},${(down + 0.3 * rem).toFixed(1)}V${plot.height + 0.2 * rem}`;
  addLine(root, 'guide', { stroke: palette.line }, guide);
  const width = textWidth(tip.label, curveFont(palette, 600));
  const left = Math.max(0, Math.min(across - width / 2, plot.width + 1.4 * rem - width));
  addLabel(root, palette, { ...halo, x: left, y: plot.height + 0.8 * rem, fill: colour, 'font-weight': 600 })
    .classed('now', true)
    .text(tip.label);
}
