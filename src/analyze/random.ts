/** A seeded source of choices: a Weyl sequence, scrambled by MurmurHash3's finalizer. */
export class Random {
  private state: number;

  constructor(seed: number) {
    // Through its digits, so that seeds which differ only beyond 32 bits, or in a fraction, still differ.
    this.state = [...String(seed)].reduce((hash, digit) => scramble(hash + digit.charCodeAt(0)), 0);
  }

  /** At least 0, and less than 1. */
  fraction(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    return (scramble(this.state) >>> 0) / 2 ** 32;
  }

  /** A whole number from 0 to `most`. */
  upTo(most: number): number {
    return Math.floor(this.fraction() * (most + 1));
  }

  pick<T>(items: readonly T[], weightOf: (item: T) => number = () => 1): T {
    const weights = items.map(weightOf);
    let left = this.fraction() * weights.reduce((sum, weight) => sum + weight);
    return items.find((_, i) => (left -= weights[i]) < 0) ?? items[0];
  }
}

function scramble(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}
