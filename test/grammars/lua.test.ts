import { compile } from 'earleo';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import source from '../../grammars/lua/lua.slif';

const lua = compile(source, { ranking: 'none' });

/** A node with one child stands for that child. */
function outline(tree) {
  if (!tree.children) return tree.text;
  const parts = tree.children.map(outline);
  return parts.length === 1 ? parts[0] : `(${[tree.type, ...parts].join(' ')})`;
}

const statements = (text) => lua.tree(text).children[0].children;
const long = (level, inside) => `[${'='.repeat(level)}[${inside}]${'='.repeat(level)}]`;

test('compiles without warnings, and reads its sample', () => {
  expect(lua.warnings).toEqual([]);
  expect(statements(readFileSync('grammars/lua/sample.lua'))).toHaveLength(11);
});

test.each([
  ['1 + 2 * 3', '(Binary 1 + (Binary 2 * 3))'],
  ['1 - 2 - 3', '(Binary (Binary 1 - 2) - 3)'],
  ['a .. b .. c', '(Binary a .. (Binary b .. c))'],
  ['-a ^ b', '(Unary - (Binary a ^ b))'],
  ['a ^ -b ^ c', '(Binary a ^ (Unary - (Binary b ^ c)))'],
  ['a ^ -b * c', '(Binary (Binary a ^ (Unary - b)) * c)'],
  ['not a == b', '(Binary (Unary not a) == b)'],
  ['a or b and c < d', '(Binary a or (Binary b and (Binary c < d)))'],
  ['a | b ~ ~c & d << e', '(Binary a | (Binary b ~ (Binary (Unary ~ c) & (Binary d << e))))'],
  ['f(a)(b)', '(Call (Call f a) b)'],
  ['a.b[c]:d "e"', '(Call (Index (Index a b) c) d "e")'],
  ['{ a, b = c; [d] = e, }', '(Fields a (Pair b c) (Pair d e))'],
  ['a[ [[]] ]', '(Index a [[]])'],
])('groups %s', (text, expected) => {
  expect(statements(`return ${text}`).map(outline)).toEqual([expected]);
});

describe('a parenthesis goes on with a call wherever it can', () => {
  test.each([
    ['x = f(a)(b)', ['Assign']],
    ['x = y + f\n(g)()', ['Assign']],
    ['f()\n(g)()', ['CallStatement']],
    ['repeat until f\n(g)()', ['Repeat']],
    ['x = f;\n(g)()', ['Assign', 'Empty', 'CallStatement']],
    ['x = 1\n(g)()', ['Assign', 'CallStatement']],
    ['x = "s"\n(g).y = 2', ['Assign', 'Assign']],
    ['local x\n(g)()', ['Local', 'CallStatement']],
    ['goto x\n(g)()', ['Goto', 'CallStatement']],
  ])('%j', (text, types) => {
    expect(statements(text).map(({ type }) => type)).toEqual(types);
  });
});

test.each([0, 1, 2, 8])('a long bracket of level %i ends at its own first closer', (level) => {
  const string = long(level, `]${'='.repeat(level + 1)}] \n]x`);
  expect(statements(`--${string} return ${string}, ${string}`).map(outline)).toEqual([
    `(Exps ${string} ${string})`,
  ]);
});

test.each([
  '',
  '#!/usr/bin/lua\nreturn;',
  'x = 3 + 3. + .5e-2 + 0xA.8p+1 + 0X.1 + 1E9',
  "x = \"\\z  \n  \\x41\\65\\u{1F600}\\\r\n\" .. '\\'é'",
  'local a <const>, b <close> = 1',
  'endx, _end, End = nil',
  '--[=x\n--[\n--',
  'for i = 1, 2, 3 do break end',
  'function a.b:c(d, ...) end',
])('accepts %j', (text) => {
  expect(lua.tree(text).type).toBe('Chunk');
});

test.each([
  'x = end = 1',
  'local nil',
  'if a thenb() end',
  'x = f\n(g).y = 2',
  'x = 3y = 4',
  'x = 1..2',
  'x = 0x',
  'x = "\\q"',
  'x = "a\nb"',
  'x = [[a]]]',
  `x = ${long(9, '')}`,
  'x --[[1] = 2',
  '--[[a]] b',
  'local a <const>= 1',
  'return 1 x = 2',
  'f() = 1',
  '(a) = 1',
  'a.b',
  'f(a,)',
  'x = {,}',
  'function f(..., a) end',
])('rejects %j', (text) => {
  expect(lua.accepts(text)).toBe(false);
});
