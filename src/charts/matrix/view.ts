import { clamp } from '../../core/numbers';
import { UNSTRETCHED, type Axis, type Stretch } from './axis';
import type { Layout } from './layout';

/** How far in the matrix is zoomed, from 0 to 1, and which share of it lies before the window. */
export interface View {
  depth: number;
  x: number;
  y: number;
}

export const WHOLE_VIEW: View = { depth: 0, x: 0, y: 0 };

/** A matrix may be a hundred times wider than tall, so each side has its own zoom factor. Both become legible at the same depth. */
function deepest(layout: Layout): [number, number] {
  const { columns, rows, labelWidth, rowHeight } = layout;
  const reach = (axis: Axis, wanted: number) => Math.max(1, wanted / axis.size);
  return [reach(columns, 1.1 * labelWidth), reach(rows, rowHeight)];
}

export function factorsOf(layout: Layout, depth: number): [number, number] {
  const [x, y] = deepest(layout);
  return [x ** depth, y ** depth];
}

export const canZoom = (layout: Layout) => Math.max(...deepest(layout)) > 1.2;

function bounded(layout: Layout, { depth, x, y }: View): View {
  const [kx, ky] = factorsOf(layout, depth);
  return { depth, x: clamp(x, 0, 1 - 1 / kx), y: clamp(y, 0, 1 - 1 / ky) };
}

export function applyView(layout: Layout, view: View): Layout {
  if (view.depth === 0) return layout;
  const { x, y } = bounded(layout, view);
  const [kx, ky] = factorsOf(layout, view.depth);
  const stretch = (axis: Axis, k: number, share: number): Stretch =>
    k === 1 ? UNSTRETCHED : { k, shift: -share * k * axis.length };
  return {
    ...layout,
    columns: layout.columns.stretched(stretch(layout.columns, kx, x)),
    rows: layout.rows.stretched(stretch(layout.rows, ky, y)),
  };
}

/** Zooms about a point of the plot, given as shares of its width and height. */
export function zoomBy(layout: Layout, view: View, factor: number, about = [0.5, 0.5]): View {
  if (!canZoom(layout)) return WHOLE_VIEW;
  const depth = clamp(view.depth + Math.log(factor) / Math.log(Math.max(...deepest(layout))), 0, 1);
  const before = factorsOf(layout, view.depth);
  const after = factorsOf(layout, depth);
  const moved = (side: number) => about[side] * (1 / before[side] - 1 / after[side]);
  return bounded(layout, { depth, x: view.x + moved(0), y: view.y + moved(1) });
}

export function panBy(layout: Layout, view: View, dx: number, dy: number): View {
  const [kx, ky] = factorsOf(layout, view.depth);
  const { width, height } = layout.plot;
  return bounded(layout, { ...view, x: view.x - dx / (kx * width), y: view.y - dy / (ky * height) });
}

/** Centres the window on a point, given as shares of the whole matrix. */
export function centreOn(layout: Layout, view: View, x: number, y: number): View {
  const [kx, ky] = factorsOf(layout, view.depth);
  return bounded(layout, { ...view, x: x - 0.5 / kx, y: y - 0.5 / ky });
}

/** Pans just far enough to show a cell. */
export function reveal(layout: Layout, view: View, columnSlot: number, rowSlot: number): View {
  const { columns, rows } = applyView(layout, view);
  const overhang = (axis: Axis, slot: number) => {
    const half = Math.min(axis.size, axis.length) / 2;
    return clamp(axis.centre(slot), half, axis.length - half) - axis.centre(slot);
  };
  return panBy(layout, view, overhang(columns, columnSlot), overhang(rows, rowSlot));
}
