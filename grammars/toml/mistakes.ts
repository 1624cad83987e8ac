import type { Recognizer } from 'earleo';

const LETTER = /^\p{L}/u;
const OPENINGS = ['opening quote', 'opening apostrophe', 'opening quotes', 'opening apostrophes'];

/** Names the mistakes for which a list of expected lexemes says too little. For the rest, it does nothing. */
export function explainMistake(recognizer: Recognizer): void {
  const { offset, length } = recognizer;
  const next = recognizer.slice(offset, Math.min(offset + 2, length));
  const here = { start: offset, end: Math.min(offset + 1, length) };
  const atLineEnd = next === '' || next === '\r\n' || next[0] === '\n';

  if (!atLineEnd && next[0] === '\r')
    recognizer.fail('a carriage return without a line feed; TOML ends its lines with LF or CRLF', here);
  if (!atLineEnd && (next[0] < ' ' || next[0] === '\x7f')) {
    const code = next.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    recognizer.fail(`the control character U+${code} must be written \\u${code}, in double quotes`, here);
  }

  const expected = recognizer.expected();
  if (expected.includes('integer') && LETTER.test(next))
    recognizer.fail('this is no value; a string needs quotes, and true and false are in lower case', here);
  if (!expected.includes('basic text') && !expected.includes('literal text')) return;
  if (next[0] === '\\')
    recognizer.fail(
      `this backslash begins no escape; write \\\\ for a backslash, or use 'single quotes'`,
      here,
    );
  if (!atLineEnd) return;
  const openings = OPENINGS.flatMap((symbol) => recognizer.lastCompleted(symbol) ?? []);
  const latest = openings.reduce((a, b) => (a.start > b.start ? a : b));
  recognizer.fail('this string is never closed', latest);
}
