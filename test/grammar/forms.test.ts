// What each form of the language means. A case is a grammar, and inputs with their values; undefined is a rejection.
import { compile } from 'earleo';
import { describe, expect, test } from 'vitest';

const r = String.raw;

const CASES = {
  'an optional item': [`S ::= 'a' 'b'? 'c'`, { abc: ['a', 'b', 'c'], ac: ['a', null, 'c'] }],
  'inline repetition': [
    `S ::= 'a'* 'b'+`,
    {
      b: [[], ['b']],
      aabb: [
        ['a', 'a'],
        ['b', 'b'],
      ],
      a: undefined,
    },
  ],
  'a quantified rule': [`S ::= 'a'* separator => ','`, { '': [], 'a,a,': ['a', 'a'], ',': undefined }],
  'a proper separator': [
    `S ::= /\\d/+ separator => /[,;]/ proper => 1`,
    { '1;2': ['1', '2'], '1,': undefined },
  ],
  groups: [
    `S ::= { 'a' | 'b' 'c' | ('d') 'e' | } '.'`,
    { 'a.': ['a', '.'], 'bc.': [['b', 'c'], '.'], 'de.': ['e', '.'], '.': [[], '.'] },
  ],
  'a repeated group': [`S ::= 'a' { (',') 'a' }*`, { 'a,a,a': ['a', ['a', 'a']] }],
  'a hidden option': [`S ::= ('a'?) 'b'`, { ab: ['b'], b: ['b'] }],
  counts: [
    `S ::= 'a'{2} 'b'{1,2} 'c'{2,}`,
    { aabcc: [['a', 'a'], ['b'], ['c', 'c']], aabbbcc: undefined, aabc: undefined },
  ],
  'an empty alternative': [`S ::= 'a' S | `, { aa: ['a', ['a', []]] }],
  'an inline rule': [`S ::= P 'c'  P ::= 'a' 'b' inline => 1`, { abc: ['a', 'b', 'c'] }],
  'escapes in a string': [
    r`S ::= "\x41\u0042\u{1F600}\t\"\\" '\n'`,
    { 'AB😀\t"\\\\n': ['AB😀\t"\\', '\\n'] },
  ],
  'caseless strings': [`S ::= 'straße':i "é":ic`, { STRAßEÉ: ['STRAßE', 'É'], strasseé: undefined }],
  'the longest match of a regex': [`S ::= /a|ab/ /./s`, { 'ab\n': ['ab', '\n'] }],
  'reserved words': [
    `S ::= name  name ~ /\\w+/ - keyword - /\\d+/  keyword ~ 'if' | 'do'`,
    { iff: ['iff'], if: undefined, 12: undefined },
  ],
  'a reserved word is not two names': [
    `S ::= name+  name ~ /[a-z]+/ - { 'if' | 'a!' }  :discard ~ [ !]`,
    { 'iffy a!': ['iffy', 'a'], if: undefined },
  ],
  'other subtractions leave shorter matches': [
    `S ::= text '-->'  text ~ /.+/ - /.*-.*/`,
    { 'a-->': ['a', '-->'] },
  ],
  'inline forms in a rule that matches nothing': [`S ::= 'a'? 'b'* T  T ::= 'c' |`, { '': [null, [], []] }],
  'plain symbols in a rule that matches nothing': [`S ::= T T  T ::= 'c' |`, { '': [] }],
  'the first value of an inline rule': [
    `S ::= P action => ::first  P ::= 'a' 'b' inline => 1 | ('c') inline => 1`,
    { ab: 'a', c: null },
  ],
  'linear lexical recursion': [`S ::= x  x ~ 'a' x | x 'b' | 'c'`, { aacb: ['aacb'], ab: undefined }],
  'nested lexical recursion': [
    `S ::= x+  x ~ '(' { [\\w] - 'z' | x }* ')'`,
    { '(a(b))()': ['(a(b))', '()'], '(z)': undefined, '(()': undefined },
  ],
  'a recursive discard': [
    `S ::= 'a'+  :discard ~ c  c ~ '<' { /[^<>]+/ | c }* '>'`,
    { 'a<a<a>a>a': ['a', 'a'] },
  ],
  'a lexeme inside another': [
    `S ::= int '=' real  int ~ [0-9]+  real ~ int '.' int`,
    { '1=2.5': ['1', '=', '2.5'] },
  ],
  'a lexeme as the start symbol': [`:start ::= word  word ~ [a-z]+`, { ab: 'ab' }],
  'a statement of words after a rule': [`A ::= 'a' start symbol is B  B ::= A A`, { aa: [['a'], ['a']] }],
  'a block of such statements': [`A ::= 'a' { start symbol is B } B ::= A A`, { aa: [['a'], ['a']] }],
  'two such blocks': [
    `A ::= 'a' { start symbol is B } { inaccessible is ok by default } B ::= A A`,
    { aa: [['a'], ['a']] },
  ],
  'two such statements': [
    `A ::= 'a' start symbol is B inaccessible is ok by default B ::= A A`,
    { aa: [['a'], ['a']] },
  ],
  'the words of statements as symbols': [
    `S ::= start symbol is ; start ~ 'a' symbol ~ 'b' is ~ 'c'`,
    { abc: ['a', 'b', 'c'] },
  ],
  'the symbol null before a rank': [
    `S ::= null rank => 1 | 'b' null rank => high  null ~ 'a'`,
    { a: ['a'], b: ['b'] },
  ],
  'names that objects inherit': [
    `__proto__ ::= constructor action => [name]  constructor ::= toString  toString ~ 'a'`,
    { a: ['__proto__'] },
  ],
  'unusual names': [
    r`S ::= <a-b \> c> é.1  <a-b  \>  c> ::= action => [name]  é.1 ~ 'x'`,
    { x: [['a-b > c'], 'x'] },
  ],
};

