import { drawBlocks } from '../charts/blocks/draw';
import { blockLayout } from '../charts/blocks/layout';
import type { Size } from '../charts/canvas';
import { LINE_GLYPHS } from '../charts/curves/parts';
import { drawRunCurve } from '../charts/curves/run-curve';
import { drawStepCurve } from '../charts/curves/step-curve';
import { MATRIX_GLYPHS } from '../charts/glyphs';
import { drawMap } from '../charts/map/draw';
import { projectionOf } from '../charts/map/globe';
import { mapLayout, WHOLE_MAP } from '../charts/map/layout';
import { MAP_GLYPHS } from '../charts/map/marks';
import type { Excerpt } from '../charts/matrix/close-up';
import { drawMatrix } from '../charts/matrix/draw';
import { inPlay, inPlayLayout } from '../charts/matrix/in-play';
import { matrixLayout } from '../charts/matrix/layout';
import { PAPER as palette } from '../charts/palette';
import type { Subject } from '../charts/picture';
import { poster, type PosterSize } from '../charts/poster';
import { svgPen } from '../charts/svg-pen';
import type { Town } from '../core/geography';
import type { Messages } from '../i18n/en';
import type { Reference } from '../samples/references';
import type { Frame } from '../trace/frame';
import type { Reach, Timeline } from '../trace/playhead';
import { extentOf, naturalAxis, seriesOf } from '../trace/series';
import { mapLegend, mapTexts } from './map/map-words';
import { matrixLegend } from './matrix/legend-lines';
import { matrixTexts } from './matrix/matrix-words';
import { describeRunCurve, describeStepCurve, stepCurveTitle, type RunsShown } from './run/describe-curves';

// Each picture as an SVG in print colours that needs no style sheet. The size includes the legend.

const STILL = { palette, progress: 1 };

/** The whole matrix, or only the columns in play. */
export function matrixSvg(
  text: Messages,
  subject: Subject,
  size: PosterSize,
  excerpt?: Excerpt,
): SVGSVGElement {
  const { instance, marks = {}, drawnRow, groupedBy } = subject.selection;
  const texts = matrixTexts(text, instance, {
    tags: marks.tags?.title,
    rowValues: marks.rowValues?.title,
    columnValues: marks.columnValues?.title,
  });
  const legend = matrixLegend(text, { ...subject, view: excerpt ? 'inPlay' : 'matrix', closeUp: excerpt });
  return poster(size, text.pictures.matrix.title, MATRIX_GLYPHS, legend, (area, room) => {
    const space = { ...texts, instance, size: room, palette };
    const layout = excerpt ? inPlayLayout(space, excerpt, groupedBy.length) : matrixLayout(space);
    drawMatrix(svgPen(area, palette), { ...subject, ...texts, ...STILL, layout, litRow: drawnRow });
  });
}

export const inPlaySvg = (text: Messages, subject: Subject, size: PosterSize) =>
  matrixSvg(text, subject, size, inPlay(subject));

export function blocksSvg(text: Messages, subject: Subject, size: PosterSize): SVGSVGElement {
  const { instance, groupedBy, beside, marks } = subject.selection;
  const boxed = { instance, groupedBy, others: beside?.groupedBy, hasValues: Boolean(marks?.columnValues) };
  const legend = matrixLegend(text, { ...subject, view: 'blocks' });
  return poster(size, text.pictures.matrix.views.blocks, MATRIX_GLYPHS, legend, (area, room) => {
    const layout = blockLayout({ ...boxed, size: room, palette });
    drawBlocks(svgPen(area, palette), { ...subject, ...STILL, layout });
  });
}

export function mapSvg(
  text: Messages,
  subject: Subject & { town: Town },
  size: PosterSize,
  title = text.map.title,
): SVGSVGElement {
  const { town, selection } = subject;
  const { instance, marks } = selection;
  const valued = { districts: Boolean(marks?.rowValues), stations: Boolean(marks?.columnValues) };
  return poster(size, title, MAP_GLYPHS, mapLegend(text, subject, true), (area, room) => {
    const layout = mapLayout({
      instance,
      town,
      anchor: town,
      projection: projectionOf(town),
      size: room,
      palette,
      view: WHOLE_MAP,
      valued,
    });
    drawMap(svgPen(area, palette), { ...subject, ...mapTexts(text, instance), ...STILL, layout });
  });
}

export const stepCurveSvg = (text: Messages, frame: Frame, size: Size, reference?: Reference) =>
  poster(size, stepCurveTitle(text, frame), LINE_GLYPHS, [], (area) =>
    drawStepCurve(area, describeStepCurve({ text, size, palette }, frame, reference)),
  );

/** Two runs need `names`, which are written at the ends of their lines. */
export function runCurveSvg(
  text: Messages,
  runs: Timeline,
  reach: Reach,
  size: Size,
  { axis = naturalAxis(runs), ...options }: Partial<Pick<RunsShown, 'axis' | 'reference' | 'names'>> = {},
): SVGSVGElement {
  const lanes = runs.map((run) => seriesOf(run, axis, reach));
  const shown: RunsShown = { ...options, runs, axis, lanes, range: [0, extentOf(runs, axis, reach)] };
  const { title, key } = describeRunCurve({ text, size, palette }, shown);
  const legend = key.map(({ kind, meaning }) => ({ glyphs: [kind], meaning }));
  return poster(size, title, LINE_GLYPHS, legend, (area, room) =>
    drawRunCurve(area, describeRunCurve({ text, size: room, palette }, shown).curve),
  );
}
