// The text of an ambiguity report. Every line has a bounded length, whatever the input and the grammar.
import type { Ambiguity, Reading } from '../text/ambiguity.js';
import { codePointStart, escapeControls, quote } from '../text/escape.js';
import { formatPlace } from '../text/excerpt.js';
import type { HeldText } from '../text/held-text.js';
import type { Span } from '../text/span.js';
import { displayWidth } from '../text/width.js';

export const MAX_READINGS_SHOWN = 6;
const MAX_CHILDREN_SHOWN = 9;
// In UTF-16 units.
const MAX_STRETCH = 60;
const MAX_CHILD = 28;
const MIN_CHILD = 10;
const MAX_DRAWING = 80;
const MAX_RULE = 80;
const MAX_NAME = 40;

/** A name as messages write it: a symbol in angle brackets, a literal or a group as it is. */
export function showName(name: string): string {
  const shown = escapeControls(clip(name, MAX_NAME));
  return /^[\p{L}\p{N}_][\p{L}\p{N}_ .-]*$/u.test(name) ? `<${shown}>` : shown;
}

export function showRule(rule: string): string {
  return escapeControls(clip(rule, MAX_RULE));
}

export function quoteSpan(text: HeldText, span: Span, maxLength: number = MAX_CHILD): string {
  return quote(excerptOf(text, span, maxLength), Infinity);
}

/** A reading, with what its drawing needs. */
export interface Shown extends Reading {
  /** By child: whether it is a lexeme. */
  readonly isToken: readonly boolean[];
  /** Where the rule only hands all its text to one symbol: the first rule below it that does more. */
  readonly inner?: Shown;
}

/** `isPart` says that the stretch is only a group or a repetition within the symbol's match. */
export function renderAmbiguity(
  ambiguity: Omit<Ambiguity, 'message'>,
  shown: readonly Shown[],
  isPart: boolean,
  text: HeldText,
): string {
  const { symbol, start, end, readings, hasMoreReadings, help } = ambiguity;
  const draw = (drawn: readonly Shown[], labelled: boolean): string[] =>
    drawn.map((reading) => drawReading(reading, text, firstChildShown(drawn), labelled));
  const cores = shown.map((reading) => reading.inner ?? reading);
  let drawings = draw(cores, false);
  if (new Set(drawings.map((drawing, i) => drawing + shown[i].rule + cores[i].rule)).size < shown.length)
    drawings = draw(shown, true);

  const rows = shown.flatMap(({ rule, definedAt, inner }, i) => [
    { drawing: drawings[i], rule: showRule(rule), definedAt },
    ...(inner && inner.rule !== rule ? [{ ...inner, drawing: '', rule: `  ${showRule(inner.rule)}` }] : []),
  ]);
  const [left, middle] = [padded(rows.map(({ drawing }) => drawing)), padded(rows.map(({ rule }) => rule))];
  const ways = `${hasMoreReadings ? 'more than ' : ''}${readings.length} ways`;
  const stretch = quoteSpan(text, ambiguity, MAX_STRETCH);
  const what = `${isPart ? 'part of ' : ''}${showName(symbol)}`;
  const lines = [`${formatPlace(text.place(start, end))}: ${stretch} can be read as ${what} in ${ways}`];
  rows.forEach(({ definedAt }, i) => {
    const place = definedAt ? `(${escapeControls(definedAt.fileName)}:${definedAt.line})` : '';
    lines.push(`  ${left[i]}    ${middle[i]}   ${place}`.trimEnd());
  });
  if (readings.length > shown.length) lines.push('  …');
  return [...lines, `help: ${help}`].join('\n');
}

/** Where the children are too many to show, those shown begin just before the first that differs. */
function firstChildShown([first, ...others]: readonly Reading[]): number {
  if ([first, ...others].every(({ children }) => children.length <= MAX_CHILDREN_SHOWN)) return 0;
  const differing = first.children.findIndex(({ symbol, end }, i) =>
    others.some(({ children }) => children[i]?.end !== end || children[i].symbol !== symbol),
  );
  return Math.max(0, differing - 1);
}

function drawReading({ children, isToken }: Shown, text: HeldText, first: number, labelled: boolean): string {
  const from = first < children.length ? first : 0;
  const shown = children.slice(from, from + MAX_CHILDREN_SHOWN);
  const long = shown.filter(({ start, end }) => end - start > MIN_CHILD).length;
  const room = Math.max(MIN_CHILD, Math.min(MAX_CHILD, Math.floor(MAX_DRAWING / long)));
  const parts = shown.map((child, i) => {
    const matched = excerptOf(text, child, room);
    const escaped = escapeControls(matched);
    if (labelled) return `${escapeControls(clip(child.symbol, MAX_CHILD))}[${escaped}]`;
    if (!isToken[from + i]) return `[${escaped}]`;
    return /^$|[\s[\]]/.test(matched) ? quote(matched, Infinity) : escaped;
  });
  if (from > 0) parts.unshift('…');
  if (from + shown.length < children.length) parts.push('…');
  return parts.join(' ');
}

function padded(column: readonly string[]): string[] {
  const width = Math.max(...column.map(displayWidth));
  return column.map((cell) => cell + ' '.repeat(width - displayWidth(cell)));
}

/** The text of a span, as far as it is held. */
function excerptOf(text: HeldText, { start, end }: Span, maxLength: number): string {
  const held = text.slice(Math.max(start, text.start), end);
  return clip(start < text.start && held !== '' ? `…${held}` : held, maxLength);
}

/** Leaves out the middle, since it is at their ends that readings differ. */
function clip(text: string, maxLength: number): string {
  if (text.length <= maxLength) return text;
  const half = (maxLength - 1) >> 1;
  return `${text.slice(0, codePointStart(text, half))}…${text.slice(codePointStart(text, text.length - half))}`;
}
