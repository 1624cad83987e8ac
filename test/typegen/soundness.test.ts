// The types may allow too much, but never too little: tsc must accept every tree and value that a parse gives.
import { readFileSync } from 'node:fs';
import { generate } from 'earleo/analyze';
import { expect, test } from 'vitest';
import { inProject } from '../support/command.js';
import { generated, typeErrors } from './support.js';

const SOURCES = {
  'groups.slif': `S ::= 'a'? { 'b' | 'c' 'd' | ('e') }* { 'f' A }+ A?  A ::= 'g' |`,
  'sequences.slif': `S ::= L M  L ::= A* separator => ','  M ::= { 'x' 'y'? }+ separator => ';'  A ::= 'a'{2,3}`,
  'nulled.slif': `:default ::= action => [name, values]  S ::= A B 'z'  A ::= B C  B ::= 'b'?  C ::= 'c'*`,
  'first.slif': `:default ::= action => ::first  S ::= A | ('(') S (')')  A ::= B 'a' | ('[') S (']')  B ::= 'b'*`,
  'descriptors.slif': `lexeme default = action => [name, start, value]
    S ::= w A B action => [symbol, length, values, values]  A ::= 'a' action => ::undef  B ::= w? action => ::array  w ~ 'w'`,
  'levels.slif': `E ::= 'n' name => N | ('(') E (')') assoc => group || '-' E assoc => prefix || E '+' E name => Sum`,
  'inline.slif': `S ::= I 'z' J  I ::= 'a' I inline => 1 | 'b' 'c' inline => 1  J ::= 'j'* inline => 1`,
  'templates.slif': `S ::= @list('a') @list(@list('b') ';')  @list(X) ::= X+ separator => ','`,
  'one-lexeme.slif': `:start ::= w  w ~ 'w'+`,
  'names.slif': `R ::= <a b> a_b State "*/" "</script>" "\\u2028" '\`' __proto__  <a b> ::= 'a'  a_b ::= 'b'  State ::= 'c'
    __proto__ ::= 'd' name => 'x*/y'`,
  'lenient.abnf': `s = *( *"a" / t ) 2*3"bc" [ s ]\nt = t / u / ""\nu = t / %x64-66`,
  'except.ebnf': `s ::= (c* - 'ab') '.' 'xy'?  c ::= [a-b]`,
};
const FILES = ['lua/lua.slif', 'uri/uri.abnf'];

test('parses fit their generated types', () => {
  const files = {};
  const sources = [
    ...Object.entries(SOURCES),
    ...FILES.map((path) => [path.split('/')[1], readFileSync(inProject(`grammars/${path}`))]),
  ];
  for (const [name, source] of sources) {
    const { grammar, code } = generated(name, source);
    const texts = Array.from({ length: 12 }, (_, seed) => generate(grammar, { seed, maxTokens: 12 }));
    const all = (parse) => JSON.stringify(texts.map(parse));
    const options = { ambiguity: 'first' };
    files[`${name}.ts`] = `${code}
      export const trees: Root[] = ${all((text) => grammar.tree(text, options))};
      export const lossless: Types['looseRoot'][] = ${all((text) => grammar.tree(text, { ...options, lossless: true }))};
      export const repaired: Types['looseRoot'][] = ${all((text) => grammar.recover(`${text.slice(1)}§`).tree)};
      export const values: ReturnType<typeof parse>[] = ${name in SOURCES ? all((text) => grammar.parse(text, options)) : '[]'};
      export const parse = () => grammar.parse('');`;
  }
  expect(typeErrors(files)).toEqual([]);
});
