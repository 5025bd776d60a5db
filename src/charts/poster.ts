import { create } from 'd3';
import { fontOf, textWidth, type Size } from './canvas';
import { xmlText } from './export';
import type { GlyphSet, LegendEntry } from './glyphs';
import { PAPER } from './palette';
import { svgPen } from './svg-pen';

/** In pixels: a line of the legend, and the space after each of its glyphs. */
const [LINE, GAP] = [24, 4];

/** With room kept for so many lines of legend, a picture stays the same size from one step to the next. */
export type PosterSize = Size & { legendLines?: number };

/**
 * An SVG in print colours that needs no style sheet, with a legend at its foot.
 * `draw` gets the space above the legend, as an element that clips what is drawn in it.
 */
export function poster<Glyph>(
  { legendLines = 0, ...size }: PosterSize,
  title: string,
  glyphSet: GlyphSet<Glyph>,
  legend: LegendEntry<Glyph>[],
  draw: (area: SVGSVGElement, size: Size) => void,
): SVGSVGElement {
  const glyphSize = glyphSet.sizeAt(PAPER.rem);
  const pitch = glyphSize.width + GAP;
  let [left, line] = [PAPER.rem, 0];
  const entries = legend.map(({ glyphs, sample, meaning }) => {
    const text = sample ? `${sample} ${meaning}` : meaning;
    const length = pitch * glyphs.length + textWidth(text, fontOf(PAPER, 0));
    if (left > PAPER.rem && left + length > size.width) [left, line] = [PAPER.rem, line + 1];
    const x = left;
    left += length + PAPER.rem;
    return { glyphs, text, x, line };
  });
  const { width } = size;
  const height = Math.max(
    1,
    size.height - (legend.length > 0 ? LINE * (Math.max(line + 1, legendLines) + 0.5) : 0),
  );
  const root = create('svg')
    .attr('width', width)
    .attr('height', size.height)
    .attr('viewBox', `0 0 ${width} ${size.height}`)
    .attr('font-family', PAPER.font);
  root.append('title').text(xmlText(title));
  const svg = root.node() as SVGSVGElement;
  const pen = svgPen(svg, PAPER);
  pen.box({ fill: PAPER.panel }, { left: 0, top: 0, ...size });
  draw(root.append('svg').attr('width', width).attr('height', height).node() as SVGSVGElement, {
    width,
    height,
  });
  for (const { glyphs, text, x, line: row } of entries) {
    const y = height + LINE * (row + 0.75);
    glyphs.forEach((glyph, index) =>
      pen.group({ origin: { x: x + pitch * index, y: y - glyphSize.height / 2 } }, () =>
        glyphSet.draw(pen, PAPER, glyph, glyphSize),
      ),
    );
    pen.text(text, x + pitch * glyphs.length, y + 1, { colour: PAPER.muted, align: 'left' });
  }
  return svg;
}
