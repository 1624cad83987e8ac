// The shared packed forest, binarised as in Scott 2008, so that it is cubic at worst. The chart keeps no
// links: a set's are found again when a node that ends there is first asked for them.
import type { SymbolId } from '../grammar/table.js';
import type { Budget } from '../recognizer/budget.js';
import { FIRST_SET } from '../recognizer/chart.js';
import type { Chart } from '../recognizer/chart.js';
import { Detail } from '../recognizer/close.js';
import { Slot } from '../recognizer/cores.js';
import { Postdot } from '../recognizer/dotted-rules.js';
import type { Dotted, DottedRules } from '../recognizer/dotted-rules.js';
import { walkChain } from '../recognizer/leo.js';
import { Entry, Link, LinkKind } from '../recognizer/worklist.js';
import type { SetId } from '../recognizer/worklist.js';

/** The symbols before the dot of a rule, matched from `origin` to `end`. They cover at least one token. */
export interface ItemNode {
  readonly dotted: Dotted;
  readonly origin: SetId;
  readonly end: SetId;
  entry: number;
  splits: Split[] | null;
  /** For a walk that has these nodes to itself; 0 until it sets it. */
  mark: number;
}

/** A symbol matched from `origin` to `end`, over at least one token. */
export interface SymbolNode {
  readonly symbol: SymbolId;
  readonly origin: SetId;
  readonly end: SetId;
  entry: number;
  items: ItemNode[] | null;
  /** As {@link ItemNode.mark}. */
  mark: number;
}

/** One way to match an item: its last symbol, and what comes before that. */
export interface Split {
  /** Null if the symbols before the last, if there are any, are all nulled. */
  readonly left: ItemNode | null;
  readonly right: SymbolNode | 'token' | 'nulled';
}

/** The nodes that end at one set, and, once it is opened, a copy of its worklist. */
interface Column {
  readonly nodes: Map<number, ItemNode | SymbolNode>;
  opened: { entries: Int32Array; links: Int32Array; byEntry: (ItemNode | SymbolNode)[] } | null;
  work: number;
}

// Work here stands for memory.
const WORK_PER_WORD = 2;
const WORK_PER_SPLIT = 20;
const MAX_WORK_KEPT = 4_000_000;
/** What a stream has forgotten counts as a leaf. */
const FORGOTTEN: Split[] = [{ left: null, right: 'nulled' }];

/** Gives the alternatives of each node, before any ranking. Equal nodes are the same object until released. */
export class Nodes {
  readonly grammar: DottedRules;
  private readonly columns = new Map<SetId, Column>();
  private readonly codeCount: number;
  private work = 0;

  constructor(
    readonly chart: Chart,
    readonly budget: Budget,
  ) {
    this.grammar = chart.cache.cores.grammar;
    this.codeCount = this.grammar.count + this.grammar.symbolCount;
  }

  /** The item that accepts the whole input, which must hold a token. Its one split is the start symbol. */
  root(): ItemNode {
    return this.item(this.grammar.accepted, FIRST_SET, this.chart.last);
  }

  /** An item of the kernel of `end`, or one reached from there. */
  item(dotted: Dotted, origin: SetId, end: SetId): ItemNode {
    const { nodes } = this.column(end);
    const key = origin * this.codeCount + dotted;
    let node = nodes.get(key) as ItemNode | undefined;
    if (!node) nodes.set(key, (node = { dotted, origin, end, entry: Entry.None, splits: null, mark: 0 }));
    return node;
  }

  /** A symbol known to match there, found without going through its parent. */
  find(symbol: SymbolId, origin: SetId, end: SetId): SymbolNode {
    const { links, byEntry, entries } = this.open(end);
    // Only a Leo chain can hide it.
    for (const node of this.grammar.rightRecursive[symbol] ? byEntry : []) {
      if (node.origin > origin) continue;
      let link = entries[node.entry + Entry.Link];
      while (link !== Entry.None && links[link + Link.Kind] !== LinkKind.Leo) link = links[link + Link.Next];
      if (link !== Entry.None) this.splits(node as ItemNode);
    }
    return this.symbol(symbol, origin, end);
  }

  /** The completed items of a symbol, one for each rule that matches. */
  items(node: SymbolNode): ItemNode[] {
    if (node.items) return node.items;
    const { entries, links, byEntry } = this.open(node.end);
    node.items = [];
    for (let link = entries[node.entry + Entry.Link]; link !== Entry.None; link = links[link + Link.Next]) {
      node.items.push(byEntry[links[link + Link.Cause] / Entry.Size] as ItemNode);
    }
    return node.items;
  }

