// Grammars that programs write: the slif tag and the builder.
import { compile, GrammarBuilder, slif } from 'earleo';
import fc from 'fast-check';
import { expect, test } from 'vitest';

test('the tag has raw backslashes and inline actions, which extensions keep', () => {
  const grammar = slif`
    E ::= /\d+/              action => ${([digits]) => Number(digits)}
       || E (${'+'}) E       action => ${([a, b]) => a + b}   # not ${'this'}
  `;
  expect(grammar.parse('1+22')).toBe(23);
  const actions = { times: ([a, b]) => a * b };
  expect(
    grammar.extend(`E ::= E ('*') E action => times tighter-than => '+'`).parse('1+2*3', { actions }),
  ).toBe(7);
});

test('the tag takes regexes, choices, numbers and options', () => {
  const grammar = slif({
    start: 'T',
  })`S ::= 'no'  T ::= ${/a\/b/gi}${['x', /y+/]}{${2}} ${'k'}:i action => [values] rank => ${-1}`;
  expect(grammar.parse('A/BxyyK')).toEqual(['A/B', ['x', 'yy'], 'K']);
});

test('any string is a literal, and any name a symbol', () => {
  const unit = fc.oneof(
    fc.constantFrom(...'\'"\\\n\r#|<>[]/ \u2028\x85\ud800'),
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
  );
  fc.assert(
    fc.property(fc.string({ unit, minLength: 1 }), (text) => {
      expect(slif`S ::= ${text} action => ::first`.parse(text)).toBe(text);
      const builder = new GrammarBuilder();
      const name = `a${text.replace(/[\s\x85]/g, '')}`;
      const grammar = builder.rule(builder.symbol(name), [text]).build();
      expect(compile(grammar.toSlif()).tree(text)).toMatchObject({ type: name, children: [{ text }] });
    }),
    { seed: 7, numRuns: 200 },
  );
});

test.each([
  [() => slif`S ::= '${"a' | 'b"}'`, 'interpolated inside'],
  [() => slif`S ::= [${'a'}]`, 'interpolated inside'],
  [() => slif`S ::= /${'a'}/`, 'interpolated inside'],
  [() => slif`S ::= ${undefined}`, 'type undefined'],
  [() => slif(`S ::= 'a'`), 'call compile'],
])('misuse %# of the tag is refused', (call, message) => {
  expect(call).toThrow(message);
});

test("the builder's pieces give the values that their types say", () => {
  const b = new GrammarBuilder().discard(' ');
  const [S, Words] = [b.symbol('S'), b.symbol('Words')];
  const word = b.lexeme('word', /[a-z]+/, { except: ['end', /x+/] });
  b.rule(
    S,
    [Words, b.hide(':'), b.optional(b.some('!')), b.many(b.group(b.hide(','), b.choice('1', '2'))), 'end'],
    (values) => values,
  );
  b.rule(Words, [b.many(word)], ([words]) => words);
  const grammar = b.build();
  expect(grammar.parse('a b : ,1 ,2 end')).toEqual([['a', 'b'], null, ['1', '2'], 'end']);
  expect(['a:end', 'end:end'].map((text) => grammar.accepts(text))).toEqual([true, false]);
});

test("the builder's action gets a value for each item, also where all of them match nothing", () => {
  const b = new GrammarBuilder();
  const [S, Rest] = [b.symbol('S'), b.symbol('Rest')];
  b.rule(S, [b.optional('a'), b.many('b'), Rest], (values) => values).rule(Rest, [], () => 'none');
  expect(b.build().parse('')).toEqual([null, [], 'none']);
});

test('the builder reports a symbol without a rule', () => {
  const b = new GrammarBuilder();
  expect(() => b.rule(b.symbol('S'), [b.symbol('T')]).build()).toThrow('<T> is not defined');
});
