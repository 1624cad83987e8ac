/** A copy of `words` with room for at least `needed` of them. */
export function grown(words: Int32Array, needed: number): Int32Array {
  const larger = new Int32Array(Math.max(needed, 2 * words.length));
  larger.set(words);
  return larger;
}

/** A growing list of 32-bit integers. Growth replaces `words`: read it again after an add. */
export class IntList {
  words: Int32Array = new Int32Array(256);
  length = 0;

  push(value: number): void {
    if (this.length === this.words.length) this.words = grown(this.words, 0);
    this.words[this.length++] = value;
  }

  /** Appends `count` words for the caller to fill, and returns the index of the first. */
  extend(count: number): number {
    const first = this.length;
    this.length += count;
    if (this.length > this.words.length) this.words = grown(this.words, this.length);
    return first;
  }
}
