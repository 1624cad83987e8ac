// The actions of html.slif, and the last touches to the tree.
import { FOREIGN_KINDS, kindOfName, PHRASING_KINDS, SKIPS_FIRST_NEWLINE } from './elements.js';
import type { Actions, LexemeName } from './html.generated.js';
import type { HtmlDocument, HtmlElement, HtmlNode } from './nodes.js';
import type { Opened } from './open-elements.js';
import type { EndTag, StartTag } from './tokens.js';

/** Several nodes come of one element where it has been split. */
type Content = HtmlNode | HtmlNode[];

/** What the actions give, and what `Slippers` gives each token. */
type Results = {
  document: HtmlNode[];
  html: HtmlElement;
  '@element': Content;
  '@empty': HtmlElement;
  'end tag': EndTag;
} & Record<'text' | 'space' | 'comment' | 'doctype', HtmlNode> &
  Record<Exclude<Extract<LexemeName, `${string} tag`>, 'end tag'>, Opened>;

/** Their state is the `<html>` and `<body>` tags that came too late. */
export const actions: Actions<Results, readonly StartTag[]> = {
  document: (parts) => parts.flat(),

  html([opened, beforeHead, head, afterHead, main, afterMain, endTag], { state }) {
    const html = element(opened, [beforeHead, head, afterHead, main, afterMain].flat(2), endTag);
    const body = html.children.find((child) => child.type === 'element' && child.name === 'body');
    for (const tag of state) addAttributes(tag.name === 'html' ? html : (body as HtmlElement), tag, false);
    return html;
  },

  element([opened, content, endTag]) {
    const node = element(
      opened,
      content.some(Array.isArray) ? content.flat() : (content as HtmlNode[]),
      endTag,
    );
    return opened.endedAt === undefined ? node : pushInwards(node, opened.endedAt);
  },

  empty([opened]) {
    const { raw } = opened.tag;
    const node = element(opened, raw?.text.text ? [raw.text] : [], null);
    node.supplied.end = raw?.isClosed === false;
    return node;
  },
};

/** Joins texts that stand side by side, as they do around a dropped tag or a lone `<`. */
export function joinTexts(document: HtmlDocument): void {
  const pending: (HtmlDocument | HtmlElement)[] = [document];
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    const { children } = parent;
    let length = 0;
    for (const child of children) {
      const last = length > 0 ? children[length - 1] : undefined;
      if (child.type === 'element') pending.push(child);
      if (child.type !== 'text' || last?.type !== 'text') children[length++] = child;
      else children[length - 1] = { ...last, text: last.text + child.text, end: child.end };
    }
    children.length = length;
  }
}

function element({ tag, kind }: Opened, children: HtmlNode[], endTag: EndTag | null): HtmlElement {
  const isForeign = FOREIGN_KINDS.has(kind);
  const node: HtmlElement = {
    type: 'element',
    name: isForeign ? tag.writtenName : tag.name,
    attributes: {},
    children,
    start: tag.start,
    end: (endTag ?? tag).end,
    supplied: { start: tag.start === tag.end, end: endTag !== null && endTag.start === endTag.end },
  };
  addAttributes(node, tag, isForeign);
  const [first] = children;
  if (SKIPS_FIRST_NEWLINE.has(tag.name) && first?.type === 'text' && first.text.startsWith('\n')) {
    first.text = first.text.slice(1);
    if (first.text === '') children.shift();
  }
  return node;
}

function addAttributes({ attributes }: HtmlElement, tag: StartTag, keepsCase: boolean): void {
  for (const [written, given] of tag.attributes) {
    const name = keepsCase ? written : written.toLowerCase();
    const value = given ?? '';
    if (Object.hasOwn(attributes, name)) continue;
    // Assigning to `__proto__` would set the prototype.
    if (name !== '__proto__') attributes[name] = value;
    else
      Object.defineProperty(attributes, name, {
        value,
        enumerable: true,
        writable: true,
        configurable: true,
      });
  }
}

/**
 * Untangles a formatting element that ended at `offset`, inside a block that it had opened: the block moves out
 * of it, and a copy of it moves in. `<b>1<p>2</b>3</p>` becomes `<b>1</b><p><b>2</b>3</p>`.
 */
function pushInwards(formatting: HtmlElement, offset: number): HtmlNode[] {
  const result = formatting.children;
  let siblings = result;
  let start = formatting.start;
  for (;;) {
    const [copy, block] = splitOff(formatting, siblings, start, offset);
    siblings.unshift(copy);
    if (!block) return result;
    siblings = block.children;
    start = siblings.at(0)?.start ?? offset;
  }
}

/**
 * Moves what lies before the next block that is open at `offset`, or else before `offset`, from `siblings` into
 * a copy of `original`. An inline element on the way is cut in two. Returns the copy, and that block.
 */
function splitOff(
  original: HtmlElement,
  siblings: HtmlNode[],
  start: number,
  offset: number,
): [HtmlElement, HtmlElement | undefined] {
  const children = siblings.splice(0, siblings.findLastIndex(({ end }) => end <= offset) + 1);
  const next = siblings.at(0);
  let block = next?.type === 'element' && next.start < offset ? next : undefined;
  // The recursion is no deeper than an end tag reaches through blocks.
  if (block && PHRASING_KINDS.has(kindOfName(block.name))) {
    const inline = block;
    const [firstPart, inner] = splitOff(inline, inline.children, inline.start, offset);
    children.push(firstPart);
    Object.assign(inline, { start: firstPart.end, supplied: { ...inline.supplied, start: true } });
    block = inner;
  }
  const end = block?.start ?? offset;
  const supplied = { start: start !== original.start || original.supplied.start, end: true };
  return [
    {
      ...original,
      attributes: { ...original.attributes },
      children,
      start: Math.min(start, end),
      end,
      supplied,
    },
    block,
  ];
}
