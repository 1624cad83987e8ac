/**
 * Counts through all the ways to make a series of choices, where each may decide which follow. A pass must
 * ask the same questions as the one before for as long as it gets the same answers. The last choice turns fastest.
 */
export class Odometer {
  private readonly picked: number[] = [];
  private readonly offered: number[] = [];
  private next = 0;

  pick<T>(options: readonly T[]): T {
    if (options.length === 1) return options[0];
    if (this.next === this.picked.length) {
      this.picked.push(0);
      this.offered.push(options.length);
    }
    return options[this.picked[this.next++]];
  }

  /** Ends a pass. Returns whether there is another to make. */
  advance(): boolean {
    const { picked, offered } = this;
    this.next = 0;
    while (picked.length > 0 && ++picked[picked.length - 1] === offered[picked.length - 1]) {
      picked.pop();
      offered.pop();
    }
    return picked.length > 0;
  }
}
