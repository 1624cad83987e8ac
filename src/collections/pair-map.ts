const enum Entry {
  First,
  Second,
  Value,
  // Four words, so that an entry never straddles a cache line and its index is a shift.
  Size = 4,
}

/** A hash map from two 32-bit integers to a third. Values are never 0, which stands for "absent". */
export class PairMap {
  private entries = new Int32Array(64 * Entry.Size);
  private mask = 63 * Entry.Size;
  private count = 0;

  /** Its memory, in 32-bit words. */
  get size(): number {
    return this.entries.length;
  }

  get(first: number, second: number): number {
    const { entries, mask } = this;
    for (let at = hash(first, second) & mask; ; at = (at + Entry.Size) & mask) {
      const value = entries[at + Entry.Value];
      if (entries[at + Entry.First] === first && entries[at + Entry.Second] === second) return value;
      if (value === 0) return 0;
    }
  }

  /** The pair must be absent. Returns `value`. */
  add(first: number, second: number, value: number): number {
    if (++this.count * 3 * Entry.Size > this.entries.length) this.grow();
    this.place(first, second, value);
    return value;
  }

  private place(first: number, second: number, value: number): void {
    const { entries, mask } = this;
    let at = hash(first, second) & mask;
    while (entries[at + Entry.Value] !== 0) at = (at + Entry.Size) & mask;
    entries[at + Entry.First] = first;
    entries[at + Entry.Second] = second;
    entries[at + Entry.Value] = value;
  }

  private grow(): void {
    const old = this.entries;
    this.entries = new Int32Array(2 * old.length);
    this.mask = this.entries.length - Entry.Size;
    for (let at = 0; at < old.length; at += Entry.Size) {
      const value = old[at + Entry.Value];
      if (value !== 0) this.place(old[at + Entry.First], old[at + Entry.Second], value);
    }
  }
}

/** Mixes two integers so that every bit of the result depends on both. */
export function hash(first: number, second: number): number {
  const mixed = Math.imul(first, 0x9e3779b1 | 0) + Math.imul(second, 0x85ebca6b | 0);
  return mixed ^ (mixed >> 15);
}
