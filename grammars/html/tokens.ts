// The first pass: from text to tags, with no thought of how they nest.
import type { Recognizer, Span } from 'earleo';
import { decodeHTML, decodeHTMLAttribute } from 'entities/decode';
import type { HtmlComment, HtmlDoctype, HtmlText } from './nodes.js';
import grammar from './tokens.generated.js';
import type { Actions } from './tokens.generated.js';

type Attribute = readonly [name: string, value: string | null];

/** A start tag; or a whole raw-text element. One that is supplied has no length. */
export interface StartTag extends Span {
  readonly type: 'start';
  /** In lower case. */
  readonly name: string;
  readonly writtenName: string;
  readonly attributes: readonly Attribute[];
  readonly selfClosing: boolean;
  readonly raw: { readonly text: HtmlText; readonly isClosed: boolean } | null;
}

/** An end tag. One that is supplied has no length. */
export interface EndTag extends Span {
  readonly type: 'end';
  readonly name: string;
}

/** `<![CDATA[text]]>`, which is text in SVG and MathML, and a comment elsewhere. */
interface Cdata extends Span {
  readonly type: 'cdata';
  readonly text: string;
}

export type Token = StartTag | EndTag | HtmlText | HtmlComment | HtmlDoctype | Cdata;

type RawValues = [opener: string, attributes: Attribute[], rest: string];

const actions: Actions<{
  token: Token;
  '@raw': Token;
  attributes: Attribute[];
  value: string;
  'cut off': string;
}> = {
  text: (_, { text, start, end }) => ({
    type: 'text',
    text: decodeHTML(withLineFeeds(text)),
    start,
    end,
  }),
  comment([text], span) {
    const closer = ['-->', '--!>'].find((closer) => text.endsWith(closer)) ?? '';
    return between('comment', text, '<!--', closer, span);
  },
  bogusComment: ([text], span) => between('comment', text, text[1] === '?' ? '<' : '<!', '>', span),
  cdata: ([text], span) => between('cdata', text, '<![CDATA[', ']]>', span),
  doctype([text], span) {
    const token = between('doctype', text, '<!doctype', '>', span);
    return { ...token, text: token.text.trim() };
  },

  startTag: ([opener, attributes, closer], span) =>
    startTag(opener.slice(1), attributes, span, closer === '/>'),
  endTag: ([opener], { start, end }) => ({
    type: 'end',
    name: opener.slice(2).toLowerCase(),
    start,
    end,
  }),
  raw: (values, span) => rawElement(values, values[2].lastIndexOf('<'), span),
  unclosedRaw: (values, span) => rawElement(values, values[2].length, span),

  attributes: (items) => items.filter((item) => item !== null),
  quotedValue: ([text]) => attributeValue(afterEquals(text).slice(1, -1)),
  bareValue: ([text]) => attributeValue(afterEquals(text)),
};

/** The tokens that spell a text, but for its byte order mark. */
export function tokenize(text: string): Token[] {
  return grammar.parse(text, { actions, onReject: readCutOff });
}

export function startTag(
  writtenName: string,
  attributes: readonly Attribute[],
  { start, end }: Span,
  selfClosing = false,
  raw: StartTag['raw'] = null,
): StartTag {
  return {
    type: 'start',
    name: writtenName.toLowerCase(),
    writtenName,
    attributes,
    selfClosing,
    raw,
    start,
    end,
  };
}

/** The grammar rejects only a tag or a raw-text element that never ends. */
function readCutOff(recognizer: Recognizer): void {
  const rest = recognizer.slice(recognizer.offset);
  recognizer.read('cut off', rest, rest.length);
}

/** The first `length` characters of `rest` are the text, and the others the end tag. */
function rawElement([opener, attributes, rest]: RawValues, length: number, span: Span): StartTag {
  const name = opener.slice(1);
  const written = withLineFeeds(rest.slice(0, length));
  const text = ['title', 'textarea'].includes(name.toLowerCase()) ? decodeHTML(written) : written;
  const start = span.end - rest.length;
  return startTag(name, attributes, span, false, {
    text: { type: 'text', text, start, end: start + length },
    isClosed: length < rest.length,
  });
}

function between<Type extends string>(
  type: Type,
  text: string,
  opener: string,
  closer: string,
  { start, end }: Span,
): Span & { type: Type; text: string } {
  const inside = text.slice(opener.length, text.length - (text.endsWith(closer) ? closer.length : 0));
  return { type, text: withLineFeeds(inside), start, end };
}

function afterEquals(text: string): string {
  return text.slice(text.indexOf('=') + 1).trimStart();
}

function attributeValue(written: string): string {
  return decodeHTMLAttribute(withLineFeeds(written));
}

function withLineFeeds(text: string): string {
  return text.includes('\r') ? text.replaceAll('\r\n', '\n').replaceAll('\r', '\n') : text;
}
