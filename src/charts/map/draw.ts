import { easeCubicOut, least } from 'd3';
import type { Place } from '../../core/geography';
import { columnsOf, rowsOf, sizeOf } from '../../core/instance';
import { fontOf, textWidth } from '../canvas';
import { drawRing, riskStyle } from '../marks';
import { discStamp, drawCircle, traceLine, tracePolygon, type Pen, type Style } from '../pen';
import { isMarked, isOut, type Picture } from '../picture';
import { withValue } from '../values';
import { drawStationCallout } from './callout';
import { labelSize } from './labels';
import { spotOf, type MapLayout } from './layout';
import { DASH, discStyle } from './marks';
import { drawGround, drawPlaces, drawValueMarks, drawValueTexts, squareSide } from './places';

export interface MapPicture extends Picture<MapLayout> {
  /** While the town is edited, every station's reach is drawn faintly. */
  isEditing?: boolean;
  selected?: Place;
  /** A station's name and cost. */
  calloutOf: (station: number) => string;
  /** What a station would do if it were built. */
  exampleOf: (station: number) => string;
  lengthText: (length: number) => string;
}

/** In pixels. */
const LARGEST_SPOT = 16;
const MOST_HINTED = 40;
const MOST_OUTLINED = 80;
const TINT = 0.16;
const MOST_DISCS = 4000;
const MOST_LINES = 300;

function drawDisc(
  pen: Pen,
  { town, centres, scale, size, projection, toScreen }: MapLayout,
  station: number,
  style: Style,
  share = 1,
): void {
  const [x, y, reach] = [centres.x[station], centres.y[station], share * town.radii[station]];
  const outline = projection.outline(town.stations.x[station], town.stations.y[station], reach);
  if (outline) return pen.shape(style, (path) => tracePolygon(path, outline.map(toScreen)));
  const beyond = Math.hypot(Math.max(0, -x, x - size.width), Math.max(0, -y, y - size.height));
  // An edge far out of sight is drawn nearer, since dashing a huge circle takes very long.
  const radius = Math.min(reach * scale, beyond + 2 * Math.hypot(size.width, size.height));
  if (radius > beyond) drawCircle(pen, style, x, y, radius);
}

function drawDiscs(
  pen: Pen,
  { layout, palette, selection, progress, isEditing, litColumn, selected }: MapPicture,
): void {
  const { instance, cover, roles, subject } = selection;
  const done = easeCubicOut(progress);
  if (instance.columnCount <= MOST_HINTED && isEditing)
    for (const station of instance.costs.keys())
      if (!roles.has(station))
        drawDisc(pen, layout, station, { stroke: palette.faint, width: 0.75, dash: [2, 4] });
  for (const station of cover.length > MOST_DISCS ? [] : cover) {
    const colour = palette[roles.get(station) ?? 'cover'];
    const style = cover.length > MOST_OUTLINED ? { fill: colour, alpha: TINT } : discStyle(colour);
    const radius = layout.town.radii[station] * layout.scale;
    if (station === subject) drawDisc(pen, layout, station, discStyle(colour, 2.5), done);
    else if (cover.length > MOST_OUTLINED && radius < LARGEST_SPOT)
      discStamp(pen, colour, TINT, radius)(layout.centres.x[station], layout.centres.y[station]);
    else drawDisc(pen, layout, station, style);
  }
  // The disc of a station that leaves shrinks away, and leaves its edge behind.
  if (subject !== undefined && isOut(selection, subject)) {
    if (done < 1) drawDisc(pen, layout, subject, discStyle(palette.cover), 1 - done);
    drawDisc(pen, layout, subject, {
      stroke: palette[roles.get(subject) ?? 'removed'],
      width: 2,
      dash: [7, 5],
    });
  }
  for (const station of new Set([litColumn, selected?.of === 'stations' ? selected.index : undefined]))
    if (station !== undefined) drawDisc(pen, layout, station, { ...discStyle(palette.ink, 2), alpha: 0.05 });
}

function drawLines(pen: Pen, { layout, palette, selection, litColumn, litRow }: MapPicture): void {
  const { instance, subject, roles, changedRows } = selection;
  const { districts, stations } = layout;
  const join = (style: Style, pairs: number[][]) =>
    pen.shape({ width: 1.5, ...style }, (path) => {
      for (const [station, district] of pairs.slice(0, MOST_LINES))
        traceLine(
          path,
          stations.x[station],
          stations.y[station],
          districts.x[district],
          districts.y[district],
        );
    });
  if (litColumn !== undefined)
    join(
      { stroke: palette.ink },
      Array.from(rowsOf(instance, litColumn), (row) => [litColumn, row]),
    );
  else if (litRow !== undefined && (litRow !== selection.drawnRow || subject === undefined))
    join(
      { stroke: palette.ink },
      Array.from(columnsOf(instance, litRow), (column) => [column, litRow]),
    );
  else if (subject !== undefined) {
    const dash = isOut(selection, subject) ? DASH : undefined;
    join(
      { stroke: palette[roles.get(subject) ?? 'ink'], dash },
      changedRows.map((row) => [subject, row]),
    );
  }
}