  splits(node: ItemNode): Split[] {
    if (node.splits) return node.splits;
    if (node.end <= this.chart.floor) return FORGOTTEN;
    const { entries, links, byEntry } = this.open(node.end);
    const splits: Split[] = (node.splits = []);
    for (let link = entries[node.entry + Entry.Link]; link !== Entry.None; link = links[link + Link.Next]) {
      const kind = links[link + Link.Kind];
      const causeEntry = links[link + Link.Cause];
      const cause = causeEntry === Entry.None ? null : byEntry[causeEntry / Entry.Size];
      if (kind === LinkKind.Leo) this.expandChain(cause as SymbolNode);
      else if (kind === LinkKind.Nulled) splits.push({ left: cause as ItemNode, right: 'nulled' });
      else {
        const middle = cause ? cause.origin : this.chart.before(node.end);
        const left =
          links[link + Link.Slot] === Slot.Self ? null : this.item(node.dotted - 1, node.origin, middle);
        splits.push({ left, right: (cause as SymbolNode | null) ?? 'token' });
      }
    }
    this.charge(node.end, WORK_PER_SPLIT * splits.length);
    return splits;
  }

  /** Frees the nodes that end at a set. A walk that goes backwards never needs them again. */
  release(end: SetId): void {
    const work = this.columns.get(end)?.work ?? 0;
    this.work -= work;
    this.budget.refund(work);
    this.columns.delete(end);
  }

  /** Whether the nodes held are few enough to keep for another walk. */
  get isSmall(): boolean {
    return this.work <= MAX_WORK_KEPT;
  }

  /** Frees all nodes, unless they are few. */
  trim(): void {
    if (!this.isSmall) this.releaseAll();
  }

  releaseAll(): void {
    for (const end of this.columns.keys()) this.release(end);
  }

  private symbol(symbol: SymbolId, origin: SetId, end: SetId): SymbolNode {
    const { nodes } = this.column(end);
    const key = origin * this.codeCount + this.grammar.count + symbol;
    let node = nodes.get(key) as SymbolNode | undefined;
    if (!node) nodes.set(key, (node = { symbol, origin, end, entry: Entry.None, items: null, mark: 0 }));
    return node;
  }

  private column(end: SetId): Column {
    let column = this.columns.get(end);
    if (!column) this.columns.set(end, (column = { nodes: new Map(), opened: null, work: 0 }));
    return column;
  }

  private open(end: SetId): NonNullable<Column['opened']> {
    const column = this.column(end);
    if (column.opened) return column.opened;
    this.chart.replay(end, Detail.Links);
    const { worklist } = this.chart.cache.closer;
    const entries = worklist.entries.words.slice(0, worklist.entries.length);
    const links = worklist.links.words.slice(0, worklist.links.length);
    const byEntry: (ItemNode | SymbolNode)[] = [];
    const { count } = this.grammar;
    for (let entry = 0; entry < entries.length; entry += Entry.Size) {
      const code = entries[entry + Entry.Code];
      const origin = entries[entry + Entry.Origin];
      const node = code < count ? this.item(code, origin, end) : this.symbol(code - count, origin, end);
      node.entry = entry;
      byEntry.push(node);
    }
    column.opened = { entries, links, byEntry };
    this.charge(end, WORK_PER_WORD * (entries.length + links.length));
    return column.opened;
  }

  private charge(end: SetId, work: number): void {
    this.column(end).work += work;
    this.work += work;
    this.budget.spend(work);
  }

  /**
   * Makes the nodes that a Leo entry skipped, from its foot up to the first node that exists already. All of
   * them are reached only through the chain's top, so none is seen before it has all its alternatives.
   */
  private expandChain(foot: SymbolNode): void {
    const { chart } = this;
    const { postdot, lhs } = this.grammar;
    const { end } = foot;
    let right = foot;
    walkChain(chart.cache.cores, chart, foot.origin, foot.symbol, (base, slot, set) => {
      const origin = chart.originOf(set, slot);
      let split: Split = { left: slot === Slot.Self ? null : this.item(base, origin, set), right };
      let item: ItemNode;
      for (let dotted = base + 1; ; dotted++) {
        item = this.item(dotted, origin, end);
        if (item.entry !== Entry.None || item.splits) {
          this.splits(item).push(split);
          return false;
        }
        item.splits = [split];
        if (postdot[dotted] === Postdot.End) break;
        split = { left: item, right: 'nulled' };
      }
      right = this.symbol(lhs[base], origin, end);
      const isNew = right.entry === Entry.None && !right.items;
      if (isNew) right.items = [];
      this.items(right).push(item);
      return isNew;
    });
  }
}
