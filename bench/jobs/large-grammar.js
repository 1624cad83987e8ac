// Compiling a grammar the size of SQL:2003's in a new process, and parsing one statement with it.
import { raceCold } from '../harness/race.js';
import { growthRow, row } from '../harness/report.js';
import { createRandom } from '../inputs/random.js';

const RULES_PER_STATEMENT = 10;
const LEXEMES_PER_RULE = 0.15;

/** Statements that open with keywords, and have lists, optional clauses, expressions and other statements inside. */
function generate(rules) {
  const { word } = createRandom();
  const words = new Set();
  while (words.size < rules * LEXEMES_PER_RULE) words.add(word());
  const keywords = [...words];
  const count = rules / RULES_PER_STATEMENT;
  // No two statements open with the same two keywords.
  const keyword = (i, n) =>
    keywords[(6 * i + n * (1 + Math.floor((6 * i) / keywords.length))) % keywords.length];

  const statement = (_, i) => `
    Statement ::= Command${i}
    Command${i} ::= ${keyword(i, 0)} ${keyword(i, 1)} Names${i} Filter${i} Clause${i}
    Names${i} ::= Name | Names${i} ',' Name
    Filter${i} ::=
    Filter${i} ::= ${keyword(i, 2)} Expression
    Clause${i} ::= ${keyword(i, 3)} Term${i} | ${keyword(i, 3)} Term${i} ${keyword(i, 4)} '(' Statement ')'
    Term${i} ::= Expression | ${keyword(i, 5)} Term${(7 * i + 1) % count}`;
  const source = String.raw`
    ${Array.from({ length: count }, statement).join('')}
    Expression ::= Name | Number | '(' Expression ')' assoc => group
      || Expression '*' Expression || Expression '+' Expression || Expression '=' Expression
    ${keywords.map((text) => `${text} ~ '${text}':i`).join('\n')}
    Name ~ /[a-z]+[0-9]+/
    Number ~ /[0-9]+/
    :discard ~ /\s+/`;

  const command = (i) =>
    `${keyword(i, 0)} ${keyword(i, 1)} a1, b2 ${keyword(i, 2)} a1 = 2 * (b2 + 1) ${keyword(i, 3)} c3`;
  return {
    source,
    text: `${command(count - 1)} ${keyword(count - 1, 4)} (${command(3)})`,
    type: `Command${count - 1}`,
  };
}

export const contestants = {
  async earleo({ rules }) {
    const { compile } = await import('earleo');
    const { source, text, type } = generate(rules);
    return { run: () => compile(source).tree(text).children[0].type, expected: type };
  },
};

export default async function () {
  const entrants = [400, 4000].map((rules) => ({ name: 'earleo', rules }));
  const times = await raceCold(import.meta.url, entrants, { rounds: 5 });
  row('4,000 rules and 600 keywords: compile, parse a statement', times[1] / 1000, { unit: 's', atMost: 1 });
  growthRow('time, from 400 rules to 4,000', times, 12);
}
