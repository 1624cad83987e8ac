import { compile } from 'earleo';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { languageOf, randomRules, TEXTS, toSource } from './random-grammars.js';

const accepted = (grammar) => TEXTS.filter((text) => grammar.accepts(text));

/** Undefined if the start symbol derives nothing. */
function compileLenient(source) {
  try {
    return compile(`:lenient ${source}`);
  } catch (error) {
    if (error.code === 'unproductive-symbol') return undefined;
    throw error;
  }
}

/** Whether some symbol derives just itself over a text. */
function hasCycle({ symbols, rules, lexemes }) {
  const withText = new Set(lexemes.keys());
  for (let i = 0; i < symbols.length; i++)
    for (const { lhs, rhs } of rules) if (rhs.some((id) => withText.has(id))) withText.add(lhs);
  let edges = rules.flatMap(({ lhs, rhs }) =>
    rhs
      .filter(
        (id, i) =>
          withText.has(id) && rhs.every((other, j) => i === j || symbols[other].nullRule !== undefined),
      )
      .map((id) => [lhs, id]),
  );
  for (let before = Infinity; edges.length < before;) {
    before = edges.length;
    const sources = new Set(edges.map(([from]) => from));
    edges = edges.filter(([, to]) => sources.has(to));
  }
  return edges.length > 0;
}

test('a lenient grammar keeps its language, and loses its cycles', () => {
  fc.assert(
    fc.property(randomRules, (rules) => {
      const grammar = compileLenient(toSource(rules));
      expect(grammar ? accepted(grammar) : []).toEqual(languageOf(rules));
      if (grammar) expect(hasCycle(grammar.table)).toBe(false);
    }),
    { seed: 2, numRuns: 300 },
  );
});

test('a lexeme has the language of its rules, recursive or not', () => {
  fc.assert(
    fc.property(randomRules, (rules) => {
      const grammar = compileLenient(`S ::= A\n${toSource(rules, '~')}`);
      expect(accepted(grammar)).toEqual(languageOf(rules).filter((text) => text !== ''));
    }),
    { seed: 3, numRuns: 200 },
  );
});

test('toSlif keeps the language and the trees, and prints its own output alike', () => {
  const trees = (grammar) => accepted(grammar).map((text) => grammar.tree(text, { ambiguity: 'first' }));
  fc.assert(
    fc.property(randomRules, (rules) => {
      const grammar = compileLenient(toSource(rules));
      fc.pre(grammar !== undefined);
      const copy = compile(grammar.toSlif());
      expect(trees(copy)).toEqual(trees(grammar));
      expect(copy.toSlif()).toBe(grammar.toSlif());
    }),
    { seed: 4, numRuns: 100 },
  );
});

test.each([
  [`A ::= 'a' | "a"`, 'a', '(A a)'],
  [`A ::= B | 'a'  B ::= A | 'b'`, 'a', '(A a)'],
  [`A ::= B | 'a'  B ::= C  C ::= A | 'c'`, 'c', '(A (B (C c)))'],
  [`A ::= W A | 'a'  W ::= 'w' | `, 'wa', '(A (W w) (A a))'],
  [`A ::= W*  W ::= V 'w'?  V ::= 'v' | `, 'w', '(A (W (V ) w))'],
  [`A ::= 'a' W{2,3}  W ::= 'w' | `, 'aw', '(A a (W w))'],
])('lenient %j reads %j in one way', (source, text, shape) => {
  const show = (tree) => tree.text ?? `(${tree.type} ${tree.children.map(show).join(' ')})`;
  expect(show(compileLenient(source).tree(text))).toBe(shape);
});

test('a count admits just its numbers of items, each in one way', () => {
  fc.assert(
    fc.property(fc.nat(150), fc.nat(150), (min, more) => {
      const grammar = compile(`S ::= ('<') 'a'{${min},${min + more + 2}} action => ::first`);
      for (const count of [min - 1, min, min + (more >> 1), min + more + 2, min + more + 3].filter(
        (n) => n >= 0,
      )) {
        const text = `<${'a'.repeat(count)}`;
        const allowed = count >= min && count <= min + more + 2;
        expect(grammar.accepts(text) && grammar.parse(text)).toEqual(allowed && Array(count).fill('a'));
      }
    }),
    { seed: 5, numRuns: 40 },
  );
});
