import type { SymbolId } from '../grammar/table.js';
import type { Closer, Sets } from './close.js';
import { Item, Leo, Notice, Slot } from './cores.js';
import type { CoreId, Cores } from './cores.js';
import { Postdot } from './dotted-rules.js';
import type { Dotted } from './dotted-rules.js';
import type { Expectation } from './expectations.js';
import { findShortcut } from './leo.js';
import type { Shortcut } from './leo.js';
import { Entry } from './worklist.js';
import type { SetId } from './worklist.js';

/** Turns the entries that `Closer` found into a core and the origins for its slots. */
export class SetBuilder {
  /** By slot. */
  readonly origins: SetId[] = [];
  readonly addresses: number[] = [];
  /** The interned `Notice`s of the watched symbols that completed. */
  completions = 0;
  private readonly slots = new Map<number, number>();
  private readonly kernel: Dotted[] = [];
  private readonly seeds: SymbolId[] = [];
  private readonly notices: number[] = [];
  private readonly inKernelOrder: (a: Dotted, b: Dotted) => number;

  constructor(
    private readonly cores: Cores,
    private readonly closer: Closer,
  ) {
    const { postdot } = cores.grammar;
    this.inKernelOrder = (a, b) => postdot[a] - postdot[b] || a - b;
  }

  /** The core of the set before the first token. */
  first(): CoreId {
    const { expectations, sequences, grammar } = this.cores;
    const { id } = expectations.of([grammar.acceptSymbol], grammar.nullable[grammar.table.start] === 1);
    return sequences.of([id, 0]);
  }

  build(sets: Sets): CoreId {
    const { cores, closer, kernel } = this;
    const { sequences } = cores;
    const { words } = closer.worklist.entries;
    const expectation = this.sortKernel(sets);
    // This asks the last questions, and only then is it known whether slots go by address or by set.
    const shortcuts = this.findShortcuts(sets, expectation);

    this.slots.clear();
    this.origins.length = this.addresses.length = 0;
    const kernelWords = this.assignKernelSlots();
    const leoWords = shortcuts.length === 0 ? [] : this.encode(shortcuts);
    // Evaluation finds the foot of each chain by its slot.
    for (const cause of closer.leoCauses) this.slotOf(cause);
    this.completions = this.noteCompletions(sets);

    sequences.push(expectation.id);
    sequences.push(kernelWords);
    for (let i = 0; i < kernel.length; i++) {
      for (
        let entry = closer.worklist.latest(kernel[i]);
        entry !== Entry.None;
        entry = words[entry + Entry.Twin]
      ) {
        sequences.push(kernel[i]);
        sequences.push(this.slotOf(entry));
      }
    }
    return sequences.of(leoWords);
  }

  /** The slot that holds the origin of an entry. */
  slotOf(entry: number): number {
    const { words } = this.closer.worklist.entries;
    return this.keep(words[entry + Entry.Origin], words[entry + Entry.Address]);
  }

  private keep(origin: SetId, address: number): number {
    // Two addresses that happen to hold one set here may not do so when a cached step is replayed.
    const key = this.closer.questions.complete ? address : origin;
    let slot = this.slots.get(key);
    if (slot === undefined) {
      this.slots.set(key, (slot = this.origins.length));
      this.origins.push(origin);
      this.addresses.push(address);
    }
    return slot;
  }

  private isKernel(code: number): boolean {
    const { count, postdot, nulling } = this.cores.grammar;
    return code < count && postdot[code] !== Postdot.End && nulling[postdot[code]] === 0;
  }

  /** Puts the distinct dotted rules of the kernel in order, and returns what they predict. */
  private sortKernel(sets: Sets): Expectation {
    const { cores, closer, kernel, seeds } = this;
    const { count, postdot, accepted, hasNulledEvents } = cores.grammar;
    const { words, length } = closer.worklist.entries;
    kernel.length = seeds.length = 0;
    for (let entry = 0; entry < length; entry += Entry.Size) {
      const code = words[entry + Entry.Code];
      if (words[entry + Entry.Twin] !== Entry.None) continue;
      if (this.isKernel(code)) kernel.push(code);
      else if (hasNulledEvents && code < count && postdot[code] !== Postdot.End) seeds.push(postdot[code]);
    }
    if (hasNulledEvents) this.eachSkipped(sets, (symbol) => symbol < 0 && seeds.push(~symbol));
    if (kernel.length > 1) kernel.sort(this.inKernelOrder);
    for (let i = 0; i < kernel.length; i++) {
      if (i === 0 || postdot[kernel[i]] !== postdot[kernel[i - 1]]) seeds.push(postdot[kernel[i]]);
    }
    return cores.expectations.of(seeds, closer.worklist.latest(accepted) !== Entry.None);
  }

