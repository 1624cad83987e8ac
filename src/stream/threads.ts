import type { Chart } from '../recognizer/chart.js';
import { Core, Item, Slot } from '../recognizer/cores.js';
import type { Dotted } from '../recognizer/dotted-rules.js';
import type { SetId } from '../recognizer/worklist.js';

/** A kernel item of a set. */
export interface OpenItem {
  readonly dotted: Dotted;
  readonly slot: number;
  readonly set: SetId;
}

/** One way in which the parse may go on: an open frame rule, then those that it is inside, back to the floor. */
export interface Thread {
  readonly item: OpenItem;
  readonly inner: Thread | null;
}

const MAX_THREADS = 64;

/** Follows the items that are still open up to the rules that they are inside. */
export class OpenItems {
  /** How many items it has looked at. */
  work = 0;
  private readonly found: number[] = [];

  constructor(private readonly chart: Chart) {}

  /** The kernel of a set, and every kernel item that those are inside, short of going above the `isLast` ones. */
  above(set: SetId, isLast: (item: OpenItem) => boolean): OpenItem[] {
    const { cores } = this.chart.cache;
    const core = this.chart.coreOf(set);
    const items: OpenItem[] = [];
    for (let at = core + Core.Kernel; at < cores.kernelEnd(core); at += Item.Size) {
      items.push({ dotted: cores.words[at + Item.Dotted], slot: cores.words[at + Item.Slot], set });
    }
    const climbed = new Set<number>();
    for (let i = 0; i < items.length; i++) if (!isLast(items[i])) this.addParents(items[i], climbed, items);
    return items;
  }

  /**
   * Every thread of the last set, each given by its outermost item. Null if one of them has read nothing
   * since the floor, or if there are too many to tell apart.
   */
  threads(): Thread[] | null {
    const { chart } = this;
    const { grammar } = chart.cache.cores;
    const isFrame = ({ dotted }: OpenItem): boolean => grammar.rule(dotted).semantics.kind === 'frame';
    const open = this.above(chart.last, isFrame);
    if (open.some((item) => !isFrame(item) && chart.originOf(item.set, item.slot) <= chart.floor))
      return null;

    const threads: Thread[] = [];
    const growing = open.filter(isFrame).map((item): Thread => ({ item, inner: null }));
    for (let thread = growing.pop(); thread; thread = growing.pop()) {
      const { set, slot } = thread.item;
      const parents: OpenItem[] = [];
      if (chart.originOf(set, slot) <= chart.floor) threads.push(thread);
      else this.addParents(thread.item, new Set(), parents);
      for (const item of parents) growing.push({ item, inner: thread });
      if (threads.length > MAX_THREADS) return null;
    }
    return threads;
  }

  /** Adds the kernel items that wait for an item's symbol where it began, directly or through predictions. */
  private addParents({ dotted, slot, set: end }: OpenItem, climbed: Set<number>, parents: OpenItem[]): void {
    const { chart, found } = this;
    const { cores } = chart.cache;
    const { lhs, symbolCount } = cores.grammar;
    const set = chart.originOf(end, slot);
    const symbols = [lhs[dotted]];
    for (const symbol of symbols) {
      if (climbed.has(set * symbolCount + symbol)) continue;
      climbed.add(set * symbolCount + symbol);
      const used = cores.waiters(chart.coreOf(set), symbol, found);
      for (let at = 0; at < used; at += Item.Size, this.work++) {
        if (found[at + Item.Slot] === Slot.Self) symbols.push(lhs[found[at + Item.Dotted]]);
        else parents.push({ dotted: found[at + Item.Dotted], slot: found[at + Item.Slot], set });
      }
    }
  }
}
