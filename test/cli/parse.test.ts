import { once } from 'node:events';
import { text as readAll } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { inProject, useCommand } from '../support/command.js';

const earleo = useCommand();

const SUM = String.raw`
  Sum ::= number action => number | Sum '+' number action => add
  number ~ /\d+/
  :discard ~ /\s+/`;
const ACTIONS = '{ number: ([n]) => BigInt(n), add: ([a, , b]) => a + BigInt(b) }';
const TREE = `Sum 0..5\n  Sum 0..1\n    number 0..1 "1"\n  '+' 2..3 "+"\n  number 4..5 "2"\n`;

const files = {
  'sum.slif': SUM,
  'sum.grammar': SUM,
  'sum-utf16.slif': Buffer.from(`\ufeff${SUM.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'latin1.slif': Buffer.from(`S ::= 'é'`, 'latin1'),
  'broken.slif': 'Sum ::= Summ',
  'ambiguous.slif': `E ::= E '-' E action => pair | [0-9] action => ::first`,
  'unused.slif': `S ::= 'a'  T ::= 'b'`,
  'any.slif': 'S ::= /.+/s',
  'pair.bnf': '<pair> ::= <n> "," <n>\n<n> ::= "1" | <n> "1"\n<gap> ::= "_"',
  'sum.txt': '1 + 2\n',
  'folder/outer.slif': `:import '../sum.slif'; Outer ::= ('<') Sum ('>')`,
  'default.mjs': `export default ${ACTIONS}`,
  'named.mjs': `export const { number, add } = ${ACTIONS}`,
  'actions.mjs': `export const actions = ${ACTIONS}`,
  'common.cjs': `module.exports = ${ACTIONS}`,
  'pair.mjs': 'export const pair = ([a, , b]) => `(${a}-${b})`',
  'throws.mjs': `export default { ...${ACTIONS}, add() { throw new RangeError('too big') } }`,
  'then.slif': `S ::= 'a' action => then`,
  'then.mjs': 'export const then = () => 1',
  'broken.mjs': 'export default {',
};
const parse = (args, input?) => earleo.run(['parse', ...args.split(' ').filter(Boolean)], { input, files });

describe('a parse exits with 0', () => {
  test.each([
    ['sum.slif sum.txt', '', TREE],
    [
      'pair.bnf --tokens n --skip gap --skip /\\s/',
      '11_, 1\n',
      'pair 0..6\n  n 0..2 "11"\n  "," 3..4 ","\n  n 5..6 "1"\n',
    ],
    ['sum.slif', '1 + 2', TREE],
    ['sum.slif -', '1 + 2', TREE],
    ['- sum.txt', SUM, TREE],
    ['sum.grammar sum.txt --notation slif', '', TREE],
    ['sum-utf16.slif', Buffer.from('1 + 2', 'utf16le'), TREE],
    ['sum.slif', '\ufeff1 + 2', TREE],
    ['latin1.slif --encoding latin1', Buffer.from('é', 'latin1'), `S 0..1\n  'é' 0..1 "é"\n`],
    ['any.slif', '\x1b[2J\u202e\n', 'S 0..6\n  /.+/s 0..6 "\\u001b[2J\\u202e\\n"\n'],
    ['sum.slif sum.txt --actions default.mjs', '', '3\n'],
    ['sum.slif sum.txt --actions named.mjs', '', '3\n'],
    ['sum.slif sum.txt --actions actions.mjs', '', '3\n'],
    ['sum.slif --actions common.cjs', '9007199254740993 + 2', '9007199254740995\n'],
    ['then.slif --actions then.mjs', 'a', '1\n'],
    ['ambiguous.slif --first --actions pair.mjs', '1-2-3', '"((1-2)-3)"\n'],
    ['json', '{"a":[1,{}]}', '{\n  "a": [\n    1,\n    {}\n  ]\n}\n'],
    ['json --encoding latin1', Buffer.from('"é"', 'latin1'), '"é"\n'],
  ])('parse %s', (args, input, stdout) => {
    expect(parse(args, input)).toEqual({ status: 0, stdout, stderr: '' });
  });

  test('--format json', () => {
    const token = { type: 'number', start: 0, end: 1, text: '7' };
    expect(JSON.parse(parse('sum.slif --format json', '7').stdout)).toEqual({
      type: 'Sum',
      start: 0,
      end: 1,
      children: [token],
    });
  });

  test('--start', () => {
    expect(parse('unused.slif --start T', 'b')).toMatchObject({
      status: 0,
      stdout: `T 0..1\n  'b' 0..1 "b"\n`,
    });
  });

  test('an import is found beside the file that imports it', () => {
    expect(parse('folder/outer.slif --actions default.mjs --start Sum', '1+2').stdout).toBe('3\n');
  });

  test('warnings go to standard error', () => {
    expect(parse('unused.slif', 'a')).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^unused.slif:1:12: warning:/),
    });
  });

  test('the calculator runs its sample', () => {
    const [grammar, sample, actions] = ['calc.slif', 'sample.calc', 'actions.js'].map((name) =>
      inProject(`grammars/calc/${name}`),
    );
    expect(earleo.run(['parse', grammar, sample, '--actions', actions])).toEqual({
      status: 0,
      stdout: '3\n',
      stderr: '',
    });
  });
});

test.each([
  [1, 'sum.slif', '1 +\n+', /^stdin:2:1: /],
  [1, 'ambiguous.slif', '1-2-3', /^stdin:1:1: .*<E>/],
  [1, 'json sum.txt', '', /^sum.txt:1:3: /],
  [1, 'any.slif', Buffer.from('café', 'latin1'), /^stdin:1:4: [^]*--encoding/],
  [1, 'sum.slif sum.txt --actions throws.mjs', '', /^sum.txt:1:1: an action failed: too big/],
  [2, '', '', /missing required argument 'grammar'/],
  [2, 'sum.slif a b', '', /too many arguments/],
  [2, 'sum.slif --format xml', '', /tree, json/],
  [2, 'sum.slif --encoding klingon', '1', /"klingon" is not a known encoding/],
  [2, 'sum.slif --start Sun', '1', /Sun/],
  [2, 'broken.slif sum.txt', '', /^broken.slif:1:9: /],
  [2, '- sum.txt', '', /^stdin:.* no ::= rule/],
  [2, 'latin1.slif sum.txt', '', /^latin1.slif:1:8: [^]*--encoding/],
  [2, 'sun.slif sum.txt', '', /there is no file sun.slif\nhelp: did you mean sum.slif\?/],
  [2, 'sum.slif nowhere/x', '', /there is no file nowhere\/x\n$/],
  [2, 'yaml sum.txt', '', /no shipped language[^]*json, toml/],
  [2, 'sum.slif folder', '', /folder is a folder, not a file/],
  [2, 'folder sum.txt', '', /folder is a folder, not a file/],
  [2, 'sum.txt sum.slif', '', /swapped[^]*sum.slif sum.txt/],
  [2, 'sum.txt sum.grammar', '', /swapped/],
  [2, 'sum.txt json', '', /swapped/],
  [2, '-', SUM, /cannot both come from standard input/],
  [2, 'json --start S', '1', /--start needs a grammar file/],
  [2, 'sum.slif --actions default.mjs --format tree', '1', /does not go with --format tree/],
  [2, 'sum.slif --actions nothing.mjs', '1', /there is no file nothing.mjs/],
  [2, 'sum.slif --actions broken.mjs', '1', /cannot load the actions in broken.mjs/],
  [2, 'sum.slif --actions pair.mjs', '1', /add.*number|number.*add/],
])('exits with %i and no stack trace: parse %s', (status, args, input, message) => {
  const result = parse(args, input);
  expect(result).toEqual({ status, stdout: '', stderr: expect.stringMatching(message) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

test('a closed pipe ends the command quietly', async () => {
  const child = earleo.start(['parse', 'json']);
  child.stdin.end(JSON.stringify(Array(200_000).fill(1)));
  child.stdout.once('data', () => child.stdout.destroy());
  const [stderr, [status]] = await Promise.all([readAll(child.stderr), once(child, 'close')]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});

describe('depth', () => {
  const deep = { 'right.slif': `R ::= 'a' R | 'a'`, 'nested.slif': `N ::= '[' N ']' | '[' ']'` };
  const nested = '['.repeat(100_000) + ']'.repeat(100_000);

  test('a right recursion of a million tokens prints as JSON', () => {
    const { stdout } = earleo.run(['parse', 'right.slif', '-f', 'json'], {
      files: deep,
      input: 'a'.repeat(1e6),
    });
    let depth = 0;
    for (let node = JSON.parse(stdout); node; node = node.children[1]) depth++;
    expect(depth).toBe(1e6);
  });

  test('100,000 nested brackets print as a tree, in lines of bounded length', () => {
    const lines = earleo
      .run(['parse', 'nested.slif'], { files: deep, input: nested })
      .stdout.trimEnd()
      .split('\n');
    expect(lines).toHaveLength(300_000);
    expect(lines[199_998].trim()).toBe('[99999] N 99999..100001');
    expect(lines.filter((line) => line.length > 120)).toEqual([]);
  });

  test('100,000 nested brackets evaluate and print as a value', () => {
    expect(parse('json', nested).stdout.replace(/\s/g, '')).toBe(nested);
  });
});

test.each(['--help', '--version', 'parse --help'])('%s exits with 0', (args) => {
  expect(earleo.run(args.split(' '))).toEqual({
    status: 0,
    stdout: expect.stringMatching(/^Usage: earleo|^\d+\.\d+/),
    stderr: '',
  });
});

test("--defaults marpa gives a grammar Marpa's lexer", () => {
  const marpa = { 'marpa.slif': `S ::= 'a' 'b' action => ::whatever | 'c' 'ab'` };
  const status = (...flags) =>
    earleo.run(['parse', 'marpa.slif', ...flags], { input: 'ab', files: marpa }).status;
  expect([status(), status('--defaults', 'marpa')]).toEqual([0, 1]);
});
