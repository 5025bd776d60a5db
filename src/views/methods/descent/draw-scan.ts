import { greatest } from 'd3';
import { fontOf, textWidth, type Box, type Size } from '../../../charts/canvas';
import type { GlyphSet, LegendEntry } from '../../../charts/glyphs';
import { TINTS } from '../../../charts/marks';
import { fittedName } from '../../../charts/names';
import { PAPER, type Palette } from '../../../charts/palette';
import { boxAround, inset, traceLine, tracePolygon, type Pen, type Style } from '../../../charts/pen';
import { poster } from '../../../charts/poster';
import { svgPen } from '../../../charts/svg-pen';
import type { Instance } from '../../../core/instance';
import { labelOf } from '../../../core/labels';
import { clamp } from '../../../core/numbers';
import type { Messages } from '../../../i18n/en';
import type { ScanWords } from '../../../i18n/en/methods/descent-scan';
import type { Scan } from '../../../solvers/descent/scan';
import { subsetAt } from '../../../solvers/parts/subsets';
import { hasSigns, LINE, scanLayout, type ScanLayout } from './scan-layout';

export type NeighbourKind = keyof ScanWords['kinds'];

export interface ScanPicture {
  scan: Scan;
  instance: Instance;
  layout: ScanLayout;
  palette: Palette;
  text: Messages;
  pointed?: number;
}

/** In pixels. So that one cheaper neighbour among thousands can be seen. */
const [THINNEST, LOWEST] = [3, 3];

const styleOf = (palette: Palette, kind: NeighbourKind): Style =>
  kind === 'taken'
    ? { fill: palette.added, stroke: palette.ink, width: 2.5 }
    : kind === 'cheaper'
      ? { fill: palette.added, alpha: 0.6 }
      : { fill: palette.faint, alpha: 0.6 };

const SIGNS = { untried: '?', stuck: '×' };

export const SCAN_GLYPHS: GlyphSet<NeighbourKind> = {
  sizeAt: (rem) => ({ width: 0.7 * rem, height: 0.9 * rem }),
  draw(pen, palette, kind, size) {
    if (kind === 'untried' || kind === 'stuck')
      pen.text(SIGNS[kind], size.width / 2, size.height / 2 + 1, { colour: palette.muted, weight: 700 });
    else pen.box(styleOf(palette, kind), inset({ left: 0, top: 0, ...size }, 1.25));
  },
};

export function scanLegend({ methods }: Messages, scans: readonly Scan[]): LegendEntry<NeighbourKind>[] {
  const signed = hasSigns(scans) ? scans : [];
  const isShown = {
    cheaper: true,
    other: true,
    taken: scans.some(({ isTaken }) => isTaken),
    stuck: signed.some(({ costs }) => costs.some(Number.isNaN)),
    untried: signed.some(({ costs, total }) => costs.length < total),
  };
  return (Object.keys(isShown) as NeighbourKind[])
    .filter((kind) => isShown[kind])
    .map((kind) => ({ glyphs: [kind], meaning: methods.descent.scan.kinds[kind] }));
}

export function layoutOf(
  { methods, numbers }: Messages,
  instance: Instance,
  scans: readonly Scan[],
  size: Size,
  palette: Palette,
): ScanLayout {
  const words = methods.descent.scan;
  const costs = scans.map(({ cost }) => numbers.cost(instance, cost));
  const names = scans
    .flatMap(({ cover }) => (hasSigns(scans) ? cover : []))
    .map((column) => labelOf(instance.columnLabels, column));
  const longest = (texts: string[]) =>
    greatest(texts, (each) => textWidth(each, fontOf(palette, 0, 700))) ?? '';
  return scanLayout(scans, size, palette, [words.remove, words.rank, ...costs.map(words.now)], {
    cost: longest(costs),
    name: longest(names),
  });
}

