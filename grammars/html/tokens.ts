// The first pass: from text to tags, with no thought of how they nest.
import { compile } from 'earleo';
import type { ActionContext, Grammar, Recognizer, Span } from 'earleo';
import { decodeHTML, decodeHTMLAttribute } from 'entities/decode';
import type { HtmlComment, HtmlDoctype, HtmlText } from './nodes.js';
import source from './tokens.slif';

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

const actions = {
  text: (_: unknown, { text, start, end }: ActionContext): Token => ({
    type: 'text',
    text: decodeHTML(withLineFeeds(text)),
    start,
    end,
  }),
  comment([text]: [string], span: Span): Token {
    const closer = ['-->', '--!>'].find((closer) => text.endsWith(closer)) ?? '';
    return between('comment', text, '<!--', closer, span);
  },
  bogusComment: ([text]: [string], span: Span): Token =>
    between('comment', text, text[1] === '?' ? '<' : '<!', '>', span),
  cdata: ([text]: [string], span: Span): Token => between('cdata', text, '<![CDATA[', ']]>', span),
  doctype([text]: [string], span: Span): Token {
    const token = between('doctype', text, '<!doctype', '>', span);
    return { ...token, text: token.text.trim() };
  },

  startTag: ([opener, attributes, closer]: [string, Attribute[], string], span: Span): Token =>
    startTag(opener.slice(1), attributes, span, closer === '/>'),
  endTag: ([opener]: [string], { start, end }: Span): Token => ({
    type: 'end',
    name: opener.slice(2).toLowerCase(),
    start,
    end,
  }),
  raw: (values: RawValues, span: Span): Token => rawElement(values, values[2].lastIndexOf('<'), span),
  unclosedRaw: (values: RawValues, span: Span): Token => rawElement(values, values[2].length, span),

  attributes: (items: (Attribute | null)[]): Attribute[] => items.filter((item) => item !== null),
  quotedValue: ([text]: [string]): string => attributeValue(afterEquals(text).slice(1, -1)),
  bareValue: ([text]: [string]): string => attributeValue(afterEquals(text)),
};

let grammar: Grammar | undefined;

/** The tokens that spell a text, but for its byte order mark. */
export function tokenize(text: string): Token[] {
  grammar ??= compile(source, { fileName: 'tokens.slif' });
  return grammar.parse(text, { actions, onReject: readCutOff }) as Token[];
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
