import { clamp } from '../../core/numbers';

/** Moves heights apart until each has `gap` to itself, within [0, bottom], and keeps their order. */
export function spreadOut(heights: number[], gap: number, bottom: number): number[] {
  const order = [...heights.keys()].toSorted((a, b) => heights[a] - heights[b] || a - b);
  const spread = [...heights];
  let least = 0;
  order.forEach((index, rank) => {
    spread[index] = clamp(heights[index], least, bottom - gap * (order.length - 1 - rank));
    least = spread[index] + gap;
  });
  return spread;
}