function barOf({ yOf, band, centreOf }: ScanLayout, rank: number, change: number, least = 0): Box {
  const width = Math.max(least, Math.min(0.7 * band, 48));
  const height = Math.max(LOWEST, Math.abs(yOf(change) - yOf(0)));
  const top = change < 0 ? yOf(0) : change > 0 ? yOf(0) - height : yOf(0) - LOWEST;
  return { left: centreOf(rank) - width / 2, top, width, height };
}

/** Where neighbours share a pixel, it shows the cheapest and the most expensive of them. */
function drawCrowd(pen: Pen, { scan: { costs, cost }, layout, palette }: ScanPicture): void {
  const { plot, band, yOf } = layout;
  const stride = Math.ceil(1 / band);
  const bars = { other: [] as Box[], cheaper: [] as Box[] };
  for (let first = 0; first < costs.length; first += stride) {
    let [lowest, highest] = [Infinity, -Infinity];
    for (let rank = first; rank < Math.min(costs.length, first + stride); rank++) {
      if (costs[rank] < lowest) lowest = costs[rank];
      if (costs[rank] > highest) highest = costs[rank];
    }
    if (highest >= cost)
      bars.other.push({
        ...barOf(layout, first, highest - cost),
        left: plot.left + first * band,
        width: Math.max(1, stride * band),
      });
    if (lowest < cost) bars.cheaper.push(barOf(layout, first + (stride - 1) / 2, lowest - cost, THINNEST));
  }
  pen.box(
    { fill: palette.faint },
    { left: plot.left, top: yOf(0) - 1, width: costs.length * band, height: 2 },
  );
  for (const kind of ['other', 'cheaper'] as const)
    pen.shape(styleOf(palette, kind), (path) => {
      for (const { left, top, width, height } of bars[kind])
        tracePolygon(path, [
          [left, top],
          [left + width, top],
          [left + width, top + height],
          [left, top + height],
        ]);
    });
}

function drawBars(pen: Pen, { scan, instance, layout, palette, text }: ScanPicture): void {
  const { costs, cost, total, leader, isTaken } = scan;
  const { fontSize: size, yOf, centreOf, hasCosts, isSigned } = layout;
  const takenAt = isTaken ? leader : undefined;
  for (let rank = 0; rank < total; rank++) {
    const x = centreOf(rank);
    if (rank >= costs.length || Number.isNaN(costs[rank])) {
      if (isSigned)
        pen.text(SIGNS[rank < costs.length ? 'stuck' : 'untried'], x, yOf(0) - 0.7 * size, {
          size,
          weight: 700,
          colour: palette.muted,
        });
      continue;
    }
    const isCheaper = costs[rank] < cost;
    const bar = barOf(layout, rank, costs[rank] - cost);
    pen.box(styleOf(palette, isCheaper ? 'cheaper' : 'other'), bar);
    if (hasCosts && rank !== takenAt)
      pen.text(
        text.numbers.cost(instance, costs[rank]),
        x,
        isCheaper ? bar.top + bar.height + 0.65 * size : bar.top - 0.55 * size,
        { size, weight: 700, colour: isCheaper ? palette.added : palette.muted },
      );
  }
}

/** The neighbour that is taken, or in a crowd the one that leads, with its cost. */
function drawLeader(pen: Pen, { scan, instance, layout, palette, text }: ScanPicture): void {
  const { costs, cost, leader, isTaken } = scan;
  const { fontSize: size, plot, band, hasCosts } = layout;
  if (leader === undefined || (!isTaken && hasCosts)) return;
  const bar = barOf(layout, leader, costs[leader] - cost, 2 * THINNEST);
  pen.box(styleOf(palette, isTaken ? 'taken' : 'cheaper'), bar);
  const figure = text.numbers.cost(instance, costs[leader]);
  const widthOf = (label: string) => textWidth(label, fontOf(palette, size, 700));
  const full = text.methods.descent.scan.taken(figure);
  // The word must not run into the costs beside it.
  const label = isTaken && (!hasCosts || widthOf(full) + widthOf(figure) < 2 * band - 8) ? full : figure;
  const half = widthOf(label) / 2;
  const x = clamp(bar.left + bar.width / 2, plot.left + half, plot.left + plot.width - half);
  pen.text(label, x, bar.top + bar.height + 0.7 * size, {
    size,
    weight: 700,
    colour: palette.added,
    halo: palette.panel,
  });
}

