import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forgetBefore, locate, positionIn } from '../../src/text/locate.js';

test.each([
  ['', 0, 1, 1],
  ['ab\ncd', 2, 1, 3],
  ['ab\ncd', 3, 2, 1],
  ['ab\r\ncd', 3, 1, 4],
  ['ab\r\ncd', 5, 2, 2],
  ['a\rb\n\rc', 5, 4, 1],
  ['a\n', 2, 2, 1],
  ['😀x', 2, 1, 3],
  ['ab', 99, 1, 3],
  ['ab', -1, 1, 1],
])('in %j, offset %i is at %i:%i', (text, offset, line, column) => {
  expect(locate(text, offset)).toEqual({ line, column });
});

test('forgetting the start of a file moves no later place', () => {
  const texts = fc.string({ unit: fc.constantFrom('a', '\r', '\n') });
  const property = fc.property(texts, fc.nat(12), fc.nat(12), (text, first, second) => {
    const rest = forgetBefore(forgetBefore({ name: 'f', text }, first), second);
    for (let offset = Math.max(first, second); offset <= text.length; offset++) {
      expect(positionIn(rest, offset)).toEqual(locate(text, offset));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
