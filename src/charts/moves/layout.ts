import { group, least, max, min, scaleLinear } from 'd3';
import { clamp } from '../../core/numbers';
import { fontOf, textWidth, type Box, type Size } from '../canvas';
import type { Palette } from '../palette';
import type { Position } from '../pen';

/** The moves from one cover. Costs are in stored units. */
export interface Moves {
  groups: readonly { drop: number; costs: readonly number[] }[];
  now: number;
  /** A cost that a cover is known to have. */
  reference?: number;
}

export type MoveKind = 'cheaper' | 'equal' | 'worse';

export interface MoveMark extends Position {
  /** Indices of its group, and of the move in that. */
  group: number;
  index: number;
  cost: number;
}

export const kindOfMove = (cost: number, now: number): MoveKind =>
  cost < now ? 'cheaper' : cost === now ? 'equal' : 'worse';

export const cheaperIn = (costs: readonly number[], now: number) => costs.filter((cost) => cost < now).length;

/** In font sizes: a line under the plot. */
export const FOOT_LINE = 1.2;
/** The least share of the plot on each side of the present cost. */
const LEAST_SHARE = 0.25;

/** `words` are the texts at the left of the plot, and the word in "1 of 6". */
export function movesLayout(
  { groups, now, reference = now }: Moves,
  size: Size,
  palette: Palette,
  words: Record<'now' | 'cheaper' | 'of', string>,
) {
  const fontSize = clamp(Math.min(size.height / 26, size.width / 42), palette.smallest, 1.3 * palette.rem);
  const widthOf = (text: string) => textWidth(text, fontOf(palette, fontSize, 700)) + 8;
  const left = Math.max(widthOf(words.now), widthOf(words.cheaper));
  const width = Math.max(1, size.width - left);
  const band = width / groups.length;
  const isWide = groups.every(
    ({ drop, costs }) =>
      Math.max(widthOf(`D = ${drop}`), widthOf(`${cheaperIn(costs, now)} ${words.of} ${costs.length}`)) <=
      band,
  );
  const height = Math.max(1, size.height - ((isWide ? 2 : 3) * FOOT_LINE + 0.3) * fontSize);
  const plot: Box = { left, top: 0, width, height };
  const costs = groups.flatMap((each) => each.costs);
  const [lowest, highest] = [Math.min(min(costs) ?? now, now), Math.max(max(costs) ?? now, now)];
  // A reference far below all moves is left out, since it would squeeze them together.
  const showsReference = reference < now && (lowest - reference <= highest - lowest || highest === lowest);
  const [below, above] = [now - Math.min(lowest, showsReference ? reference : now), highest - now];
  const margin = (below + above || 1) * LEAST_SHARE;
  const y = scaleLinear(
    [now - Math.max(below, margin), now + Math.max(above, margin)],
    [height - 0.8 * fontSize, 0.8 * fontSize],
  );
  const largest = max(groups, (each) => each.costs.length) ?? 1;
  const fullest =
    max(groups, (each) => max(group(each.costs, (cost) => cost).values(), (equal) => equal.length)) ?? 1;
  const roomy = Math.min(
    Math.sqrt((band * height) / largest) / 5,
    Math.max(0.36 * fontSize, (0.44 * band) / fullest),
    0.5 * fontSize,
  );
  const radius = Math.max(2.2, roomy);
  const centreOf = (index: number) => left + (index + 0.5) * band;

  // Moves of about the same cost stand side by side, closer together where there are many.
  const marks = groups.flatMap((each, groupIndex) => {
    const levelOf = (index: number) =>
      `${kindOfMove(each.costs[index], now)} ${Math.round(y(each.costs[index]) / (2 * radius))}`;
    return [...group(each.costs.keys(), levelOf).values()].flatMap((level) => {
      const pitch = Math.min(2 * radius + 1.5, (0.88 * band - 2 * radius) / Math.max(1, level.length - 1));
      return level.map((index, position): MoveMark => {
        const cost = each.costs[index];
        const x = centreOf(groupIndex) + (position - (level.length - 1) / 2) * pitch;
        return { x, y: y(cost), group: groupIndex, index, cost };
      });
    });
  });
  return { size, plot, fontSize, band, isWide, y, radius, centreOf, marks, lowest, highest, showsReference };
}

export type MovesLayout = ReturnType<typeof movesLayout>;

export function markNear({ marks }: MovesLayout, { x, y }: Position, reach: number): MoveMark | undefined {
  const distanceOf = (mark: MoveMark) => Math.hypot(mark.x - x, mark.y - y);
  const nearest = least(marks, distanceOf);
  return nearest && distanceOf(nearest) <= reach ? nearest : undefined;
}
