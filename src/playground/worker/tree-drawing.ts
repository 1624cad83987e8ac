// A small tree as SVG. Its leaves stand on one line, where they read as the input.
import { tag } from '../../diagram/markup.js';
import type { Tag } from '../../diagram/markup.js';
import { codePointStart, escapeControls } from '../../text/escape.js';
import type { Span } from '../../text/span.js';
import { displayWidth } from '../../text/width.js';

/** A tree that has been cut down to what is worth drawing. */
export interface Sketch extends Span {
  readonly kind: 'symbol' | 'text' | 'nothing';
  readonly label: string;
  /** Whether some other reading lacks it. */
  readonly differs: boolean;
  /** Its one child is all its text, under a roof. */
  readonly folded?: boolean;
  readonly children: readonly Sketch[];
}

const MAX_LABEL_LENGTH = 18;
// In pixels.
const CELL = 7.9;
const PADDING = 4;
const GAP = 3;
const BOX_HEIGHT = 22;
const ROW_HEIGHT = 46;

export function drawTree(root: Sketch): Tag {
  const leafRow = heightOf(root);
  const lines: Tag[] = [];
  const boxes: Tag[] = [];

  /** Draws a subtree from `left` on, and gives the middle of its root's top edge. */
  function draw(node: Sketch, left: number, depth: number, withinDifference: boolean): [number, number] {
    const { kind, children, start, end, folded } = node;
    const y = GAP + ROW_HEIGHT * (children.length === 0 ? leafRow : depth);
    const marked = withinDifference || (node.differs && depth > 0);
    let childLeft = left + (widthOf(node) - widthOfAll(children)) / 2;
    const tops = children.map((child) => {
      const top = draw(child, childLeft, depth + 1, marked);
      childLeft += widthOf(child);
      return top;
    });

    const width = boxWidth(node);
    const [leftmost, rightmost] = [left + (width + GAP) / 2, left + widthOf(node) - (width + GAP) / 2];
    const middle = tops.length === 0 ? leftmost : (tops[0][0] + tops.at(-1)![0]) / 2;
    const x = Math.min(Math.max(middle, leftmost), rightmost);
    tops.forEach(([childX, childY], index) => {
      const reach = boxWidth(children[index]) / 2 - PADDING;
      const bend = y + ROW_HEIGHT;
      const course =
        folded && /\s/.test(children[index].label)
          ? `L${childX - reach} ${childY}H${childX + reach}Z`
          : `C${x} ${bend - 10} ${childX} ${bend - 18} ${childX} ${bend}V${childY}`;
      lines.push(tag('path', { d: `M${x} ${y + BOX_HEIGHT}${course}`, class: marked ? 'differs' : '' }));
    });
    const differs = kind === 'symbol' ? node.differs : withinDifference;
    boxes.push(
      tag(
        'g',
        { class: differs ? `${kind} differs` : kind, 'data-start': start, 'data-end': end },
        tag('rect', { x: x - width / 2, y, width, height: BOX_HEIGHT, rx: 5 }),
        tag('text', { x, y: y + BOX_HEIGHT - 6.5 }, labelOf(node)),
      ),
    );
    return [x, y];
  }

  draw(root, 0, 0, false);
  const width = Math.ceil(widthOf(root));
  const height = ROW_HEIGHT * leafRow + BOX_HEIGHT + 2 * GAP;
  const attributes = { width, height, viewBox: `0 0 ${width} ${height}`, role: 'img' };
  return tag('svg', { ...attributes, 'aria-label': inBrackets(root) }, lines, boxes);
}

function inBrackets(node: Sketch): string {
  return node.kind === 'symbol'
    ? `${labelOf(node)}[${node.children.map(inBrackets).join(' ')}]`
    : labelOf(node);
}

function labelOf(node: Sketch): string {
  const label = node.label.trim() === '' ? node.label.replaceAll(' ', '␣') : node.label;
  if (label.length <= MAX_LABEL_LENGTH) return escapeControls(label);
  const half = MAX_LABEL_LENGTH / 2 - 1;
  const tail = label.slice(codePointStart(label, label.length - half));
  return escapeControls(`${label.slice(0, codePointStart(label, half))}…${tail}`);
}

function boxWidth(node: Sketch): number {
  return displayWidth(labelOf(node)) * CELL + 2 * PADDING;
}

function widthOf(node: Sketch): number {
  return Math.max(boxWidth(node) + GAP, widthOfAll(node.children));
}

function widthOfAll(nodes: readonly Sketch[]): number {
  return nodes.reduce((sum, node) => sum + widthOf(node), 0);
}

function heightOf({ children }: Sketch): number {
  return Math.max(-1, ...children.map(heightOf)) + 1;
}
