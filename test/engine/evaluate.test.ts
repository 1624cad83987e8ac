import { expect, test } from 'vitest';
import { compile, walk } from 'earleo';

const SUM = compile(
  String.raw`Sum ::= Sum ('+') N action => add | N action => ::first; N ::= /\d+/ action => number; :discard ~ /\s+/`,
);
const actions = { add: ([a, b]) => a + b, number: ([text]) => Number(text) };

test('an action sees its span, its text and the state', () => {
  const state = [];
  SUM.parse(' 1 + 22 ', {
    state,
    actions: { ...actions, add: (_, c) => c.state.push([c.start, c.end, c.text]) },
  });
  expect(state).toEqual([[1, 7, '1 + 22']]);
});

test('context.fail throws a ParseError at the rule, or at a span', () => {
  const failing = (span) => () =>
    SUM.parse('1 +\n 22', {
      actions: { ...actions, number: ([n], { fail }) => n > 9 && fail('too big', span) },
    });
  expect(failing()).toThrow(
    expect.objectContaining({ name: 'ParseError', line: 2, column: 2, reason: 'too big' }),
  );
  expect(failing({ start: 2, end: 3 })).toThrow(expect.objectContaining({ offset: 2 }));
});

test('what an action throws is rethrown with the place added', () => {
  const error = new RangeError('mine');
  const add = () => {
    throw error;
  };
  expect(() => SUM.parse('\n 1+2', { actions: { ...actions, add } })).toThrow(error);
  expect({ ...error }).toEqual({ offset: 2, line: 2, column: 2 });
  expect(SUM.parse('1+2', { actions })).toBe(3);
});

test('missing actions are all listed, before the input is read', () => {
  expect(() => SUM.parse('?', { actions: { numbr: Number } })).toThrow(/named add[^]*named number[^]*numbr/);
});

test('an action may parse, with the same grammar too', () => {
  const number = ([text]) => (text === '0' ? SUM.parse('20 + 30', { actions }) : Number(text));
  expect(SUM.parse('1 + 0 + 2', { actions: { ...actions, number } })).toBe(53);
});

test('actions may be the methods of a class', () => {
  class Tally {
    scale = 10;
    add([a, b]) {
      return a + b;
    }
    number([text]) {
      return this.scale * text;
    }
  }
  expect(SUM.parse('1+2', { actions: new Tally() })).toBe(30);
});

test.each(['constructor', '__proto__', 'toString'])('%s is an ordinary name', (name) => {
  const grammar = compile(`${name} ::= 'x' action => ${name}`);
  expect(grammar.parse('x', { actions: Object.fromEntries([[name, () => 'mine']]) })).toBe('mine');
  expect(() => grammar.parse('x', { actions: {} })).toThrow(`no function named ${name}`);
  expect(grammar.tree('x').type).toBe(name);
});

test('a blessing is a tag that does not show', () => {
  const grammar = compile(
    "S ::= T action => [values] bless => ::lhs; T ::= 'x' action => same bless => thing",
  );
  const value = grammar.parse('x', { actions: { same: (values) => values } });
  expect([value, value.tag, value[0].tag, Object.keys(value)]).toEqual([[['x']], 'S', 'thing', ['0']]);
});

test('descriptors count lexemes', () => {
  const grammar = compile(
    "S ::= ('a') T N action => ::array; :default ::= action => [g1start,g1len,g1length]; T ::= 'bb' 'c'; N ::=",
  );
  expect(grammar.parse('abbc')).toEqual([
    [1, 2, 3],
    [3, 0, 1],
  ]);
});

test('groups and inline repetition have one value each, and make no node', () => {
  const grammar = compile("S ::= 'a'? { (',') 'b' }* { 'c' 'd' | 'e' } action => ::array");
  expect(grammar.parse(',b,bcd')).toEqual([null, ['b', 'b'], ['c', 'd']]);
  expect(grammar.parse('ae')).toEqual(['a', [], 'e']);
  expect(grammar.tree(',b,bcd').children.map(({ text }) => text)).toEqual(['b', 'b', 'c', 'd']);
});

test('walk gives parents, and skips the children of a node where enter returns false', () => {
  const log = [];
  walk(SUM.tree('1+2'), {
    enter: (node, parent) => log.push(`${parent?.type}>${node.type}`) && node.type !== 'N',
    leave: (node) => log.push(`/${node.type}`),
  });
  expect(log.join(' ')).toBe('undefined>Sum Sum>Sum Sum>N /N /Sum Sum>N /N /Sum');
});

test('the error is at the first lexeme that cannot be read', () => {
  const grammar = compile("S ::= ABC | D | ABC D | D ABC; ABC ::= 'abc'; D ::= 'd'; :discard ~ ' '");
  expect(() => grammar.parse('d abc d')).toThrow(
    expect.objectContaining({ line: 1, column: 7, found: 'd', expected: [] }),
  );
});
