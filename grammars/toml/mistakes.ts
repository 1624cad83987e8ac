// Names the mistakes for which a list of expected lexemes says too little. This runs only where a parse fails.
import type { Recognizer } from 'earleo';

const OPENINGS = ['opening quote', 'opening apostrophe', 'opening quotes', 'opening apostrophes'];
/** How much of the text a diagnosis looks at. */
const SEEN = 80;

const WORD = /^[\p{L}\p{N}_.:+-]+/u;
const LINE_END = /^(\r?\n|$)/;

/** Why a word is no value. The first that fits is told. */
const BAD_VALUES: readonly (readonly [RegExp, string])[] = [
  [/^[+-]?0\d+$/, 'a number may not have a leading zero'],
  [/^[+-]?(\d+\.|\.\d+)$/, 'a decimal point needs a digit on each side'],
  [/^(\d{4}-\d\d-\d\d.)?\d\d?:\d/, 'a time is written HH:MM:SS, and an offset Z or +HH:MM'],
  [/^\d{4}-\d\d?-\d\d?$/, 'a date is written YYYY-MM-DD'],
  [/^(true|false)$/i, 'true and false are in lower case'],
];

/** Throws the error of a mistake that it knows. For the rest, it does nothing. */
export function explainMistake(recognizer: Recognizer): void {
  const { offset, length } = recognizer;
  const rest = textFrom(recognizer, offset);
  const here = { start: offset, end: Math.min(offset + 1, length) };
  const expected = recognizer.expected();
  const inString = expected.includes('basic text') || expected.includes('literal text');

  if (inString && LINE_END.test(rest)) {
    const openings = OPENINGS.flatMap((symbol) => recognizer.lastCompleted(symbol) ?? []);
    const latest = openings.reduce((a, b) => (a.start > b.start ? a : b));
    recognizer.fail('this string is never closed', latest);
  }
  const reason = badCharacter(rest, inString) ?? (inString ? null : badSyntax(recognizer, rest, expected));
  if (reason !== null) recognizer.fail(reason, here);
  if (!inString) checkValue(recognizer, expected);
}

function badCharacter(rest: string, inString: boolean): string | null {
  if (LINE_END.test(rest)) return null;
  if (rest[0] === '\r') return 'a carriage return without a line feed; TOML ends its lines with LF or CRLF';
  if (rest[0] < ' ' || rest[0] === '\x7f') {
    const code = rest.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    return `the control character U+${code} must be written \\u${code}, in double quotes`;
  }
  return inString && rest[0] === '\\'
    ? `this backslash begins no escape; write \\\\ for a backslash, or use 'single quotes'`
    : null;
}

/** What other formats allow, and what is easily left out. */
function badSyntax(recognizer: Recognizer, rest: string, expected: readonly string[]): string | null {
  const expects = (lexeme: string): boolean => expected.includes(lexeme);
  const atLineEnd = LINE_END.test(rest) || rest[0] === '#';
  const before = recognizer.slice(Math.max(0, recognizer.offset - SEEN), recognizer.offset).trimEnd();
  const afterPairComma = expects('bare key') && !expects('line break') && before.endsWith(',');

  if (atLineEnd && (afterPairComma || expects("'}'"))) return 'an inline table must end on its line, with }';
  if (afterPairComma && rest[0] === '}') return 'an inline table may not end with a comma';
  if (atLineEnd && expects('integer') && !expects("']'")) return 'this key has no value';
  if (atLineEnd && expects("']'") && !expects("'.'") && isLastLine(recognizer))
    return 'the file ends inside an array';
  if (expects('line break') && /^(;|\/\/)/.test(rest)) return 'a comment begins with #';
  if (expects("'='") && rest[0] === ':') return 'write = between a key and its value';
  if ((expects("'.'") || expects('bare key')) && /^[\p{L}\p{N}]/u.test(rest))
    return 'a key needs quotes, unless it has only ASCII letters, digits, _ and -';
  if (expects("']'") && /^[\w.-]+[ \t]*=/.test(rest)) return 'the array before this key is never closed';
  return null;
}

/** Blames the whole of a word such as `1.2.3`, whose beginning has been read as a value. */
function checkValue(recognizer: Recognizer, expected: readonly string[]): void {
  const { offset } = recognizer;
  const latest = recognizer.lastCompleted('value');
  const start = expected.includes('integer') ? offset : latest?.end === offset ? latest.start : null;
  const [word] = start === null ? [] : (WORD.exec(textFrom(recognizer, start)) ?? []);
  if (start === null || word === undefined || start + word.length <= offset) return;
  const [, why] = BAD_VALUES.find(([shape]) => shape.test(word)) ?? [null, 'a string needs quotes'];
  recognizer.fail(`this is no value; ${why}`, { start, end: start + word.length });
}

function textFrom(recognizer: Recognizer, start: number): string {
  return recognizer.slice(start, Math.min(start + SEEN, recognizer.length));
}

function isLastLine(recognizer: Recognizer): boolean {
  return !recognizer.slice(recognizer.offset, recognizer.length).includes('\n');
}
