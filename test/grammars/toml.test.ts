import { readFileSync } from 'node:fs';
import { ParseError } from 'earleo';
import { parseToml, TomlDateTime } from 'earleo/toml';
import fc from 'fast-check';
import * as smolToml from 'smol-toml';
import { expect, test } from 'vitest';
import { inProject } from '../support/command.js';
import { mutated, savedForms } from '../support/mutation.js';

const sample = readFileSync(inProject('grammars/toml/sample.toml'), 'utf8');

test.each([
  ['-0', 0],
  ['-0.0', -0],
  ['9_007_199_254_740_991', 2 ** 53 - 1],
  ['9007199254740992', 2n ** 53n],
  ['-9223372036854775808', -(2n ** 63n)],
  ['0x7FFF_ffff_ffff_ffff', 2n ** 63n - 1n],
  ['[0o17, 0b101, +1, 1e0_2, -inf, +inf, -nan]', [15, 5, 1, 100, -Infinity, Infinity, NaN]],
  [String.raw`" \t# \u00e9\U0001F600\\n\" "`, ' \t# é😀\\n" '],
  [String.raw`'\n "'`, '\\n "'],
  ['""""a"" \r\n  b"""""', '"a"" \n  b""'],
  ['"""\r\n a \\ \r\n\n  b"""', ' a b'],
  ["'''\n\n'a' \\\n''''", "\n'a' \\\n'"],
  ['[ # one\n 1 # two\n , # three\n [[]],\n]', [1, [[]]]],
  ['{ a.b = 1, a."c.d" = {}, 1.5 = true }', { a: { b: 1, 'c.d': {} }, 1: { 5: true } }],
])('reads the value %j', (text, value) => {
  expect(parseToml(`key = ${text}`)).toStrictEqual({ key: value });
});

test.each([
  ['1979-05-27 07:32:00z', 'offset-date-time', '1979-05-27T07:32:00Z'],
  ['1979-05-27t00:32:00.123456789-07:00', 'offset-date-time', '1979-05-27T00:32:00.123456789-07:00'],
  ['2016-12-31T23:59:60', 'local-date-time', '2016-12-31T23:59:60'],
  ['2000-02-29', 'local-date', '2000-02-29'],
  ['07:32:00.5', 'local-time', '07:32:00.5'],
])('keeps the kind and the digits of %s', (text, kind, json) => {
  const { key } = parseToml(`key = ${text} # comment`);
  expect(key).toBeInstanceOf(TomlDateTime);
  expect([key.kind, key.toJSON()]).toEqual([kind, json]);
});

test.each([
  ['', {}],
  ['# only a comment', {}],
  ['[a.b]\n[a]\nc = 1', { a: { b: {}, c: 1 } }],
  ['a.b = 1\n[a.c]', { a: { b: 1, c: {} } }],
  ['[[a]]\n[a.b]\n[[a]]\n[a.b]\n[[a.c]]', { a: [{ b: {} }, { b: {}, c: [{}] }] }],
  ['true = false\n2000-01-01 = ""\n"" = 0', { true: false, '2000-01-01': '', '': 0 }],
])('reads the document %j', (text, value) => {
  expect(parseToml(text)).toStrictEqual(value);
});

test('takes inherited names as ordinary keys', () => {
  const table = parseToml('constructor.a = 1\n[__proto__]\n__proto__.b = 2\n[[toString]]');
  expect(JSON.stringify(table)).toBe(
    '{"constructor":{"a":1},"__proto__":{"__proto__":{"b":2}},"toString":[{}]}',
  );
  expect(Object.getPrototypeOf(table)).toBe(Object.prototype);
});

