import { compile, walk } from 'earleo';
import { expect, test } from 'vitest';

const grammar = compile(`S ::= 'a'`);

test.each([
  [null, 'the options of a parse must be an object'],
  [{ losless: true }, 'a parse has no option "losless"; did you mean "lossless"?'],
  [{ sum: () => 0 }, 'a parse has no option "sum"; it has actions, '],
  [{ start: 'S' }, '"start" is an option of compile'],
  [{ limits: { ms: 1 } }, 'limits has no option "ms"; it has work, milliseconds'],
])('the options %j are refused', (options, message) => {
  expect(() => grammar.tree('a', options)).toThrow(message);
  expect(() => grammar.recognizer(options)).toThrow(message);
});

test('an option that is undefined is not there', () => {
  expect(grammar.accepts('a', { start: undefined })).toBe(true);
});

test('a misspelt "actions" is told as such, not as missing actions', () => {
  expect(() => compile(`S ::= 'a' action => f`).parse('a', { action: {} })).toThrow('did you mean "actions"');
});

test('walk refuses a bare function, which it would never call', () => {
  expect(() => walk(grammar.tree('a'), () => {})).toThrow('{ enter, leave }');
});
