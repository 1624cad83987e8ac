import { compile } from 'earleo';
import { expect, test } from 'vitest';

test.each([
  [`S ::= @list(/\\d/, ',')  @list(X, S) ::= X+ separator => S`, '1,2', [['1', '2']]],
  [
    `S ::= @two(@two('a'))  @two(X) ::= X X`,
    'aaaa',
    [
      [
        ['a', 'a'],
        ['a', 'a'],
      ],
    ],
  ],
  [`S ::= @two('a' ('b'))  @two(X) ::= X X`, 'abab', [['a', 'a']]],
  [`S ::= @nest('a')  @nest(X) ::= X | ('(') @nest(X) (')')`, '(a)', [[['a']]]],
  [`S ::= @swap('a', 'b')  @swap(X, Y) ::= X @swap(Y, X) |`, 'ab', [['a', ['b', []]]]],
  [`S ::= @sum('1')  @sum(X) ::= X action => ::first || @sum(X) ('+') @sum(X)`, '1+1+1', [[['1', '1'], '1']]],
  [`S ::= @quoted('"')  @quoted(q) ~ q { [^x] - q }* q`, '"a"', ['"a"']],
  [`S ::= two ('a')  two ::= 'b'  @two(X) ::= X X`, 'ba', [['b']]],
])('%j', (source, input, value) => {
  const grammar = compile(`:default ::= action => [values] ${source}`);
  expect(grammar.parse(input)).toEqual(value);
  expect(compile(grammar.toSlif()).parse(input)).toEqual(value);
});

test('a copy has the node type of its rule', () => {
  expect(compile(`S ::= @two('a')  @two(X) ::= X X`).tree('aa').children[0].type).toBe('two');
});
