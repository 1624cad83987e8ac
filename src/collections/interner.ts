import { grown } from './int-list.js';
import { hash, PairMap } from './pair-map.js';

/**
 * Stores each distinct sequence of integers once, and names it by the index of its first word, which is
 * never 0. The word before that is its length. A sequence is built in place: `push` its words, then `intern`.
 */
export class Interner {
  /** Growth replaces it: read it again after a push. */
  words: Int32Array = new Int32Array(256);
  /** (hash, number of earlier sequences with that hash) -> sequence */
  private readonly byHash = new PairMap();
  private draft = 1;
  private end = 1;

  /** Its memory, in 32-bit words. */
  get size(): number {
    return this.end + this.byHash.size;
  }

  push(value: number): void {
    if (this.end + 1 >= this.words.length) this.words = grown(this.words, 0);
    this.words[this.end++] = value;
  }

  /** The name of the sequence pushed since the last call. */
  intern(): number {
    if (this.end + 1 >= this.words.length) this.words = grown(this.words, 0);
    const { words, draft, end } = this;
    const length = end - draft;
    let code = length;
    for (let at = draft; at < end; at++) code = hash(code, words[at]) | 0;

    let collisions = 0;
    for (let known; (known = this.byHash.get(code, collisions)) !== 0; collisions++) {
      if (words[known - 1] !== length) continue;
      let same = 0;
      while (same < length && words[known + same] === words[draft + same]) same++;
      if (same === length) {
        this.end = draft;
        return known;
      }
    }
    words[draft - 1] = length;
    this.draft = this.end = end + 1;
    return this.byHash.add(code, collisions, draft);
  }

  of(values: readonly number[]): number {
    for (let i = 0; i < values.length; i++) this.push(values[i]);
    return this.intern();
  }

  /** The index after the last word of a sequence. */
  endOf(sequence: number): number {
    return sequence + this.words[sequence - 1];
  }
}
