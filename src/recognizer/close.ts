// The one Earley algorithm: scan, complete, step over nullables (Aycock and Horspool 2002), and take Leo's
// short cut (1991). Everything else either caches its result or runs it again to see the links.
import type { SymbolId } from '../grammar/table.js';
import { Item, Leo, Slot } from './cores.js';
import type { CoreId, Cores } from './cores.js';
import { Postdot } from './dotted-rules.js';
import { Address, Questions } from './questions.js';
import { Entry, LinkKind, Worklist } from './worklist.js';
import type { SetId } from './worklist.js';

/** All that a step may read of the chart. */
export interface Sets {
  coreOf(set: SetId): CoreId;
  originOf(set: SetId, slot: number): SetId;
}

export const enum Detail {
  /** Just the entries. */
  Entries,
  /** The entries, and how each came about. */
  Links,
  /** Every entry of the textbook set, those that Leo would skip included. */
  Unabridged,
}

/** Finds the entries of the next set. Its results hold until it runs again; it calls no code of the user's. */
export class Closer {
  readonly worklist: Worklist;
  readonly questions: Questions;
  /** The completions that set off a Leo chain. */
  readonly leoCauses: number[] = [];
  /** How many times an entry was found, anew or again. */
  work = 0;
  private detail = Detail.Entries;
  private readonly found: number[] = [];

  constructor(
    private readonly cores: Cores,
    questionBudget: number,
  ) {
    this.worklist = new Worklist(cores.grammar.count + cores.grammar.symbolCount);
    this.questions = new Questions(questionBudget);
  }

  close(sets: Sets, previous: SetId, terminals: readonly SymbolId[], detail: Detail): void {
    const { count, postdot, lhs, nullable, accepted } = this.cores.grammar;
    const { entries } = this.worklist;
    this.worklist.clear();
    this.questions.clear();
    this.leoCauses.length = this.work = 0;
    this.detail = detail;

    for (let i = 0; i < terminals.length; i++) this.advance(sets, previous, 0, terminals[i], Entry.None);
    for (let entry = 0; entry < entries.length; entry += Entry.Size) {
      const code = entries.words[entry + Entry.Code];
      if (code >= count) this.complete(sets, entry, code - count);
      else if (postdot[code] === Postdot.End) {
        if (code !== accepted) this.derive(count + lhs[code], entry, LinkKind.Reduced);
      } else if (nullable[postdot[code]] === 1) this.derive(code + 1, entry, LinkKind.Nulled);
    }
  }

  private complete(sets: Sets, entry: number, symbol: SymbolId): void {
    const { cores, questions } = this;
    const { words } = this.worklist.entries;
    const origin = words[entry + Entry.Origin];
    const address = words[entry + Entry.Address];
    const core = sets.coreOf(origin);
    const register =
      words[entry + Entry.Covered] === 1
        ? questions.registerOf(address)
        : questions.askReaction(address, symbol, core);

    const leo = this.detail === Detail.Unabridged ? 0 : cores.leoEntry(core, symbol);
    if (leo === 0) return this.advance(sets, origin, register, symbol, entry);
    const slot = cores.words[leo + Leo.TopSlot];
    const top = this.add(
      cores.words[leo + Leo.TopDotted],
      sets.originOf(origin, slot),
      questions.address(register, slot),
      0,
    );
    this.leoCauses.push(entry);
    if (this.detail === Detail.Links) this.worklist.link(top, LinkKind.Leo, entry, 0);
  }

  /** Moves the dot of each item of `set` that waits for `symbol`. */
  private advance(sets: Sets, set: SetId, register: number, symbol: SymbolId, cause: number): void {
    const { found, questions } = this;
    const used = this.cores.waiters(sets.coreOf(set), symbol, found);
    for (let at = 0; at < used; at += Item.Size) {
      const slot = found[at + Item.Slot];
      const address = questions.address(register, slot);
      const entry = this.add(
        found[at + Item.Dotted] + 1,
        sets.originOf(set, slot),
        address,
        slot === Slot.Self ? 1 : 0,
      );
      if (this.detail === Detail.Links) this.worklist.link(entry, LinkKind.Advanced, cause, slot);
    }
  }

  /** Adds an entry with the origin of its cause. */
  private derive(code: number, cause: number, kind: LinkKind): void {
    const { words } = this.worklist.entries;
    const origin = words[cause + Entry.Origin];
    const entry = this.add(code, origin, words[cause + Entry.Address], words[cause + Entry.Covered]);
    if (this.detail === Detail.Links) this.worklist.link(entry, kind, cause, 0);
  }

  private add(code: number, origin: SetId, address: number, covered: number): number {
    this.work++;
    if (this.questions.complete && address !== Address.Previous) this.compareWithTwins(code, origin, address);
    return this.worklist.add(code, origin, address, covered);
  }

  /** Whether an entry is new depends on whether its origin is that of another with its code. */
  private compareWithTwins(code: number, origin: SetId, address: number): void {
    const { worklist, questions } = this;
    const { words } = worklist.entries;
    for (let twin = worklist.latest(code); twin !== Entry.None; twin = words[twin + Entry.Twin]) {
      const same = words[twin + Entry.Origin] === origin;
      questions.askSame(address, words[twin + Entry.Address], same);
      if (same || !questions.complete) return;
    }
  }
}
