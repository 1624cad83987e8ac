import { compile } from 'earleo';
import { expect, test } from 'vitest';

const base = compile(`
  :default ::= action => show
  S ::= E action => ::first
  E ::= digit action => ::first || '-' E || E '*' E name => product || E '+' E | E '-' E
  digit ~ [0-9]
`);
const actions = { show: (values) => `(${values.join('')})` };

test.each([
  [`E ::= E '/' E same-as => '*'`, '1*2/3*4', '(((1*2)/3)*4)'],
  [`E ::= E '^' E tighter-than => product assoc => right`, '1*2^3^4', '(1*(2^(3^4)))'],
  [`E ::= E '&' E looser-than => '*'`, '1+2&3*4', '(1+(2&(3*4)))'],
  [`E ::= E '<' E looser-than => '+' | E '>' E same-as => '<'`, '1<2>3+4', '((1<2)>(3+4))'],
  [`E ::= '[' ^E ']'`, '[1+2]*3', '(([(1+2)])*3)'],
  [`S ::= 'print' E`, 'print1', '(print1)'],
  [`digit ~ 'x'`, 'x+1', '(x+1)'],
  [`:replace digit ~ [a-z]`, 'a+b', '(a+b)'],
  [`:replace S ::= E '!'`, '1!', '(1!)'],
  [`:start ::= Two  Two ::= S ';' S  :discard ~ ' '`, '1 ; 2', '(1;2)'],
  [`:default ::= action => ::first  S ::= 'x' 'y'`, 'xy', 'x'],
])('%j', (source, input, value) => {
  const extended = base.extend(source);
  expect(extended.parse(input, { actions })).toBe(value);
  expect(compile(extended.toSlif()).parse(input, { actions })).toBe(value);
  expect(base.accepts(input)).toBe(false);
});

test('extensions stack, and a replaced rule is gone', () => {
  const grammar = base
    .extend(`E ::= E '%' E same-as => '*'`)
    .extend(`:replace digit ~ 'n'  E ::= E '!' same-as => '%'`);
  expect(grammar.parse('n%n!', { actions })).toBe('((n%n)!)');
  expect(grammar.accepts('1')).toBe(false);
});

test('the defaults carry over', () => {
  expect(compile(`S ::= 'a'`, { defaults: 'marpa' }).extend(`S ::= 'b'`).parse('b')).toBeNull();
});

test.each([
  [`E ::= E '%' E`, 'extension:1:7: this operator needs a place'],
  [`E ::= E '%' E same-as => '-'`, "'-' is at 2 levels"],
  [`E ::= E '%' E same-as => '?'`, "'?' is at no level"],
  [`:replace digits ~ 'a'`, 'did you mean <digit>'],
  [`S ::= E`, 'has this alternative twice'],
  [`S ::= Nothing`, '<Nothing> is not defined'],
])('%j is refused', (source, message) => {
  expect(() => base.extend(source)).toThrow(message);
});
