import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { notationOfFile } from '../../src/compile-options.js';
import { diagramSections } from '../../src/diagram/sections.js';
import { compile } from '../../src/index.js';
import { inProject } from '../support/command.js';

const draw = (source, options?) => ({ children: diagramSections(compile(source, options).parts) });
const inside = ({ children = [] }) => children.flatMap((child) => [child, ...inside(child)]);
const tags = (markup, name) => inside(markup).filter((each) => each.name === name);
const textOf = (markup) =>
  inside(markup)
    .filter((each) => typeof each === 'string')
    .join('');

test.each([
  'calc/calc.slif',
  'lua/lua.slif',
  'slif/slif.slif',
  'toml/toml.slif',
  'uri/uri.abnf',
  'ebnf/xml.ebnf',
  'bnf/sample.bnf',
])('in %s, every use of a symbol links to its one section', (path) => {
  const page = draw(readFileSync(inProject(`grammars/${path}`)), { notation: notationOfFile(path) });
  const ids = tags(page, 'section').map(({ attributes }) => `#${attributes.id}`);
  expect(new Set(ids).size).toBe(ids.length);
  expect(new Set(tags(page, 'a').map(({ attributes }) => attributes.href))).toEqual(new Set(ids));
  expect(JSON.stringify(page)).not.toContain('NaN');
});

test.each([
  [`S ::= 'a' ('b') | T  T ::= [c]`, [`'a'`, `'b'`, 'T']],
  [`S ::= 'a'+ separator => ',' proper => 1`, [`'a'`, `','`]],
  [`S ::= 'a'+ separator => ','`, [`'a'`, `','`, `','`]],
  [`S ::= 'a'{2,4} 'b'{3}`, [`'a'`, '2 to 4 times', `'b'`, '3 times']],
  [`S ::= @two('a')  @two(x) ::= x x`, [`@two('a')`]],
  [`S ::= '\u202e'`, [String.raw`'\u202e'`]],
])('the labels of %s', (source, labels) => {
  expect(tags(tags(draw(source), 'section')[0], 'text').map(textOf)).toEqual(labels);
});

test('a long sequence goes on in further rows, in order', () => {
  const words = Array.from({ length: 40 }, (_, index) => `'word ${index}'`);
  const [svg] = tags(draw(`S ::= ${words.join(' ')}`), 'svg');
  expect(tags(svg, 'text').map(textOf)).toEqual(words);
  expect(Number(svg.attributes.width)).toBeLessThan(960);
});

test('a precedenced rule has a table, and no other rule has', () => {
  const page = draw(`S ::= E | 'x'  E ::= [0-9] || E '^' E assoc => right || E '+' E | E '-' E`);
  expect(tags(page, 'tr').map(({ children }) => children.map(textOf))).toEqual([
    ['Level', 'Alternative', 'Associativity'],
    ['1', '[0-9]', ''],
    ['2', `E '^' E`, 'right'],
    ['3', `E '+' E`, 'left'],
    [`E '-' E`, 'left'],
  ]);
});

test('a symbol has its role, and lists its users', () => {
  const page = draw(`A ::= w  B ::= A w  w ~ 'w'  :discard ~ [ ]`, { start: 'B' });
  expect(tags(page, 'h2').map(textOf)).toEqual(['A', 'B start', 'w lexical']);
  expect(tags(page, 'p').map(textOf)).toEqual(['Used by B', 'Used by A, B']);
  expect(tags(page, 'footer').map(textOf)).toEqual(['Skipped between tokens: [ ]']);
});
