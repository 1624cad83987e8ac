import type { Recognizer } from 'earleo';
import { decodePage } from './charset.js';
import grammar from './html.generated.js';
import type { HtmlDocument } from './nodes.js';
import { Slippers } from './slippers.js';
import { tokenize } from './tokens.js';
import { actions, joinTexts } from './tree.js';

export type { HtmlComment, HtmlDoctype, HtmlDocument, HtmlElement, HtmlNode, HtmlText } from './nodes.js';
export { select } from './select.js';

/** The options of {@link parseHtml}. They concern only bytes. */
export interface HtmlOptions {
  /** The name that an error in decoding gives the input. */
  readonly fileName?: string;
  /** The encoding of bytes that have no byte order mark. The default is UTF-8, or else what the page declares. */
  readonly encoding?: string;
}

/**
 * The tree of a page, with the tags that it lacks supplied. Every text is a page.
 * @throws ParseError only for bytes that cannot be decoded.
 */
export function parseHtml(
  input: string | Uint8Array,
  { fileName, encoding }: HtmlOptions = {},
): HtmlDocument {
  const text = decodePage(input, { fileName, encoding });
  const slippers = new Slippers(tokenize(text));
  const onReject = (recognizer: Recognizer): void => slippers.step(recognizer);
  const children = grammar.parse(text, { actions, onReject, state: slippers.lateTags });
  const document: HtmlDocument = { type: 'document', children, start: 0, end: text.length };
  joinTexts(document);
  return document;
}
