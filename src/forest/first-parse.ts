import type { SymbolId } from '../grammar/table.js';
import type { SetId } from '../recognizer/worklist.js';
import { Choices } from './choices.js';
import type { Guide } from './guide.js';
import type { ItemNode, Nodes, Split, SymbolNode } from './nodes.js';

/** The children of a rule up to some place, the items of a repetition taken as children too. Null is none. */
type Prefix = ItemNode | null;

/** One more child: `split` of `node` leads on from a shorter prefix. */
interface Extension {
  readonly node: ItemNode;
  /** Null where there is nothing to choose. */
  readonly split: Split | null;
  /** The repetition's spine, if the shorter prefix is one of its completed items. */
  readonly through: SymbolNode | null;
}

/** Chooses the higher rank, then the alternative written first, then the longer leftmost child. */
export class FirstParse implements Guide {
  private readonly choices: Choices;
  private readonly chosenSplits = new WeakMap<ItemNode, Split>();
  private readonly chosenItems = new WeakMap<SymbolNode, ItemNode>();

  constructor(readonly nodes: Nodes) {
    this.choices = new Choices(nodes, true);
  }

  stopsAt(): boolean {
    return false;
  }

  leave(set: SetId): void {
    this.nodes.release(set);
  }

  chooseItem(node: SymbolNode): ItemNode {
    const items = this.choices.items(node);
    if (items.length > 1 && this.isSpine(node.symbol) && !this.chosenItems.has(node))
      this.preferLongLeft(items, node);
    return this.chosenItems.get(node) ?? items[0];
  }

  chooseSplit(node: ItemNode): Split {
    const splits = this.choices.splits(node);
    if (splits.length === 1) return splits[0];
    if (!this.chosenSplits.has(node)) this.preferLongLeft([node], null);
    return this.chosenSplits.get(node)!;
  }

  /**
   * Goes back from the goals to the nearest prefix that all ways share, so that the cost is local; then
   * forward again, taking the longest child each time. Notes every choice on that path.
   */
  private preferLongLeft(goals: readonly ItemNode[], spine: SymbolNode | null): void {
    const extensions = new Map<Prefix, Extension[]>();
    const frontier = new Set<Prefix>(goals);
    const expanded = new Set<Prefix>();
    do {
      const node = [...frontier].reduce((a, b) => (isLater(a, b) ? a : b))!;
      frontier.delete(node);
      expanded.add(node);
      for (const [prefix, extension] of this.waysTo(node)) {
        if (!extensions.get(prefix)?.push(extension)) extensions.set(prefix, [extension]);
        if (!expanded.has(prefix)) frontier.add(prefix);
      }
    } while (frontier.size > 1);

    let [prefix] = frontier;
    while (!goals.includes(prefix!)) {
      const { node, split, through } = extensions
        .get(prefix)!
        .reduce((a, b) => (this.isLonger(b, a) ? b : a));
      if (split !== null) this.chosenSplits.set(node, split);
      if (through) this.chosenItems.set(through, prefix!);
      prefix = node;
    }
    if (spine) this.chosenItems.set(spine, prefix!);
  }

  private *waysTo(node: ItemNode): Generator<[Prefix, Extension]> {
    const { grammar } = this.nodes;
    // A first child has one split. Not asking for it spares opening its set.
    if (grammar.dot(node.dotted) === 1 && !this.isSpine(grammar.postdot[node.dotted - 1])) {
      yield [null, { node, split: null, through: null }];
      return;
    }
    for (const split of this.choices.splits(node)) {
      const { left, right } = split;
      if (left === null && typeof right !== 'string' && this.isSpine(right.symbol)) {
        for (const item of this.choices.items(right)) yield [item, { node, split, through: right }];
      } else yield [left, { node, split, through: null }];
    }
  }

  /** Of two extensions of one prefix, the one with fewer children nulled first, then the one that ends later. */
  private isLonger({ node: a }: Extension, { node: b }: Extension): boolean {
    const { grammar } = this.nodes;
    const nulledMore = grammar.dot(a.dotted) - grammar.dot(b.dotted);
    return nulledMore !== 0 ? nulledMore < 0 : a.end > b.end;
  }

  private isSpine(symbol: SymbolId): boolean {
    return this.nodes.grammar.table.symbols[symbol].helper === 'spine';
  }
}

function isLater(a: Prefix, b: Prefix): boolean {
  return b === null || (a !== null && a.end > b.end);
}
