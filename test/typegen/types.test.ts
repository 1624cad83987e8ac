import { readFileSync } from 'node:fs';
import { storedGrammar } from 'earleo';
import { expect, test } from 'vitest';
import { inProject } from '../support/command.js';
// It was written once, as a user's is, and is never generated again. A new format gets a new sample.
import formatOne from './fixtures/format-1.js';
import { generated, typeErrors } from './support.js';

const fixture = (name) => inProject(`test/typegen/fixtures/${name}`);
const uses = readFileSync(fixture('uses.ts'), 'utf8');

test.each([
  ['a new module', () => generated(fixture('shop.slif')).code],
  ['a stored module of format 1', () => readFileSync(fixture('format-1.ts'), 'utf8')],
])('with %s, tsc finds each mistake and nothing else', (_, code) => {
  const wanted = uses.split('\n').flatMap((line, i) => {
    const code = /\/\/ (TS\d+)$/.exec(line)?.[1];
    return code ? { place: `uses.ts:${i + 1}`, code } : [];
  });
  expect(typeErrors({ 'uses.ts': uses, 'shop.ts': code() })).toMatchObject(wanted);
});

test('a stored module of format 1 parses', () => {
  const actions = {
    order: (lines) => lines,
    line: (values) => values,
    nothing: () => null,
    'money.cents': ([digits]) => Number(digits) * 100,
  };
  expect(formatOne.parse('2 tea (hot, large); 1 bun for $3.50; nothing', { actions })).toEqual([
    ['2', 'tea', ['hot', ['large']], null],
    ['1', 'bun', null, 350],
    null,
  ]);
  expect(formatOne.extend(`Line ::= '?'`).accepts('?')).toBe(true);
});

test('a module of a later format is refused on first use', () => {
  const grammar = storedGrammar({ format: 2 });
  expect(() => grammar.accepts('')).toThrow(/format 2.*update earleo/);
});
