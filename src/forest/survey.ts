import { append } from '../collections/graph.js';
import type { SymbolId } from '../grammar/table.js';
import type { Dotted } from '../recognizer/dotted-rules.js';
import type { SetId } from '../recognizer/worklist.js';
import { Choices } from './choices.js';
import type { Guide } from './guide.js';
import type { ItemNode, Nodes, Split, SymbolNode } from './nodes.js';

/** A node that has several alternatives after ranking, and the match of a symbol that it is a part of. */
export interface Site {
  /** Null if the node is the symbol's own. Nodes are released as the walk goes on, so a site holds none. */
  readonly dotted: Dotted | null;
  readonly nodeEnd: SetId;
  readonly symbol: SymbolId;
  readonly origin: SetId;
  /** 0 if a stream has not yet read that far. */
  readonly end: SetId;
}

/** An item off the walk's own path, and where its rule is completed. */
type Detour = readonly [node: ItemNode, ruleEnd: SetId];

/** A set is crowded once this many of its nodes have been met. */
const CROWDED = 64;
/**
 * Past this many splits in crowded sets, the input is ambiguous all over, and no set is explored beyond that
 * crowd. The first sets of such a stretch are small, so its leftmost ambiguities are still found.
 */
const MAX_SPLITS_EXPLORED = 500_000;

/**
 * Finds the ambiguous nodes of all complete parses, while a walk follows one of them. The alternatives not
 * taken are explored only until they rejoin that one, so an ambiguity costs no more than its own span.
 */
export class Survey implements Guide {
  readonly sites: Site[] = [];
  private readonly choices: Choices;
  private readonly detours = new Map<SetId, Detour[]>();
  /** The nodes met in the set that the walk is at. */
  private readonly met = new Set<ItemNode | SymbolNode>();
  private readonly symbolsToExplore: SymbolNode[] = [];
  private explored = 0;

  constructor(readonly nodes: Nodes) {
    this.choices = new Choices(nodes);
  }

  stopsAt(set: SetId): boolean {
    return this.detours.size > 0 && this.detours.has(set);
  }

  chooseSplit(node: ItemNode, ruleEnd: SetId): Split {
    const splits = this.meetItem(node, ruleEnd);
    for (let i = 1; i < splits.length; i++) this.explore(splits[i], ruleEnd);
    return splits[0];
  }

  chooseItem(node: SymbolNode): ItemNode {
    const items = this.meetSymbol(node);
    for (let i = 1; i < items.length; i++) this.addDetour(items[i], node.end);
    return items[0];
  }

  leave(set: SetId): void {
    const { met, symbolsToExplore } = this;
    while (this.explored < MAX_SPLITS_EXPLORED || met.size < CROWDED) {
      const symbol = symbolsToExplore.pop();
      const detour = symbol ? undefined : this.detours.get(set)?.pop();
      if (symbol) {
        if (!met.has(symbol)) for (const item of this.meetSymbol(symbol)) this.addDetour(item, set);
      } else if (!detour) break;
      else if (!met.has(detour[0]))
        for (const split of this.meetItem(...detour)) this.explore(split, detour[1]);
    }
    symbolsToExplore.length = 0;
    met.clear();
    this.detours.delete(set);
    this.nodes.release(set);
  }

  private meetItem(node: ItemNode, ruleEnd: SetId): readonly Split[] {
    this.met.add(node);
    const splits = this.choices.splits(node);
    const { dotted, origin, end } = node;
    const symbol = this.nodes.grammar.lhs[dotted];
    if (splits.length > 1) this.sites.push({ dotted, nodeEnd: end, symbol, origin, end: ruleEnd });
    return splits;
  }

  private meetSymbol(node: SymbolNode): readonly ItemNode[] {
    this.met.add(node);
    const items = this.choices.items(node);
    const { symbol, origin, end } = node;
    if (items.length > 1) this.sites.push({ dotted: null, nodeEnd: end, symbol, origin, end });
    return items;
  }

  private explore({ left, right }: Split, ruleEnd: SetId): void {
    // Only crowded sets count, so that many small ambiguities in a long input are all found.
    if (this.met.size >= CROWDED) this.explored++;
    if (left) this.addDetour(left, ruleEnd);
    if (typeof right !== 'string') this.symbolsToExplore.push(right);
  }

  private addDetour(node: ItemNode, ruleEnd: SetId): void {
    if (node.end <= this.nodes.chart.floor) return;
    append(this.detours, node.end, [node, ruleEnd]);
  }
}
