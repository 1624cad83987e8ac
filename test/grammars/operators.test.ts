import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { run } from '../../grammars/operators/index.js';

const sample = readFileSync(new URL('../../grammars/operators/sample.ops', import.meta.url), 'utf8');

test.each(['\n', '\r\n', '\r'])('the sample, with line ends %j', (end) => {
  expect(run(sample.replaceAll('\n', end))).toEqual([120, 5, 16, 65536]);
});

test.each([
  ['infixl 25 a ~ b means a - b\n9 ~ 3 ~ 2', 4],
  ['infixr 25 a ~ b means a - b\n9 ~ 3 ~ 2', 8],
  ['infixl 35 a ~ b means a - b\n2 * 5 ~ 3', 4],
  ['infixl 25 a ~ b means a - b\n2 * 5 ~ 3', 7],
  ["1 '|' 2\ninfixl 5 a '|' b means b", 2],
  ['2 * if 0 then 1 else 2 + 3', 10],
  [`${'1 + '.repeat(20_000)}1`, 20_001],
])('program %#', (program, value) => {
  expect(run(program)).toEqual([value]);
});

test.each([
  ['1 ~ 2', 'input:1:3'],
  ['infixl 20 a + b means a', 'declared already'],
  ['infixr 20 a ~ b means a', 'level 20 is for infixl'],
  ['prefix 5 ~ a means a\na', 'input:2:1: a is not defined'],
  ['prefix 5 ~ a means ~a\n~1', 'steps'],
])('%j is refused', (program, message) => {
  expect(() => run(program)).toThrow(message);
});
