import { check, classify, generate } from 'earleo/analyze';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bruteForce } from '../support/brute-force.js';
import { allTexts, anyRules, compileOrSkip, toSlif } from '../support/random-grammar.js';

const RUNS = { seed: 4, numRuns: 300 };
const TEXTS = allTexts(6);
const countParses = (rules, text) => bruteForce(rules, text, 2)('S', 0, text.length).length;
const compiled = (rules) => compileOrSkip(toSlif(rules));

test('the verdict agrees with brute force: a witness has two parses, and no short ambiguity is missed', () => {
  const seen = { ambiguous: 0, unambiguous: 0, unknown: 0 };
  fc.assert(
    fc.property(anyRules, (rules) => {
      const grammar = compiled(rules);
      const ambiguous = TEXTS.find((text) => countParses(rules, text) > 1);
      // Where there is nothing to find, the search may be cut short without changing the outcome.
      const { verdict, witness, provedUnambiguous } = check(grammar, {
        maxTokens: 8,
        milliseconds: ambiguous === undefined ? 20 : 30_000,
      });
      seen[verdict]++;
      if (witness) expect(countParses(rules, witness.text)).toBe(2);
      if (ambiguous !== undefined) expect([verdict, provedUnambiguous]).toEqual(['ambiguous', false]);
    }),
    RUNS,
  );
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(10);
});

test('rules that are LL(1), with no tie, have no ambiguous text', () => {
  let checked = 0;
  fc.assert(
    fc.property(anyRules, (rules) => {
      const { ll1, ties } = classify(compiled(rules));
      if (!ll1 || ties.length > 0) return;
      checked++;
      expect(TEXTS.filter((text) => countParses(rules, text) > 1)).toEqual([]);
    }),
    RUNS,
  );
  expect(checked).toBeGreaterThan(50);
});

test('brute force accepts every generated sentence', () => {
  fc.assert(
    fc.property(anyRules, fc.integer(), (rules, seed) => {
      expect(countParses(rules, generate(compiled(rules), { seed, maxTokens: 10 }))).toBeGreaterThan(0);
    }),
    RUNS,
  );
});

const { alternatives } = fc.letrec((self) => ({
  alternatives: fc
    .array(fc.array(self('item'), { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 2 })
    .map((ways) => ways.map((items) => items.join(' ')).join(' | ')),
  item: fc
    .tuple(
      fc.oneof(
        { maxDepth: 1 },
        { weight: 6, arbitrary: fc.constantFrom("'a'", "'a'", "'b'", "'b'", '[ab]', 'S') },
        self('alternatives').map((inner) => `{ ${inner} }`),
      ),
      fc.constantFrom('', '', '', '?', '*', '+', '{1,2}'),
    )
    .map((parts) => parts.join('')),
}));

test('with groups, options and repetitions, the verdict agrees with a count of the parses', () => {
  const seen = { ambiguous: 0, unambiguous: 0, unknown: 0 };
  fc.assert(
    fc.property(alternatives, (rhs) => {
      const grammar = compileOrSkip(`S ::= ${rhs}`);
      const isAmbiguous = TEXTS.some((text) => grammar.accepts(text) && grammar.forest(text).count() > 1n);
      const { verdict, provedUnambiguous } = check(grammar, {
        maxTokens: 8,
        milliseconds: isAmbiguous ? 30_000 : 20,
      });
      seen[verdict]++;
      if (isAmbiguous) expect([verdict, provedUnambiguous]).toEqual(['ambiguous', false]);
    }),
    { ...RUNS, numRuns: 120 },
  );
  expect(Math.min(seen.ambiguous, seen.unambiguous)).toBeGreaterThan(20);
});
