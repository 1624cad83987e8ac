import type { Span } from 'earleo';

/** The root of a page. */
export interface HtmlDocument extends Span {
  readonly type: 'document';
  children: HtmlNode[];
}

/** An element. Its span takes in both its tags. */
export interface HtmlElement extends Span {
  readonly type: 'element';
  /** In lower case; in SVG and MathML, as written. So are the names of attributes. */
  name: string;
  /** The decoded values. An attribute without a value has `''`; of two with one name, the first counts. */
  attributes: Record<string, string>;
  children: HtmlNode[];
  /** Which of its tags the page lacks. A void element lacks no end tag. */
  supplied: { start: boolean; end: boolean };
}

/** Text, with its character references decoded and `\n` for every line end. */
export interface HtmlText extends Span {
  readonly type: 'text';
  text: string;
}

/** A comment, or what HTML takes for one, such as `<?xml …?>`. */
export interface HtmlComment extends Span {
  readonly type: 'comment';
  text: string;
}

/** `<!DOCTYPE html>`, whose `text` is `html`. */
export interface HtmlDoctype extends Span {
  readonly type: 'doctype';
  text: string;
}

/** A child of the document or of an element. */
export type HtmlNode = HtmlElement | HtmlText | HtmlComment | HtmlDoctype;
