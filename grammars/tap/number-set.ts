// Few enough for a word to be a small integer in every engine.
const BITS = 30;

/** The numbers that test points have had. It takes no memory while they count up from 1, else a bit each. */
export class NumberSet {
  /** All from 1 to this are members. */
  private run = 0;
  private words: Map<number, number> | null = null;

  /** Returns whether the number is new. */
  add(number: number): boolean {
    if (number >= 1 && number <= this.run) return false;
    if (this.words === null && number === this.run + 1) {
      this.run++;
      return true;
    }
    this.words ??= new Map();
    const index = Math.floor(number / BITS);
    const word = this.words.get(index) ?? 0;
    const bit = 1 << (number % BITS);
    this.words.set(index, word | bit);
    return (word & bit) === 0;
  }
}
