import { compile, EarleoError } from 'earleo';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

function problemsOf(source, notation) {
  try {
    return compile(source, { notation }).warnings;
  } catch (error) {
    expect(error.name).toBe('GrammarError');
    return error.diagnostics;
  }
}

// A case is a notation, a source with ▸ where its one problem lies, the code, and words of the message or the help.
test.each([
  ['bnf', `<digit> ::= ▸0 | "1"`, 'grammar-syntax', 'needs quotes'],
  ['bnf', `<s> ::= "a" ▸b`, 'grammar-syntax', 'needs quotes'],
  ['bnf', `s ::= [▸a-zA-Z]+`, 'grammar-syntax', 'notation "ebnf"'],
  ['bnf', `s ::= [▸0-9]`, 'grammar-syntax', 'notation "ebnf"'],
  ['bnf', `▸[1] s ::= 'a'`, 'grammar-syntax', 'notation "ebnf"'],
  ['bnf', `<s> ::= a ▸<b c`, 'bad-string', 'no closing >'],
  ['bnf', `<s> ::= a ▸{ , a } { ; }`, 'unquoted-terminal', 'a repetition'],
  ['bnf', `<s> ::= a | ▸... | z`, 'unquoted-terminal', 'read as a terminal'],
  ['ebnf', `s ::= ▸['+' | '-'] '1'`, 'class-or-option', '( … )?'],
  ['ebnf', `s ::= '1' ▸[ s ]`, 'class-or-option', '( … )?'],
  ['ebnf', `s = "a" "b" ▸"z" … "a" .`, 'bad-string', 'backwards'],
  ['ebnf', `s = "a" "b"\nt ▸= "c" .`, 'grammar-syntax', 'no ; at its end'],
  ['bnf', `<s> ::= <a> ▸= "a"`, 'grammar-syntax', 'needs quotes'],
  ['bnf', `<s> ::= ▸"a\n"`, 'grammar-syntax', 'not closed on its line'],
  ['bnf', `<s> ::= ▸“a”`, 'grammar-syntax', 'curly quote'],
  ['bnf', `<s> ::= ▸<a "b"`, 'grammar-syntax', 'no closing >'],
  ['bnf', `<s> ▸:= "a"`, 'grammar-syntax', '<name> ::='],
  ['bnf', `<s> ::= ("a"▸`, 'grammar-syntax', 'an item or ")"'],
  ['bnf', `<s> ::= ▸<numbr> | <number>\n<number> ::= "1"`, 'undefined-symbol', 'did you mean <number>'],
  ['bnf', `<s> ::= ▸"\\n"`, 'no-escapes', '#xA'],
  ['bnf', `<s> ::= "a"\n▸<t> ::= "b"`, 'inaccessible-symbol', '<t>'],
  ['bnf', `▸<s> ::= <s> "a"`, 'unproductive-symbol', 'no text'],
  ['ebnf', `s ::= ▸[z-a]`, 'bad-class', 'backwards'],
  ['ebnf', `s ::= ▸#x110000`, 'bad-string', 'past the last code point'],
  ['ebnf', `s ::= ▸[a-z`, 'grammar-syntax', 'not closed'],
  ['ebnf', `s ::= ▸{ 'a' }`, 'grammar-syntax', 'ISO'],
  ['ebnf', `▸<s> ::= 'a'`, 'grammar-syntax', 'angle brackets'],
  ['ebnf', `s ::= 'a' ▸/* open`, 'grammar-syntax', 'comment is not closed'],
  ['ebnf', `s ::= ▸t - 'x'  t ::= '(' t ')' | 'x'`, 'recursive-subtraction', '<t> is recursive'],
  ['ebnf', `s ::= 'x' - ▸t`, 'undefined-symbol', '<t>'],
  ['ebnf', `s = "a" ▸"b", "c";`, 'grammar-syntax', 'comma'],
  ['ebnf', `s = a\na ▸= "b";`, 'grammar-syntax', 'no ; at its end'],
  ['ebnf', `s = "a"▸`, 'grammar-syntax', '";"'],
  ['ebnf', `s = "a"▸+;`, 'grammar-syntax', '{ A }-'],
  ['ebnf', `s = "b", "a".▸."z";`, 'grammar-syntax', 'no ranges'],
  ['ebnf', `s = ▸? any letter ?;`, 'prose-value', '? [a-z] ?'],
  ['abnf', `s = t\nt = "a" / ▸<see the text>`, 'prose-value', '<see the text> is prose'],
  ['abnf', `s = "a" ▸| "b"`, 'grammar-syntax', 'separated by /'],
  ['abnf', `s = ▸'a'`, 'grammar-syntax', 'double quotes'],
  ['abnf', `▸<s> = "a"`, 'grammar-syntax', 'no angle brackets'],
  ['abnf', `s = 1▸#t`, 'grammar-syntax', 'OWS'],
  ['abnf', `s ▸::= "a"`, 'grammar-syntax', 'name = '],
  ['abnf', `s = "a"▸* "b"`, 'grammar-syntax', 'goes in front'],
  ['abnf', `s = "a" /▸`, 'grammar-syntax', 'expected an item'],
  ['abnf', `s = t ▸t = "a"`, 'grammar-syntax', 'must start a line'],
  ['abnf', `s = "a"\n▸DIGIT "b"`, 'unindented-line', 'needs ='],
  ['abnf', `s = ▸3*2"a"`, 'bad-count', 'backwards'],
  ['abnf', `s = ▸%x39-30`, 'bad-string', 'backwards'],
  ['abnf', `s = ▸%d4F`, 'bad-string', 'not a valid numeric value'],
  ['abnf', `s = ▸%x30-39.41`, 'bad-string', 'not a valid numeric value'],
  ['abnf', `s = "a"\n▸s = "b"`, 'duplicate-rule', '=/'],
  ['abnf', `s = t\n▸t =/ "b"`, 'undefined-symbol', 'define it with ='],
  ['slif', `:characters  S ::= 'ab'  ▸:discard ~ ' '`, 'misplaced-discard', 'skip'],
])('%s %j', (notation, marked, code, words) => {
  const problems = problemsOf(marked.replace('▸', ''), notation);
  expect(problems.map((problem) => [problem.code, problem.offset])).toEqual([[code, marked.indexOf('▸')]]);
  expect(`${problems[0].message} ${problems[0].help}`).toContain(words);
});

