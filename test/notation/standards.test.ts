import { compile } from 'earleo';
import { expect, test } from 'vitest';

const r = String.raw;

/** A tree on one line: nodes as `type(children)`, tokens as their text in quotes. */
const show = (tree) =>
  tree.children ? `${tree.type}(${tree.children.map(show).join(' ')})` : `'${tree.text}'`;

const RFC_PAGES = `
   greeting  = "hello" SP who
             / "bye"

Someone                     Standards Track                    [Page 7]
\f
RFC 9999                    Greetings in ABNF               January 2030

             / "hi"   ; still the same rule

   who       = 1*ALPHA
`;

const W3C_TABLE = `
[1]\u00a0\u00a0\u00a0\tlist\t\u00a0::=\u00a0\tbit (',' bit)*\t[WFC: One Thing]
\t\t\t| '-'\t[ vc: Another
                Thing ]
[2a]   bit  ::=  'x' [01]
              | 'y'
                [23] /* a class that ends a rule */ [3] unused ::= 'z'
`;

// A case is the notation, a grammar, texts that it accepts, texts that it rejects, and options.
test.each([
  ['bnf', `<A> ::= "a" <A> "a" | "aa"`, ['aa', 'aaaa', 'aaaaaa'], ['', 'a', 'aaa']],
  ['bnf', `<a b> ::= '"' <a  b>\n  | ε\n<a b> ::= "\\"`, ['', '""', '"\\'], ['\\"']],
  ['bnf', `<s> ::= "" | <s> <s> | <s> | "a" | "a"`, ['', 'aaa'], ['b']],
  ['bnf', `⟨s⟩ ::= ["-"] {"a" | #x9}+ ("b" | ) ; note`, ['', '-a\tb'], ['--']],
  ['bnf', `# one\n<s> ::= <t>; <t> ::= "😀" /* two */ (* three *) // four`, ['😀'], ['\ud83d']],
  ['ebnf', W3C_TABLE, ['x0,y3', '-'], ['x2', 'y', 'y2a', '-W']],
  ['ebnf', `a ::= 'x' [01]\nb ::= 'y'`, ['x1'], ['x']],
  ['ebnf', `[1] a ::= b [2] b ::= 'y'`, ['y'], ['y2']],
  ['ebnf', r`s ::= [^<\]-[#x00-#x20] [-a#] [#x1F600-#x1F64F]`, ['a-😀', 'é#😀'], ['\\-😀', ' -😀', 'ab😀']],
  [
    'ebnf',
    `s ::= t ']]>'  t ::= c* - (c* ']]>' c*)  c ::= [#x0-#x10FFFF]`,
    [']]>', ']]]>', 'a]>]]>'],
    [']]>]]>'],
  ],
  ['ebnf', `s ::= (n - 'if' - 'in') 'f'  n ::= [a-z] n | [a-z]`, ['if', 'inff'], ['iff', 'inf']],
  ['ebnf', `/* a = b */ s ::= '=' | '(*'`, ['=', '(*'], ['']],
  ['ebnf', `(* a ::= b *) two words = 2 * "a", [two\nwords], {"b"}-;`, ['aab', 'aaaabb'], ['aa', 'ab']],
  ['ebnf', `s = (/ 'a' /), (: 'b' / 'c' ! 'd' :), , empty. empty = .`, ['', 'abcd'], ['aa']],
  ['ebnf', `s = {['a']}-;`, ['a', 'aa'], ['']],
  ['ebnf', `s = all-vowel, all-of-it; all = 'a' | 'b'; vowel = 'a'; all-of-it = all;`, ['ba'], ['aa']],
  ['ebnf', `s = ? ISO 6429 character Line Feed ?, ? #x41 ?, ?[0-9]?; t = ? anything ?;`, ['\nA7'], ['\nAA']],
  ['abnf', RFC_PAGES, ['Hello Ada', 'BYE', 'hi'], ['hello']],
  ['abnf', `s = "k" %i"s" %s"aB"`, ['KSaB', 'ksaB'], ['ksab', '\u212asaB', 'kſaB']],
  ['abnf', `s = %b1100001 %D98.99 %X1F600-1f601`, ['abc😁'], ['Abc😁']],
  [
    'abnf',
    `Rule = 2*3"a" *1"b" 2"c"\nRULE =/ *digit`,
    ['aacc', 'aaabcc', '', '42'],
    ['acc', 'aaaacc', 'aabbcc'],
  ],
  ['abnf', `s = *( *WSP ) LWSP hexdig`, ['f', ' \t\r\n F'], ['\r\nf', 'g']],
  ['abnf', `s = char ALPHA\nchar = "é"\nalpha =/ "_"`, ['é_', 'éz'], ['az', 'Éz']],
  ['abnf', `s = "a" 0<anything> 0t\nt = <prose\n  on two lines>`, ['a'], ['aa']],
  ['abnf', `s = "a"\nS = "A"`, ['a'], ['aa']],
  ['abnf', `s = 1000*2000"a"`, ['a'.repeat(1000), 'a'.repeat(2000)], ['a'.repeat(999), 'a'.repeat(2001)]],
  ['bnf', `<n>::=<d>|<n>+<d>\n<d>::=0|1`, ['0', '1+0'], ['10', '+']],
  ['bnf', `# First, a comment\n// And "another"\n<s> ::= # | //`, ['#', '//'], ['']],
  ['bnf', `<s> ::= ( <s> ) <s> | ε`, ['', '(())()'], ['(']],
  ['bnf', `<e> ::= p | <e>->x | <e> <= <e> | <e> < <e>;`, ['p->x', 'p<=p', 'p<p;'], ['p<p']],
  ['bnf', `<e> → a <e'>\n// the tail\n<e'> → * a <e'> | ε`, ['a', 'a*a'], ['a*']],
  ['bnf', `<s> ::= begin <s>; end | x:=1`, ['begin x := 1 ;end'], ['be gin x:=1; end'], { skip: [/ /] }],
  ['bnf', `<s> -> "a" <t> .\n<t> -> "b" .`, ['ab'], ['a']],
  ['bnf', `list ::= [an-item {',' an-item}]\nan-item ::= "a"`, ['', 'a,a'], ['a,']],
  ['ebnf', `sum = ["-"] d d {"+" d} . // Wirth\nd = "0" … "7" | '8'..'9' .`, ['-09+7'], ['0', '1a']],
  ['ebnf', `sum = d op d. d = "1". op = "+" | "-".`, ['1+1'], ['1']],
  ['abnf', `s = <prose>\nOther = "b"`, ['b'], ['a'], { start: 'OTHER' }],
  ['abnf', `s = "a"`, ['7'], ['a'], { start: 'digit' }],
  ['abnf', `constructor = toString / "a"\ntoString = "b"`, ['a', 'b'], ['']],
  [
    'bnf',
    `<s> ::= "let" <n> <n>  <n> ::= "x" | <n> "x"`,
    [' let x\nxx '],
    ['l et x x', 'let xx'],
    { tokens: ['n'], skip: [/\s+/g] },
  ],
  [
    'abnf',
    `s = "(" n ")" / DIGIT n\nn = *DIGIT`,
    ['( )', '(12 )', '1 2'],
    ['(1 2)'],
    { tokens: ['N'], skip: ['wsp'] },
  ],
  ['ebnf', `s ::= ([a-z]+ - 'no') s?`, ['a not'], ['a no'], { skip: ['/ /'] }],
  ['ebnf', `n ::= [0-9]+ c ::= '(' c* ')'`, ['(())12()'], ['1()2', '(1'], { tokens: ['n'], skip: ['c'] }],
])('%s %j', (notation, source, accepted, rejected, options = {}) => {
  const grammars = ['\n', '\r\n', '\r'].map((end) =>
    compile(source.replaceAll('\n', end), { notation, ...options }),
  );
  for (const grammar of [...grammars, compile(grammars[0].toSlif())])
    expect([...accepted, ...rejected].filter((text) => grammar.accepts(text))).toEqual(accepted);
});

