/** Binary search: the first index in [0, count) at which `isPast` holds, or `count`. It must stay true after that. */
export function firstIndex(count: number, isPast: (index: number) => boolean): number {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isPast(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

export const clamp = (value: number, low: number, high: number) => Math.max(low, Math.min(high, value));

export const indices = (count: number) => Array.from({ length: count }, (_, index) => index);