  /** Numbers the slots outermost first, which keeps them alike in like contexts. Returns the kernel's size. */
  private assignKernelSlots(): number {
    const { words, length } = this.closer.worklist.entries;
    let size = 0;
    for (let entry = length - Entry.Size; entry >= 0; entry -= Entry.Size) {
      if (!this.isKernel(words[entry + Entry.Code])) continue;
      this.slotOf(entry);
      size += Item.Size;
    }
    return size;
  }

  private findShortcuts(sets: Sets, { symbols }: Expectation): Shortcut[] {
    const { cores, closer, kernel } = this;
    const { postdot, lhs, leoEligible, predictedWaiters } = cores.grammar;
    const { words } = closer.worklist.entries;
    const shortcuts: Shortcut[] = [];
    for (let i = 0; i < kernel.length; i++) {
      const base = kernel[i];
      if (leoEligible[base] === 0) continue;
      const symbol = postdot[base];
      const entry = closer.worklist.latest(base);
      const hasRival =
        words[entry + Entry.Twin] !== Entry.None ||
        (i > 0 && postdot[kernel[i - 1]] === symbol) ||
        (i + 1 < kernel.length && postdot[kernel[i + 1]] === symbol) ||
        predictedWaiters[symbol].some((dotted) => symbols[lhs[dotted]] === 1);
      if (hasRival) continue;
      const from = { origin: words[entry + Entry.Origin], address: words[entry + Entry.Address] };
      const shortcut = findShortcut(cores, sets, closer.questions, base, from);
      if (shortcut) shortcuts.push(shortcut);
    }
    return shortcuts;
  }

  private encode(shortcuts: readonly Shortcut[]): number[] {
    const { sequences } = this.cores;
    const words: number[] = [];
    for (const { symbol, topDotted, top, skipped } of shortcuts) {
      const at = words.length;
      words[at + Leo.Symbol] = symbol;
      words[at + Leo.TopDotted] = topDotted;
      words[at + Leo.TopSlot] = this.keep(top.origin, top.address);
      for (const [noticed, { origin, address }] of [...skipped].sort(([a], [b]) => a - b)) {
        sequences.push(noticed);
        sequences.push(noticed < 0 ? Slot.Self : this.keep(origin, address));
      }
      words[at + Leo.Notices] = sequences.intern();
    }
    return words;
  }

  private noteCompletions(sets: Sets): number {
    const { cores, closer, notices } = this;
    const { count, watched, table } = cores.grammar;
    if (table.events.length === 0) return cores.noNotices;
    const { words, length } = closer.worklist.entries;
    notices.length = 0;
    for (let entry = 0; entry < length; entry += Entry.Size) {
      const symbol = words[entry + Entry.Code] - count;
      if (symbol >= 0 && watched[symbol]) notices.push(symbol, this.slotOf(entry));
    }
    this.eachSkipped(sets, (symbol, slot, cause) => {
      if (symbol < 0) return;
      const register = closer.questions.registerOf(words[cause + Entry.Address]);
      const origin = sets.originOf(words[cause + Entry.Origin], slot);
      notices.push(symbol, this.keep(origin, closer.questions.address(register, slot)));
    });
    return cores.sequences.of(notices);
  }

  /** Visits the notices of each Leo entry that the step used. A slot is one of the origin of `cause`. */
  private eachSkipped(sets: Sets, visit: (symbol: number, slot: number, cause: number) => void): void {
    const { cores, closer } = this;
    const entries = closer.worklist.entries.words;
    for (const cause of closer.leoCauses) {
      const core = sets.coreOf(entries[cause + Entry.Origin]);
      const leo = cores.leoEntry(core, entries[cause + Entry.Code] - cores.grammar.count);
      const notices = cores.words[leo + Leo.Notices];
      for (let at = notices; at < cores.sequences.endOf(notices); at += Notice.Size) {
        visit(cores.words[at + Notice.Symbol], cores.words[at + Notice.Slot], cause);
      }
    }
  }
}
