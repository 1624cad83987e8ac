import { SpareBuffer } from '../collections/spare-buffer.js';
import type { Token } from '../lexer/tokens.js';
import type { Budget } from './budget.js';
import { copyOrigins, findStep, seal } from './cached-step.js';
import type { Detail, Sets } from './close.js';
import { Slot } from './cores.js';
import type { CoreId } from './cores.js';
import type { Expectation } from './expectations.js';
import { Locations } from './locations.js';
import { Cell, Step } from './step-cache.js';
import type { StepCache } from './step-cache.js';
import type { SetId } from './worklist.js';

/** The set before the first token. */
export const FIRST_SET: SetId = 2;

const spare = new SpareBuffer();

/** The Earley sets of one parse, one after another in one array. See `Cell` for the layout. */
export class Chart implements Sets {
  /** Growth replaces it: read it again after a step. */
  words: Int32Array = spare.take();
  last: SetId = FIRST_SET;
  /** The number of tokens read: the location of `last`. */
  location = 0;
  /** No walk goes back past this set. Before it, a stream keeps only the sets that open rules began in. */
  floor: SetId = FIRST_SET;
  /** Offsets in the chart count from here, so that a stream of any length fits 32 bits. */
  base = 0;
  /** Where the text written so far ends, from `base`. It guides growth. */
  textEnd = 0;
  private index: Locations | null = null;

  constructor(
    public cache: StepCache,
    private readonly budget: Pick<Budget, 'spend'>,
  ) {
    this.words[FIRST_SET + Cell.End] = 0;
    this.words[FIRST_SET + Cell.Step] = cache.firstStep;
  }

  get locations(): Locations {
    return (this.index ??= new Locations(FIRST_SET, 0, null));
  }

  set locations(index: Locations) {
    this.index = index;
  }

  get floorLocation(): number {
    return this.index?.first ?? 0;
  }

  locationOf(set: SetId): number {
    return this.locations.locationOf(this, set);
  }

  /** Drops the sets after `last`, whose location is given. */
  truncate(last: SetId, location: number): void {
    this.last = last;
    this.location = location;
    this.index?.truncate(location);
  }

  /** Lets another parse have the memory. The chart must not be used again. */
  release(): void {
    spare.giveBack(this.words);
  }

  /** Becomes a copy of a chart that has forgotten nothing. */
  copy(other: Chart): void {
    this.release();
    this.words = other.words.slice(0, other.last + Cell.Overhead);
    this.cache = other.cache;
    this.base = other.base;
    this.truncate(other.last, other.location);
  }

  /** One of the `Step` fields of the step that made a set. */
  stepField(set: SetId, field: Step): number {
    return this.cache.nodes.words[this.words[set + Cell.Step] + field];
  }

  coreOf(set: SetId): CoreId {
    return this.stepField(set, Step.Core);
  }

  originOf(set: SetId, slot: number): SetId {
    return slot === Slot.Self ? set : this.words[set + Cell.Origins - slot];
  }

  expectationOf(set: SetId): Expectation {
    return this.cache.cores.expectations.byId[this.stepField(set, Step.Expectation)];
  }

  before(set: SetId): SetId {
    return set - this.stepField(set, Step.SetSize);
  }

  /** Where the token that made a set ends. */
  endOf(set: SetId): number {
    return this.base + this.words[set + Cell.End];
  }

  /** Where the token after a set starts. For the last set, see `markEnd`. */
  startAfter(set: SetId): number {
    return this.base + this.words[set + Cell.NextStart];
  }

  /** Says where the input ends, which is where a nulled symbol after the last token stands. */
  markEnd(offset: number): void {
    this.words[this.last + Cell.NextStart] = offset - this.base;
  }

  /** Finds again the entries of a set after the floor, and leaves them in the cache's `closer`. */
  replay(set: SetId, detail: Detail): void {
    const { closer, tokens } = this.cache;
    closer.close(this, this.before(set), tokens.terminalsOf(this.stepField(set, Step.Token)), detail);
  }

  /** Adds the set after an acceptable token, whose offsets count from `base`. Returns its step. */
  read(token: Token, start: number, end: number): number {
    const { cache, last: previous } = this;
    const { nodes, edges, registers } = cache;
    let step: number;
    do step = findStep(this.words, nodes.words, edges.entries, registers, previous, token);
    while (step === 0 && cache.alias());
    const isKnown = step !== 0;
    if (!isKnown) {
      step = cache.learn(this, previous, token);
      this.budget.spend(cache.work);
    }

    const set = previous + nodes.words[step + Step.SetSize];
    const words = set + Cell.NextValue < this.words.length ? this.words : this.grow(set, end);
    if (isKnown) copyOrigins(words, nodes.words, registers, step, set);
    else cache.builder.origins.forEach((origin, slot) => (words[set + Cell.Origins - slot] = origin));
    seal(words, previous, set, step, start, end);
    this.last = set;
    this.location++;
    return step;
  }

  /** Makes room for `set`, and for the rest of the text if it is like the text up to `end`. */
  private grow(set: SetId, end: number): Int32Array {
    const needed = set + Cell.Overhead;
    const projected = needed * Math.max(1.2, end > 0 ? (1.05 * this.textEnd) / end : 0);
    // A short sample is a poor guide, so one step multiplies the size by 32 at most.
    const length = Math.ceil(Math.min(projected, 32 * needed));
    return (this.words = spare.enlarge(this.words, length, 2 * projected));
  }
}
