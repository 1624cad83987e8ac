const enum Entry {
  First,
  Second,
  Value,
  // Four words, so that an entry never straddles a cache line and its index is a shift.
  Size = 4,
}

/** A hash map from two 32-bit integers to a third. Values are never 0, which stands for "absent". */
export class PairMap {
  /** For `lookUp`. Growth replaces it. */
  entries = new Int32Array(256 * Entry.Size);
  private count = 0;

  /** Its memory, in 32-bit words. */
  get size(): number {
    return this.entries.length;
  }

  get(first: number, second: number): number {
    return lookUp(this.entries, first, second);
  }

  /** The pair must be absent. Returns `value`. */
  add(first: number, second: number, value: number): number {
    if (++this.count * 3 * Entry.Size > this.entries.length) this.grow();
    this.place(first, second, value);
    return value;
  }

  private place(first: number, second: number, value: number): void {
    const { entries } = this;
    const mask = entries.length - Entry.Size;
    let at = hash(first, second) & mask;
    while (entries[at + Entry.Value] !== 0) at = (at + Entry.Size) & mask;
    entries[at + Entry.First] = first;
    entries[at + Entry.Second] = second;
    entries[at + Entry.Value] = value;
  }

  private grow(): void {
    const old = this.entries;
    this.entries = new Int32Array(2 * old.length);
    for (let at = 0; at < old.length; at += Entry.Size) {
      const value = old[at + Entry.Value];
      if (value !== 0) this.place(old[at + Entry.First], old[at + Entry.Second], value);
    }
  }
}

/** `PairMap.get`, for loops that hold the entries themselves. */
export function lookUp(entries: Int32Array, first: number, second: number): number {
  const mask = (entries.length - Entry.Size) | 0;
  for (let at = hash(first, second) & mask; ; at = (at + Entry.Size) & mask) {
    const value = entries[at | Entry.Value];
    if (((entries[at] ^ first) | (entries[at | Entry.Second] ^ second)) === 0 || value === 0) return value;
  }
}

/** Mixes two integers so that every bit of the result depends on both. */
export function hash(first: number, second: number): number {
  const mixed = (Math.imul(first, -0x61c8864f) + Math.imul(second, -0x7a143595)) | 0;
  return mixed ^ (mixed >> 15);
}
