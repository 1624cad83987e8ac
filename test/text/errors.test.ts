import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { locateDiagnostic } from '../../src/text/diagnostic.js';
import { AmbiguityError, EarleoError, GrammarError, LimitError, ParseError } from '../../src/text/errors.js';

const file = { name: 'list.txt', text: '[1,\n 2 3]\nfar away' };
const place = { file, start: 7, end: 8 };
const opener = { place: { file, start: 0, end: 1 }, message: 'opened here' };
const problem = { code: 'some-code', severity: 'error', message: 'wrong', place, related: [opener] };

test.each([
  ['EarleoError', 'some-code', new EarleoError('some-code', 'wrong', place)],
  ['GrammarError', 'some-code', new GrammarError([problem])],
  ['ParseError', 'some-code', new ParseError(problem)],
  ['LimitError', 'limit-exceeded', new LimitError({ limit: 'work', message: 'wrong', place })],
  [
    'AmbiguityError',
    'ambiguous-input',
    new AmbiguityError({ message: 'list.txt:2:4: wrong', place, ambiguities: [] }),
  ],
])('%s has its name, code and place, and does not hold the file', (name, code, error) => {
  expect(error).toBeInstanceOf(EarleoError);
  expect(error).toMatchObject({ name, code, fileName: 'list.txt', offset: 7, line: 2, column: 4 });
  expect(error.stack).toMatch(`${name}: list.txt:2:4: wrong`);
  expect(inspect(error, { depth: 9 }) + JSON.stringify(error)).not.toContain('far away');
});

test('a ParseError prints its place, the line, a caret, related places and help', () => {
  expect(new ParseError({ ...problem, help: 'add a comma' }).message.split('\n')).toEqual([
    'list.txt:2:4: wrong',
    '  2 |  2 3]',
    '    |    ^',
    'list.txt:1:1: note: opened here',
    '  1 | [1,',
    '    | ^',
    'help: add a comma',
  ]);
});

test('a ParseError takes at most ten lines, and keeps all its related places', () => {
  const error = new ParseError({ ...problem, message: 'a\nb', help: 'c\nd', related: Array(5).fill(opener) });
  expect(error.message.split('\n')).toHaveLength(10);
  expect(error.related).toHaveLength(5);
});

test('a GrammarError keeps every problem, and counts those it does not print', () => {
  const error = new GrammarError(Array(60).fill(problem));
  expect(error.diagnostics).toHaveLength(60);
  expect(error.message).toMatch(/… and 10 more$/);
});

test('a warning is plain data that prints with its excerpt', () => {
  const warning = locateDiagnostic({ code: 'unused', severity: 'warning', message: 'not used', place });
  expect(warning).toEqual({
    ...{ code: 'unused', severity: 'warning', message: 'not used' },
    ...{ fileName: 'list.txt', offset: 7, end: 8, line: 2, column: 4 },
  });
  expect(String(warning)).toBe('list.txt:2:4: warning: not used\n  2 |  2 3]\n    |    ^');
});
