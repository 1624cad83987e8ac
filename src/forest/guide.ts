import type { SetId } from '../recognizer/worklist.js';
import type { ItemNode, Nodes, Split, SymbolNode } from './nodes.js';

/** Leads a backward walk through the sets where the parse is not plain: it chooses, and may look around. */
export interface Guide {
  readonly nodes: Nodes;
  /** Whether the walk must come through the guide at this set, even if it would be plain. */
  stopsAt(set: SetId): boolean;
  /** `ruleEnd` is where the item's rule is completed; 0 if that is still to come. */
  chooseSplit(node: ItemNode, ruleEnd: SetId): Split;
  chooseItem(node: SymbolNode): ItemNode;
  /** The walk is done with this set. */
  leave(set: SetId): void;
}
