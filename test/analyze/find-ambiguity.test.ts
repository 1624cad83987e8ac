import { compile } from 'earleo';
import { check, findAmbiguity } from 'earleo/analyze';
import { expect, test } from 'vitest';
import lua from '../../grammars/lua/lua.slif';

const PATIENT = { milliseconds: 50_000 };
const SPACES = String.raw`:discard ~ /\s+/`;
const ifElse = (adverbs) => `S ::= 'if' S ${adverbs} | 'if' S 'else' S | 'x'  ${SPACES}`;

test.each([
  ['an operator', `E ::= E '-' E | '1'`, '1-1-1'],
  ['a dangling else', ifElse(''), 'if if x else x'],
  ['stray whitespace rules', `S ::= 'a' W W 'b'  W ::= [ ]*`, 'a b'],
  ['equal literals', `S ::= 'x' | 'x'`, 'x'],
  ['tied lexemes', `S ::= '(' { name | hex } ')'  name ~ /[f-z]\\w+/  hex ~ /[0-9a-f]{3}/`, '(faa)'],
  ['tied lexemes that part only later', `S ::= 'let' name | name name  name ~ [a-z]+  ${SPACES}`, 'let a'],
  [
    'a name that must avoid a keyword',
    `S ::= n | { n } | a '!'  n ~ [a-z]  a ~ 'a'  :lexeme ~ a priority => 1`,
    'b',
  ],
  ['words parted only by a comment', `S ::= S S | w  w ~ [a-z]+  :discard ~ /#.*\\n/`, 'a#\na#\na'],
  ['a token that only a line break ends', `S ::= h E  h ~ /#.*/  E ::= E E | 'e'  ${SPACES}`, '#\ne e e'],
  ['a way around a virtual lexeme', `S ::= v E | 'a' 'b' E  E ::= E E | 'e'  :virtual ~ v`, 'abeee'],
  ['a recursive lexeme', `E ::= E E | c  c ~ n  n ~ '(' n* ')'`, '()()()'],
  ['a long way in', `S ::= 'a'{30} E  E ::= E E | 'e'`, `${'a'.repeat(30)}eee`],
  ['far from the conflict', `S ::= A 'x'{20} | B 'x'+  A ::= 'a'  B ::= 'a'`, `a${'x'.repeat(20)}`],
  [
    'beside a fruitless conflict',
    `S ::= P | '!'{9} E  P ::= 'a' P 'a' | 'b' P 'b' | 'a'  E ::= E E | 'e'`,
    '!!!!!!!!!eee',
  ],
])('finds %s', (_, source, text) => {
  const grammar = compile(source);
  const witness = findAmbiguity(grammar, PATIENT);
  expect(witness.text).toBe(text);
  expect(() => grammar.tree(text)).toThrow(expect.objectContaining({ ambiguities: witness.ambiguities }));
});

test.each([
  [
    'a dangling else',
    `${lua}; Statement ::= 'if' Exp 'then' Statement | 'if' Exp 'then' Statement 'else' Statement`,
    /^if .* if .* else/,
  ],
  ['a call that may be a statement', lua.replace('priority => 1', ''), /\(/],
  ['an operator with no precedence', `${lua}; Exp ::= Exp '??' Parenthesized | '!' Exp`, /^return ! .* \?\?/],
])('finds %s planted in Lua', (_, source, shape) => {
  expect(findAmbiguity(compile(source), PATIENT).text).toMatch(shape);
});

test.each([
  ['ranks settle', ifElse('rank => 1')],
  ['the lexer never lets happen', `S ::= S S | w  w ~ [a-z]+`],
  ['lies only in how nothing is derived', `S ::= 'a' N  N ::= A | B  A ::=  B ::=`],
  ['is only a want of lookahead', `S ::= A 'x' 'y' | B 'x' 'z'  A ::= 'a'  B ::= 'a'`],
])('reports nothing, and claims no proof, for what %s', (_, source) => {
  const { verdict, witness } = check(compile(source), { maxTokens: 12, ...PATIENT });
  expect([verdict, witness]).toEqual(['unknown', null]);
});

test('the ranking option counts', () => {
  expect(findAmbiguity(compile(ifElse('rank => 1'), { ranking: 'none' })).text).toBe('if if x else x');
});

test('keeps to its bounds, and says which one ended the search', () => {
  const grammar = compile(`E ::= E '-' E | '1'`);
  expect(check(grammar, { maxTokens: 4 })).toMatchObject({ witness: null, search: { timedOut: false } });
  expect(check(grammar, { milliseconds: 0 })).toMatchObject({ witness: null, search: { timedOut: true } });
  expect(findAmbiguity(grammar, { maxTokens: 5 }).text).toBe('1-1-1');
});

test('refuses a wrong call', () => {
  expect(() => findAmbiguity(`S ::= 'a'`)).toThrow('expected a grammar');
  expect(() => findAmbiguity(compile(`S ::= 'a'`), { maxTokens: NaN })).toThrow('maxTokens must be');
});
