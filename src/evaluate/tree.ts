import { EarleoError } from '../text/errors.js';
import type { Span } from '../text/span.js';

/** A rule's match. Its `type` is the rule's `name`, else its left-hand side. A nulled symbol has no children. */
export interface TreeNode extends Span {
  readonly type: string;
  /** Its visible items, in order. Those of groups and quantifiers are spliced in. */
  readonly children: Tree[];
}

/** A lexeme's match. Its `type` is the lexeme's name, or the literal as written. */
export interface TreeToken extends Span {
  readonly type: string;
  readonly text: string;
  /** The value that the application gave a token that it supplied. */
  readonly value?: unknown;
  /** Text that the parse passed over without reading or discarding it. */
  readonly skipped?: true;
  /** A token that recovery supplied. It has no text, and its value is null. */
  readonly missing?: true;
}

/** A node or a token. Only a node has `children`. */
export type Tree = TreeNode | TreeToken;

export function missingToken(type: string, offset: number): TreeToken {
  return { type, start: offset, end: offset, text: '', value: null, missing: true };
}

/** What {@link walk} calls for each node and token. The root's parent is null. */
export interface Visitor<T = Tree> {
  /** Called before the children. Return `false` to skip them. */
  enter?(tree: T, parent: Extract<T, { children: unknown }> | null): boolean | void;
  /** Called after the children, even if they were skipped. */
  leave?(tree: T, parent: Extract<T, { children: unknown }> | null): void;
}

/** The nodes and tokens that can stand under a root: those of its grammar, if it has generated types. */
type FamilyOf<Root> = '~family' extends keyof Root ? NonNullable<Root['~family']> : Tree;

/** Visits a tree depth first, left to right. It is safe at any depth. */
export function walk<Root extends Tree>(root: Root, visitor: Visitor<FamilyOf<Root>>): void;
export function walk(root: Tree, visitor: Visitor): void {
  if (typeof visitor !== 'object' || visitor === null)
    throw new EarleoError('bad-argument', 'walk takes a tree and a visitor: { enter, leave }');
  const path: TreeNode[] = [];
  const nextChild: number[] = [];
  const enter = (tree: Tree, parent: TreeNode | null): void => {
    if (visitor.enter?.(tree, parent) !== false && isNode(tree)) {
      path.push(tree);
      nextChild.push(0);
    } else visitor.leave?.(tree, parent);
  };
  enter(root, null);
  while (path.length > 0) {
    const depth = path.length - 1;
    const node = path[depth];
    if (nextChild[depth] < node.children.length) enter(node.children[nextChild[depth]++], node);
    else {
      path.pop();
      nextChild.pop();
      visitor.leave?.(node, path.at(-1) ?? null);
    }
  }
}

/** The default value of a rule is walked too, and its children may be anything. */
function isNode(tree: Tree): tree is TreeNode {
  return Array.isArray((tree as Partial<TreeNode> | null)?.children);
}
