import type { Cover } from '../../core/cover';
import type { Instance } from '../../core/instance';
import { indices } from '../../core/numbers';
import { fontOf, type Box, type Size } from '../canvas';
import { widestLabel } from '../matrix/layout';
import type { Palette } from '../palette';
import { VALUE_WIDTH } from '../values';
import { blocksOf, type Block } from './grouping';

export interface PlacedBlock extends Block {
  box: Box;
}

export interface BlockLayout {
  /** The width of a row's mark, with its share of the gap. */
  pitch: number;
  /** 0 where there is no room for the columns' names. */
  labelHeight: number;
  labelWidth: number;
  size: Size;
  blocks: PlacedBlock[];
  /** The middle of each row's mark. */
  spots: Map<number, { x: number; y: number }>;
}

interface Fit {
  pitch: number;
  /** How many marks a block has from top to bottom, where the width allows. */
  depth: number;
  label: Size;
}

/** In rem. */
const LARGEST_MARK = 3.6;
const WIDEST_NAME = 6;
/** In font sizes. */
export const LABEL_LINE = 1.25;

const NO_LABEL = { width: 0, height: 0 };
/** Names are left out if they would shrink the rows' marks below this share of their size. */
const SHARE_FOR_NAMES = 0.62;

const paddingAt = (pitch: number) => Math.min(4, pitch / 6);

type Slot = Box & { across: number };

/** Sets the blocks like words on a page, and returns its height. Trial fits pass no `slots`, which is faster. */
function flow(blocks: readonly Block[], width: number, { pitch, depth, label }: Fit, slots?: Slot[]): number {
  const padding = paddingAt(pitch);
  const gap = Math.min(8, pitch / 3.5);
  const widest = Math.max(1, Math.floor((width - 2 * padding) / pitch));
  const leastDown = blocks.length > 1 ? depth : 1;
  let [left, top, bottom] = [0, 0, 0];
  for (const { column, rows } of blocks) {
    const count = Math.max(1, rows.length);
    const across = Math.min(widest, Math.ceil(count / leastDown));
    const blockWidth = Math.max(across * pitch, column === undefined ? 0 : label.width) + 2 * padding;
    const height = Math.max(Math.ceil(count / across), leastDown) * pitch + label.height + 2 * padding;
    if (left > 0 && left + blockWidth > width) [left, top] = [0, bottom + gap];
    slots?.push({ left, top, width: blockWidth, height, across });
    left += blockWidth + gap;
    bottom = Math.max(bottom, top + height);
  }
  return bottom;
}

type Page = readonly Block[];

/** The largest marks that let all blocks of each page fit. */
function bestFit(pages: Page[], size: Size, label: Size, largest: number): Fit {
  const all = pages.flat();
  const usual = Math.sqrt(all.reduce((sum, { rows }) => sum + rows.length, 0) / all.length);
  const depths = new Set([0.4, 0.7, 1, 1.3].map((share) => Math.max(1, Math.round(share * usual))));
  const fits = [...depths].map((depth) => {
    let [pitch, tooLarge] = [0, largest];
    for (let halving = 0; halving < 9; halving++) {
      const middle = (pitch + tooLarge) / 2;
      if (pages.every((blocks) => flow(blocks, size.width, { pitch: middle, depth, label }) <= size.height))
        pitch = middle;
      else tooLarge = middle;
    }
    return { pitch, depth, label };
  });
  return fits.reduce((best, fit) => (fit.pitch >= best.pitch ? fit : best));
}

interface BlockRoom {
  instance: Instance;
  groupedBy: Cover;
  /** The other lane's `groupedBy`. The marks get a size that suits both lanes. */
  others?: Cover;
  /** Whether a label has a second line, for its column's value. */
  hasValues: boolean;
  size: Size;
  palette: Palette;
}

export function blockLayout({
  instance,
  groupedBy,
  others,
  hasValues,
  size,
  palette,
}: BlockRoom): BlockLayout {
  const { rem, smallest } = palette;
  const sample = [groupedBy, others ?? []].flatMap((columns) => columns.slice(0, 200));
  const name = Math.min(
    widestLabel(instance.columnLabels, sample, fontOf(palette, 0, 650)),
    WIDEST_NAME * rem,
  );
  const label = hasValues
    ? { width: Math.max(name, VALUE_WIDTH * smallest), height: 2 * LABEL_LINE * smallest }
    : { width: name, height: LABEL_LINE * smallest };
  const largest = LARGEST_MARK * rem;
  const blocks = blocksOf(instance, groupedBy, others);
  const pages = others ? [blocks, blocksOf(instance, others, groupedBy)] : [blocks];
  const bare = bestFit(pages, size, NO_LABEL, largest);
  const mayBeNamed =
    pages.some((page) => page[0]?.column !== undefined) &&
    pages.every(({ length }) => length * label.width * label.height < (size.width * size.height) / 2);
  const named = !mayBeNamed ? bare : bestFit(pages, size, label, largest);
  const fit = named.pitch >= SHARE_FOR_NAMES * bare.pitch ? named : bare;
  const pitch = Math.max(0.5, fit.pitch);
  const boxes: Slot[] = [];
  flow(blocks, size.width, { ...fit, pitch }, boxes);
  const spots: BlockLayout['spots'] = new Map();
  for (const index of indices(blocks.length)) {
    const { left, top, width, across } = boxes[index];
    const [x, y] = [left + (width - across * pitch) / 2, top + fit.label.height + paddingAt(pitch)];
    blocks[index].rows.forEach((row, order) =>
      spots.set(row, {
        x: x + ((order % across) + 0.5) * pitch,
        y: y + (Math.floor(order / across) + 0.5) * pitch,
      }),
    );
  }
  return {
    pitch,
    labelHeight: fit.label.height,
    labelWidth: fit.label.width,
    size,
    spots,
    blocks: blocks.map((block, index) => ({ ...block, box: boxes[index] })),
  };
}

/** The block at a point, and the row if the point is on one of its marks. */
export function blockAt(
  { blocks, spots, pitch }: BlockLayout,
  x: number,
  y: number,
): { column?: number; row?: number } {
  const block = blocks.find(
    ({ box }) => x >= box.left && x <= box.left + box.width && y >= box.top && y <= box.top + box.height,
  );
  const isUnder = (row: number) => {
    const spot = spots.get(row);
    return spot && Math.max(Math.abs(spot.x - x), Math.abs(spot.y - y)) <= pitch / 2;
  };
  return { column: block?.column, row: block?.rows.find(isUnder) };
}
