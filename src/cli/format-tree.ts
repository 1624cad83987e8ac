import type { Tree } from '../index.js';
import { escapeControls, quote } from '../text/escape.js';

// Deeper lines give their depth as a number: indenting them all would take quadratic space.
const MAX_INDENTED_DEPTH = 40;

/** The lines of a tree, one for each node and token, indented by depth. Safe at any depth. */
export function* formatTree(root: Tree): Generator<string> {
  const pending: [Tree, number][] = [[root, 0]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, depth] = next;
    const margin =
      '  '.repeat(Math.min(depth, MAX_INDENTED_DEPTH)) + (depth > MAX_INDENTED_DEPTH ? `[${depth}] ` : '');
    const heading = `${margin}${escapeControls(node.type)} ${node.start}..${node.end}`;
    if ('children' in node) {
      yield `${heading}\n`;
      for (let i = node.children.length - 1; i >= 0; i--) pending.push([node.children[i], depth + 1]);
    } else {
      yield `${heading} ${node.missing ? 'missing' : quote(node.text, Infinity)}\n`;
    }
  }
}