/** Under the plot: the columns that each neighbour removes, or else the neighbours' numbers. */
function drawFoot(pen: Pen, { scan, instance, layout, palette, text }: ScanPicture): void {
  const { cover, removals, total, costs, trying, leader, isTaken } = scan;
  const { fontSize: size, plot, band, centreOf, hasNames } = layout;
  const words = text.methods.descent.scan;
  const lineAt = (line: number) => plot.height + (line + 0.55) * LINE * size;
  pen.text(hasNames ? words.remove : words.rank, plot.left - 6, lineAt(0), {
    size,
    colour: palette.muted,
    align: 'right',
  });
  if (!hasNames) {
    const last = text.numbers.whole(total);
    const right = plot.left + Math.min(plot.width, total * band);
    pen.text('1', plot.left, lineAt(0), { size, colour: palette.muted, align: 'left' });
    pen.text(last, Math.max(right, plot.left + size + textWidth(last, fontOf(palette, size))), lineAt(0), {
      size,
      colour: palette.muted,
      align: 'right',
    });
    return;
  }
  const nameSize = band > 4 * size ? size : 0;
  for (let rank = 0; rank < total; rank++) {
    const isStrong = rank === trying || (isTaken && rank === leader);
    const lettering = {
      size: nameSize,
      weight: isStrong ? 700 : 400,
      colour: isStrong || rank < costs.length ? palette.ink : palette.muted,
    };
    subsetAt(cover, removals, rank).forEach((column, line) =>
      pen.text(
        fittedName(instance.columnLabels, column, fontOf(palette, nameSize, 700), band - 1),
        centreOf(rank),
        lineAt(line),
        lettering,
      ),
    );
  }
}

/** A bar for each neighbour that was tried, from the present cost to its own. */
export function drawScan(pen: Pen, picture: ScanPicture): void {
  const { scan, instance, layout, palette, text, pointed } = picture;
  const { plot, fontSize: size, yOf, band, centreOf } = layout;
  for (const rank of new Set([scan.trying, pointed]))
    if (rank !== undefined)
      pen.box(
        { fill: palette.ink, alpha: band < THINNEST ? 0.5 : TINTS.lit },
        boxAround(centreOf(rank), plot.height / 2, Math.max(2, band), plot.height),
      );
  (layout.hasBars ? drawBars : drawCrowd)(pen, picture);
  pen.shape({ stroke: palette.ink, width: 1.25, dash: [5, 4] }, (path) =>
    traceLine(
      path,
      plot.left,
      yOf(0),
      plot.left + Math.min(plot.width, Math.max(size, scan.total * band)),
      yOf(0),
    ),
  );
  pen.text(text.methods.descent.scan.now(text.numbers.cost(instance, scan.cost)), plot.left - 6, yOf(0), {
    size,
    weight: 700,
    colour: palette.ink,
    align: 'right',
  });
  drawLeader(pen, picture);
  drawFoot(pen, picture);
}

export const scanSvg = (
  text: Messages,
  instance: Instance,
  scan: Scan,
  scans: readonly Scan[],
  size: Size,
  hasLegend: boolean,
) =>
  poster(
    size,
    text.methods.descent.scan.name,
    SCAN_GLYPHS,
    hasLegend ? scanLegend(text, scans) : [],
    (area, room) =>
      drawScan(svgPen(area, PAPER), {
        scan,
        instance,
        layout: layoutOf(text, instance, scans, room, PAPER),
        palette: PAPER,
        text,
      }),
  );
