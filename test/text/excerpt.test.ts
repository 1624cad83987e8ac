import { expect, test } from 'vitest';
import { quote } from '../../src/text/escape.js';
import { excerpt } from '../../src/text/excerpt.js';

/** The excerpt for the text between « and ». */
function excerptOf(marked, origin?) {
  const text = marked.replace(/[«»]/g, '');
  const base = origin?.offset ?? 0;
  const [start, end] = [base + marked.indexOf('«'), base + marked.indexOf('»') - 1];
  return excerpt({ file: { name: 'f', text, origin }, start, end }).split('\n');
}

test.each([
  ['a span', 'one\ntwo «three» four\nfive', '  2 | two three four', 4, 5],
  ['a span that runs over lines', 'a «b\nc»', '  1 | a b', 2, 1],
  ['the end of the input', 'abc«»', '  1 | abc', 3, 1],
  ['an empty line', 'abc\n«»\nd', '  2 |', 0, 1],
  ['nothing but blanks', ' \n«»', '  2 |', 0, 1],
  ['CRLF', 'a\r\n«b»\r\nc', '  2 | b', 0, 1],
  ['the LF of a CRLF', 'ab\r«\n»c', '  1 | ab', 2, 1],
  ['tabs', '\ta\t«b»', '  1 |     a    b', 9, 1],
  ['wide characters', '日本«語»', '  1 | 日本語', 4, 2],
  ['combining marks', 'e\u0301e\u0301«x»', '  1 | e\u0301e\u0301x', 2, 1],
  ['emoji', '😀👩‍👩‍👧🇳🇴👍🏽❤️1©«x»', '  1 | 😀👩‍👩‍👧🇳🇴👍🏽❤️1©x', 12, 1],
  ['a terminal escape', '\x1b[2J«\0»', '  1 | \\u001b[2J\\u0000', 9, 6],
  ['a bidi override', 'a\u202e«b»', '  1 | a\\u202eb', 7, 1],
])('the carets stand right with %s', (_, marked, line, indent, carets) => {
  expect(excerptOf(marked)).toEqual([line, `    | ${' '.repeat(indent)}${'^'.repeat(carets)}`]);
});

test.each([
  ['abc\n«»', ['  1 | abc', '  2 |', '    | ^']],
  ['a\r\nb \r\n\r\n  «»', ['  2 | b', '  4 |', '    |   ^']],
  [`a${'\n'.repeat(9)}«»`, ['   1 | a', '  10 |', '     | ^']],
])('a blank last line comes after the last line with text: %j', (marked, lines) => {
  expect(excerptOf(marked)).toEqual(lines);
});

test('a line of megabytes is clipped around the caret, between whole characters', () => {
  const [line, carets] = excerptOf(`${'😀'.repeat(500_000)}a«!»b${'😀'.repeat(500_000)}`);
  expect(line).toBe(`  1 | …${'😀'.repeat(35)}a!b${'😀'.repeat(18)}…`);
  expect(carets).toBe(`    | ${' '.repeat(72)}^`);
});

test('a stream that has forgotten the start of the line keeps its number', () => {
  expect(excerptOf('ab«c»', { offset: 500, line: 12, column: 9 })).toEqual(['  12 | …abc', '     |    ^']);
});

test.each([
  ['a"b\\', 40, '"a\\"b\\\\"'],
  ['a\r\n\t\x7f\x9b\ud800', 40, '"a\\r\\n\\t\\u007f\\u009b\\ud800"'],
  ['abcdef', 3, '"abc…"'],
  ['ab😀', 3, '"ab…"'],
  ['é😀', 3, '"é😀"'],
])('quote(%j, %i) is %s', (text, maxLength, quoted) => {
  expect(quote(text, maxLength)).toBe(quoted);
});
