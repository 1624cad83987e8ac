import { compile, ParseError } from 'earleo';
import { expect, test } from 'vitest';
import { GRAMMARS } from './support.js';

function errorOf(grammar, input) {
  try {
    grammar.tree(input);
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
  throw new Error('the input was accepted');
}

// grammar, input, offset, code, reason, and then the help or the offset of the related place
// prettier-ignore
const CASES = [
  ['json', '[1,]', 3, 'unexpected-text', 'unexpected "]"; expected a value'],
  ['json', '{1', 1, 'unexpected-text', `unexpected "1"; expected '}' or a string`],
  ['json', '', 0, 'unexpected-end', 'unexpected end of input; expected a value'],
  ['json', '[[1], [2', 8, 'unexpected-end', `unexpected end of input; expected ',' or ']'`, 6],
  ['calc', '1 + * 2', 4, 'unexpected-text', 'unexpected "*"; expected an expression'],
  ['calc', '1 )', 2, 'unexpected-text', `unexpected ")"; expected ';', an operator or the end of the input`],
  ['calc', 'max(1, (2)', 10, 'unexpected-end', `unexpected end of input; expected ')', ',' or an operator`, 3],
  ['lua', 'x = [ 1', 4, 'unexpected-text', 'unexpected "["; expected an expression'],

  ['json', '[flase]', 1, 'unexpected-text', `unexpected "flase"; expected ']' or a value`, 'did you mean "false"?'],
  ['json', 'True', 0, 'unexpected-text', 'unexpected "True"; expected a value', 'did you mean "true"?'],
  ['json', 'nulll', 4, 'unexpected-text', 'unexpected "l"; expected the end of the input', 'did you mean "null" instead of "nulll"?'],
  ['lua', 'whlie x do end', 6, 'unexpected-text', /^unexpected "x"/, 'did you mean "while" instead of "whlie"?'],
  ['lua', 'foo x', 4, 'unexpected-text', /^unexpected "x"/],
  ['anyCase', 'SELCT a', 0, 'unexpected-text', `unexpected "SELCT"; expected 'select':i`, 'did you mean "select"?'],

  ['json', '[1, "abc]', 4, 'unclosed-lexeme', 'unclosed string: it runs to the end of the input'],
  ['json', '["abc,\r\n"d"]', 1, 'unclosed-lexeme', 'unclosed string: it runs to the end of its line'],
  ['lua', 'x = 1 --[[ a\nb', 6, 'unclosed-lexeme', 'unclosed comment: it runs to the end of the input'],
  ['lua', 'print [[ a', 7, 'unclosed-lexeme', 'unclosed string: it runs to the end of the input', 6],
  ['comments', 'a /* b c', 3, 'unclosed-lexeme', 'unclosed comment: it runs to the end of the input', 2],
  ['nested', 'a (* (* b *) a', 2, 'unclosed-lexeme', 'unclosed note: it runs to the end of the input'],
  ['json', '["a\\qb"]', 1, 'malformed-lexeme', 'bad escape \\q in this string', 3],
  ['json', '"\\u12x4"', 0, 'malformed-lexeme', 'bad escape \\u12x in this string', 1],
  ['json', '"a\\\\\tb"', 0, 'malformed-lexeme', 'unexpected "\\t" in this string', 4],

  ['separated', '1\r\n2', 1, 'unexpected-text', /^unexpected carriage return; expected newline/, /CRLF/],
  ['wholeLines', 'a\nbc\r\n', 2, 'unexpected-text', /^this line ends in a carriage return/, /CRLF/, 4],
  ['terminated', '1\n2', 3, 'unexpected-end', 'the input does not end with a newline', /add one/],
  ['wholeLines', 'a\nbc', 2, 'unexpected-end', 'the input does not end with a newline', /add one/],
  ['json', '[1', 2, 'unexpected-end', /^unexpected end of input/, 0],
  ['json', '\ufeff1', 0, 'unexpected-text', 'unexpected byte order mark; expected a value', /bytes/],
  ['json', '[1,\xa02]', 3, 'unexpected-text', 'unexpected no-break space; expected a value', /space/],
  ['json', '“a”', 0, 'unexpected-text', 'unexpected curly quote; expected a value', /straight/],
];

test.each(CASES)('%s: %j', (grammar, input, offset, code, reason, ...extras) => {
  const like = (text) => (text instanceof RegExp ? expect.stringMatching(text) : text);
  const error = errorOf(GRAMMARS[grammar], input);
  expect([error.offset, error.code, error.reason]).toEqual([offset, code, like(reason)]);
  expect([error.help ?? [], error.related?.map((note) => note.offset) ?? []].flat()).toEqual(
    extras.map(like),
  );
  expect(error.message.split('\n').length).toBeLessThanOrEqual(10);
});

test('`expected` keeps the names of the lexemes', () => {
  const expected = ["'['", "'false'", "'null'", "'true'", "'{'", 'number', 'string'];
  expect(errorOf(GRAMMARS.json, '[1,]').expected).toEqual(expected);
});

test('a long list is cut short', () => {
  const grammar = compile(`S ::= ${[...'abcdefghijklmnop'].map((letter) => `'${letter}'`).join(' | ')}`);
  expect(errorOf(grammar, '0').reason).toMatch(/'k', 'l' or 4 more$/);
});

test('a bad escape far into a string is found, and the message stays short', () => {
  const error = errorOf(GRAMMARS.json, `"${'a'.repeat(1e6)}\\x"`);
  expect([error.offset, error.related[0].offset]).toEqual([0, 1e6 + 1]);
  expect(error.message.length).toBeLessThan(700);
});

test.each([
  [String.raw`S ::= 'a' '\n'`, 'a\n', String.raw`may mean "\n"`],
  [`S ::= 'a' 'b'`, 'ab\n', 'skips no whitespace'],
  [`S ::= 'a' 'b'`, 'a b', 'skips no whitespace'],
  [`S ::= 'a' / */ 'b'`, 'ab', 'must say / */?'],
  [`S ::= 'a' n  n ~ [0-9]*`, 'a', 'must say n?'],
  [`S ::= 'a' / */ 'b'`, 'ac', undefined],
  [`S ::= 'a' 'b' ' '`, 'a b', undefined],
  [`S ::= 'a' 'b'  :discard ~ ' '`, 'a\nb', undefined],
])("%j on %j says whether the grammar has a beginner's slip", (source, input, help) => {
  expect(errorOf(compile(source), input).help).toEqual(help && expect.stringContaining(help));
});

const REMARKS = String.raw`S ::= '[' <line break> ']'; <line break> ~ /(#[ -~]*)?\n/`;

// prettier-ignore
test.each([
  [REMARKS, '[# c', 'the input does not end with a newline'],
  [REMARKS, `[#${'c'.repeat(10_000)}\r\n]`, 'this line ends in a carriage return, where the grammar wants a line feed'],
  [REMARKS, '[# c\0\n]', 'unexpected "\\u0000" in this line'],
  ['S ::= label; label ~ /[a-z ]+:/', 'ab cd', 'unexpected "ab"; expected label'],
  ['S ::= field; field ~ /[a-z ]+|"[^"]*"/', '"ab', 'unclosed string: it runs to the end of the input'],
  ['S ::= raw; raw ~ /r"[^"]*"/', 'r"ab', 'unclosed raw: it runs to the end of the input'],
  [`S ::= 'a'; :discard ~ ws; ws ~ /( |<[^>]*>)+/`, 'a <b', 'unclosed comment: it runs to the end of the input'],
])('only what has an opener and a closer is called unclosed: case %#', (source, input, reason) => {
  expect(errorOf(compile(source), input).reason).toBe(reason);
});

test('a backslash in a string of BNF is named as the slip', () => {
  const grammar = compile(String.raw`<s> ::= "a" "\n"`, { notation: 'bnf' });
  expect(errorOf(grammar, 'a\n').help).toMatch(/^"\\n" is a backslash and a letter; .* #xA in BNF/);
});

test('an error on a blank last line shows the last text too, within ten lines', () => {
  const grammar = compile(String.raw`S ::= '(' S ')' | '[' S ']' | n 'x'; n ~ [0-9]*; :discard ~ /\s+/`);
  const { line, column, message } = errorOf(grammar, '(1\n');
  expect([line, column, ...message.split('\n').slice(1, 4)]).toEqual([2, 1, '  1 | (1', '  2 |', '    | ^']);

  const blocks = compile(
    String.raw`S ::= '(' S ')' | 'print' | name '=' name; name ~ /\w+/; :discard ~ /\s+/`,
  );
  const [error] = blocks.recover('(((pirnt\n').errors;
  expect([error.help, error.related.length > 1]).toEqual([expect.stringContaining('"print"'), true]);
  expect(error.message.split('\n').length).toBeLessThanOrEqual(10);
});

test('a keyword closes nothing if it directly follows the first', () => {
  const { message } = compile(`S ::= 'go' 'home'`).recover('go').errors[0];
  expect(message).toContain("'home'");
  expect(message).not.toContain('would close');
});
