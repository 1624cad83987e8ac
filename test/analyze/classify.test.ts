import { compile } from 'earleo';
import { check, classify } from 'earleo/analyze';
import { describe, expect, test } from 'vitest';
import lua from '../../grammars/lua/lua.slif';

const classes = (source) => {
  const { ll1, lalr1, provedUnambiguous } = classify(compile(source));
  return [ll1 && 'LL', lalr1 && 'LALR', provedUnambiguous && 'proved'].filter(Boolean).join(' ');
};

test.each([
  ['a common prefix', `S ::= ABC | D | ABC D | D ABC  ABC ::= 'a' 'b' 'c'  D ::= 'd'`, 'LALR proved'],
  ['right recursion', `S ::= 'a' S | 'b'`, 'LL LALR proved'],
  ['left recursion', `S ::= S 'a' | 'b'`, 'LALR proved'],
  ['left recursion from nothing', `S ::= S 'a'  S ::=`, 'LALR proved'],
  ['a sequence', `S ::= 'a'*`, 'LL LALR proved'],
  ['a trailing separator', `S ::= '[' L ']'  L ::= 'a'* separator => ','`, 'LL LALR proved'],
  ['inline repetition', `S ::= 'a' { ',' 'a' }* ';'? 'b'{2,4}`, 'LL LALR proved'],
  ['a loop that may not go on', `S ::= 'a' { ',' 'a' }* { ',' 'b' }?`, 'LALR proved'],
  [
    'a named list that may not go on',
    `S ::= L ',' 'b'  L ::= 'a'+ separator => ',' proper => 1`,
    'LALR proved',
  ],
  ['an option before a common prefix', `S ::= 'a'? 'x' 'y' | 'x' 'z'`, 'LALR proved'],
  ['a named one', `S ::= A 'x' 'y' | 'x' 'z'  A ::= 'a'  A ::=`, ''],
  ['two options for one token', `S ::= 'a'? 'a'?`, ''],
  ['precedence', `E ::= 'n' || '-' E assoc => prefix || E '*' E || E '+' E`, 'LALR proved'],
  ['LALR but not SLR', `S ::= L '=' R | R  L ::= '*' R | 'x'  R ::= L`, 'LALR proved'],
  ['LR but not LALR', `S ::= 'a' E 'c' | 'a' F 'd' | 'b' F 'c' | 'b' E 'd'  E ::= 'e'  F ::= 'e'`, ''],
  ['LL but not LALR', `S ::= '(' X | E ']' | F ')'  X ::= E ')' | F ']'  E ::= A  F ::= A  A ::=`, 'LL'],
  ['equal literals', `S ::= 'x' | 'x'`, ''],
  ['a keyword tied with a name', `S ::= 'if' | name  name ~ [a-z]+`, 'LL LALR'],
  ['a reserved keyword', `S ::= 'if' | name  name ~ /[a-z]+/ - 'if'`, 'LL LALR proved'],
  ['a priority', `S ::= if | name  if ~ 'if'  name ~ [a-z]+  :lexeme ~ if priority => 1`, 'LL LALR proved'],
  ['lexemes never expected together', `S ::= 'if' name  name ~ [a-z]+`, 'LL LALR proved'],
  ['a tie far from ASCII', String.raw`S ::= /\p{Script=Deseret}/ | /\p{Lu}/`, 'LL LALR'],
  ['a tie by case folding alone', `S ::= 'k':i | '\u212a'`, 'LL LALR'],
  ['a tie on a long text', `S ::= /a{300}/ | /(aaa)+/`, 'LL LALR'],
  ['a tie past the bound of the lexical search', `S ::= /a{30000}/ | /a+/`, 'LL LALR'],
  ['a recursive lexeme apart', `S ::= c | '('  c ~ n  n ~ '(' n* ')'`, 'LL LALR proved'],
  ['a recursive lexeme tied', `S ::= c | '(())'  c ~ n  n ~ '(' n* ')'`, 'LL LALR'],
  ['an unused ambiguous rule', `S ::= 'a'  E ::= E E | 'e'`, 'LL LALR proved'],
  ['Lua', lua, 'LALR proved'],
])('%s', (_, source, expected) => {
  expect(classes(source)).toBe(expected);
});

test('conflicts and ties are told in the rules as written', () => {
  const source = `S ::= 'if' S\n  | 'if' S 'else' S\n  | name\nname ~ [a-z]+`;
  const { conflicts, ll1Conflicts, ties } = classify(compile(source, { fileName: 'if.slif' }));
  const rules = [
    { rule: `S ::= 'if' S`, definedAt: { fileName: 'if.slif', line: 1, column: 7 } },
    { rule: `S ::= 'if' S 'else' S`, definedAt: { fileName: 'if.slif', line: 2, column: 5 } },
  ];
  expect(conflicts).toEqual([{ kind: 'shift/reduce', rules, lookahead: [`'else'`] }]);
  expect(ll1Conflicts).toEqual([{ kind: 'predict', rules, lookahead: [`'if'`] }]);
  expect(ties.map(({ lexemes, text }) => [...lexemes.toSorted(), text])).toEqual([[`'if'`, 'name', 'if']]);
});

describe('warnings', () => {
  const MIDDLE = 'unmarked-middle-recursion';
  const NEVER = 'lexeme-never-wins';
  const word = `word ~ [a-z]+  :lexeme ~ word priority => 1`;

  test.each([
    [`S ::= 'a' S 'a' | 'b' S 'b'  S ::=`, [MIDDLE]],
    [`S ::= 'a' S 'a' | 'a'`, [MIDDLE]],
    [`S ::= A S A | A  A ::= 'a'`, [MIDDLE]],
    [`S ::= 'a' T  S ::=  T ::= S 'a'`, [MIDDLE]],
    [`S ::= [ab] S 'a'  S ::=`, [MIDDLE]],
    [`S ::= 'a' 'b' S 'a' 'b'  S ::=`, [MIDDLE]],
    [`S ::= O C E  C ::= S*  O ::= '<' 'a' '>'  E ::= '<' '/' 'a' '>'`, []],
    [`S ::= 'a' S 'a' | 'c'`, []],
    [`S ::= '(' S ')'  S ::=`, []],
    [`E ::= E '-' E | '-' E | '(' E ')' | 'n'`, []],
    [`S ::= 'a'  T ::= 'b'`, ['inaccessible-symbol']],
    [`S ::= 'if' | word  ${word}`, [NEVER]],
    [`S ::= 'if' | word | '.' 'if'  ${word}`, []],
    [`S ::= /if!?/ | word  ${word}`, []],
    [`S ::= 'a' | none  none ~ 'b' - [a-z]`, [NEVER]],
  ])('%s', (source, codes) => {
    const { warnings } = check(compile(source), { maxTokens: 6 });
    expect(warnings.map(({ code }) => code)).toEqual(codes);
  });

  test('a fault elsewhere in a large grammar is not taken for middle recursion', () => {
    expect(check(compile(lua.replace('priority => 1', ''))).warnings).toEqual([]);
  });
});
