import { compile } from 'earleo';
import { expect, test } from 'vitest';

const r = String.raw;

function problemsOf(source) {
  try {
    return compile(source).warnings;
  } catch (error) {
    expect(error.name).toBe('GrammarError');
    return error.diagnostics;
  }
}

// A case is a source with ▸ where its one problem lies, the code, and words of the message or the help.
test.each([
  [`S ::= ▸‘a’`, 'grammar-syntax', 'curly quote'],
  [`S ::= 'a' ▸\u200b`, 'grammar-syntax', 'invisible'],
  [`S ::=▸\xa0'a'`, 'grammar-syntax', 'no-break space'],
  [`S ::= ▸'a\n'`, 'grammar-syntax', 'string is not closed'],
  [`S ::= ▸[a-z`, 'grammar-syntax', 'class is not closed'],
  [`S ::= ▸<a b`, 'grammar-syntax', 'no closing >'],
  [`S ::= ('a' ▸| 'b')`, 'grammar-syntax', '{ A | B }'],
  [`S ::= ('a' 'b')▸*`, 'grammar-syntax', '{ A B }*'],
  [`S ::= 'a'+▸?`, 'grammar-syntax', 'cannot follow another'],
  [`:discard ~ [ ]▸+`, 'grammar-syntax', 'discards repeat anyway'],
  [`S ::= a-b  a-b ▸::= 'a'`, 'grammar-syntax', 'between < and >'],
  [`S ::= A, B▸`, 'grammar-syntax', 'spaces alone'],
  [`S ::= 'a' ▸/* why */`, 'bad-regex', 'starts with #'],
  [`S ▸= 'a'`, 'grammar-syntax', 'written with ::='],
  [`S ▸-> 'a'`, 'grammar-syntax', 'written with ::='],
  [`S ::= 'a'\nT ▸= 'b'`, 'grammar-syntax', 'written with ::='],
  [`S ::= 'a' ▸// why`, 'grammar-syntax', 'starts with #'],
  [`▸// why\nS ::= 'a'`, 'grammar-syntax', 'starts with #'],
  [`S ::= 'a' ▸/ 'b'`, 'grammar-syntax', 'separated by |'],
  [`S ::= ▸/[^\n]/`, 'grammar-syntax', 'String.raw'],
  [`S ::= ▸!'a' [a-z]`, 'grammar-syntax', 'no look-ahead'],
  [`S ::= 'a'▸:+`, 'grammar-syntax', 'without the colon'],
  [`S ::= 'a'▸..'z'`, 'grammar-syntax', '[a-z]'],
  [r`S ::= ▸/[\w-.]/`, 'bad-regex', r`written \-`],
  [r`S ::= ▸/if\b/`, 'bad-regex', 'latm => 0'],
  [`S ::= n  n ~ 'a' ▸action => f`, 'misplaced-adverb', 'add a rule'],
  [`S ::= 'a' ▸.`, 'grammar-syntax', '/./s'],
  [`S ::= 'a' {▸% id %}`, 'grammar-syntax', 'no code'],
  [`S ::= 'a' { return 1▸; }`, 'grammar-syntax', 'no code'],
  [`S ::= head▸:'a'`, 'grammar-syntax', 'no labels'],
  [`calc.slif▸`, 'grammar-syntax', 'name of a file'],
  [`S ::= 'a'\n▸:discrad ~ ' '`, 'grammar-syntax', 'did you mean :discard'],
  [`S ::= 'a' rank =>▸\n\n`, 'grammar-syntax', "expected the adverb's value, found the end"],
  [`S ::= ('a'▸`, 'grammar-syntax', 'an item or ")"'],
  [`S ::= ▸''`, 'bad-string', 'cannot be empty'],
  [r`S ::= ▸"\xZZ"`, 'bad-string', 'not a valid escape'],
  [`S ::= ▸[z-a]`, 'bad-class', 'backwards'],
  [r`S ::= ▸[\p{InCyrillic}]`, 'bad-class', r`\x{400}`],
  [r`S ::= ▸[\N{SPACE}]`, 'bad-class', r`\x{`],
  [r`S ::= ▸[\x{110000}]`, 'bad-class', 'no Unicode code point'],
  [r`S ::= ▸/(a)\1/`, 'bad-regex', 'one alternative for each'],
  [`S ::= ▸/a(?!b)/`, 'bad-regex', 'subtract'],
  [`S ::= ▸/^a/`, 'bad-regex', 'leave it out'],
  [`S ::= ▸/a.*?b/`, 'bad-regex', 'lazy'],
  [`S ::= ▸/a/g`, 'bad-regex', 'flag "g"'],
  [`S ::= ▸/(a/`, 'bad-regex', 'unterminated group'],
  [`S ::= ▸'a'{3,2}`, 'bad-count', 'backwards'],
  [`S ::= 'a' ▸acton => f`, 'unknown-adverb', 'did you mean action'],
  [`S ::= 'a' 'b'+ ▸separator => ','`, 'misplaced-adverb', 'rule of its own'],
  [`S ::= 'a' rank => 1 ▸rank => 2`, 'repeated-adverb', 'twice'],
  [`S ::= 'a' ▸assoc => up`, 'bad-adverb-value', 'left, right, group or prefix'],
  [`S ::= 'a' ▸action => ::frist`, 'bad-adverb-value', '::first'],
  [`S ::= ▸'a' action => ::first bless => b`, 'bad-bless', 'no array'],
  [`S ::= Item | 'x' ▸Itme Itme  Item ::= 'a'`, 'undefined-symbol', 'did you mean <Item>'],
  [`S ::= a B  a ~ ▸B  B ::= 'b'`, 'structural-in-lexical', 'define it with ~'],
  [`S ::= a  a ::= 'x'  ▸a ~ 'y'`, 'lexeme-and-rule', 'both'],
  [`S ::= a  a ~ ▸('x')`, 'misplaced-parentheses', 'braces'],
  [`S ::= ▸/a+/ - 'a'`, 'misplaced-subtraction', 'lexical rule'],
  [`S ::= a  a ~ /[()b]+/ - ▸b  b ~ '(' b ')' | 'b'`, 'recursive-subtraction', '<b> is recursive'],
  [`S ::= 'a' ▸^T  T ::= 'b'`, 'bad-operand', 'leave out the ^'],
  [`E ::= 'a' || ▸E '!' assoc => prefix`, 'bad-prefix', 'must end with <E>'],
  [`S ::= a  a ~ 'a'  event e = completed ▸a`, 'bad-event', 'pause => after'],
  [`S ::= a  a ~ 'a'  ▸:lexeme ~ a event => e`, 'bad-event', 'needs a pause'],
  [`S ::= a  a ~ 'a'  :virtual ~ ▸a`, 'not-a-lexeme', 'has a ~ rule'],
  [`S ::= 'a'  :discard ~ ' '  ▸:discard ~ ' '`, 'repeated-statement', 'twice'],
  [`S ::= a | ▸(a)  a ~ 'a'`, 'duplicate-rule', 'twice'],
  [`S ::= a  a ~ 'a' | ▸'a'`, 'duplicate-rule', 'twice'],
  [`S ::= 'a'*  ▸S ::= 'b'`, 'shared-sequence', 'no other'],
  [`A ::= ▸B | 'x'  B ::= A`, 'cycle', 'through <B>'],
  [`A ::= 'x' | ▸A A | `, 'cycle', 'can all be empty'],
  [`S ::= 'a' | B  B ::= ▸B+`, 'cycle', '<B> can derive just itself'],
  [`E ::= 'x' || ▸E`, 'cycle', 'just itself'],
  [`S ::= ▸A*  A ::= 'a' | `, 'nullable-repetition', '<A> can match nothing'],
  [`S ::= 'b' ▸{ 'a'? }+`, 'nullable-repetition', 'this item'],
  [`S ::= A action => f | ▸B action => g  A ::= B ::=`, 'conflicting-null-semantics', 'empty rule'],
  [`▸S ::= 'a' S`, 'unproductive-symbol', 'start symbol'],
  [`S ::= 'a' | T  ▸T ::= 'b' T`, 'unproductive-symbol', 'no text'],
  [`▸E ::= E '+' E || E '*' E || [0-9]`, 'unproductive-symbol', 'tightest level comes first'],
  [`S ::= 'a'  ▸T ::= 'b'`, 'inaccessible-symbol', '<T> cannot be reached'],
  [`▸word ~ 'a'`, 'no-rules', 'Top ::= word'],
  [`S ::= ▸@lst('a')  @list(X) ::= X+`, 'undefined-symbol', 'did you mean @list'],
  [`S ::= ▸@list('a', 'b')  @list(X) ::= X+`, 'wrong-arguments', 'takes 1 argument, not 2'],
  [`S ::= @f('a')  @f(X) ::= X | ▸@f(X X)`, 'endless-expansion', 'without end'],
  [`S ::= @f('a')  @f(X) ::= X | ▸@f(X?) | @f(X*)`, 'endless-expansion', 'without end'],
  [`▸:import 'a.slif'  S ::= A`, 'unresolved-import', 'option resolve'],
])('%j', (marked, code, words) => {
  const problems = problemsOf(marked.replace('▸', ''));
  expect(problems.map((problem) => [problem.code, problem.offset])).toEqual([[code, marked.indexOf('▸')]]);
  expect(`${problems[0].message} ${problems[0].help}`).toContain(words);
});

test('every problem is listed, in the order of the source', () => {
  const problems = problemsOf(`S ::= A Missing C\nA ::= A | [z-a]\nC ::= 'c' colour => red`);
  expect(problems.map(({ line, code }) => `${line} ${code}`)).toEqual([
    '1 undefined-symbol',
    '2 cycle',
    '2 bad-class',
    '3 unknown-adverb',
  ]);
});

test.each([
  [{ ranking: 'best' }, '"none", "rule", "high_rule_only", not "best"'],
  [{ filename: 'a' }, 'did you mean "fileName"'],
  [{ start: 1 }, 'must be a string'],
  [{ start: 'T' }, '<T> is not defined'],
  [null, 'must be an object'],
])('the options %j are refused', (options, message) => {
  expect(() => compile(`S ::= 'a'`, options)).toThrow(message);
});
