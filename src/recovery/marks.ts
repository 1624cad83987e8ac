import { skippedToken } from '../evaluate/gaps.js';
import { missingToken, walk } from '../evaluate/tree.js';
import type { Tree, TreeNode, TreeToken } from '../evaluate/tree.js';
import type { Repair } from '../text/errors.js';
import type { HeldText } from '../text/held-text.js';

/**
 * Gives a tree that is not lossless the marks that it lacks: skipped text, and the missing tokens inside
 * hidden rules. Each goes into the innermost node around it. Changes the tree, and returns its root.
 */
export function markRepairs(tree: TreeNode, repairs: readonly Repair[], text: HeldText): TreeNode {
  const marks = repairs.flatMap(({ start, end, missing }) => [
    ...(end > start ? [skippedToken(text, start, end)] : []),
    ...missing.map((type) => missingToken(type, end)),
  ]);
  if (marks.length === 0) return tree;
  const root = {
    ...tree,
    start: Math.min(tree.start, marks[0].start),
    end: Math.max(tree.end, marks.at(-1)!.end),
  };
  // The new children of the nodes on the path, outermost first.
  const families: Tree[][] = [[]];
  let next = 0;
  const place = (isDue: (mark: TreeToken) => boolean): void => {
    while (next < marks.length && isDue(marks[next])) families.at(-1)!.push(marks[next++]);
  };

  walk(root, {
    enter(child, parent) {
      const isMissing = 'missing' in child;
      // A missing token at a node's start may be the node's own.
      const isBefore = ({ start, end, type, missing }: TreeToken): boolean =>
        missing && start === child.start
          ? !('children' in child) && !(isMissing && type === child.type)
          : end <= child.start;
      if (parent) place((mark) => mark.end <= parent.end && isBefore(mark));
      if (isMissing) next++;
      families.at(-1)!.push(child);
      const holdsMark = child === root || ('children' in child && marks[next]?.start <= child.end);
      families.push([]);
      if (!holdsMark) families[families.length - 1] = (child as TreeNode).children;
      return holdsMark;
    },
    leave(child) {
      if ('children' in child && families.at(-1) !== child.children) {
        // A nulled node stands at the next token, and so may come after a mark that its parent has left out.
        const isInside = ({ start, end }: TreeToken): boolean =>
          start >= child.start && start < child.end && end <= child.end;
        place((mark) => child === root || isInside(mark));
        Object.assign(child, { children: families.at(-1) });
      }
      families.pop();
    },
  });
  return root;
}
