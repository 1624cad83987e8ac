import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { ParseError } from 'earleo';
import { parseJson } from 'earleo/json';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inProject } from '../support/command.js';

/** Whether `parseJson` gives the value that `JSON.parse` gives, or rejects the text as it does. */
function agrees(text) {
  const outcome = (parse, rejection) => {
    try {
      return { value: parse(text) };
    } catch (error) {
      if (error instanceof rejection) return 'rejected';
      throw error;
    }
  };
  return isDeepStrictEqual(outcome(parseJson, ParseError), outcome(JSON.parse, SyntaxError));
}

test.each([
  '-0',
  '1e999',
  ' [ ] ',
  '{"a":1,"b":2,"a":3}',
  String.raw`"\"\\\/\b\f\n\r\t\u00e9\ud83d\ude00\ud800\\u0041"`,
  '"\u2028\x7f😀\ud800"',
  '{"__proto__":{"x":1},"constructor":2,"toString":3}',
  String.raw`{"\u005f_proto__":null}`,
])('reads %s', (text) => {
  expect(isDeepStrictEqual(parseJson(text), JSON.parse(text))).toBe(true);
});

test.each([
  ['', 1, 1],
  ['[1,]', 1, 4],
  ['{\r\n  "a" 1\r\n}', 2, 7],
  ['01', 1, 2],
  ['[1] x', 1, 5],
  ['\ufeff[,]', 1, 3],
  ['[\u00a01]', 1, 2],
])('rejects %j at %i:%i', (text, line, column) => {
  const error = { name: 'ParseError', fileName: 'x.json', line, column };
  expect(() => parseJson(text, { fileName: 'x.json' })).toThrow(expect.objectContaining(error));
});

test('reads its sample however it was saved', () => {
  const text = readFileSync(inProject('grammars/json/sample.json'), 'utf8');
  const marked = `\ufeff${text}`;
  for (const saved of [
    marked,
    Buffer.from(marked),
    Buffer.from(marked, 'utf16le'),
    text.replaceAll('\n', '\r'),
  ]) {
    expect(parseJson(saved)).toEqual(JSON.parse(text));
  }
});

test('agrees with JSON.parse on random texts, whole or damaged', () => {
  const damage = fc.constantFrom('', ...'{}[],:"\\-+.0e \n\t\f');
  const property = fc.property(
    fc.json({ stringUnit: 'binary' }),
    fc.nat(),
    fc.nat(1),
    damage,
    (text, place, cut, added) => {
      const at = place % text.length;
      return agrees(text) && agrees(text.slice(0, at) + added + text.slice(at + cut));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test('bytes may be in a named encoding', () => {
  expect(parseJson(Buffer.from('"é"', 'latin1'), { encoding: 'windows-1252' })).toBe('é');
});

test('agrees with JSON.parse on every .json file under node_modules', () => {
  const root = inProject('node_modules');
  const paths = readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name.endsWith('.json'))
    .map((entry) => join(entry.parentPath ?? entry.path, entry.name));
  expect(paths.length).toBeGreaterThan(100);
  expect(paths.filter((path) => !agrees(new TextDecoder().decode(readFileSync(path))))).toEqual([]);
});
