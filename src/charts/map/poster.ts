import type { Town } from '../../core/geography';
import { fontOf, textWidth } from '../canvas';
import { PAPER } from '../palette';
import type { Subject } from '../picture';
import { drawMap, type MapPicture } from './draw';
import { mapLayout, WHOLE_MAP } from './layout';
import { drawMapGlyph, type MapGlyph } from './marks';
import { svgPen, traceBox } from './pen';

const MAP = { width: 960, height: 660 };
const FOOT = 40;

interface Words extends Pick<MapPicture, 'tagOf' | 'exampleOf' | 'lengthText'> {
  title: string;
  legend: { glyph: MapGlyph; meaning: string }[];
}

/** The whole map with its legend, in print colours. */
export function mapPoster(town: Town, subject: Subject, { title, legend, ...texts }: Words): SVGSVGElement {
  const { instance } = subject.selection;
  const { pen, svg } = svgPen({ ...MAP, height: MAP.height + FOOT }, PAPER, title);
  const layout = mapLayout({ instance, town, anchor: town, size: MAP, palette: PAPER, view: WHOLE_MAP });
  drawMap(pen, { ...subject, ...texts, layout, palette: PAPER, progress: 1 });
  const y = MAP.height + FOOT / 2;
  pen.shape({ fill: PAPER.panel }, (path) => traceBox(path, MAP.width / 2, y, MAP.width, FOOT, 0));
  let x = PAPER.rem;
  for (const { glyph, meaning } of legend) {
    const width = textWidth(meaning, fontOf(PAPER, 0));
    drawMapGlyph(pen, PAPER, glyph, [x, y], PAPER.rem);
    pen.text(meaning, x + 0.8 * PAPER.rem + width / 2, y, {
      size: PAPER.smallest,
      weight: 400,
      colour: PAPER.muted,
    });
    x += width + 2.1 * PAPER.rem;
  }
  return svg;
}
