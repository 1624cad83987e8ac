import type { Rule } from '../grammar/table.js';
import type { ItemNode, Nodes, Split, SymbolNode } from './nodes.js';

/**
 * The alternatives of each node that ranking leaves. They depend on the node alone, never on its parent:
 * a parent takes the best of its child's rules, and the best null variant of a rule begins with the best
 * variant of each of its prefixes. So a walk may rank just the nodes that it meets.
 */
export class Choices {
  private readonly bestSplits = new WeakMap<ItemNode, readonly Split[]>();
  private readonly sortedSplits = new WeakMap<ItemNode, readonly Split[]>();
  private readonly bestVariants = new WeakMap<ItemNode, string>();
  private readonly prunes: boolean;

  /** Unless `highOnly`, every alternative is kept. */
  constructor(
    readonly nodes: Nodes,
    highOnly: boolean = nodes.grammar.table.ranking === 'high_rule_only',
  ) {
    this.prunes = highOnly && nodes.grammar.hasRanks;
  }

  /** In the order in which their rules are written. */
  items(node: SymbolNode): readonly ItemNode[] {
    const all = this.nodes.items(node);
    if (all.length === 1) return all;
    const kept = this.prunes ? highest(all, (item) => this.ruleOf(item).rank) : all.slice();
    return kept.sort((a, b) => a.dotted - b.dotted);
  }

  splits(node: ItemNode): readonly Split[] {
    const all = this.nodes.splits(node);
    if (all.length === 1 || !this.prunes) return all;
    let kept = this.bestSplits.get(node);
    if (kept) return kept;
    const ofVariant = this.ranksVariants(node)
      ? all.filter((split) => this.variantThrough(node, split) === this.variant(node))
      : all;
    kept = this.withBestChildVariants(highest(ofVariant, (split) => this.rank(node, split)));
    this.bestSplits.set(node, kept);
    return kept;
  }

  /** The same splits, the one with the longest left part first. */
  splitsByLength(node: ItemNode): readonly Split[] {
    const splits = this.splits(node);
    if (splits.length === 1) return splits;
    let sorted = this.sortedSplits.get(node);
    if (!sorted) {
      sorted = splits.toSorted((a, b) => (b.left?.end ?? 0) - (a.left?.end ?? 0));
      this.sortedSplits.set(node, sorted);
    }
    return sorted;
  }

  /** The rank of the best rule by which the split's last symbol matches; 0 for a lexeme. */
  rank(node: ItemNode, { right }: Split): number {
    const { table, postdot } = this.nodes.grammar;
    if (right === 'token') return 0;
    if (right === 'nulled') return table.rules[table.symbols[postdot[node.dotted - 1]].nullRule!].rank;
    return this.nodes
      .items(this.unwrapped(right))
      .reduce((best, item) => Math.max(best, this.ruleOf(item).rank), -Infinity);
  }

  ranksVariants(node: Pick<ItemNode, 'dotted'>): boolean {
    const { nullRanking, rhs } = this.ruleOf(node);
    return nullRanking !== null && rhs.some((symbol) => this.nodes.grammar.nullable[symbol]);
  }

  /** The item's best null variant: a digit for each symbol, `0` where it is as the rule prefers. Less is better. */
  private variant(node: ItemNode): string {
    let best = this.bestVariants.get(node);
    if (best !== undefined) return best;
    for (const split of this.nodes.splits(node)) {
      const variant = this.variantThrough(node, split);
      if (best === undefined || variant < best) best = variant;
    }
    this.bestVariants.set(node, best!);
    return best!;
  }

  private variantThrough(node: ItemNode, { left, right }: Split): string {
    const [present, nulled] = this.ruleOf(node).nullRanking === 'high' ? '10' : '01';
    const before = left ? this.variant(left) : nulled.repeat(this.nodes.grammar.dot(node.dotted) - 1);
    return before + (right === 'nulled' ? nulled : present);
  }

  /** The variants of one rule compete across splits. Leaves each child only the rules that do not lose in that. */
  private withBestChildVariants(splits: readonly Split[]): readonly Split[] {
    if (splits.length === 1) return splits;
    const contenders = ({ right }: Split): readonly ItemNode[] =>
      typeof right === 'string' ? [] : this.items(this.unwrapped(right));
    const bestByRule = new Map<number, string>();
    for (const item of splits.flatMap(contenders)) {
      if (!this.ranksVariants(item)) continue;
      const best = bestByRule.get(item.dotted);
      if (best === undefined || this.variant(item) < best) bestByRule.set(item.dotted, this.variant(item));
    }
    const loses = (item: ItemNode): boolean =>
      bestByRule.has(item.dotted) && this.variant(item) !== bestByRule.get(item.dotted);
    return splits.flatMap((split) => {
      if (!contenders(split).some(loses)) return split;
      const items = contenders(split).filter((item) => !loses(item));
      return items.length === 0
        ? []
        : { left: split.left, right: this.narrowed(split.right as SymbolNode, items) };
    });
  }

  /** A stream puts a rule around its item, which must not hide the item's own ranks. */
  private unwrapped(node: SymbolNode): SymbolNode {
    const [item] = this.nodes.items(node);
    const right = this.ruleOf(item).semantics.kind === 'item' ? this.nodes.splits(item)[0].right : node;
    return typeof right === 'string' ? node : right;
  }

  /** A copy of a node, in which the unwrapped node has only these items. */
  private narrowed(node: SymbolNode, items: ItemNode[]): SymbolNode {
    const inner = this.unwrapped(node);
    const right = { ...inner, items, mark: 0 };
    if (inner === node) return right;
    return { ...node, items: [{ ...node.items![0], splits: [{ left: null, right }], mark: 0 }], mark: 0 };
  }

  private ruleOf(node: Pick<ItemNode, 'dotted'>): Rule {
    return this.nodes.grammar.rule(node.dotted);
  }
}

function highest<T>(all: readonly T[], rankOf: (choice: T) => number): T[] {
  const ranks = all.map(rankOf);
  const best = ranks.reduce((most, rank) => Math.max(most, rank));
  return all.filter((_, i) => ranks[i] === best);
}