/** The handle on the selected station's edge, on the side toward the middle of the map. */
function drawKnob(pen: Pen, { layout, palette }: MapPicture, station: number): void {
  const { centres, size, town, scale } = layout;
  const [x, y] = [centres.x[station], centres.y[station]];
  const angle = Math.atan2(size.height / 2 - y, size.width / 2 - x);
  const radius = town.radii[station] * scale;
  if (layout.projection.outline(town.stations.x[station], town.stations.y[station], town.radii[station]))
    return;
  const style = { fill: palette.panel, stroke: palette.ink, width: 2.5 };
  drawCircle(pen, style, x + radius * Math.cos(angle), y + radius * Math.sin(angle), 0.38 * palette.rem);
}

/** Before anything is built, one station shows what reach means. It is the one most central on the map, so it gives away nothing of the run. */
function exampleIn({ layout, selection, isEditing, litColumn, litRow }: MapPicture): number | undefined {
  const { centres, size, town, scale, labels } = layout;
  const { instance, kind, roles } = selection;
  if (
    kind !== 'run' ||
    roles.size > 0 ||
    isMarked(selection) ||
    isEditing ||
    (litColumn ?? litRow) !== undefined ||
    labels.length === 0
  )
    return undefined;
  return least(
    [...instance.costs.keys()].filter((station) => sizeOf(instance, station) > 1),
    (station) =>
      Math.hypot(centres.x[station] - size.width / 2, centres.y[station] - size.height / 2) +
      town.radii[station] * scale,
  );
}

export function drawMap(pen: Pen, subject: MapPicture): void {
  const example = exampleIn(subject);
  const picture = {
    ...subject,
    litColumn: subject.litColumn ?? example,
    litRow: subject.litRow ?? subject.selection.drawnRow,
  };
  const { layout, palette, selection, litColumn, litRow, selected } = picture;
  const { unit, size } = layout;
  pen.backdrop(layout, (ground) => drawGround(ground, picture));
  drawDiscs(pen, picture);
  drawLines(pen, picture);
  drawValueMarks(pen, picture);
  drawPlaces(pen, picture);
  // Before the names, since a ring reaches into its own place's name.
  for (const place of [
    selected,
    litRow === undefined ? undefined : ({ of: 'districts', index: litRow } as const),
  ])
    if (place) drawRing(pen, palette, ...spotOf(layout, place), Math.max(7, 0.9 * unit));
  for (const index of selection.atRisk?.rows ?? [])
    drawCircle(
      pen,
      riskStyle(palette),
      ...spotOf(layout, { of: 'districts', index }),
      Math.max(5, 0.75 * unit),
    );
  const lettering = {
    size: labelSize(unit, palette),
    weight: 450,
    colour: palette.ink,
    halo: palette.stripe,
  };
  for (const {
    of,
    index,
    text,
    extent: [x, y],
  } of layout.labels) {
    const isUncovered = of === 'districts' && selection.timesCovered[index] === 0;
    pen.text(
      text,
      x,
      y + 1,
      isUncovered ? { ...lettering, weight: 650, colour: palette.uncovered } : lettering,
    );
  }
  drawValueTexts(pen, picture);
  if (layout.town.kind === 'sphere') {
    const square = squareSide(picture);
    const [left, right, y] = [
      0.5 * palette.rem,
      0.5 * palette.rem + square * layout.scale,
      size.height - 0.4 * palette.rem,
    ];
    const text = picture.lengthText(square);
    pen.shape({ stroke: palette.muted, width: 2 }, (path) => traceLine(path, left, y, right, y));
    pen.text(text, left + textWidth(text, fontOf(palette, 0)) / 2, y - 0.7 * palette.rem + 1, {
      ...lettering,
      size: palette.smallest,
      colour: palette.muted,
    });
  }
  if (selected?.of === 'stations') drawKnob(pen, picture, selected.index);
  const named =
    selected?.of === 'stations'
      ? selected.index
      : (litColumn ?? (picture.isRushing ? undefined : selection.subject));
  if (named === undefined) return;
  const showsValue = layout.valueLabels.some(({ of, index }) => of === 'stations' && index === named);
  const values = showsValue ? undefined : selection.marks?.columnValues;
  const text =
    named === example ? picture.exampleOf(named) : withValue(picture.calloutOf(named), values, named);
  drawStationCallout(pen, picture, named, text);
}
