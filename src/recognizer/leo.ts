import type { SymbolId } from '../grammar/table.js';
import type { Sets } from './close.js';
import { Item, Leo, Notice, Slot } from './cores.js';
import type { Cores } from './cores.js';
import { Postdot } from './dotted-rules.js';
import type { Dotted } from './dotted-rules.js';
import type { Questions } from './questions.js';
import type { SetId } from './worklist.js';

/** A set, and how the step reaches it. */
export interface Reached {
  readonly origin: SetId;
  readonly address: number;
}

/** A Leo entry whose sets have no slots yet. */
export interface Shortcut {
  readonly symbol: SymbolId;
  readonly topDotted: Dotted;
  readonly top: Reached;
  /** By `Notice.Symbol`: the origin of the outermost completion that is skipped. */
  readonly skipped: Map<number, Reached>;
}

/**
 * The Leo entry for an item that alone waits for the last symbol of a right-recursive rule, or null if
 * completing it leads to no other such kernel item.
 */
export function findShortcut(
  cores: Cores,
  sets: Sets,
  questions: Questions,
  base: Dotted,
  from: Reached,
): Shortcut | null {
  const { postdot, lhs, leoEligible, watched, hasNulledEvents } = cores.grammar;
  const core = sets.coreOf(from.origin);
  const register = questions.askReaction(from.address, lhs[base], core);
  const reach = (slot: number): Reached => ({
    origin: sets.originOf(from.origin, slot),
    address: questions.address(register, slot),
  });
  const symbol = postdot[base];
  const skipped = new Map<number, Reached>();
  const found: number[] = [];

  for (let dotted = base; ; dotted = found[Item.Dotted]) {
    if (watched[lhs[dotted]]) skipped.set(lhs[dotted], from);
    for (let tail = dotted + 1; hasNulledEvents && postdot[tail] !== Postdot.End; tail++) {
      skipped.set(~postdot[tail], from);
    }
    const above = cores.leoEntry(core, lhs[dotted]);
    if (above !== 0) {
      const { words, sequences } = cores;
      const notices = words[above + Leo.Notices];
      for (let at = notices; at < sequences.endOf(notices); at += Notice.Size) {
        skipped.set(words[at + Notice.Symbol], reach(words[at + Notice.Slot]));
      }
      return {
        symbol,
        topDotted: words[above + Leo.TopDotted],
        top: reach(words[above + Leo.TopSlot]),
        skipped,
      };
    }
    if (cores.waiters(core, lhs[dotted], found) !== Item.Size || !leoEligible[found[Item.Dotted]])
      return null;
    if (found[Item.Slot] !== Slot.Self) {
      return { symbol, topDotted: found[Item.Dotted] + 1, top: reach(found[Item.Slot]), skipped };
    }
  }
}

/**
 * Visits the items that completing `symbol` at `set` advances by way of a Leo entry, innermost first. Each
 * waits in the set given, and the last becomes the top. The walk stops early if `visit` returns false.
 */
export function walkChain(
  cores: Cores,
  sets: Sets,
  set: SetId,
  symbol: SymbolId,
  visit: (dotted: Dotted, slot: number, set: SetId, isLast: boolean) => boolean,
): void {
  const found: number[] = [];
  for (let isLast = false; !isLast;) {
    const core = sets.coreOf(set);
    cores.waiters(core, symbol, found);
    const dotted = found[Item.Dotted];
    const slot = found[Item.Slot];
    isLast = slot !== Slot.Self && cores.leoEntry(core, symbol) === 0;
    if (!visit(dotted, slot, set, isLast)) return;
    symbol = cores.grammar.lhs[dotted];
    set = sets.originOf(set, slot);
  }
}
