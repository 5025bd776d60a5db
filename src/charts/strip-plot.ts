import { axisBottom, create, max, scaleLinear, type Selection } from 'd3';
import type { Job } from '../experiment/plan';
import { summarise } from '../experiment/summary';
import { shortened } from './export';

export interface Facet {
  title: string;
  strips: { label: string; runs: { cost: number; title: string; job: Job }[] }[];
  reference?: { label: string; value: number };
}

export interface StripPlot {
  title: string;
  facets: Facet[];
  colours: Record<'panel' | 'ink' | 'muted' | 'line' | 'cover', string>;
  formatCost: (cost: number) => string;
  onRun?: (job: Job) => void;
}

/** For a printed report, whatever the theme on screen. */
const [WIDTH, STRIP, HEAD, FOOT, CHARACTER] = [460, 24, 44, 30, 6.8];
const FEWEST_FOR_BOX = 5;

function drawFacet(
  group: Selection<SVGGElement, undefined, null, undefined>,
  facet: Facet,
  plot: StripPlot,
): void {
  const { colours } = plot;
  const { strips, reference } = facet;
  const left = 16 + CHARACTER * Math.min(32, max(strips, ({ label }) => label.length) ?? 0);
  const bottom = HEAD + STRIP * strips.length;
  const costs = [
    ...strips.flatMap(({ runs }) => runs.map(({ cost }) => cost)),
    ...(reference ? [reference.value] : []),
  ];
  const { best = 0, worst = 1 } = summarise(costs) ?? {};
  const margin = 0.06 * (worst - best || worst || 1);
  const x = scaleLinear([best - margin, worst + margin], [left, WIDTH - 28]);
  const write = (text: string, across: number, down: number) =>
    group.append('text').attr('x', across).attr('y', down).text(text);
  const rule = (x1: number, x2: number, y1: number, y2: number, colour: string) =>
    group.append('path').attr('d', `M${x1},${y1}L${x2},${y2}`).attr('stroke', colour);

  write(shortened(facet.title, 52), 6, 20).attr('font-weight', 700).attr('font-size', 14);
  const axis = axisBottom<number>(x).ticks(4).tickFormat(plot.formatCost).tickSizeOuter(0);
  group
    .append('g')
    .attr('transform', `translate(0,${bottom})`)
    .attr('color', colours.muted)
    .call(axis)
    .attr('font-size', 12)
    .attr('font-family', null);
  if (reference) {
    const at = x(reference.value);
    rule(at, at, HEAD - 4, bottom, colours.muted).attr('stroke-dasharray', '4 4');
    write(reference.label, at, HEAD - 8)
      .attr('fill', colours.muted)
      .attr('font-size', 12)
      .attr('text-anchor', at > WIDTH - 110 ? 'end' : 'middle');
  }
  strips.forEach(({ label, runs }, index) => {
    const y = HEAD + STRIP * (index + 0.5);
    write(shortened(label, 32), left - 8, y + 4).attr('text-anchor', 'end');
    rule(left, WIDTH - 28, y, y, colours.line);
    const box = summarise(runs.map(({ cost }) => cost));
    if (box && runs.length >= FEWEST_FOR_BOX) {
      const outline = `M${x(box.lowerQuartile)},${y - 9}H${x(box.upperQuartile)}v18H${x(box.lowerQuartile)}Z`;
      group
        .append('path')
        .attr('d', outline)
        .attr('fill', colours.cover)
        .attr('fill-opacity', 0.12)
        .attr('stroke', colours.muted);
      rule(x(box.median), x(box.median), y - 10, y + 10, colours.ink).attr('stroke-width', 2.5);
    }
    group
      .append('g')
      .attr('fill', colours.cover)
      .attr('fill-opacity', runs.length > 1 ? 0.65 : 1)
      .attr('cursor', plot.onRun ? 'pointer' : null)
      .selectAll('circle')
      .data(runs)
      .join('circle')
      .attr('cx', ({ cost }) => x(cost))
      .attr('cy', (_, order) => y + (runs.length > 1 ? 12 * (((order * 0.618) % 1) - 0.5) : 0))
      .attr('r', runs.length > 20 ? 2.5 : 4)
      .on('click', (_, { job }) => plot.onRun?.(job))
      .append('title')
      .text(({ title }) => title);
  });
}

/** A dot per run and a box over the seeds, one small chart per instance. It carries its own styles, so it stands alone. */
export function stripPlot(plot: StripPlot, columns: number): SVGSVGElement {
  const { facets, colours } = plot;
  const across = Math.max(1, Math.min(columns, facets.length));
  const facetHeight = HEAD + FOOT + STRIP * (facets[0]?.strips.length ?? 0);
  const [width, height] = [WIDTH * across, facetHeight * Math.ceil(facets.length / across)];
  const svg = create('svg')
    .attr('viewBox', `0 0 ${width} ${height}`)
    .attr('width', width)
    .attr('height', height);
  svg
    .attr('role', 'img')
    .attr('aria-label', plot.title)
    .attr('font-family', 'Inter, Arial, sans-serif')
    .attr('font-size', 13)
    .attr('fill', colours.ink);
  svg.append('rect').attr('width', width).attr('height', height).attr('fill', colours.panel);
  facets.forEach((facet, index) => {
    const corner = [WIDTH * (index % across), facetHeight * Math.floor(index / across)];
    drawFacet(svg.append('g').attr('transform', `translate(${corner.join()})`), facet, plot);
  });
  return svg.node() as SVGSVGElement;
}
