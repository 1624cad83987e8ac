import moo from 'moo';
import { nearleyParser } from '../nearley.js';
import { NUMBER, STRING, unquote } from './values.js';

const lexer = moo.compile({
  space: { match: /[ \t\n\r]+/, lineBreaks: true },
  string: STRING,
  number: NUMBER,
  literal: ['{', '}', '[', ']', ',', ':', 'true', 'false', 'null'],
});

// Left recursion, as nearley's docs advise; lists grow in place.
const grammar = `
@lexer lexer
value -> %string {% (d) => unquote(d[0].text) %}
  | %number {% (d) => Number(d[0].text) %}
  | "true" {% () => true %}
  | "false" {% () => false %}
  | "null" {% () => null %}
  | "{" "}" {% () => ({}) %}
  | "{" members "}" {% (d) => d[1] %}
  | "[" "]" {% () => [] %}
  | "[" elements "]" {% (d) => d[1] %}
members -> %string ":" value {% (d) => { const object = {}; object[unquote(d[0].text)] = d[2]; return object; } %}
  | members "," %string ":" value {% (d) => { d[0][unquote(d[2].text)] = d[4]; return d[0]; } %}
elements -> value
  | elements "," value {% (d) => { d[0].push(d[2]); return d[0]; } %}
`;

export const parse = nearleyParser(grammar, lexer, { unquote });
