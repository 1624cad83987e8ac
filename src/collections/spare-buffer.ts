const SMALL = 1024;
const LARGEST_HELD = 1 << 16;

/**
 * Keeps buffers between parses: a small one, so that a short input allocates none; and a large one until the
 * next full collection, since fresh pages cost more than filling them. Their contents are arbitrary.
 * A parse that starts while another holds them gets its own.
 */
export class SpareBuffer {
  private small: Int32Array | null = null;
  private large: WeakRef<Int32Array> | null = null;

  take(): Int32Array {
    const buffer = this.small ?? new Int32Array(SMALL);
    this.small = null;
    return buffer;
  }

  /** Trades a buffer for one of at least `length` words that begins with the same. It is no longer than `most`. */
  enlarge(buffer: Int32Array, length: number, most: number = 2 * length): Int32Array {
    let larger = length > LARGEST_HELD ? this.large?.deref() : undefined;
    if (larger && larger.length >= length && larger.length <= most) this.large = null;
    else larger = new Int32Array(length);
    larger.set(buffer);
    if (buffer.length <= LARGEST_HELD) this.small = buffer;
    return larger;
  }

  giveBack(buffer: Int32Array): void {
    if (buffer.length <= LARGEST_HELD) this.small = buffer;
    else this.large = new WeakRef(buffer);
  }
}
