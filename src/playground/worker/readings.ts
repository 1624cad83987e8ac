// The readings of an ambiguity as trees to compare. What differs is marked; what they share is folded up.
import { showName } from '../../forest/message.js';
import { referenceTo } from '../../grammar/spelling.js';
import { walk } from '../../index.js';
import type { Ambiguity, Forest, Grammar, Reading, Span, Tree } from '../../index.js';
import { quote } from '../../text/escape.js';
import type { DrawnAmbiguity } from '../protocol.js';
import { spanOfRule } from './compiled.js';
import { drawTree } from './tree-drawing.js';
import type { Sketch } from './tree-drawing.js';

const MAX_READINGS = 4;
const MAX_DEPTH = 6;
const MAX_CHILDREN = 9;
/** Below so many nodes of one drawing, the rest are folded. */
const MAX_OPEN_NODES = 20;

export function drawAmbiguity(
  ambiguity: Ambiguity,
  forest: Forest,
  grammar: Grammar,
  input: string,
): DrawnAmbiguity {
  const { symbol, start, end, readings, hasMoreReadings, help } = ambiguity;
  const shown = readings.slice(0, MAX_READINGS);
  const trees = shown.map((reading) => forest.treeOf(reading));
  const keys = trees.map(keysIn);
  const differs = (tree: Tree): boolean => keys.some((own) => !own.has(keyOf(tree)));
  const rulesDiffer = shown.some((reading) => ruleKey(reading) !== ruleKey(shown[0]));

  const ways = `${hasMoreReadings ? 'more than ' : ''}${readings.length} ways`;
  return {
    start,
    end,
    help,
    headline: `${quote(onOneLine(input, ambiguity))} can be read as ${showName(symbol)} in ${ways}`,
    readings: shown.map((reading, index) => {
      const root = sketch(trees[index], input, differs);
      return {
        rule: reading.rule,
        ruleSpan: spanOfRule(grammar, (rule) => ruleKey(referenceTo(rule)) === ruleKey(reading)),
        drawing: drawTree({ ...root, differs: rulesDiffer || !root.children.some((child) => child.differs) }),
      };
    }),
  };
}

function sketch(root: Tree, input: string, differs: (tree: Tree) => boolean): Sketch {
  let openNodes = 0;

  function text({ start, end }: Span): Sketch {
    const label = onOneLine(input, { start, end });
    return { start, end, label, kind: 'text', differs: false, children: [] };
  }

  function node(tree: Tree, depth: number): Sketch {
    const { start, end, type } = tree;
    const own = { start, end, label: type, kind: 'symbol', differs: differs(tree) } as const;
    if (!('children' in tree)) {
      const leaf = { ...text(tree), label: tree.text };
      return own.differs ? { ...own, children: [leaf] } : leaf;
    }
    if (start === end) return { ...own, children: [{ ...text(tree), label: 'ε', kind: 'nothing' }] };
    const open = depth === 0 || (own.differs && depth < MAX_DEPTH && ++openNodes < MAX_OPEN_NODES);
    if (!open) return { ...own, folded: true, children: [text(tree)] };

    // Hidden items are not in the tree, so the text between the children stands for them.
    const children: Sketch[] = [];
    let at = start;
    const addGap = (to: number): void => {
      const gap = text({ start: at, end: to });
      if (gap.label.trim() !== '') children.push(gap);
    };
    const first = tree.children.length > MAX_CHILDREN ? Math.max(0, tree.children.findIndex(differs) - 1) : 0;
    for (const child of tree.children.slice(first, first + MAX_CHILDREN)) {
      addGap(child.start);
      children.push(node(child, depth + 1));
      at = Math.max(at, child.end);
    }
    addGap(end);
    return { ...own, children };
  }

  return node(root, 0);
}

/** A text without its layout, unless layout is all that it is. */
function onOneLine(input: string, { start, end }: Span): string {
  const text = input.slice(start, end);
  return text.trim().replace(/\s+/g, ' ') || text;
}

function keysIn(root: Tree): Set<string> {
  const keys = new Set<string>();
  walk(root, { enter: (tree) => void keys.add(keyOf(tree)) });
  return keys;
}

function keyOf({ type, start, end }: Tree): string {
  return `${start} ${end} ${type}`;
}

function ruleKey({ rule, definedAt }: Pick<Reading, 'rule' | 'definedAt'>): string {
  return JSON.stringify([rule, definedAt?.fileName, definedAt?.line, definedAt?.column]);
}
