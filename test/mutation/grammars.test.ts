// Damaged grammars in every notation. To search harder: RUNS=50 SEED=2 npx vitest run test/mutation --testTimeout 0
import { readdirSync, readFileSync } from 'node:fs';
import { compile, EarleoError, GrammarError, LimitError } from 'earleo';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inProject } from '../support/command.js';
import { effort, reworded } from '../support/mutation.js';

const SIGNS = [...`()[]{}<>"'*+?-=/|,;#%^@~\n`, '||', '=/', '{2,}', '3*5', '%x41-5A', '#x0', '(*', '*)', 'ε'];

const shipped = readdirSync(inProject('grammars'), { recursive: true })
  .filter((path) => /\.(slif|[ae]?bnf)$/.test(path))
  .sort()
  .map((path) => [path, path.split('.').at(-1), readFileSync(inProject(`grammars/${path}`), 'utf8'), 20]);

// Short and dense, so that nearly every edit hits a rule.
const DENSE = [
  ['bnf', `<s> ::= <a> "x" <s> | ε\n<a> ::= '' | <a> <b c>\n  | <s>\n<b c> ::= "y" | <a>\n`],
  ['ebnf', `[1] s ::= (a | 'x')* b? /* c */\na ::= [^a-c#x20]+ - ('if' | b)\nb ::= #x41 "q"? [0-9]\n`],
  ['ebnf', `s = { a | "x" }, [ b ], 2 * a; (* c *)\na = { 'y' | b }- | ;\nb = ('p' | 'q') - 'q';\n`],
  ['abnf', `s = *( *WSP / a ) 2*3b [ %s"x" ] ; c\na = %x41-5A / %d1.2 / 0<p>\na =/ s\nb = 1*DIGIT\n  / ""\n`],
  ['slif', `:characters :lenient  S ::= A{2,3} /a+|b/ | S  A ::= A A | 'ab':i | [^x]* - 'q' |`],
  [
    'slif',
    `S ::= I* separator => ',' I ::= n | { c | v }+ '.' |  n ~ /\\w+/ - 'x' c ~ '(' c* ')' :virtual ~ v`,
  ],
].map(([notation, source]) => [source.slice(0, 12), notation, source, 200]);

test.each([...shipped, ...DENSE])('%s compiles and parses, or is refused', (_, notation, source, runs) => {
  const outcomes = new Set();
  const property = fc.property(reworded(source, SIGNS), (mutant) => {
    let grammar;
    try {
      grammar = compile(mutant, { notation });
    } catch (error) {
      if (!(error instanceof GrammarError || error instanceof LimitError)) throw error;
      return void outcomes.add('refused');
    }
    outcomes.add('compiled');
    try {
      grammar.recover('xA1 (y),', { limits: { work: 1e6 } });
    } catch (error) {
      if (!(error instanceof EarleoError)) throw error;
    }
  });
  fc.assert(property, effort(runs));
  expect(outcomes).toContain('refused');
  if (runs > 100) expect(outcomes).toContain('compiled');
});
