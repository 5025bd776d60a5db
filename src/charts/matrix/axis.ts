import { clamp, indices } from '../../core/numbers';

/** A zoom along one direction: pixels are multiplied by `k`, then shifted. */
export interface Stretch {
  k: number;
  shift: number;
}

export const UNSTRETCHED: Stretch = { k: 1, shift: 0 };

/** Places rows or columns in slots of one size along a side of the matrix. Without `items`, each has the slot of its index. */
export class Axis {
  constructor(
    readonly count: number,
    /** Of one slot, in pixels. */
    readonly size: number,
    readonly length: number,
    private readonly items?: readonly number[],
    private readonly start = 0,
  ) {}

  stretched({ k, shift }: Stretch): Axis {
    return new Axis(this.count, k * this.size, this.length, this.items, k * this.start + shift);
  }

  itemAt(slot: number): number {
    return this.items ? this.items[slot] : slot;
  }

  slotOf(item: number | undefined): number | undefined {
    const slot = item !== undefined && this.items ? this.items.indexOf(item) : item;
    return slot === -1 ? undefined : slot;
  }

  centre(slot: number): number {
    return this.start + (slot + 0.5) * this.size;
  }

  /** Where the last slot ends, or the plot does. */
  get reach(): number {
    return Math.min(this.length, this.start + this.count * this.size);
  }

  slotAt(pixel: number): number {
    return clamp(Math.floor((pixel - this.start) / this.size), 0, this.count - 1);
  }

  /** The slots in view: the first, and the one past the last. */
  visible(): [number, number] {
    return [this.slotAt(0), this.slotAt(this.length - 1e-6) + 1];
  }

  /** The slots that are wholly in view, or none if a slot is smaller than `leastSize`. */
  wholeSlots(leastSize: number): number[] {
    const [first, end] = this.visible();
    const margin = 0.45 * this.size;
    return indices(this.size >= leastSize ? end - first : 0)
      .map((offset) => first + offset)
      .filter((slot) => this.centre(slot) >= margin && this.centre(slot) <= this.length - margin);
  }
}
