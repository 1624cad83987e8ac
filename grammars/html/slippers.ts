// The second pass: offers a page's tokens to the grammar of perfect HTML, and supplies what it wants instead.
import type { Recognizer } from 'earleo';
import { EMPTY_KINDS, FORMATTING, kindOfName, kindOfTag, PHRASING_KINDS, TABLE_KINDS } from './elements.js';
import type { Kind } from './elements.js';
import { InterruptedFormatting } from './formatting.js';
import { OpenElements } from './open-elements.js';
import type { Opened } from './open-elements.js';
import { isQuirky, repairFor, scopeOfEndTag, SKELETON, YIELDING_KINDS } from './repairs.js';
import type { Repair } from './repairs.js';
import { startTag } from './tokens.js';
import type { EndTag, StartTag, Token } from './tokens.js';

/** An end tag reaches a formatting element through blocks only if no more elements than this lie between. */
const MAX_CROSSED = 16;

/** Interrupted formatting opens again before text, and before these. */
const FORMATTED_KINDS = new Set<Kind>(['inline', 'void', 'object', 'ruby', 'select', 'foreign']);

/**
 * Each `step` reads one token, of the page or supplied, or drops one. Supplied tags lead towards a place where
 * the page's token fits, so every page comes to an end.
 */
export class Slippers {
  /** The `<html>` and `<body>` tags that came too late: their attributes still count. */
  readonly lateTags: StartTag[] = [];
  private readonly open = new OpenElements();
  private readonly formatting = new InterruptedFormatting();
  private readonly isQuirky: boolean;
  /** The index of the last token that needs a body to be in. Before it, `</body>` and `</html>` are premature. */
  private readonly lastContent: number;
  private index = 0;
  private recognizer!: Recognizer;

  constructor(private readonly tokens: readonly Token[]) {
    const first = tokens.find((token) => !isAside(token));
    this.isQuirky = isQuirky(first?.type === 'doctype' ? first.text : undefined);
    this.lastContent = tokens.findLastIndex(
      (token) => !isAside(token) && !(token.type === 'end' && isOutermost(token.name)),
    );
  }

  step(recognizer: Recognizer): void {
    this.recognizer = recognizer;
    const token = this.tokens.at(this.index);
    // No token covers a byte order mark.
    if (recognizer.offset < (token?.start ?? recognizer.length)) recognizer.seek(recognizer.offset + 1);
    else if (this.open.current?.endedAt !== undefined) this.close();
    else if (token === undefined) this.finishCurrent();
    else if (token.type === 'start') this.offerStartTag(token);
    else if (token.type === 'end') this.offerEndTag(token);
    else if (token.type === 'text') this.offerText(token);
    else if (token.type !== 'cdata') this.offerAside(token);
    else if (this.open.current?.kind === 'foreign') this.offerText({ ...token, type: 'text' });
    else this.offerAside({ ...token, type: 'comment', text: `[CDATA[${token.text}]]` });
  }

  /** A doctype in the wrong place stands where a comment may. */
  private offerAside(token: Token): void {
    if (!this.take(token.type, token)) this.take('comment', token);
  }

  private offerText(token: Token): void {
    if (this.reopenFormatting()) return;
    const symbol = isAside(token) ? 'space' : 'text';
    if (this.take(symbol, token) || this.mend({})) return;
    if (this.recognizer.read('misplaced')) this.take(symbol, token);
    else this.close();
  }

  private offerStartTag(tag: StartTag): void {
    const kind = kindOfTag(tag, this.open.current?.kind);
    if (kind !== 'foreign' && this.preventNesting(tag)) return;
    if (FORMATTED_KINDS.has(kind) && this.reopenFormatting()) return;
    if (this.start(tag, kind)) return;

    const repair = repairFor(tag.name, this.isQuirky);
    if (isOutermost(tag.name) && this.open.find(tag.name, 'page')) {
      this.lateTags.push(tag);
      return this.drop(tag);
    }
    if (this.mend(repair)) return;
    // A part of a table is rejected inside what was misplaced in the table.
    if (TABLE_KINDS.has(kind) && repair.drop && this.open.find('table', 'table')) this.close();
    else if (repair.drop) this.drop(tag);
    else if (this.recognizer.read('misplaced')) this.start(tag, kind);
    else this.close();
  }

  /** Links, buttons and forms do not nest at any depth, which no content model can say. Returns whether it took a step. */
  private preventNesting(tag: StartTag): boolean {
    if (tag.name === 'form' && this.open.find('form', 'page')) {
      this.drop(tag);
      return true;
    }
    if (tag.name !== 'a' && tag.name !== 'nobr' && tag.name !== 'button') return false;
    if (this.formatting.cancel(tag.name)) return false;
    const outer = this.open.find(tag.name, 'block');
    if (!outer || this.isOutOfReach(outer)) return false;
    if (outer !== this.open.current && this.endEarly(outer)) return false;
    this.close(null, outer !== this.open.current);
    return true;
  }

