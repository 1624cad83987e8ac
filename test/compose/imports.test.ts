import { compile } from 'earleo';
import { generate } from 'earleo/analyze';
import { expect, test } from 'vitest';

const VALUES = ':default ::= action => [values]\n';
const FILES = {
  list: `${VALUES} List ::= ('[') number* (']') action => ::first  number ~ digit+  digit ~ [0-9]  :discard ~ space  space ~ [\\s]`,
  path: `${VALUES} Path ::= name { ('/') name }*  name ~ [a-z]+`,
  tokens: `number ~ [0-9]+  @pair(X) ::= X X action => [values]`,
  left: `:import 'tokens'  Left ::= 'l' number action => [values]`,
  right: `:import 'tokens'  Right ::= 'r' number action => [values]`,
  outer: `:import 'path' as inner  Outer ::= inner action => wrap name => top  event done = completed Outer`,
  ping: `Ping ::= 'a'\n:import 'pong'`,
  pong: `\n\n:import 'ping' as again`,
  'word.abnf': `word = 1*( *"-" ) 1*ALPHA / word`,
  broken: `\nA ::= Missing`,
};
const build = (source) => compile(VALUES + source, { fileName: 'main', resolve: (path) => FILES[path] });

test.each([
  [
    'a part keeps its discards',
    `:import 'list' as l  S ::= 'a' l 'b'`,
    { 'a[1 2]b': ['a', ['1', '2'], 'b'], 'a[1] b': undefined },
  ],
  [
    'what the host skips ends a part without discards',
    `:import 'path' as p  S ::= 'get' p ';' | 'cut' p '/' 'x' '!' | 'put' p  :discard ~ ' '`,
    {
      'get a /b;': undefined,
      'put a  /b': undefined,
      'put a/b  ': ['put', ['a', ['b']]],
      'cut a /x!': ['cut', ['a', []], '/', 'x', '!'],
    },
  ],
  [
    "the host's discards stop at a part",
    `:import 'path' as p  S ::= 'get' p ';'  :discard ~ ' '`,
    { 'get a/b ;': ['get', ['a', ['b']], ';'], 'get a/ b;': undefined },
  ],
  ['names need no prefix', `:import 'list'  S ::= List List`, { '[1][]': [['1'], []] }],
  [
    'lexical helpers do not clash',
    `:import 'list'  S ::= digit List  digit ~ 'd'  :discard ~ space  space ~ '_'`,
    { '_d_[1 ]_': ['d', ['1']], 'd[_]': undefined },
  ],
  [
    "imported lexemes and templates take their user's discards",
    `:import 'tokens' as t  S ::= @t.pair(t.number)  :discard ~ ' '`,
    { ' 1 2 ': [['1', '2']] },
  ],
  [
    'a file is read once',
    `:import 'left' :import 'right'  S ::= Left Right`,
    {
      l1r2: [
        ['l', '1'],
        ['r', '2'],
      ],
    },
  ],
  [
    'a file may have two prefixes',
    `:import 'path' as a :import 'path' as b  S ::= a ':' b.name`,
    { 'x:y': [['x', []], ':', 'y'] },
  ],
  ['the start symbol may be imported', `:import 'list'`, { '[1]': ['1'] }],
  [
    'an imported rule can be replaced',
    `:import 'list' as l  :replace l.digit ~ [01]`,
    { '[10]': ['10'], '[2]': undefined },
  ],
  [
    'a part can stand in place',
    `S ::= 'a' T  :discard ~ ' '  :import { ${VALUES} T ::= 'b' 'c' }`,
    { 'a bc ': ['a', ['b', 'c']], 'a b c': undefined },
  ],
])('%s', (_, source, inputs) => {
  const grammar = build(source);
  expect(grammar.warnings).toEqual([]);
  for (const subject of [grammar, compile(grammar.toSlif())]) {
    for (const [input, value] of Object.entries(inputs))
      expect(subject.accepts(input) ? subject.parse(input) : undefined, input).toEqual(value);
  }
});

test('no way to parse lets whitespace into an imported word', () => {
  const grammar = build(`:import 'word.abnf'  S ::= 'get' word ';'  :discard ~ ' '`);
  const options = { ambiguity: 'first' };
  expect(grammar.tree('get ab ;', options).children[1]).toMatchObject({ start: 4, end: 6 });
  expect(() => grammar.tree('get a b;', options)).toThrow(`unexpected "b"; expected ';'`);
  expect(grammar.recover('get a b;').errors.map(({ offset }) => offset)).toEqual([6]);
  const recognizer = grammar.recognizer();
  for (const character of 'get a ') recognizer.write(character);
  expect(recognizer.expected()).toEqual(["';'"]);
  for (let seed = 0; seed < 10; seed++) expect(generate(grammar, { seed })).toMatch(/^get ?-*[a-z]+ ?;$/i);
});

test('prefixes nest, and reach actions, events and node types', () => {
  const grammar = build(`:import 'outer' as o`);
  const events = [];
  expect(
    grammar.parse('a', { actions: { 'o.wrap': () => 7 }, onEvent: ({ name }) => events.push(name) }),
  ).toBe(7);
  expect(events).toEqual(['o.done']);
  expect(grammar.tree('a')).toMatchObject({ type: 'o.top', children: [{ type: 'o.inner.Path' }] });
});

test.each([
  [`:import 'ping'`, 'import-cycle', ['pong:3', 'ping:2']],
  [`:import 'path'\nPath ::= 'p'`, 'name-clash', ['main:3', 'path:2']],
  [`:import 'path'\nS ::= name  name ~ 'n'`, 'name-clash', ['main:3', 'path:2']],
  [`:import 'path' as p\np ::= 'p'`, 'name-clash', ['main:3', 'main:2']],
  [`:import 'word.abnf'\nS ::= word | S`, 'cycle', ['main:3']],
  [`:import 'word.abnf'\nS ::= word\n| word`, 'duplicate-rule', ['main:4', 'main:3']],
  [`:import 'word.abnf'\nS ::= { word? }+`, 'nullable-repetition', ['main:3']],
  [`:import 'broken'`, 'undefined-symbol', ['broken:2']],
  [`:import 'nowhere'  S ::= Anything`, 'unresolved-import', ['main:2']],
])('%j is an error with its places', (source, code, places) => {
  expect.assertions(2);
  try {
    build(source);
  } catch ({ diagnostics }) {
    expect(diagnostics.map((diagnostic) => diagnostic.code)).toEqual([code]);
    expect(
      [diagnostics[0], ...(diagnostics[0].related ?? [])].map(({ fileName, line }) => `${fileName}:${line}`),
    ).toEqual(places);
  }
});

test("a resolver's error is reported at the import", () => {
  const resolve = (path, importer) => {
    throw new Error(`${importer} may not read ${path}`);
  };
  expect(() => compile(`:import 'x'`, { resolve })).toThrow(
    'grammar:1:1: cannot import "x": grammar may not read x',
  );
});
