// Each of these would overflow the stack, or outlast the test's time, if its cost were not bounded.
import { readFileSync } from 'node:fs';
import { compile, EarleoError } from 'earleo';
import { classify } from 'earleo/analyze';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const times = (count, line, separator = '\n') =>
  Array.from({ length: count }, (_, i) => line(i)).join(separator);
const nest = (depth, open, inner, close) => open.repeat(depth) + inner + close.repeat(depth);

test.each([
  ['groups 500 deep', `S ::= ${nest(500, '{', "'a'", '}')}`, 'a'],
  ['empty groups 499 deep', `S ::= ${nest(499, '{', "'b'?", '}')} 'a'`, 'a'],
  ['a regex 500 deep', `S ::= /${nest(500, '(', 'a', ')?')}/`, 'a'],
  ['blocks 20,000 deep', nest(20_000, '{', "S ::= 'a'", '}'), 'a'],
  ['a chain of 5,000 rules', `${times(5000, (i) => `R${i} ::= R${i + 1} | 'k${i}'`)} R5000 ::= 'a'`, 'a'],
  ['a chain of 5,000 lexical rules', `S ::= r0 ${times(5000, (i) => `r${i} ~ r${i + 1}`)} r5000 ~ 'a'`, 'a'],
  ['20,000 alternatives', `S ::= k  k ~ ${times(20_000, (i) => `'k${i}'`, '|')}`, 'k19999'],
  ['a rule of 20,000 items', `S ::= ${"'a' ".repeat(20_000)}`, 'a'.repeat(20_000)],
  ['1,000 levels', `E ::= 'x' || ${times(1000, (i) => `E '+${i};' E`, '||')}`, 'x+7;x+999;x'],
  ['40 optional items', `S ::= ${times(40, (i) => `'k${i};'?`)}`, 'k3;k39;'],
  [
    '40 optional symbols',
    `S ::= ${times(40, (i) => `A${i}`)} ${times(40, (i) => `A${i} ::= 'k${i};' |`)}`,
    'k3;k39;',
  ],
  ['huge counts in a rule', `S ::= 'a'{2,9000000000000000} | 'b'{1000000000}`, 'aaa'],
  ['huge counts in a regex', `S ::= /(a{1,1000000}b){2,1000000000}/`, 'aabab'],
  [
    'lexical rules that double 60 times',
    `S ::= r0 | 'b' ${times(60, (i) => `r${i} ~ r${i + 1} r${i + 1}`)} r60 ~ 'a'`,
    'b',
  ],
])('%s compiles and parses', (_, source, input) => {
  expect(compile(source).tree(input).end).toBe(input.length);
});

test.each([
  ['groups', `S ::= ${nest(20_000, '{', "'a'", '}')}`, 'nesting'],
  ['parentheses', `S ::= ${nest(20_000, '(', "'a'", ')')}`, 'nesting'],
  ['arguments', `S ::= ${nest(20_000, '@f(', "'a'", ')')}  @f(X) ::= X`, 'nesting'],
  ['subtractions', `S ::= a  a ~ 'a' ${"- 'b' ".repeat(20_000)}`, 'nesting'],
  ['a regex', `S ::= /${nest(20_000, '(', 'a', ')')}/`, 'nesting'],
  ['lexical rules', `S ::= r0 ${times(5000, (i) => `r${i} ~ [ab] r${i + 1}?`)} r5000 ~ 'a'`, 'nesting'],
  ['counts in counts', ':characters S ::= /((a{0,100}){0,100}){0,100}b/', 'size'],
  ['imports', nest(20_000, ':import {', "S ::= 'a'", '}'), 'imports'],
  [
    'a lenient cycle of 2,000 symbols',
    `:lenient ${times(2000, (i) => `R${i} ::= R${(i + 1) % 2000} | 'a'`)}`,
    'size',
  ],
  [
    'empty values that double',
    `:default ::= action => ::array ${times(40, (i) => `R${i} ::= R${i + 1} R${i + 1} 'a'?`)} R40 ::=`,
    'size',
  ],
  [
    'empty values in empty values',
    `S ::= R0 ${times(5000, (i) => `R${i} ::= R${i + 1} inline => 1`)} R5000 ::=`,
    'nesting',
  ],
  [
    '2,000 prefix levels',
    `E ::= 'x' || ${times(2000, (i) => `'-${i}' E assoc => prefix || E '+${i}' E`, '||')}`,
    'size',
  ],
])('too much of %s is refused', (_, source, limit) => {
  expect(() => compile(source)).toThrow(expect.objectContaining({ name: 'LimitError', limit }));
});

const recursiveLexemes = (count) =>
  `S ::= ${times(count, (i) => `r${i}`, '|')} ${times(count, (i) => `r${i} ~ '(' r${(i + 1) % count} ')' | 'a'`)}`;

test('3,000 lexemes that all use each other are refused before they are copied', () => {
  expect(() => compile(recursiveLexemes(3000))).toThrow(/the recursive lexemes/);
});

