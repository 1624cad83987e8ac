import { expect, test } from 'vitest';
import { nearest } from '../../src/text/nearest.js';

test.each([
  ['Exrp', ['Term', 'Expr'], 'Expr'],
  ['expr', ['Exp', 'Expr'], 'Expr'],
  ['statment', ['statements', 'statement'], 'statement'],
  ['fi', ['do', 'if'], 'if'],
  ['cat', ['bat', 'hat'], 'bat'],
  ['a', ['b', 'A'], 'A'],
  ['a', ['b', 'ab'], undefined],
  ['number', ['string', 'name'], undefined],
  ['same', ['same'], undefined],
])('%s among %j suggests %s', (name, candidates, suggestion) => {
  expect(nearest(name, candidates)).toBe(suggestion);
});
