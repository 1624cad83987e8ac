// A core is an Earley set without its origins: its items name their origin by slot, and the chart holds
// the slots' values. Sets that differ only in their origins share one core (as in Makarov's YAEP).
import { Interner } from '../collections/interner.js';
import { PairMap } from '../collections/pair-map.js';
import type { SymbolId } from '../grammar/table.js';
import type { Dotted, DottedRules } from './dotted-rules.js';
import { Expectations } from './expectations.js';
import type { Expectation } from './expectations.js';

/** An index into `Cores.words`. */
export type CoreId = number;

export const enum Slot {
  /** The slot of a prediction, whose origin is its own set. */
  Self = -1,
}

/** A core's words: this header, its kernel items, then its Leo entries. */
export const enum Core {
  Expectation,
  KernelWords,
  Kernel,
}

/**
 * A kernel item began in an earlier set and waits for a symbol that is not nulling. They are sorted by
 * that symbol. Completed items are not kept, and predictions are implied by the expectation.
 */
export const enum Item {
  Dotted,
  Slot,
  Size,
}

/**
 * Invariant (Leo 1991): a core has an entry for a symbol only if one item alone waits for it, as the last
 * of a right-recursive rule, and completing that item would complete another such kernel item in turn.
 * The entry names the item at the top of that chain, so a completion costs the same however long it is.
 */
export const enum Leo {
  Symbol,
  TopDotted,
  TopSlot,
  /** The interned `Notices` of the items that the entry skips. */
  Notices,
  Size,
}

/** What events must hear of: a watched symbol and the slot of its origin, or `~symbol` of a nulling one. */
export const enum Notice {
  Symbol,
  Slot,
  Size,
}

export class Cores {
  /** Holds cores, notices, reactions and the seeds of expectations. */
  readonly sequences = new Interner();
  readonly expectations: Expectations;
  readonly noNotices = this.sequences.intern();
  private readonly reactions = new PairMap();

  constructor(readonly grammar: DottedRules) {
    this.expectations = new Expectations(grammar, this.sequences);
  }

  /** Interning anything may replace it. */
  get words(): Int32Array {
    return this.sequences.words;
  }

  /** An estimate of its memory, in 32-bit words. */
  get size(): number {
    return this.sequences.size + this.expectations.size + this.reactions.size;
  }

  expectation(core: CoreId): Expectation {
    return this.expectations.byId[this.words[core + Core.Expectation]];
  }

  kernelEnd(core: CoreId): number {
    return core + Core.Kernel + this.words[core + Core.KernelWords];
  }

  /**
   * The first kernel item that waits for `symbol` or a later one. The search gallops from the end, so that
   * a completion does not pay for the items that wait for terminals, which come first and may be very many.
   */
  firstWaiter(core: CoreId, symbol: SymbolId): number {
    const { words } = this;
    const { postdot } = this.grammar;
    const kernel = core + Core.Kernel;
    let high = words[core + Core.KernelWords] / Item.Size;
    let stride = 1;
    for (; stride <= high && postdot[words[kernel + (high - stride) * Item.Size]] >= symbol; stride *= 2)
      high -= stride;
    let low = Math.max(0, high - stride + 1);
    while (low < high) {
      const middle = (low + high) >> 1;
      if (postdot[words[kernel + middle * Item.Size]] < symbol) low = middle + 1;
      else high = middle;
    }
    return kernel + low * Item.Size;
  }

  /** Fills `found` with the dotted rule and slot of each item that waits for `symbol`; returns the words used. */
  waiters(core: CoreId, symbol: SymbolId, found: number[]): number {
    const { words } = this;
    const { postdot, predictedWaiters, lhs } = this.grammar;
    const end = this.kernelEnd(core);
    let used = 0;
    for (
      let at = this.firstWaiter(core, symbol);
      at < end && postdot[words[at]] === symbol;
      at += Item.Size
    ) {
      found[used++] = words[at + Item.Dotted];
      found[used++] = words[at + Item.Slot];
    }
    const { symbols } = this.expectation(core);
    const predicted = predictedWaiters[symbol];
    for (let i = 0; i < predicted.length; i++) {
      if (symbols[lhs[predicted[i]]] === 0) continue;
      found[used++] = predicted[i];
      found[used++] = Slot.Self;
    }
    return used;
  }

  /** The index of the core's Leo entry for `symbol`, or 0. */
  leoEntry(core: CoreId, symbol: SymbolId): number {
    const { words } = this;
    for (let at = this.kernelEnd(core), end = this.sequences.endOf(core); at < end; at += Leo.Size) {
      if (words[at + Leo.Symbol] === symbol) return at;
    }
    return 0;
  }

  /**
   * Names all that completing `symbol` can read of a core: its waiters, and those of each prediction that
   * would complete in turn. Cores with the same reaction are alike to a step, however else they differ.
   */
  reaction(core: CoreId, symbol: SymbolId): number {
    const known = this.reactions.get(core, symbol);
    if (known !== 0) return known;
    const { canEnd, lhs } = this.grammar;
    const { sequences } = this;
    const symbols = [symbol];
    const found: number[] = [];
    for (let i = 0; i < symbols.length; i++) {
      const entry = this.leoEntry(core, symbols[i]);
      const used = entry === 0 ? this.waiters(core, symbols[i], found) : 0;
      sequences.push(used);
      if (entry !== 0) for (let word = 0; word < Leo.Size; word++) sequences.push(this.words[entry + word]);
      for (let at = 0; at < used; at += Item.Size) {
        const dotted: Dotted = found[at + Item.Dotted];
        sequences.push(dotted);
        sequences.push(found[at + Item.Slot]);
        const completes = found[at + Item.Slot] === Slot.Self && canEnd[dotted + 1] === 1;
        if (completes && !symbols.includes(lhs[dotted])) symbols.push(lhs[dotted]);
      }
    }
    return this.reactions.add(core, symbol, sequences.intern());
  }
}
