import { compile } from 'earleo';
import { generate } from 'earleo/analyze';
import { expect, test } from 'vitest';
import json from '../../grammars/json/json.slif';
import lua from '../../grammars/lua/lua.slif';

function sentences(source, count, options = {}) {
  const grammar = compile(source);
  return Array.from({ length: count }, (_, seed) => generate(grammar, { seed, ...options }));
}

test('a seed fixes the sentence, whatever was generated before', () => {
  const grammar = compile(lua);
  const backwards = [4, 3, 2, 1, 0].map((seed) => generate(grammar, { seed }));
  expect(sentences(lua, 5)).toEqual(backwards.reverse());
});

test('JSON.parse reads the JSON, which is of every kind', () => {
  const values = sentences(json, 200).map((text) => JSON.parse(text));
  const kinds = values.map((value) => (value === null ? 'null' : value.constructor.name));
  expect(new Set(kinds)).toEqual(new Set(['null', 'Boolean', 'Number', 'String', 'Array', 'Object']));
});

test('the Lua uses every kind of statement', () => {
  const grammar = compile(lua);
  const types = sentences(lua, 200).flatMap(
    (text) => grammar.tree(text).children[0]?.children.map(({ type }) => type) ?? [],
  );
  expect(new Set(types).size).toBe(16);
});

test('every sentence within maxTokens can come, and no other', () => {
  expect(new Set(sentences(`S ::= 'a' S | 'b' | 'c' 'd'`, 200, { maxTokens: 3 }))).toEqual(
    new Set(['b', 'ab', 'aab', 'cd', 'acd']),
  );
});

test.each([
  ['a reserved word', `S ::= n  n ~ /[ab]/ - 'a'`, /^b$/],
  ['a priority', `S ::= n '.' | k '!'  n ~ [a-z]  k ~ [a-y]  :lexeme ~ k priority => 1`, /^(z\.|[a-y]!)$/],
  ['an unexpected longer lexeme', `lexeme default = latm => 0  S ::= 'a' [bc] | '!' 'ab'`, /^(ac|!ab)$/],
  ['a space that is a token', `S ::= 'a' 'b' | 'a' ' ' '!'  :discard ~ ' '`, /^(ab|a +!)$/],
  ['a virtual lexeme', `S ::= v | 'a'  :virtual ~ v`, /^a$/],
  ['a rare character', String.raw`S ::= /\p{Script=Deseret}/`, /^\p{Script=Deseret}$/u],
  ['a recursive lexeme', `S ::= c  c ~ n  n ~ '(' n* ')'`, /^\([()]*\)$/],
  ['a shortest sentence past maxTokens', `S ::= 'a'{5000}`, /^a{5000}$/],
])('minds %s', (_, source, shape) => {
  for (const text of sentences(source, 20)) expect(text).toMatch(shape);
});

test.each([
  [`S ::= v  :virtual ~ v`, 'is virtual'],
  [`S ::= w w  w ~ [a-z]+`, 'run together'],
  [`S ::= A{2000}  A ::= 'a'{2000}`, 'the shortest has over'],
])('says why %s has no sentence to give', (source, reason) => {
  expect(() => generate(compile(source))).toThrow(
    expect.objectContaining({ code: 'no-sentence', message: expect.stringContaining(reason) }),
  );
});