// Each passes the limit at the first figure, and not at the second.
test.each([
  ['groups', `S ::= ${nest(501, '{', "'a'", '}')}`, 'nesting', undefined, 501],
  ['a regex', `S ::= /${nest(501, '(', 'a', ')')}/`, 'nesting', undefined, 501],
  [
    'lexical rules',
    `S ::= r0 ${times(260, (i) => `r${i} ~ [ab] r${i + 1}?`)} r260 ~ 'a'`,
    'nesting',
    undefined,
    600,
  ],
  [
    'empty values',
    `S ::= R0 ${times(20, (i) => `R${i} ::= R${i + 1} inline => 1`)} R20 ::=`,
    'nesting',
    10,
    30,
  ],
  [
    'imports',
    `S ::= 'a' ${times(1001, (i) => `:import { T ::= 'b' } as p${i}`)}`,
    'imports',
    undefined,
    1001,
  ],
  ['symbols', `S ::= 'a' 'b' 'c'`, 'size', 3, 4],
  ['recursive lexemes', recursiveLexemes(10), 'size', 500, 2000],
  ['states', `:characters S ::= /[ab]*a[ab]{5}/`, 'size', 5000, 10_000],
  ['uses of a template', `S ::= ${times(20, (i) => `@f('k${i}')`)} @f(X) ::= X`, 'size', 1000, 10_000],
  [
    'parts of an empty value',
    `:default ::= action => ::array ${times(8, (i) => `R${i} ::= R${i + 1} R${i + 1} 'a'?`)} R8 ::=`,
    'size',
    1000,
    100_000,
  ],
])('the limit on %s can be set', (_, source, limit, tooLow, enough) => {
  expect(() => compile(source, { limits: { [limit]: tooLow } })).toThrow(
    expect.objectContaining({
      name: 'LimitError',
      limit,
      message: expect.stringContaining(`raise limits.${limit}`),
    }),
  );
  expect(compile(source, { limits: { [limit]: enough } }).toSlif()).toContain('::=');
});

test.each([
  ['ebnf', `s ::= ${nest(20_000, "('a' | ", "'b'", ')+')}`],
  ['ebnf', `s = ${nest(20_000, '[', "'a'", ']')};`],
  ['abnf', `s = ${nest(20_000, '[', '"a"', ']')}`],
])('deep nesting in %s is refused', (notation, source) => {
  expect(() => compile(source, { notation })).toThrow(expect.objectContaining({ limit: 'nesting' }));
});

test('with no limit on nesting, the end of the call stack is a LimitError too', () => {
  expect(() => compile(`S ::= ${nest(50_000, '{', "'a'", '}')}`, { limits: { nesting: Infinity } })).toThrow(
    expect.objectContaining({ name: 'LimitError', message: expect.stringContaining('call stack') }),
  );
});

test('an extension and an analysis keep the limits of their grammar', () => {
  const grammar = compile(`S ::= ${"'a' ".repeat(20)}`, { limits: { size: 100 } });
  const tooLarge = expect.objectContaining({ name: 'LimitError', limit: 'size' });
  const longer = `S ::= ${"'b' ".repeat(100)}`;
  expect(() => grammar.extend(longer)).toThrow(tooLarge);
  expect(() => classify(grammar)).toThrow(tooLarge);
  expect(classify(grammar.extend(longer, { limits: { size: 10_000 } })).lalr1).toBe(true);
});

test.each([null, 5, { size: -1 }, { size: NaN }, { size: '9' }, { work: 1 }])(
  'limits: %j is refused',
  (limits) => {
    expect(() => compile(`S ::= 'a'`, { limits })).toThrow(expect.objectContaining({ code: 'bad-option' }));
  },
);

test('5,000 undefined symbols are all listed', () => {
  const source = times(5000, (i) => `R${i} ::= R${i + 1} Missing${i}`);
  expect(() => compile(source)).toThrow(
    expect.objectContaining({ diagnostics: expect.objectContaining({ length: 5001 }) }),
  );
});

const SEEDS = [
  readFileSync(new URL('../../grammars/slif/slif.slif', import.meta.url), 'utf8').replace(/#.*\n/g, '\n'),
  String.raw`:default ::= action => [name,values] bless => ::lhs
    E ::= n | ('(') ^E (')') || '-' E assoc => prefix || E { '*' | "\t" } E rank => 1 || @list(E, ',')?  '.'
    @list(X, S) ::= X+ separator => S proper => 1
    n ~ /\d{1,3}(\.\d+)?/i - '0'   c ~ '(' { c | [^()\p{Lu}[:digit:]] }* ')'
    :lexeme ~ n pause => after event => n=off  :discard ~ c event => :symbol  event e = nulled E`,
  `:lenient  S ::= A{2,3} p | S  A ::= A A | 'a' | inline => 1  :virtual ~ v  lexeme default = latm => 0
    :import { E ::= 'x' || E '+' E  :discard ~ ' ' } as p   p.E ::= p.E '*' p.E tighter-than => '+'  :replace A ::= v`,
];

test('a mutated grammar compiles and prints, or throws an EarleoError', () => {
  const words = SEEDS.map((source) => source.match(/\s+|:?\w+|::=|=>|'[^'\s]*'|./g));
  const edit = fc.record({
    at: fc.nat(),
    remove: fc.nat(3),
    insert: fc.array(fc.constantFrom(...new Set([...words[1], ...words[2]])), { maxLength: 2 }),
  });
  let compiled = 0;
  fc.assert(
    fc.property(
      fc.constantFrom(...words, words[1], words[2]),
      fc.array(fc.noBias(edit), { maxLength: 2 }),
      (original, edits) => {
        const mutant = [...original];
        for (const { at, remove, insert } of edits) mutant.splice(at % mutant.length, remove, ...insert);
        let grammar;
        try {
          grammar = compile(mutant.join(''));
        } catch (error) {
          return void expect(error).toBeInstanceOf(EarleoError);
        }
        compiled++;
        expect(compile(grammar.toSlif()).table.rules).toHaveLength(grammar.table.rules.length);
      },
    ),
    { seed: 6, numRuns: Number(process.env.RUNS ?? 600) },
  );
  expect(compiled).toBeGreaterThan(50);
});
