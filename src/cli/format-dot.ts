// Trees and forests in the language of Graphviz.
import type { ForestNode, Tree } from '../index.js';
import { escapeControls, quote } from '../text/escape.js';
import type { Span } from '../text/span.js';

const OPENING = 'digraph {\n  ordering=out\n  node [shape=plaintext]\n';
/** A node can have exponentially many readings. */
const MAX_READINGS = 10;

/** The lines that draw a tree. Safe at any depth. */
export function* treeToDot(root: Tree): Generator<string> {
  yield OPENING;
  const queue = [root];
  for (const [id, tree] of queue.entries()) {
    const isNode = 'children' in tree;
    yield vertex(id, tree.type, tree, isNode ? undefined : tree.text);
    if (isNode) for (const child of tree.children) yield `  n${id} -> n${queue.push(child) - 1}\n`;
  }
  yield '}\n';
}

/** The lines that draw a forest. A node with several readings has a vertex for each, labelled with its rule. */
export function* forestToDot(root: ForestNode): Generator<string> {
  yield OPENING;
  const ids = new Map([[root, 0]]);
  for (const [node, id] of ids) {
    yield vertex(id, node.symbol, node, node.text);
    const readings = [];
    for (const reading of node.readings()) if (readings.push(reading) > MAX_READINGS) break;
    for (const [i, { rule, children }] of readings.entries()) {
      const parent = readings.length === 1 ? `n${id}` : `n${id}_${i}`;
      if (readings.length > 1) {
        const text = i < MAX_READINGS ? rule : '…';
        yield `  ${parent} [label=${label(text)}, shape=box, style=rounded, color=red]\n`;
        yield `  n${id} -> ${parent} [color=red]\n`;
      }
      for (const child of i < MAX_READINGS ? children : []) {
        if (!ids.has(child)) ids.set(child, ids.size);
        yield `  ${parent} -> n${ids.get(child)}\n`;
      }
    }
  }
  yield '}\n';
}

function vertex(id: number, name: string, { start, end }: Span, text: string | undefined): string {
  const heading = `${name} ${start}..${end}`;
  return text === undefined
    ? `  n${id} [label=${label(heading)}]\n`
    : `  n${id} [label=${label(heading, quote(text))}, shape=box]\n`;
}

/** In a quoted label, Graphviz gives a meaning to backslashes and to HTML entities. */
function label(...lines: string[]): string {
  const escaped = lines.map((line) =>
    escapeControls(line).replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;'),
  );
  return `"${escaped.join('\\n')}"`;
}