describe.each(Object.entries(CASES))('%s', (_, [source, inputs]) => {
  const grammar = compile(`:default ::= action => [values]\n${source}`);
  test.each([
    ['as written', grammar],
    ['as printed', compile(grammar.toSlif())],
  ])('%s', (_, subject) => {
    for (const [input, value] of Object.entries(inputs)) {
      expect(subject.accepts(input) ? subject.parse(input) : undefined, input).toEqual(value);
    }
  });
});

test.each([
  [r`[\w]`, 'aé_٣', '- '],
  [r`[^\W\d]`, 'aé_', '1-'],
  [r`[\S\n]`, 'a\n\ufeff', ' \t'],
  [r`[\d-z]`, '1-z', 'a'],
  [r`[a-]`, 'a-', 'b'],
  [r`[^x]:i`, 'y', 'xX'],
  [r`[\cA\e\101\o{102}\x43\x{1F600}\N{U+44}\]\\]`, '\x01\x1bABCD😀]\\', 'E'],
  [r`[[:^alpha:][:upper:]]`, '1A', 'a'],
  [r`[[:punct:]]`, '!$^`', 'a €'],
  [r`[\p{uppercase letter}\p{IsGreek}]`, 'Aα', 'a'],
  [r`[\p{lowercaseletter}\p{ascii_hex_digit}]`, 'zF', 'G'],
  [r`[\p{Script: old italic}\pN]`, '𐌀1', 'a'],
  [r`[\P{^L&}]`, 'aA', '中'],
  [r`[\p{XIDStart}]`, 'a', '1'],
  [r`[\p{PosixAlpha}]`, 'a', 'é'],
  [r`[\p{PerlWord}]`, '_', 'é'],
  [r`[\p{Title}]`, 'ǅ', 'D'],
  [r`/\w/`, 'a', 'é'],
  [r`/[^\p{L}]/`, '1😀', 'é'],
  [r`/./`, 'a😀', '\n\r'],
])('%s matches %j and not %j', (literal, members, others) => {
  const grammar = compile(`S ::= ${literal}`);
  expect([...members, ...others].filter((character) => grammar.accepts(character)).join('')).toBe(members);
});

test.each([
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['a byte order mark', (text) => `\ufeff${text}`],
  ['UTF-8 bytes', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16 bytes', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
])('a grammar may be saved with %s', (_, save) => {
  expect(compile(save("# one\nS ::= A # two\n  action => ::first\nA ~ 'é' # three")).parse('é')).toBe('é');
});

test.each([
  `A ::= 'a' start symbol is B inaccessible is ok by default B ::= A A`,
  `{ A ::= 'a' { start symbol is B } } B ::= A A`,
])('a statement of words may follow the very first rule: %j', (source) => {
  expect(compile(source).accepts('aa')).toBe(true);
});

test('the option start picks a piece of the grammar, and misses no other', () => {
  const grammar = compile(`inaccessible is fatal by default  S ::= A A  A ::= 'a'`, { start: 'A' });
  expect([grammar.accepts('a'), grammar.accepts('aa'), grammar.warnings]).toEqual([true, false, []]);
});

test('a virtual lexeme is only ever supplied', () => {
  const recognizer = compile(`S ::= a a action => [values]  :virtual ~ a`).recognizer();
  expect([recognizer.read('a', 1), recognizer.read('a', 2), recognizer.read('a')]).toEqual([
    true,
    true,
    false,
  ]);
  expect(recognizer.value()).toEqual([1, 2]);
});

test('a blessing takes its tag from the symbol', () => {
  expect(compile(`<a b> ::= 'x' action => [values] bless => ::lhs`).parse('x').tag).toBe('a_b');
});
