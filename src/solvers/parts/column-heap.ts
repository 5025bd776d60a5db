/** A binary min-heap of columns by key, then by number. */
export class ColumnHeap {
  size = 0;
  private readonly columns: Int32Array;
  private readonly keys: Float64Array;

  constructor(capacity: number) {
    this.columns = new Int32Array(capacity);
    this.keys = new Float64Array(capacity);
  }

  get top(): number {
    return this.columns[0];
  }

  get topKey(): number {
    return this.keys[0];
  }

  push(column: number, key: number): void {
    const { columns, keys } = this;
    let slot = this.size++;
    while (slot > 0) {
      const parent = (slot - 1) >> 1;
      if (keys[parent] < key || (keys[parent] === key && columns[parent] < column)) break;
      columns[slot] = columns[parent];
      keys[slot] = keys[parent];
      slot = parent;
    }
    columns[slot] = column;
    keys[slot] = key;
  }

  pop(): void {
    this.size--;
    this.replaceTop(this.columns[this.size], this.keys[this.size]);
  }

  replaceTop(column: number, key: number): void {
    this.sink(0, column, key);
  }

  /** Gives every column a fresh key in linear time, and drops those whose key is NaN. */
  rebuild(keyOf: (column: number) => number): void {
    const { columns, keys, size } = this;
    let count = 0;
    for (let slot = 0; slot < size; slot++) {
      columns[count] = columns[slot];
      keys[count] = keyOf(columns[slot]);
      if (!Number.isNaN(keys[count])) count++;
    }
    this.size = count;
    for (let slot = (count >> 1) - 1; slot >= 0; slot--) this.sink(slot, columns[slot], keys[slot]);
  }

  private sink(from: number, column: number, key: number): void {
    const { columns, keys, size } = this;
    let slot = from;
    for (let child = 2 * slot + 1; child < size; child = 2 * slot + 1) {
      const right = child + 1;
      if (
        right < size &&
        (keys[right] < keys[child] || (keys[right] === keys[child] && columns[right] < columns[child]))
      ) {
        child = right;
      }
      if (key < keys[child] || (key === keys[child] && column < columns[child])) break;
      columns[slot] = columns[child];
      keys[slot] = keys[child];
      slot = child;
    }
    columns[slot] = column;
    keys[slot] = key;
  }
}
