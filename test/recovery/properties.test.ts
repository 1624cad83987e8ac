import fc from 'fast-check';
import { expect, test } from 'vitest';
import { effort } from '../support/mutation.js';
import { anyRules, CACHES, compileOrSkip, toSlif } from '../support/random-grammar.js';
import { marked, tokensOf } from './support.js';

const anyText = fc.string({ unit: fc.constantFrom(...'aaabbb?'), maxLength: 20, size: 'max' });

test('on any grammar, the repaired text is a sentence, whatever is cached', () => {
  let repaired = 0;
  const property = fc.property(anyRules, anyText, (rules, text) => {
    const [cached, uncached] = [CACHES.on, CACHES.tiny].map((sizes) => compileOrSkip(toSlif(rules), sizes));
    const { tree, errors } = cached.recover(text, { lossless: true });
    const tokens = tokensOf(tree);
    expect(tokens.map((token) => token.text).join('')).toBe(text);
    expect(errors.length === 0).toBe(cached.accepts(text));

    const kept = tokens.filter(({ skipped }) => !skipped);
    expect(cached.accepts(kept.map((token) => (token.missing ? token.type[1] : token.text)).join(''))).toBe(
      true,
    );
    expect(marked(uncached.recover(text, { lossless: true }).tree)).toBe(marked(tree));
    const marks = (all) => all.filter(({ missing, skipped }) => missing || skipped);
    expect(marks(tokensOf(cached.recover(text).tree))).toEqual(marks(tokens));
    if (errors.length > 0) repaired++;
  });
  fc.assert(property, effort(300));
  expect(repaired).toBeGreaterThan(100);
});
