import { expect, test } from 'vitest';
import { compile, walk } from 'earleo';

const MINUS = compile(
  String.raw`E ::= E ('-') E action => minus | [0-9] action => ::first  :discard ~ /\s+/`,
);
const actions = { minus: ([a, b]) => `(${a}-${b})` };

function catalan(n) {
  let number = 1n;
  for (let i = 0n; i < n; i++) number = (number * (4n * i + 2n)) / (i + 2n);
  return number;
}

function take(iterator, count) {
  return Array.from({ length: count }, () => iterator.next().value);
}

const bracketed = (tree) =>
  tree.text ??
  (tree.children.length === 1 ? bracketed(tree.children[0]) : `(${tree.children.map(bracketed).join(' ')})`);

test.each([
  [`S ::= S S | 'a'`, 'a'.repeat(60), catalan(59)],
  [`S ::= 'a' W W 'b'  W ::= [ ]*`, 'a b', 2n],
  [`E ::= W E W '1' W '0' W | W '0' W  W ::= [ ]*`, `0${' 1 0'.repeat(40)}`, 2n ** 40n],
  [
    `S ::= F+; F ::= P | Q | R; P ::= int; Q ::= int 'M'?; R ::= int 'M'; int ~ [0-9]+; :discard ~ ' '`,
    '1M 2',
    4n,
  ],
  [`S ::= A | B  A ::=  B ::=`, '', 1n],
  [`S ::= '(' S ')' | A | B  A ::= 'x'  B ::= 'x'`, `${'('.repeat(20_000)}x${')'.repeat(20_000)}`, 2n],
])('counts the parses of %s', (source, input, count) => {
  const forest = compile(source).forest(input);
  expect(forest.ambiguities().length > 0).toBe(count > 1n);
  expect(forest.trees().next().value).toMatchObject({ start: 0, end: input.length });
  expect(forest.count()).toBe(count);
});

test('values are made only when they are asked for, and iterators are independent', () => {
  let calls = 0;
  const forest = MINUS.forest(`1${'-1'.repeat(50)}`, {
    actions: { minus: (values) => (calls++, actions.minus(values)) },
  });
  const [one, other] = [forest.values(), forest.values()];
  expect(calls).toBe(0);
  const values = take(one, 3);
  expect([calls, new Set(values).size]).toEqual([150, 3]);
  expect(take(other, 3)).toEqual(values);
});

test('a forest too large to keep gives each parse once all the same', () => {
  const trees = take(compile(`S ::= S S | 'a'`).forest('a'.repeat(120)).trees(), 4);
  expect(new Set(trees.map(bracketed)).size).toBe(4);
});

test('only values need the actions', () => {
  const forest = MINUS.forest('1-2-3');
  expect([...forest.trees()].map(bracketed)).toEqual(['((1 2) 3)', '(1 (2 3))']);
  expect(() => forest.values()).toThrow('no function named minus');
});

test('null variants come in order without being listed', () => {
  const source = `S ::= ${'A '.repeat(60)} null-ranking => high action => ::array  A ::= 'a' action => ::first  A ::= action => ::undef`;
  const values = take(compile(source, { ranking: 'rule' }).forest('a'.repeat(30)).values(), 3);
  expect(values.map((value) => value.map((a) => a ?? '.').join(''))).toEqual([
    `${'.'.repeat(30)}${'a'.repeat(30)}`,
    `${'.'.repeat(29)}a.${'a'.repeat(29)}`,
    `${'.'.repeat(29)}aa.${'a'.repeat(28)}`,
  ]);
});

test('the empty input has a root, a tree and a value', () => {
  const forest = compile(`S ::= [a]* action => ::array  :discard ~ ' '`).forest(' ');
  expect(forest.root).toMatchObject({ symbol: 'S', start: 1, end: 1 });
  expect([[...forest.values()], forest.value(), [...forest.root.readings()]]).toEqual([[[]], [], []]);
});

