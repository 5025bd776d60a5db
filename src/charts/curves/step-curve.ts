import { pairs, scaleLinear, select } from 'd3';
import type { Role } from '../../trace/frame';
import { widened } from '../../trace/series';
import type { Box } from '../canvas';
import { drawCostAxis, type Layer } from './run-curve';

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
  rem: number;
  widthOf: (label: string) => number;
  formatCost: (value: number) => string;
}

export const stepExtent = ({ points, expected }: Pick<StepCurve, 'points' | 'expected'>) =>
  points.length - 1 <= expected.steps ? expected.steps : widened(points.length - 1);

/** The cost dipping as columns leave, and climbing back as the uncovered rows are covered again. */
export function drawStepCurve(element: SVGSVGElement, curve: StepCurve): void {
  const { points, expected, level, tip, plot, rem } = curve;
  const costs = points.map(({ cost }) => cost);
  const low = costs.reduce((least, cost) => Math.min(least, cost), expected.low);
  const high = costs.reduce((most, cost) => Math.max(most, cost), Math.max(expected.high, level?.value ?? 0));
  const x = scaleLinear([0, stepExtent(curve)], [0.3 * rem, plot.width]);
  // Above the highest cost there is room for a label.
  const y = scaleLinear([low, high + (0.26 * (high - low) || 1)], [plot.height, 0]);

  const svg = select(element);
  const label = (layer: Layer, text: string, across: number, down: number, kind: string) =>
    layer
      .append('text')
      .attr('class', `reference-label halo ${kind}`)
      .attr('x', across)
      .attr('y', down)
      .text(text);
  const addLayer = () => svg.append('g').attr('transform', `translate(${plot.left},${plot.top})`);
  // The axis stands still for most of an episode, and its text is slow to set again.
  const scales = JSON.stringify([y.domain(), plot, level, curve.formatCost(high + 0.5)]);
  if (element.dataset.scales === scales) element.lastElementChild?.remove();
  else {
    element.dataset.scales = scales;
    svg.selectChildren().remove();
    const back = addLayer();
    drawCostAxis(back, y, plot, rem, curve.formatCost);
    if (level) {
      back
        .append('path')
        .attr('class', 'reference')
        .attr('d', `M0,${y(level.value)}H${plot.width}`);
      label(back, level.label, 0.2 * rem, y(level.value) - 0.65 * rem, '');
    }
  }
  const root = addLayer();
  const outlines = new Map<string, string>();
  pairs(points).forEach(([from, to], index) => {
    const segment = `M${x(index).toFixed(1)},${y(from.cost).toFixed(1)}L${x(index + 1).toFixed(1)},${y(to.cost).toFixed(1)}`;
    const kind = to.role ?? 'verdict';
    outlines.set(kind, (outlines.get(kind) ?? '') + segment);
  });
  for (const [kind, outline] of outlines)
    root.append('path').attr('class', `move ${kind}`).attr('d', outline);

  const [across, down] = [x(points.length - 1), y(costs[costs.length - 1])];
  root
    .append('circle')
    .attr('class', tip.isCover ? 'now' : 'now open')
    .attr('cx', across)
    .attr('cy', down)
    .attr('r', 0.3 * rem);
  // The tip's label lies under the plot, where no line can cross it.
  const width = curve.widthOf(tip.label);
  root
    .append('path')
    .attr('class', 'guide')
    .attr('d', `M${across},${down + 0.3 * rem}V${plot.height + 0.2 * rem}`);
  label(
    root,
    tip.label,
    Math.max(0, Math.min(across - width / 2, plot.width + 1.4 * rem - width)),
    plot.height + 0.8 * rem,
    tip.isCover ? 'now' : 'now open',
  );
}
