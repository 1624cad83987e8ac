import type { TreeNode } from '../evaluate/tree.js';
import type { Ambiguity, Reading } from '../text/ambiguity.js';
import type { Span } from '../text/span.js';

/** All the parses of an input that ranking leaves. It never changes, and its methods work in any order. */
export interface Forest {
  /** The start symbol over the whole input. */
  readonly root: ForestNode;
  /** How many parses there are. None of them is built. */
  count(): bigint;
  /** The value of each parse, made when it is asked for. With `ranking: 'rule'`, the best comes first. */
  values(): IterableIterator<unknown>;
  /** The tree of each parse, in the order of {@link values}. */
  trees(): IterableIterator<TreeNode>;
  /** At most `limit` of the ambiguous stretches, by default 10: the shortest first, then the leftmost. */
  ambiguities(limit?: number): Ambiguity[];
  /** The value of the parse that `choose` picks. */
  value(choose?: Chooser): unknown;
  /** The tree of the parse that `choose` picks. */
  tree(choose?: Chooser): TreeNode;
  /** The tree of one reading, of an ambiguity or a node of this forest. `choose` picks among the readings inside it. */
  treeOf(reading: Reading, choose?: Chooser): TreeNode;
}

/** A symbol and the text that it matches. The parses that have it share one object. */
export interface ForestNode extends Span {
  /** As the grammar writes it: a name, a literal such as `'-'`, or a group such as `X?`. */
  readonly symbol: string;
  /** Only a lexeme has it. */
  readonly text?: string;
  /** The ways in which the symbol matches, made one by one. A lexeme and a nulled symbol have none. */
  readings(): IterableIterator<ForestReading>;
}

/** One way in which a node matches. */
export interface ForestReading extends Reading {
  readonly children: readonly ForestNode[];
}

/** Is asked about each node of a parse that has several readings, and returns one; or nothing, for the first. */
export type Chooser = (node: ForestNode) => ForestReading | undefined;
