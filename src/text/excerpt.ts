import { codePointStart, escapeControls } from './escape.js';
import { indexIn, positionIn } from './locate.js';
import type { Place } from './span.js';
import { displayWidth } from './width.js';

// How much of a long line is shown, in UTF-16 units: in all, and at most before the caret.
const SHOWN = 110;
const SHOWN_BEFORE = 70;

// A tab's width depends on the terminal and on the gutter; that of spaces does not.
const TAB = '    ';

/** `file:line:column`, as editors and terminals link it. */
export function formatPlace({ file, start }: Place): string {
  const { line, column } = positionIn(file, start);
  return `${escapeControls(file.name)}:${line}:${column}`;
}

/** Two lines: the source line on which a place starts, and carets under the place. Its cost is bounded. */
export function excerpt({ file, start, end }: Place): string {
  const { text } = file;
  const { line, column } = positionIn(file, start);
  const at = indexIn(file, start);
  const lineStart = at - (column - 1); // negative if a stream has forgotten it
  const from = codePointStart(text, Math.max(0, lineStart, at - SHOWN_BEFORE));
  const limit = codePointStart(text, Math.min(text.length, from + SHOWN));
  const toLineEnd = text.slice(at, limit + 1).search(/[\r\n]/);
  const to = toLineEnd < 0 ? limit : at + toLineEnd;
  const markEnd = Math.max(at, Math.min(to, indexIn(file, end)));

  const before = (from > lineStart ? '…' : '') + show(text.slice(from, at).replace(/\r$/, ''));
  const marked = show(text.slice(at, markEnd));
  const after = show(text.slice(markEnd, to)) + (toLineEnd < 0 && to < text.length ? '…' : '');
  const carets = ' '.repeat(displayWidth(before)) + '^'.repeat(Math.max(1, displayWidth(marked)));
  const gutter = String(line);
  return `${`  ${gutter} | ${before}${marked}${after}`.trimEnd()}\n  ${' '.repeat(gutter.length)} | ${carets}`;
}

function show(text: string): string {
  return escapeControls(text.replaceAll('\t', TAB));
}
