import { create, max, type Selection } from 'd3';
import { xmlText } from '../export';
import type { Palette } from '../palette';
import { LINE, linesOf } from './label';

export type Group = Selection<SVGGElement, undefined, null, undefined>;
export type SheetColours = Pick<Palette, 'panel' | 'ink' | 'muted' | 'line' | 'cover' | 'series'>;

/** One small chart of a report's figure. */
export interface Facet {
  title: string;
  height: number;
  draw: (group: Group) => void;
}

export const FACET_WIDTH = 440;
export const TEXT_WIDTH = FACET_WIDTH - 12;
const BOLD = 1.08;
/** Approximate width of a character in an axis label. */
export const CHARACTER = 7.3;

export const write = (group: Group, text: string, across: number, down: number) =>
  group.append('text').attr('x', across).attr('y', down).text(text);

/** `down` is the baseline of the first line. */
export function writeLines(group: Group, lines: string[], across: number, down: number) {
  const text = write(group, lines[0], across, down);
  for (const line of lines.slice(1)) text.append('tspan').attr('x', across).attr('dy', LINE).text(line);
  return text;
}

export const stroke = (group: Group, outline: string | null, colour: string) =>
  group.append('path').attr('d', outline).attr('fill', 'none').attr('stroke', colour);

/** Removes the font that D3 sets on an axis. */
export const inheritFont = (axis: Group) => axis.attr('font-size', null).attr('font-family', null);

/** A grid of facets. Styles are inline, so the SVG works as a file. */
export function sheetOf(
  title: string,
  facets: Facet[],
  columns: number,
  colours: SheetColours,
  notes: string[] = [],
): SVGSVGElement {
  const across = Math.max(1, Math.min(columns, facets.length));
  const titles = facets.map((facet) => linesOf(facet.title, TEXT_WIDTH / BOLD));
  const extraTitle = LINE * ((max(titles, ({ length }) => length) ?? 1) - 1);
  const rowHeight = extraTitle + Math.max(0, ...facets.map(({ height }) => height));
  const [width, bottom] = [FACET_WIDTH * across, rowHeight * Math.ceil(facets.length / across)];
  const below = notes.flatMap((note) => linesOf(note, width - 12));
  const height = bottom + (below.length > 0 ? LINE * (below.length + 0.5) : 0);
  const svg = create('svg')
    .attr('viewBox', `0 0 ${width} ${height}`)
    .attr('width', width)
    .attr('height', height)
    .attr('role', 'img')
    .attr('aria-label', xmlText(title))
    .attr('font-family', 'Inter, Arial, sans-serif')
    .attr('font-size', 14)
    .attr('fill', colours.ink);
  svg.append('rect').attr('width', width).attr('height', height).attr('fill', colours.panel);
  facets.forEach((facet, index) => {
    const corner = [FACET_WIDTH * (index % across), rowHeight * Math.floor(index / across)];
    const group = svg.append('g').attr('transform', `translate(${corner.join()})`);
    writeLines(group, titles[index], 6, 20).attr('font-weight', 700);
    facet.draw(group.append('g').attr('transform', `translate(0,${LINE * (titles[index].length - 1)})`));
  });
  if (below.length > 0) writeLines(svg.append('g'), below, 6, bottom + LINE).attr('fill', colours.muted);
  return svg.node() as SVGSVGElement;
}