test.each([
  ['abnf', `s = "http" [t] *"/"\nt = %x73`, 'HTTPs//', `s('HTTP' t('s') '/' '/')`],
  ['abnf', `s = a b\na = *"x"\nb = *"x"`, 'xx', `s(a('x' 'x') b())`],
  ['abnf', `s = *a\na = 1*2"x"`, 'xxx', `s(a('x' 'x') a('x'))`],
  ['abnf', `s = 2*a\na = 1*"x"`, 'xxxx', `s(a('x' 'x' 'x') a('x'))`],
  ['abnf', `s = *3a *b\na = "x"\nb = "x"`, 'xxxx', `s(a('x') a('x') a('x') b('x'))`],
  ['abnf', `s = [a] [b]\na = "x"\nb = "x"`, 'x', `s(a('x'))`],
  ['abnf', `s = *b\ns =/ a\na = "x"\nb = "x"`, 'x', `s(b('x'))`],
  ['abnf', `s = *( b / a )\na = "x"\nb = %x78`, 'xx', `s(b('x') b('x'))`],
  ['abnf', `s = "x" (a / b)\na = c\nb = ""\nc = *"y"`, 'x', `s('x' a())`],
  ['abnf', `s = "x" (b / a)\na = c\nb = ""\nc = *"y"`, 'x', `s('x' b())`],
  ['abnf', `s = *w\nw = *" "`, '  ', `s(w(' ' ' '))`],
  ['ebnf', `s ::= t '!' t  t ::= [a-z]* - 'no'`, 'yes!', `s(t('yes') '!' t())`],
  ['bnf', `<s> ::= <t> | "a"  <t> ::= <s> | "b"`, 'b', `s(t('b'))`],
  [
    'bnf',
    `<s> ::= <n> "+" <n>  <n> ::= "1" | <n> "1"`,
    '11 + 1',
    `s('11' '+' '1')`,
    { tokens: ['n'], skip: [/ /] },
  ],
])('the first tree of %s %j', (notation, source, input, tree, options = {}) => {
  expect(show(compile(source, { notation, ...options }).tree(input, { ambiguity: 'first' }))).toBe(tree);
});

