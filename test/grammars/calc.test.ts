import { readFileSync } from 'node:fs';
import { compile } from 'earleo';
import { expect, test } from 'vitest';
import { createActions } from '../../grammars/calc/actions.js';
import source from '../../grammars/calc/calc.slif';

const calc = compile(source);

// `parse` throws on an ambiguous input, so each of these has just one reading.
const evaluate = (text, variables?) => calc.parse(text, { actions: createActions(variables) });

test.each([
  ['1 + 2*3', 7],
  ['(1 + 2) * 3', 9],
  ['8 - 3 - 2', 3],
  ['8 / 4 / 2', 1],
  ['7 % 4 * 2', 6],
  ['2^3^2', 512],
  ['-2^2', -4],
  ['(-2)^2', 4],
  ['2^-1', 0.5],
  ['2^-1^2 * 4', 2],
  ['1 - -1', 2],
  ['--1', 1],
  ['1?2?3:4:5', 3],
  ['0 ? 1 : 0 ? 2 : 3', 3],
  ['1 + 1 == 2', 1],
  ['2 <= 1', 0],
  ['.5e1 + 1.', 6],
  ['max(1, 2 + 3, sqrt(16))', 5],
  ['hypot(-3, 4)', 5],
  ['x = 2; y = x^2; x * y;', 8],
  ['max = 1; max(max, 2)', 2],
  ['größe = 2; größe # a comment', 2],
  ['__proto__ = 3; __proto__', 3],
  ['cos(pi)', -1],
])('%s is %d', (text, value) => {
  expect(evaluate(text)).toBe(value);
});

test.each([
  ['1 +', 4, /expected/],
  ['1 2', 3, /expected/],
  ['1 + constructor', 5, /constructor has no value/],
  ['2 * toString(1)', 5, /there is no function toString/],
  ['sqrt(1, 2)', 1, /sqrt takes one argument, not 2/],
  ['min()', 1, /at least one argument/],
])('%s is an error at column %i', (text, column, message) => {
  expect(() => evaluate(text)).toThrow(
    expect.objectContaining({ name: 'ParseError', column, message: expect.stringMatching(message) }),
  );
});

test('variables last from one parse to the next', () => {
  const variables = new Map([['a', 2]]);
  evaluate('b = a + 1', variables);
  expect(evaluate('a * b', variables)).toBe(6);
});

test('the grammar has no warnings, and reads its sample with any line ends', () => {
  expect(calc.warnings).toEqual([]);
  const sample = readFileSync(new URL('../../grammars/calc/sample.calc', import.meta.url), 'utf8');
  for (const lineEnd of ['\n', '\r\n', '\r']) expect(evaluate(sample.replaceAll('\n', lineEnd))).toBe(3);
});
