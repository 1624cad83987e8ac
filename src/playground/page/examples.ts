import bnf from '../../../grammars/bnf/sample.bnf';
import calc from '../../../grammars/calc/calc.slif';
import json from '../../../grammars/json/json.slif';
import lua from '../../../grammars/lua/lua.slif';
import uri from '../../../grammars/uri/uri.abnf';
import type { State } from '../state.js';

const ARITHMETIC = String.raw`# Edit the grammar or the input: all else follows as you type.
# "||" separates the levels of precedence, tightest first.

Expr ::= number
       | ('(') Expr (')')  assoc => group
      || Expr '^' Expr     assoc => right   name => Power
      || '-' Expr          assoc => prefix  name => Negation
      || Expr [*/] Expr    name => Product
      || Expr [+-] Expr    name => Sum

number ~ /\d+(\.\d+)?/
:discard ~ /\s+/
`;

const NO_PRECEDENCE = String.raw`# Nothing says whether '*' or '+' binds tighter, so the input
# has two parses. Change each "|" to "||", and it has one.

Expr ::= number
       | Expr '*' Expr  name => Product
       | Expr '+' Expr  name => Sum

number ~ /\d+/
:discard ~ /\s+/
`;

const DANGLING_ELSE = String.raw`# Which "if" does the "else" belong to?

Statement ::= 'if' name 'then' Statement
            | 'if' name 'then' Statement 'else' Statement
            | name '(' ')'

name    ~ /[a-z]+/ - keyword
keyword ~ 'if' | 'then' | 'else'
:discard ~ /\s+/
`;

const QUERIES = String.raw`# Press Ctrl-Space in the input to see what may come next.

Query     ::= ('select') Columns ('from') name Where? Order?
Columns   ::= name+  separator => ','  proper => 1
Where     ::= ('where') Condition
Order     ::= ('order' 'by') name { 'ascending' | 'descending' }?

Condition ::= name comparator Value        name => Test
            | ('(') Condition (')')        assoc => group
           || ('not') Condition            name => Not
           || Condition ('and') Condition  name => And
           || Condition ('or') Condition   name => Or
Value     ::= number | string

name       ~ /[a-z_]\w*/
number     ~ /\d+/
string     ~ /"[^"\n]*"/
comparator ~ /[<>]=?|!?=/
:discard ~ /\s+/
`;

const slif = (grammar: string, input: string): State => ({ grammar, input, notation: 'slif' });

/** By their names in the menu. A page that was made without a grammar opens on the first. */
export const EXAMPLES: ReadonlyMap<string, State> = new Map([
  ['Arithmetic', slif(ARITHMETIC, '2 * (3 + 4) ^ -1')],
  [
    'A query language',
    slif(QUERIES, 'select title, year\nfrom books\nwhere year < 1900 and not author = "Verne"\n'),
  ],
  ['Ambiguous: no precedence', slif(NO_PRECEDENCE, '1 + 2 * 3')],
  ['Ambiguous: dangling else', slif(DANGLING_ELSE, 'if a then\n  if b then go()\n  else stop()')],
  ['Errors: broken JSON', slif(json, '{\n  "primes": [2, 3 5, 7],\n  "open" true\n}')],
  ['Calculator', slif(calc, 'r = 2;\nr > 0 ? pi * r^2 : 0')],
  ['Lua', slif(lua, 'local function twice(f, x)\n  return f(f(x))\nend\nprint(twice(math.sqrt, 81))\n')],
  ['URIs, in ABNF', { grammar: uri, input: 'https://example.org/a?b#c', notation: 'abnf' }],
  ['Sums, in BNF', { grammar: bnf, input: '12*(3+4)', notation: 'bnf' }],
]);
