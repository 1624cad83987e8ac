import type { SetId } from '../recognizer/worklist.js';
import { Choices } from './choices.js';
import type { Guide } from './guide.js';
import type { ItemNode, Nodes, Split } from './nodes.js';
import { Odometer } from './odometer.js';

/** For each of the first symbols of a rule: whether it is nulled. */
type Variant = readonly boolean[];

/** A way to match the last symbol of an item: where it starts, and by which rule, if by one. */
interface Choice {
  readonly split: Split;
  readonly item: ItemNode | null;
}

/**
 * Leads one walk after another, each to a different parse. A walk meets an outer choice before those inside
 * it, and the last choice changes first; so the parses come in the order that ranking asks for.
 */
export class Enumerator implements Guide {
  private readonly choices: Choices;
  private readonly odometer = new Odometer();
  private readonly isOrdered: boolean;
  private readonly ordersVariants: boolean;
  private readonly groupsByNode = new WeakMap<ItemNode, readonly Choice[][]>();
  /** The variant to which the walk is bound, for each item yet to come of a rule whose variants are ranked. */
  private readonly variants = new Map<ItemNode, Variant>();
  private chosenItem: ItemNode | null = null;
  private hasReleased = false;

  constructor(readonly nodes: Nodes) {
    const { table, firstDotted } = nodes.grammar;
    this.choices = new Choices(nodes);
    this.isOrdered = table.ranking === 'rule';
    this.ordersVariants =
      this.isOrdered && firstDotted.some((dotted) => this.choices.ranksVariants({ dotted }));
  }

  /** Ends a walk. Returns whether there is a parse left. */
  advance(): boolean {
    // A node that is kept must not lead to one that was released.
    if (this.hasReleased) this.nodes.releaseAll();
    this.hasReleased = false;
    this.variants.clear();
    return this.odometer.advance();
  }

  /** A variant is chosen where its rule ends, which may be long before the walk meets a second alternative. */
  stopsAt(): boolean {
    return this.ordersVariants;
  }

  chooseSplit(node: ItemNode): Split {
    const { odometer, variants } = this;
    const variant = variants.get(node);
    let groups = this.groups(node);
    if (variant) {
      const known = new Map<ItemNode, boolean>();
      groups = groups
        .map((group) => group.filter(({ split }) => this.splitFits(node, split, variant, known)))
        .filter((group) => group.length > 0);
    }
    let group = odometer.pick(groups);
    let itemVariant: Variant | null = null;
    if (this.ordersVariants && group[0].item && this.choices.ranksVariants(group[0].item)) {
      [itemVariant, group] = this.chooseVariant(group);
    }
    const { split, item } = odometer.pick(group);
    variants.delete(node);
    if (variant && split.left) variants.set(split.left, variant);
    if (itemVariant) variants.set(item!, itemVariant);
    this.chosenItem = item;
    return split;
  }

  chooseItem(): ItemNode {
    return this.chosenItem!;
  }

  leave(set: SetId): void {
    if (!this.hasReleased && this.nodes.isSmall) return;
    this.nodes.release(set);
    this.hasReleased = true;
  }

  /** The choices, in a group for each rule of the last symbol: the best rule first, and in it the longest left part. */
  private groups(node: ItemNode): readonly Choice[][] {
    const { choices } = this;
    let groups = this.groupsByNode.get(node);
    if (groups) return groups;
    const byRule = new Map<number | Split['right'], Choice[]>();
    for (const split of choices.splitsByLength(node)) {
      for (const item of typeof split.right === 'string' ? [null] : choices.items(split.right)) {
        const rule = item?.dotted ?? split.right;
        if (!byRule.get(rule)?.push({ split, item })) byRule.set(rule, [{ split, item }]);
      }
    }
    const rank = ([{ split, item }]: Choice[]): number =>
      item ? this.nodes.grammar.rule(item.dotted).rank : choices.rank(node, split);
    groups = [...byRule.values()];
    if (this.isOrdered) groups = groups.toSorted((a, b) => rank(b) - rank(a));
    this.groupsByNode.set(node, groups);
    return groups;
  }

  /** Settles one symbol at a time, left to right, so that no variant is looked at before its turn. */
  private chooseVariant(group: Choice[]): [Variant, Choice[]] {
    const { grammar } = this.nodes;
    const { rhs, nullRanking } = grammar.rule(group[0].item!.dotted);
    let chosen: [Variant, Choice[]] = [[], group];
    for (const symbol of rhs) {
      const [before, left] = chosen;
      if (!grammar.nullable[symbol]) {
        chosen = [[...before, false], left];
        continue;
      }
      const options = [nullRanking === 'high', nullRanking !== 'high'].map((nulled): typeof chosen => {
        const variant = [...before, nulled];
        const known = new Map<ItemNode, boolean>();
        return [variant, left.filter(({ item }) => this.fits(item!, variant, known))];
      });
      chosen = this.odometer.pick(options.filter(([, fitting]) => fitting.length > 0));
    }
    return chosen;
  }

  /** Whether an item has a match that agrees with a variant, as far as both go. It recurses on the rule's length. */
  private fits(node: ItemNode, variant: Variant, known: Map<ItemNode, boolean>): boolean {
    let fits = known.get(node);
    if (fits === undefined) {
      fits = this.choices.splits(node).some((split) => this.splitFits(node, split, variant, known));
      known.set(node, fits);
    }
    return fits;
  }

  private splitFits(
    node: ItemNode,
    { left, right }: Split,
    variant: Variant,
    known: Map<ItemNode, boolean>,
  ): boolean {
    const last = this.nodes.grammar.dot(node.dotted) - 1;
    if (last < variant.length && variant[last] !== (right === 'nulled')) return false;
    return left ? this.fits(left, variant, known) : variant.every((nulled, i) => nulled || i >= last);
  }
}
