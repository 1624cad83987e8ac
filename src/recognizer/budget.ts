/** Bounds on one parse. Going past one is a `LimitError`. */
export interface Limits {
  /**
   * Units of work: one for a token whose step is cached, one for each item found otherwise, and more for
   * what also takes memory. The default is 250 million, and 200 more for each character read.
   */
  readonly work?: number;
  /** Time from the start of the parse. No limit by default. */
  readonly milliseconds?: number;
  /**
   * How often handlers may read, seek or restore without getting any further in the text.
   * The default is 10,000, and 4 more for each token read before and each character gone back.
   */
  readonly standstill?: number;
  /** The characters that a stream may hold while no item is certain. The default is 2^28. */
  readonly held?: number;
}

export const PARSE_LIMITS: readonly (keyof Limits)[] = ['work', 'milliseconds', 'standstill', 'held'];

const DEFAULT_WORK = 250e6;
const WORK_PER_CHARACTER = 200;
const WORK_BETWEEN_CLOCK_READINGS = 1000;

export interface Spender {
  /** How far the parse has come, in characters. */
  readonly progress: number;
  overBudget(limit: 'work' | 'milliseconds', allowed: number): never;
}

/** Counts the work of one parse. */
export class Budget {
  spent = 0;
  private nextCheck: number;
  private readonly deadline: number;

  constructor(
    private readonly limits: Limits | undefined,
    private readonly spender: Spender,
  ) {
    this.deadline = limits?.milliseconds === undefined ? Infinity : performance.now() + limits.milliseconds;
    this.nextCheck = limits ? 0 : DEFAULT_WORK;
  }

  spend(work: number): void {
    if ((this.spent += work) > this.nextCheck) this.check();
  }

  /** Takes back work that stood for memory, now freed. Its time still counts. */
  refund(work: number): void {
    this.spent -= work;
    this.nextCheck -= work;
  }

  private check(): void {
    const { limits, spender } = this;
    const allowed = limits?.work ?? DEFAULT_WORK + WORK_PER_CHARACTER * spender.progress;
    if (this.spent > allowed) spender.overBudget('work', allowed);
    this.nextCheck = allowed;
    if (this.deadline === Infinity) return;
    if (performance.now() > this.deadline) spender.overBudget('milliseconds', limits!.milliseconds!);
    this.nextCheck = Math.min(allowed, this.spent + WORK_BETWEEN_CLOCK_READINGS);
  }
}
