// Users' text on its way to a terminal. What could move the cursor, reorder the line or pass unseen is
// written as a JavaScript escape: controls, bidi controls, zero-width spaces and lone surrogates.
// Joiners stay, since scripts and emoji need them.
const UNPRINTABLE =
  // eslint-disable-next-line no-control-regex
  /[\0-\x1f\x7f-\x9f\xad\u061c\u180e\u200b\u200e\u200f\u2028-\u202e\u2060-\u206f\ud800-\udfff\ufeff\ufff9-\ufffb]/gu;

const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** The text with its control and invisible characters escaped. The result is one line, and safe to print. */
export function escapeControls(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (character) => SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A piece of text as a string literal on one line. Beyond `maxLength` units, it is cut short with "…". */
export function quote(text: string, maxLength = 40): string {
  const shown = text.length > maxLength ? `${text.slice(0, codePointStart(text, maxLength))}…` : text;
  return `"${escapeControls(shown.replace(/["\\]/g, '\\$&'))}"`;
}

/** `index`, or the index before it if it lies inside a surrogate pair. */
export function codePointStart(text: string, index: number): number {
  return (text.codePointAt(index - 1) ?? 0) > 0xffff ? index - 1 : index;
}
