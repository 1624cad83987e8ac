import { readFileSync } from 'node:fs';
import { ParseError } from 'earleo';
import { parseIni } from 'earleo/ini';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inProject } from '../support/command.js';
import { mutated, savedForms } from '../support/mutation.js';

const sample = readFileSync(inProject('grammars/ini/sample.ini'), 'utf8');

test.each([
  ['', ''],
  ['  two  words  ', 'two  words'],
  ['\u00a0a\u00a0b\u00a0', 'a\u00a0b'],
  [' b = c: d', 'b = c: d'],
  [' x ; comment', 'x'],
  [' x # comment', 'x'],
  [' ; comment', ''],
  [' #fff #000', '#fff #000'],
  [' a;b#c', 'a;b#c'],
  [';', ';'],
  [' " x ; y " ; the "z"', ' x ; y '],
  [String.raw` "\"a\" \\ C:\new\"`, '"a" \\ C:\\new\\'],
  [String.raw` '\\'`, '\\\\'],
  [' "a" "b"', '"a" "b"'],
  [" sh -c 'a ; b' ; comment", "sh -c 'a ; b'"],
  [" it's ; that's it", "it's"],
  [' "open ; ended ', '"open ; ended'],
  [' a \\\n   b\\ \nc', 'a bc'],
  [' a \\\n  # comment\n', 'a'],
  [' \\\n# comment\n  a \\\n', 'a'],
  [' C:\\', 'C:\\'],
  [' C:\\Program Files\\', 'C:\\Program Files\\'],
  [' C:\\a \\\n b', 'C:\\a b'],
  [' a\n b = c\n\n# comment\n\t[d]', 'a\nb = c\n\n[d]'],
  ['\n  a ; comment\n  b\n', 'a\nb'],
  [' "a"\n  "b"', '"a"\n"b"'],
])('reads the value %j', (text, value) => {
  expect(parseIni(`key =${text}\nnext = 1`)).toStrictEqual({ key: value, next: '1' });
});

test.each([
  ['', {}],
  ['; a\n  # b', {}],
  ['a: 1\nb c=2\n"d=e" = 3', { a: '1', 'b c': '2', 'd=e': '3' }],
  ['Test::More = 0.98', { 'Test::More': '0.98' }],
  ['@scope:registry = x\nurl:http://h?q=1', { '@scope:registry': 'x', url: 'http://h?q=1' }],
  ['a\n  b c ; d = e', { a: true, 'b c': true }],
  ['"a b"', { 'a b': true }],
  ['a = 1\na\na = 3\nb[] = 1', { a: ['1', true, '3'], b: ['1'] }],
  ['[ a.b ] ; [c]\n[*.[ch]]\n[r "o"]', { 'a.b': {}, '*.[ch]': {}, 'r "o"': {} }],
  ['[a]\nb = 1\n[c]\n[a]\nd = 2', { a: { b: '1', d: '2' }, c: {} }],
  ['[a]\n\tb = 1\n    c = 2\n  d = 3\n   e\n  [f]', { a: { b: '1', c: '2', d: '3\ne' }, f: {} }],
  ['  a = 1\nb = 2\n c', { a: '1', b: '2\nc' }],
  ['a = 1 \\', { a: '1' }],
])('reads the file %j', (text, value) => {
  expect(parseIni(text)).toStrictEqual(value);
});

test('can leave comment signs in values', () => {
  const text = '; comment\na = b ; c \\\n  # d\n  e # f';
  expect(parseIni(text, { inlineComments: false })).toEqual({ a: 'b ; c e # f' });
});

test('can keep the last of repeated keys', () => {
  expect(parseIni('a = 1\na = 2\nb[] = 1\nb[] = 2', { repeatedKeys: 'last' })).toEqual({
    a: '2',
    b: ['1', '2'],
  });
});

test('takes inherited names as ordinary keys', () => {
  const file = parseIni('constructor = 1\n[__proto__]\n__proto__ = 2\ntoString');
  expect(JSON.stringify(file)).toBe('{"constructor":"1","__proto__":{"__proto__":"2","toString":true}}');
  expect(Object.getPrototypeOf(file)).toBe(Object.prototype);
});

test.each([
  ['a = 1\n[b\nc = 2', 2, 3],
  ['[]', 1, 2],
  ['[a] b', 1, 4],
  ['= 1', 1, 1],
  ['a = 1\n[a]', 2, 1],
  [Buffer.from('a = \xe9', 'latin1'), 1, 5],
])('rejects %j at %i:%i', (input, line, column) => {
  const error = { name: 'ParseError', fileName: 'x.ini', line, column };
  expect(() => parseIni(input, { fileName: 'x.ini' })).toThrow(expect.objectContaining(error));
});

test('says that a value has no key', () => {
  expect(() => parseIni('[a]\n  : 1')).toThrow('2:3: this value has no key');
});

test('reads a legacy encoding that is named', () => {
  expect(parseIni(Buffer.from('a = \xe9', 'latin1'), { encoding: 'windows-1252' })).toEqual({ a: 'é' });
});

test.each(Object.entries(savedForms(sample)))('reads its sample with %s', (_, saved) => {
  expect(parseIni(saved)).toStrictEqual(parseIni(sample));
});

test('gives sections or a ParseError for any damaged file', () => {
  const outcomes = new Set();
  const insertions = [...'[]=:"\'\\#; \t\n\r', '\n  ', '\\\n', '\n\n'];
  const property = fc.property(mutated(sample, insertions), fc.boolean(), (text, inlineComments) => {
    try {
      outcomes.add(parseIni(text, { inlineComments }).constructor);
    } catch (error) {
      outcomes.add(error.constructor);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
  expect(outcomes).toEqual(new Set([Object, ParseError]));
});
