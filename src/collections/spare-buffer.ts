const SMALL = 1024;
const LARGEST_KEPT = 1 << 16;

/**
 * Keeps one buffer between parses, so that a small input allocates none. A parse that starts while
 * another holds the buffer gets one of its own.
 */
export class SpareBuffer {
  private spare: Int32Array | null = null;

  /** A buffer with arbitrary contents. */
  take(): Int32Array {
    const buffer = this.spare ?? new Int32Array(SMALL);
    this.spare = null;
    return buffer;
  }

  giveBack(buffer: Int32Array): void {
    if (buffer.length <= LARGEST_KEPT) this.spare = buffer;
  }
}