  private offerEndTag(tag: EndTag): void {
    const { name } = tag;
    if (this.isPremature(name) || this.formatting.cancel(name)) return this.drop(tag);
    const element = this.open.find(name, FORMATTING.has(name) ? 'block' : scopeOfEndTag(name));
    if (!element || this.isOutOfReach(element)) this.offerStrayEndTag(tag);
    else if (element === this.open.current) this.finishCurrent(tag);
    else if (this.endEarly(element)) this.drop(tag);
    else this.close();
  }

  /** Browsers read `</br>` as `<br>`, and `</p>` as an empty paragraph. */
  private offerStrayEndTag(tag: EndTag): void {
    if (tag.name === 'br') this.offerStartTag(startTag('br', [], tag));
    else if (tag.name !== 'p' || !this.open.find('body', 'page')) this.drop(tag);
    else if (!this.supply('p') && !(this.recognizer.read('misplaced') && this.supply('p'))) this.close();
  }

  private isPremature(name: string): boolean {
    if (isOutermost(name)) return this.index < this.lastContent;
    if (name !== 'head') return false;
    let next = this.index + 1;
    while (next < this.tokens.length && isAside(this.tokens[next])) next++;
    const token = this.tokens.at(next);
    return token?.type === 'start' && token.name !== 'noscript' && kindOfName(token.name) === 'metadata';
  }

  private isOutOfReach(element: Opened): boolean {
    const { name } = element.tag;
    return (
      FORMATTING.has(name) && !this.open.find(name, 'phrase') && this.open.countInside(element) > MAX_CROSSED
    );
  }

  /** Ends a formatting element from within a block, as in `<b><p>one</b>two`. Returns false in any other case. */
  private endEarly(element: Opened): boolean {
    if (!FORMATTING.has(element.tag.name) || PHRASING_KINDS.has(this.open.current!.kind)) return false;
    this.open.endEarly(element, this.recognizer.offset);
    return true;
  }

  /** Supplies one tag that the table calls for. Returns false if it calls for none. */
  private mend({ opens = [], ends = {} }: Repair): boolean {
    const { open } = this;
    if (SKELETON.some((name) => this.supply(name)) || opens.some((name) => this.supply(name))) return true;
    const mustClose =
      YIELDING_KINDS.has(open.current?.kind) || Object.keys(ends).some((name) => open.find(name, ends[name]));
    if (mustClose) this.close();
    return mustClose;
  }

  private reopenFormatting(): boolean {
    const tag = this.formatting.first;
    if (!tag) return false;
    if (this.open.current?.kind === 'list') this.recognizer.read('misplaced');
    if (!this.supply(tag.name, tag.attributes)) return false;
    this.formatting.reopened();
    return true;
  }

  /** Closes the current element, unless it still needs a part of the skeleton. */
  private finishCurrent(tag: EndTag | null = null): void {
    const kind = this.open.current?.kind;
    if ((kind === undefined || kind === 'html') && SKELETON.some((name) => this.supply(name))) return;
    this.close(tag);
  }

  private supply(name: string, attributes: StartTag['attributes'] = []): boolean {
    const { offset } = this.recognizer;
    return this.start(startTag(name, attributes, { start: offset, end: offset }), kindOfName(name));
  }

  private start(tag: StartTag, kind: Kind): boolean {
    const element: Opened = { tag, kind };
    if (!this.take(`${kind} tag`, tag, element)) return false;
    if (EMPTY_KINDS.has(kind)) return true;
    this.open.push(element);
    this.formatting.opened(tag);
    return true;
  }

  /** Reads an end tag for the current element: the page's, or else a supplied one. */
  private close(tag: EndTag | null = null, isInterrupted = tag === null): void {
    const { offset } = this.recognizer;
    const element = this.open.pop();
    this.formatting.closed(element, isInterrupted && element.endedAt === undefined);
    this.take('end tag', tag ?? { type: 'end', name: element.tag.name, start: offset, end: offset });
  }

  private take(symbol: string, token: Token, value: unknown = token): boolean {
    const { recognizer } = this;
    if (!recognizer.read(symbol, value, token.end - recognizer.offset)) return false;
    if (token.end > token.start) this.index++;
    return true;
  }

  private drop(token: Token): void {
    this.recognizer.seek(token.end);
    this.index++;
  }
}

function isOutermost(name: string): boolean {
  return name === 'body' || name === 'html';
}

const NOT_SPACE = /[^ \t\n\f\r]/;

/** Whether a token may stand anywhere. */
function isAside(token: Token): boolean {
  return token.type === 'text' ? !NOT_SPACE.test(token.text) : token.type === 'comment';
}