test("a recognizer's forest is a snapshot", () => {
  const recognizer = MINUS.recognizer({ actions });
  const start = recognizer.checkpoint();
  recognizer.write('1-2-');
  expect(() => recognizer.forest()).toThrow(expect.objectContaining({ name: 'ParseError' }));
  recognizer.read('[0-9]', 'x');
  const forest = recognizer.forest();
  recognizer.restore(start);
  recognizer.write('7 - 8 - 9 - 0');
  expect(recognizer.forest().count()).toBe(5n);
  expect([...forest.values()]).toEqual(['((1-2)-x)', '(1-(2-x))']);
  expect(forest.ambiguities()[0].message).toContain('"1-2-"');
});

test('nodes are shared, and speak of the rules as written', () => {
  const { root } = MINUS.forest('1-2-3');
  const [left, right] = root.readings();
  expect(left.rule).toBe(`E ::= E '-' E`);
  expect(left.children).toMatchObject([
    { symbol: 'E', start: 0, end: 3 },
    { symbol: `'-'`, start: 3, end: 4, text: '-' },
    { symbol: 'E', start: 4, end: 5 },
  ]);
  expect(left.children[0].readings().next().value.children[0]).toBe(right.children[0]);
});

test('a chooser is asked where there is a choice', () => {
  const forest = MINUS.forest('1-2-3-4', { actions });
  const asked = [];
  const last = (node) => (asked.push(`${node.start}..${node.end}`), [...node.readings()].at(-1));
  expect([forest.value(last), asked]).toEqual(['(1-(2-(3-4)))', ['0..7', '2..7']]);
  expect(forest.value(() => undefined)).toBe('(((1-2)-3)-4)');
  expect(() => forest.tree(() => forest.root.readings().next().value)).toThrow('a reading of the node');
});

test('each reading of an ambiguity has a tree', () => {
  const forest = MINUS.forest('1 - 2 - 3 - 4');
  const { readings } = forest.ambiguities()[1];
  expect(readings.map((reading) => bracketed(forest.treeOf(reading)))).toEqual(['((2 3) 4)', '(2 (3 4))']);
  expect(() => MINUS.forest('1').treeOf(readings[0])).toThrow('not a reading of this forest');
});

test('the tree of a reading with one child has no other', () => {
  const forest = compile(`S ::= a | b  a ~ 'x'  b ~ 'x'`).forest('x');
  expect(forest.ambiguities()[0].readings.map((reading) => forest.treeOf(reading).children)).toEqual([
    [{ type: 'a', start: 0, end: 1, text: 'x' }],
    [{ type: 'b', start: 0, end: 1, text: 'x' }],
  ]);
});

test.each([
  [
    'slif',
    String.raw`S ::= A? E* { ';' | '!' A }+  A ::= 'a'  E ::= [0-9] || '-' E || E '+' E  :discard ~ /\s+/`,
    ' 1 + -2 3 ; ! a ',
  ],
  [
    'slif',
    String.raw`S ::= L ('.')  L ::= X+ separator => ','  X ::= 'a' | 'b' 'c' inline => 1  :discard ~ /\s+/`,
    'a , b c , . ',
  ],
  ['abnf', 'S = 2*4"a" 2*"b" 40*50"c" [ "d" ]\n', `aaabbb${'c'.repeat(45)}`],
])('a chosen parse is built as any other is, in %s', (notation, source, input) => {
  const grammar = compile(source, { notation });
  expect(grammar.forest(input).value()).toEqual(grammar.parse(input));
  for (const lossless of [false, true]) {
    expect(grammar.forest(input, { lossless }).tree()).toEqual(grammar.tree(input, { lossless }));
  }
});

test('lossless trees spell the input', () => {
  for (const tree of MINUS.forest(' 1 - 2 - 3 ', { lossless: true }).trees()) {
    let spelled = '';
    walk(tree, { enter: ({ text = '' }) => void (spelled += text) });
    expect(spelled).toBe(' 1 - 2 - 3 ');
  }
});

test('a few ambiguities in a long input take little work', () => {
  const grammar = compile(`P ::= { E ';' }*  E ::= E '-' E | '(' E ')' | [0-9]`);
  const input = `${`${'('.repeat(50)}1${')'.repeat(50)};`.repeat(1000)}1-2-3;`;
  const forest = grammar.forest(input, { limits: { work: 10 * input.length } });
  expect([forest.count(), forest.ambiguities().length, [...forest.trees()].length]).toEqual([2n, 1, 2]);
  expect(forest.tree(() => undefined).end).toBe(input.length);
});
