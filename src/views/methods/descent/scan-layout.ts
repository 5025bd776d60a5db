import { scaleLinear } from 'd3';
import { fontOf, textWidth, type Box, type Size } from '../../../charts/canvas';
import type { Palette } from '../../../charts/palette';
import { clamp } from '../../../core/numbers';
import type { Scan } from '../../../solvers/descent/scan';

/** In font sizes: a line of text, the widest bar, and the least room for a neighbour to get a bar of its own. */
export const LINE = 1.15;
const WIDEST_BAND = 6;
const NARROWEST_BAND = 0.3;
/** The least share of the plot on each side of the present cost. */
const LEAST_SHARE = 0.3;
const MOST_NAME_LINES = 2;
/** In font sizes: a longer name may be cut to this. */
const LONGEST_NAME = 3.4;
const MOST_SIGNED = 24;

/** Whether the neighbours are few enough for a name each, and for a sign where there is no bar. */
export const hasSigns = (scans: readonly Scan[]) => scans.every(({ total }) => total <= MOST_SIGNED);

/** How far the bars reach below and above the present cost. A mean column's cost is kept free, so that the scale seldom changes. */
function reachOf({ costs, cost, cover }: Scan): [below: number, above: number] {
  let [lowest, highest] = [cost - cost / cover.length, cost + cost / cover.length];
  for (let rank = 0; rank < costs.length; rank++) {
    if (costs[rank] < lowest) lowest = costs[rank];
    if (costs[rank] > highest) highest = costs[rank];
  }
  return [cost - lowest, highest - cost];
}

/**
 * `scans` are all that share the scale: a neighbour has one width in them, and a change of cost one height.
 * `labels` are the texts at the left of the plots, and `widest` has texts as wide as any cost, and any name of a removed column.
 */
export function scanLayout(
  scans: readonly Scan[],
  size: Size,
  palette: Palette,
  labels: readonly string[],
  widest: Record<'cost' | 'name', string>,
) {
  const fontSize = clamp(Math.min(size.height / 16, size.width / 38), palette.smallest, 1.4 * palette.rem);
  const widthOf = (text: string) => textWidth(text, fontOf(palette, fontSize, 700));
  const left = Math.max(...labels.map(widthOf)) + 8;
  const width = Math.max(1, size.width - left - 2);
  const slots = Math.min(Math.max(...scans.map(({ total }) => total)), Number.MAX_SAFE_INTEGER);
  const band = Math.min(width / slots, WIDEST_BAND * fontSize);
  const removals = Math.max(...scans.map((scan) => scan.removals));
  const hasNames =
    hasSigns(scans) &&
    band >= Math.min(LONGEST_NAME * fontSize, textWidth(widest.name, fontOf(palette, 0, 700)) + 2) &&
    removals <= MOST_NAME_LINES;
  const height = Math.max(1, size.height - (hasNames ? removals : 1) * LINE * fontSize);
  const reaches = scans.map(reachOf);
  const [below, above] = [0, 1].map((side) => Math.max(...reaches.map((reach) => reach[side])) || 1);
  const least = LEAST_SHARE * (below + above);
  const hasCosts = band >= widthOf(widest.cost) + 2 && height > 4 * fontSize;
  // The taken neighbour always has its cost written under it.
  const yOf = scaleLinear(
    [-Math.max(below, least), Math.max(above, least)],
    [Math.max(2, height - LINE * fontSize), hasCosts ? LINE * fontSize : 2],
  );
  const plot: Box = { left, top: 0, width, height };
  return {
    size,
    plot,
    fontSize,
    band,
    hasBars: band >= NARROWEST_BAND * fontSize,
    hasCosts,
    hasNames,
    isSigned: hasSigns(scans),
    /** The height of a change of cost. */
    yOf,
    centreOf: (rank: number) => left + (rank + 0.5) * band,
  };
}

export type ScanLayout = ReturnType<typeof scanLayout>;

/** The neighbour at that distance from the left; where many share a pixel, the cheapest of them. */
export function rankAt({ plot, band }: ScanLayout, { costs, total }: Scan, x: number): number | undefined {
  const slack = band < 4 ? 2 : 0;
  const [first, last] = [x - slack, x + slack].map((edge) => Math.floor((edge - plot.left) / band));
  if (last < 0 || first >= total) return undefined;
  let found = Math.max(0, first);
  for (let rank = found; rank <= Math.min(last, costs.length - 1); rank++)
    if (costs[rank] < costs[found] || Number.isNaN(costs[found])) found = rank;
  return found;
}