test.each([
  ['a = 1\n a = 2', 2, 2, '"a" is already defined as a number'],
  ['[a]\n[a]', 2, 1, 'a table, by a header'],
  ['a.b = 1\n[a]', 2, 1, 'a table, by a dotted key'],
  ['[a.b]\n[a]\nb.c = 1', 3, 1, 'cannot be added to here'],
  ['a = {}\n[a.b]', 2, 1, 'an inline table'],
  ['a = []\n[[a]]', 2, 1, 'an array'],
  ['[[a]]\n[a]', 2, 1, 'an array of tables'],
  ['a = { b = 1, b = 2 }', 1, 14, 'already defined'],
  ['a = 1900-02-29', 1, 5, '1900-02 has no day 29'],
  ['a = 24:00:00', 1, 5, 'no time of day'],
  ['a = 2000-01-01T00:00:00+24:00', 1, 5, 'out of range'],
  ['a = "x\\ud800"', 1, 7, 'not a Unicode scalar value'],
  ['a = "C:\\dir"', 1, 8, 'begins no escape'],
  ['a = "x"\nb = "y\nc = 1', 2, 5, 'never closed'],
  ["a = 'x", 1, 5, 'never closed'],
  ['a = """\nx\n', 1, 5, 'never closed'],
  ['a = "\x1b"', 1, 6, 'U+001B'],
  ['a = 1\rb = 2', 1, 6, 'carriage return'],
  ['a = { b = 1, }', 1, 14, 'may not end with a comma'],
  ['a = { b = 1,\n c = 2 }', 1, 13, 'must end on its line'],
  ['a = {\n}', 1, 6, 'must end on its line'],
  ['a = [1,\nb = 2', 2, 1, 'array before this key is never closed'],
  ['a = [\n  1, # one', 2, 6, 'ends inside an array'],
  ['a = [1\n', 2, 1, 'ends inside an array'],
  ['a: 1', 1, 2, 'write ='],
  ['my key = 1', 1, 4, 'a key needs quotes'],
  ['[é]', 1, 2, 'a key needs quotes'],
  ['; note', 1, 1, 'a comment begins with #'],
  ['a = 1 // note', 1, 7, 'a comment begins with #'],
  ['a = 1.2.3', 1, 5, 'a string needs quotes'],
  ['a = [10MB]', 1, 6, 'a string needs quotes'],
  ['a = True', 1, 5, 'lower case'],
  ['a = .5', 1, 5, 'a digit on each side'],
  ['a = 1979-05-27T07:32Z', 1, 5, 'HH:MM:SS'],
  ['a = 2024-1-5', 1, 5, 'YYYY-MM-DD'],
  ['a = "x"y', 1, 8, 'unexpected'],
  ['a = 1,', 1, 6, 'unexpected'],
  ['a = hello', 1, 5, 'a string needs quotes'],
  ['a = 01', 1, 5, 'leading zero'],
  ['\ufeffa =', 1, 5, 'has no value'],
  [Buffer.from('\ufeffa = 1', 'utf16le'), 1, 1, 'UTF-16, which TOML does not allow'],
  [Buffer.from('a = "\xe9"', 'latin1'), 1, 6, 'not valid UTF-8'],
])('rejects %j at %i:%i', (input, line, column, reason) => {
  const error = {
    name: 'ParseError',
    fileName: 'x.toml',
    line,
    column,
    reason: expect.stringContaining(reason),
  };
  expect(() => parseToml(input, { fileName: 'x.toml' })).toThrow(expect.objectContaining(error));
});

const allowedForms = Object.entries(savedForms(sample)).filter(
  ([form]) => form !== 'UTF-16' && form !== 'CR',
);
test.each(allowedForms)('reads its sample with %s', (_, saved) => {
  expect(parseToml(saved)).toStrictEqual(parseToml(sample));
});

test('reads values nested 50,000 deep', () => {
  let depth = 0;
  const { a } = parseToml(`a = ${'[{a = '.repeat(25_000)}0${'}]'.repeat(25_000)}`);
  for (let value = a; value !== 0; value = value[0].a) depth += 2;
  expect(depth).toBe(50_000);
});

test('reads what smol-toml writes', () => {
  const text = fc.string({ unit: 'binary' });
  const { table } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(text, fc.integer(), fc.boolean()),
      fc.array(tie('value')),
      tie('table'),
    ),
    table: fc.dictionary(text, tie('value'), { maxKeys: 4, noNullPrototype: true }),
  }));
  const property = fc.property(table, (value) => {
    expect(parseToml(smolToml.stringify(value))).toEqual(value);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('gives a table or a ParseError for any damaged file', () => {
  const outcomes = new Set();
  const insertions = [...'[]{}.,="\'\\#_-+:0eT \n\r', '"""', "'''", '[[', '\ud800', '[archive]\n'];
  const property = fc.property(mutated(sample, insertions), (text) => {
    try {
      outcomes.add(parseToml(text).constructor);
    } catch (error) {
      outcomes.add(error.constructor);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
  expect(outcomes).toEqual(new Set([Object, ParseError]));
});
