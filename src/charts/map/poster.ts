import type { Town } from '../../core/geography';
import { fontOf, textWidth } from '../canvas';
import { PAPER } from '../palette';
import type { Subject } from '../picture';
import { drawMap, type MapPicture } from './draw';
import { mapLayout, WHOLE_MAP } from './layout';
import { drawMapGlyph, type MapGlyph } from './marks';
import { svgPen, traceBox } from './pen';

const MAP = { width: 960, height: 660 };
/** In pixels: a line of the legend, and one of its marks. */
const [LINE, GLYPH] = [24, 20];

interface Words extends Pick<MapPicture, 'tagOf' | 'exampleOf' | 'lengthText'> {
  title: string;
  legend: { glyphs: MapGlyph[]; meaning: string }[];
}

/** The whole map with its legend, in print colours. */
export function mapPoster(town: Town, subject: Subject, { title, legend, ...texts }: Words): SVGSVGElement {
  const { instance } = subject.selection;
  let [left, line] = [PAPER.rem, 0];
  const entries = legend.map((entry) => {
    const width = textWidth(entry.meaning, fontOf(PAPER, 0));
    const length = GLYPH * entry.glyphs.length + width;
    if (left + length > MAP.width) [left, line] = [PAPER.rem, line + 1];
    const x = left;
    left += length + PAPER.rem;
    return { ...entry, width, x, y: MAP.height + 20 + LINE * line };
  });
  const foot = 40 + LINE * line;
  const { pen, svg } = svgPen({ ...MAP, height: MAP.height + foot }, PAPER, title);
  const layout = mapLayout({ instance, town, anchor: town, size: MAP, palette: PAPER, view: WHOLE_MAP });
  drawMap(pen, { ...subject, ...texts, layout, palette: PAPER, progress: 1 });
  pen.shape({ fill: PAPER.panel }, (path) =>
    traceBox(path, MAP.width / 2, MAP.height + foot / 2, MAP.width, foot, 0),
  );
  for (const { glyphs, meaning, width, x, y } of entries) {
    glyphs.forEach((glyph, index) => drawMapGlyph(pen, PAPER, glyph, [x + GLYPH * index, y], PAPER.rem));
    pen.text(meaning, x + GLYPH * glyphs.length - 0.45 * PAPER.rem + width / 2, y, {
      size: PAPER.smallest,
      weight: 400,
      colour: PAPER.muted,
    });
  }
  return svg;
}
