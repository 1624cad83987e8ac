import { codePointStart, escapeControls } from './escape.js';
import { indexIn, positionIn } from './locate.js';
import type { Place, SourceFile } from './span.js';
import { displayWidth } from './width.js';

// How much of a long line is shown, in UTF-16 units: in all, and at most before the caret.
const SHOWN = 110;
const SHOWN_BEFORE = 70;
/** How far before a blank last line the last text is looked for. */
const LOOKED_BACK = 1000;

// A tab's width depends on the terminal and on the gutter; that of spaces does not.
const TAB = '    ';

/** `file:line:column`, as editors and terminals link it. */
export function formatPlace({ file, start }: Place): string {
  const { line, column } = positionIn(file, start);
  return `${escapeControls(file.name)}:${line}:${column}`;
}

/**
 * The source line on which a place starts, and carets under the place. A blank last line tells nothing, so the
 * last line with text comes before it. Its cost is bounded.
 */
export function excerpt(place: Place): string {
  const { file, start } = place;
  const { line, text, carets } = markedLine(place);
  const row = (label: number | '', content: string): string =>
    `  ${String(label).padStart(String(line).length)} | ${content}`.trimEnd();
  const rows = [row(line, text), row('', carets)];
  const textEnd = text.trim() === '' ? endOfTextBefore(file, start) : undefined;
  const last = textEnd !== undefined && markedLine({ file, start: textEnd, end: textEnd });
  if (last && last.line < line) rows.unshift(row(last.line, last.text));
  return rows.join('\n');
}

/** For an offset at the end of a file, where the blanks before it start. */
function endOfTextBefore(file: SourceFile, offset: number): number | undefined {
  if (indexIn(file, offset) < file.text.length) return undefined;
  const tail = file.text.slice(-LOOKED_BACK);
  const { length } = tail.trimEnd();
  return length > 0 ? offset - (tail.length - length) : undefined;
}

function markedLine({ file, start, end }: Place): { line: number; text: string; carets: string } {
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
  return { line, text: before + marked + after, carets };
}

function show(text: string): string {
  return escapeControls(text.replaceAll('\t', TAB));
}