test.each(['bnf', 'ebnf', 'abnf'])('an empty %s grammar is refused', (notation) => {
  expect(() => compile(' \n', { notation })).toThrow('no rule');
});

test.each([
  [{ tokens: ['numbr'] }, 'did you mean <number>'],
  [{ tokens: 'number' }, 'must be an array'],
  [{ skip: [/^ /] }, 'anchor'],
  [{ start: 'nmber' }, '<nmber> is not defined'],
  [{ notation: 'slif', skip: ['number'] }, 'are for BNF'],
])('the options %o are refused', (options, message) => {
  expect(() => compile(`<number> ::= "1"`, { notation: 'bnf', ...options })).toThrow(message);
});

test.each([
  ['abnf', `s = ${'*('.repeat(20_000)}"a"${')'.repeat(20_000)}`],
  ['ebnf', `s = ${'{'.repeat(20_000)}"a"${'}'.repeat(20_000)};`],
  ['ebnf', `s ::= ([ab]* 'a' ${'[ab]'.repeat(20)}) - 'b'`],
])('too much of %s meets a limit (%#)', (notation, source) => {
  expect(() => compile(source, { notation })).toThrow(expect.objectContaining({ name: 'LimitError' }));
});

test.each(['bnf/sample.bnf', 'ebnf/xml.ebnf', 'ebnf/pascal.ebnf', 'abnf/mail.abnf'])(
  'a damaged %s compiles, or throws an EarleoError',
  (file) => {
    const source = readFileSync(new URL(`../../grammars/${file}`, import.meta.url), 'utf8');
    const damage = fc.tuple(
      fc.nat(source.length),
      fc.nat(3),
      fc.constantFrom('', ...'()[]{}<>"\'*-=/|,;#%?0\n'),
    );
    let refused = 0;
    const check = ([at, length, text]) => {
      try {
        compile(source.slice(0, at) + text + source.slice(at + length), { notation: file.split('.')[1] });
      } catch (error) {
        expect(error).toBeInstanceOf(EarleoError);
        refused++;
      }
    };
    fc.assert(fc.property(damage, check), { seed: 14977, numRuns: 40 });
    expect(refused).toBeGreaterThan(5);
  },
);
