import { axisBottom, max, scaleLinear, sum } from 'd3';
import type { Job } from '../../experiment/plan';
import { summarise } from '../../experiment/summary';
import { LINE, linesOf, widthOf } from './label';
import {
  FACET_WIDTH,
  inheritFont,
  stroke,
  write,
  writeLines,
  type Facet,
  type Group,
  type SheetColours,
} from './sheet';

export interface Strips {
  title: string;
  strips: { label: string; runs: { cost: number; title: string; job: Job }[] }[];
  reference?: { label: string; value: number };
  colours: SheetColours;
  formatCost: (cost: number) => string;
  onRun?: (job: Job) => void;
}

const [STRIP, HEAD, FOOT, RIGHT] = [24, 46, 30, FACET_WIDTH - 28];
const WIDEST_LABEL = 210;
const FEWEST_FOR_BOX = 5;

function rowsOf(strips: Strips['strips']) {
  return strips.map(({ label, runs }) => {
    const lines = linesOf(label, WIDEST_LABEL);
    return { lines, runs, height: STRIP + LINE * (lines.length - 1) };
  });
}

function drawStrips(group: Group, { strips, reference, colours, formatCost, onRun }: Strips): void {
  const rows = rowsOf(strips);
  const left = 16 + (max(rows, ({ lines }) => max(lines, widthOf)) ?? 0);
  const bottom = HEAD + sum(rows, ({ height }) => height);
  const costs = [
    ...strips.flatMap(({ runs }) => runs.map(({ cost }) => cost)),
    ...(reference ? [reference.value] : []),
  ];
  const { best = 0, worst = 1 } = summarise(costs) ?? {};
  const margin = 0.06 * (worst - best || worst || 1);
  const x = scaleLinear([best - margin, worst + margin], [left, RIGHT]);

  const axis = axisBottom<number>(x)
    .ticks(costs.length > 0 ? (RIGHT - left) / 85 : 0)
    .tickFormat(formatCost)
    .tickSizeOuter(0);
  group
    .append('g')
    .attr('transform', `translate(0,${bottom})`)
    .attr('color', colours.muted)
    .call(axis)
    .call(inheritFont);
  if (reference) {
    const at = x(reference.value);
    stroke(group, `M${at},${HEAD - 4}V${bottom}`, colours.muted).attr('stroke-dasharray', '4 4');
    write(group, reference.label, at, HEAD - 8)
      .attr('fill', colours.muted)
      .attr('text-anchor', at > FACET_WIDTH - 110 ? 'end' : 'middle');
  }
  let top = HEAD;
  rows.forEach(({ lines, runs, height }) => {
    const y = top + height / 2;
    writeLines(group, lines, left - 8, top + STRIP / 2 + 5).attr('text-anchor', 'end');
    top += height;
    stroke(group, `M${left},${y}H${RIGHT}`, colours.line);
    const box = summarise(runs.map(({ cost }) => cost));
    if (box && runs.length >= FEWEST_FOR_BOX) {
      const outline = `M${x(box.lowerQuartile)},${y - 9}H${x(box.upperQuartile)}v18H${x(box.lowerQuartile)}Z`;
      stroke(group, outline, colours.muted).attr('fill', colours.cover).attr('fill-opacity', 0.12);
      stroke(group, `M${x(box.median)},${y - 10}v20`, colours.ink).attr('stroke-width', 2.5);
    }
    group
      .append('g')
      .attr('fill', colours.cover)
      .attr('fill-opacity', runs.length > 1 ? 0.65 : 1)
      .attr('cursor', onRun ? 'pointer' : null)
      .selectAll('circle')
      .data(runs)
      .join('circle')
      .attr('cx', ({ cost }) => x(cost))
      .attr('cy', (_, order) => y + (runs.length > 1 ? 12 * (((order * 0.618) % 1) - 0.5) : 0))
      .attr('r', runs.length > 20 ? 2.5 : 4)
      .on('click', (_, { job }) => onRun?.(job))
      .append('title')
      .text(({ title }) => title);
  });
}

/** A dot for each run, and a box plot of the runs. */
export const stripsFacet = (strips: Strips): Facet => ({
  title: strips.title,
  height: HEAD + FOOT + sum(rowsOf(strips.strips), ({ height }) => height),
  draw: (group) => drawStrips(group, strips),
});
