import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatJson } from '../../src/cli/format-json.js';

const format = (value, options?) => [...formatJson(value, options)].join('');

test('plain data prints as JSON.stringify prints it', () => {
  const property = fc.property(fc.json(), (text) => {
    const value = JSON.parse(text);
    expect(format(value)).toBe(`${JSON.stringify(value, null, 2)}\n`);
    expect(format(value, { oneLine: true })).toBe(`${JSON.stringify(value)}\n`);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

const shared = [1];

test.each(
  [
    [[2n ** 64n, -0, NaN, -Infinity], '[18446744073709551616,-0,"NaN","-Infinity"]'],
    [undefined, 'null'],
    [{ a: undefined, b: [undefined], c() {} }, '{"b":[null]}'],
    [new Date(0), '"1970-01-01T00:00:00.000Z"'],
    [{ toJSON: 1 }, '{"toJSON":1}'],
    [new Map([['a', new Set([1])]]), '{"a":[1]}'],
    [new Map([[1, 2]]), '[[1,2]]'],
    [[shared, shared], '[[1],[1]]'],
    [{ '\x9b': '\u202e\x1b' }, '{"\\u009b":"\\u202e\\u001b"}'],
  ].map(([value, json]) => ({ value, json })),
)('prints $json', ({ value, json }) => {
  expect(format(value, { oneLine: true })).toBe(`${json}\n`);
});

test('a value that contains itself is refused', () => {
  const loop = [];
  loop.push({ loop });
  expect(() => format(loop)).toThrow('contains itself');
});
