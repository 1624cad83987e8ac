import { expect, test } from 'vitest';
import { useCommand } from '../support/command.js';

const earleo = useCommand();
const files = {
  'minus.slif': `E ::= E ('-') E action => pair | [0-9] action => ::first`,
  'either.slif': `S ::= A | B  A ::= x  B ::= x  x ~ /.+/s`,
  'pair.mjs': 'export const pair = ([a, b]) => `(${a}-${b})`',
};
const parse = (args, input) => earleo.run(['parse', ...args.split(' ')], { input, files });

test('--all prints each tree, and the count', () => {
  const tree = (symbol) => `S 0..1\n  ${symbol} 0..1\n    x 0..1 "x"\n`;
  expect(parse('either.slif --all', 'x')).toEqual({
    status: 0,
    stdout: `parse 1:\n${tree('A')}\nparse 2:\n${tree('B')}\n2 parses\n`,
    stderr: '',
  });
});

test('--all stops at ten', () => {
  const { stdout } = parse('minus.slif --all', `1${'-1'.repeat(40)}`);
  expect(stdout.match(/^parse \d+:$/gm)).toHaveLength(10);
  expect(stdout).toMatch(/\n2622127042276492108820 parses, of which 10 are shown\n$/);
});

test('--all prints values and trees as JSON', () => {
  const values = JSON.parse(parse('minus.slif --all -a pair.mjs', '1-2-3').stdout);
  expect(values).toEqual({ count: 2, parses: ['((1-2)-3)', '(1-(2-3))'] });
  const { parses } = JSON.parse(parse('either.slif --all -f json', 'x').stdout);
  expect(parses.map(({ children }) => children[0].type)).toEqual(['A', 'B']);
});

test('--all does not go with --first', () => {
  expect(parse('minus.slif --all --first', '1')).toMatchObject({ status: 2, stdout: '' });
});

test('--format dot draws a tree, and its text stays text', () => {
  expect(parse('either.slif --first -f dot', '"]\\N&lt;\n').stdout).toBe(String.raw`digraph {
  ordering=out
  node [shape=plaintext]
  n0 [label="S 0..9"]
  n0 -> n1
  n1 [label="A 0..9"]
  n1 -> n2
  n2 [label="x 0..9\n\"\\\"]\\\\N&amp;lt;\\n\"", shape=box]
}
`);
});

test('with --all it draws the forest, in which parses share nodes', () => {
  const { stdout } = parse('either.slif --all -f dot', 'x');
  const edges = ['n0 -> n0_0', 'n0_0 -> n1', 'n0 -> n0_1', 'n0_1 -> n2', 'n1 -> n3', 'n2 -> n3'];
  expect(stdout.match(/\w+ -> \w+/g)).toEqual(edges);
  expect(stdout).toContain('n0_1 [label="S ::= B"');
});
