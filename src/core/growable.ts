type Numbers = Int32Array | Float64Array | Uint8Array;

export class Growable<T extends Numbers> {
  length = 0;
  /** May be longer than `length`, and is replaced when it grows. */
  data: T;

  constructor(private readonly Kind: new (length: number) => T) {
    this.data = new Kind(64);
  }

  push(value: number): void {
    if (this.length === this.data.length) this.reserve(this.length + 1);
    this.data[this.length++] = value;
  }

  append(values: ArrayLike<number>): void {
    this.reserve(this.length + values.length);
    this.data.set(values, this.length);
    this.length += values.length;
  }

  view(): T {
    return this.data.subarray(0, this.length) as T;
  }

  copy(): T {
    return this.data.slice(0, this.length) as T;
  }

  private reserve(length: number): void {
    if (length <= this.data.length) return;
    const larger = new this.Kind(Math.max(length, 2 * this.data.length));
    larger.set(this.data);
    this.data = larger;
  }
}
