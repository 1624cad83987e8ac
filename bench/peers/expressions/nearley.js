import moo from 'moo';
import { nearleyParser } from '../nearley.js';
import { apply } from './values.js';

const lexer = moo.compile({
  space: { match: /[ \t\n\r]+/, lineBreaks: true },
  number: /[0-9]+/,
  additive: ['+', '-'],
  shift: ['<<', '>>'],
  literal: ['(', ')', ';', '*', '&', '^', '|'],
});

// Left recursion, as nearley's docs advise; the list grows in place.
const grammar = `
@lexer lexer
statements -> or ";" {% (d) => [d[0]] %}
  | statements or ";" {% (d) => { d[0].push(d[1]); return d[0]; } %}
or -> or "|" xor {% binary %} | xor {% id %}
xor -> xor "^" and {% binary %} | and {% id %}
and -> and "&" shift {% binary %} | shift {% id %}
shift -> shift %shift sum {% binary %} | sum {% id %}
sum -> sum %additive product {% binary %} | product {% id %}
product -> product "*" operand {% binary %} | operand {% id %}
operand -> %number {% (d) => Number(d[0].text) %} | "(" or ")" {% (d) => d[1] %}
`;

export const parse = nearleyParser(grammar, lexer, { binary: (d) => apply(d[1].text, d[0], d[2]) });
