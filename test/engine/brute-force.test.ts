import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bruteForce, show } from '../support/brute-force.js';
import { allTexts, anyRules, CACHES, compileOrSkip, toSlif } from '../support/random-grammar.js';

const SHORT_TEXTS = allTexts(5);
const longTexts = fc.array(fc.stringMatching(/^a{0,4}[ab]{2,4}a{0,3}$/), { minLength: 6, maxLength: 6 });

function outcomeOf(parse) {
  try {
    return show(parse());
  } catch (error) {
    if (error.name !== 'ParseError' && error.name !== 'AmbiguityError') throw error;
    return error.name;
  }
}

describe.each(Object.entries(CACHES))('with the cache %s', (name, sizes) => {
  test('the engine agrees with brute force on random grammars', () => {
    const seen = { none: 0, one: 0, several: 0 };
    fc.assert(
      fc.property(anyRules, longTexts, (rules, more) => {
        const grammar = compileOrSkip(toSlif(rules), sizes);
        for (const text of [...SHORT_TEXTS, ...more]) {
          // Brute force tries rules in order and long left children first, so its first tree is the preferred one.
          const trees = bruteForce(rules, text, 2)('S', 0, text.length).map(show);
          const kind = ['none', 'one', 'several'][trees.length];
          seen[kind]++;
          const expected = { none: 'ParseError', one: trees[0], several: 'AmbiguityError' }[kind];
          expect([text, outcomeOf(() => grammar.tree(text))]).toEqual([text, expected]);
          if (kind !== 'several') continue;
          expect([text, show(grammar.tree(text, { ambiguity: 'first' }))]).toEqual([text, trees[0]]);
        }
      }),
      { seed: name.length, numRuns: Number(process.env.RUNS ?? 150) },
    );
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(200);
  });
});