test('a string is one token, named as it is written, and one value', () => {
  const grammar = compile(`s = "ab" %x30-39`, { notation: 'abnf' });
  const children = [
    { type: '"ab"', start: 0, end: 2, text: 'aB' },
    { type: '%x30-39', start: 2, end: 3, text: '7' },
  ];
  expect(grammar.tree('aB7').children).toEqual(children);
  expect(grammar.tree('aB7', { lossless: true }).children).toEqual(children);
  expect(grammar.parse('aB7').children).toEqual(['aB', '7']);
});

test('duplicates, cycles and empty iterations add no parse, and other ambiguity is reported', () => {
  expect(compile(`s = s / *( [ "a" ] ) / *( [ "a" ] )`, { notation: 'abnf' }).forest('aa').count()).toBe(1n);
  const grammar = compile(`s = a / b\na = "x"\nb = %x78`, { notation: 'abnf' });
  expect(() => grammar.parse('x')).toThrow(/can be read as <s> in 2 ways[^]*--first/);
});

test.each([
  ['abnf', `s = 1*( "a" / ; or\n  ";" ) ["a"]`, 'aa', `s ::= 1*( "a" / ";" ) ["a"]`],
  ['ebnf', `s = {"a"}- , ("a" | "b" | );`, 'aa', `s ::= {"a"}- ("a" | "b" | )`],
  ['ebnf', `s ::= ('a' | 'b')+ ([a-z]* - 'b')`, 'aa', `s ::= ('a' | 'b')+ ([a-z]* - 'b')`],
  ['bnf', `<s> ::= {"a"} ["a"]`, 'a', `s ::= {"a"} ["a"]`],
])('a report spells the items of %s %j as they are written', (notation, source, input, rule) => {
  const [{ readings }] = compile(source, { notation }).forest(input).ambiguities();
  expect(readings.map((reading) => reading.rule)).toEqual([rule, rule]);
});

test.each([
  [`<e> ::= <e> "-" <e> | "1"`, '1-1-1', /^give each level of precedence its own rule.*--first/],
  [`<s> ::= "i" <s> | "i" <s> "e" <s> | "x"`, 'iixex', /inner or the outer rule.*closing token.*--first/],
])('the report on %j names a fix that BNF can make', (source, input, help) => {
  expect(compile(source, { notation: 'bnf' }).forest(input).ambiguities()[0].help).toMatch(help);
});

test('a grammar in another notation can be imported, extended and streamed', async () => {
  const resolve = () => `pair = word "=" word\nword = 1*ALPHA / <a number>`;
  const source = `:import 'pair.abnf' as p  S ::= p+  :discard ~ /\\s+/  :replace p.word ::= 'yes' | 'no'`;
  const host = compile(source, { resolve });
  expect([' yes=no  no=no', 'yes = no'].map((text) => host.accepts(text))).toEqual([true, false]);

  const base = compile(`list = *item\nitem = "ab" DIGIT`, { notation: 'abnf' });
  const extended = base.extend(`ITEM =/ "c" digit ALPHA`, { notation: 'abnf' });
  expect([base, extended].map((grammar) => grammar.accepts('ab1c2x'))).toEqual([false, true]);
  const items = [];
  for await (const item of base.stream(['a', 'b1A', 'B2'], { item: 'item' })) items.push(item.children[0]);
  expect(items).toEqual(['ab', 'AB']);
});

test('SLIF can match by character too, and subtract texts inside a recursive lexeme', () => {
  expect(compile(`:characters  S ::= /a+/ 'a' /\\p{Lu}+/ - 'É'`).accepts('aaaÉÉ')).toBe(true);
  const comment = compile(r`S ::= c  c ~ '/*' text { c text }* '*/'  text ~ /.*/s - /.*(\/\*|\*\/).*/s`);
  expect(['/* /* a */ * */', '/* /* */', '/* */ */'].map((text) => comment.accepts(text))).toEqual([
    true,
    false,
    false,
  ]);
});
