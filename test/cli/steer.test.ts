import { once } from 'node:events';
import { expect, test } from 'vitest';
import { useCommand } from '../support/command.js';

const { run, start } = useCommand();
const files = {
  'sums.slif': String.raw`Lines ::= Sum*; Sum ::= n ('+') n ([\n]) action => add; n ~ /\d+/`,
  'add.js': 'export const add = ([a, b], { fail }) => (b === "0" ? fail("zero") : Number(a) + Number(b));',
};

test('trace prints each token with the rules in progress, then the error', () => {
  const { status, stdout, stderr } = run(['trace', 'sums.slif'], { files, input: '1+2\n?' });
  expect(stdout.split('\n').slice(0, 4)).toEqual([
    '#1 1:1 n "1"',
    String.raw`    Sum ::= n • '+' n [\n]  from #0`,
    `#2 1:2 '+' "+"`,
    String.raw`    Sum ::= n '+' • n [\n]  from #0`,
  ]);
  expect(stdout).toContain('    Lines ::= Sum* •  from #0');
  expect([status, stderr]).toEqual([1, expect.stringContaining('stdin:2:1')]);
});

test('trace --predictions adds the rules that could begin', () => {
  expect(run(['trace', 'sums.slif', '--predictions'], { files }).stdout).toMatch(
    /^#0\n.*Lines ::= • Sum\*.*\n.*Sum ::= • n/,
  );
});

test('--each prints a tree on each line, or with actions a value', () => {
  const trees = run(['parse', 'sums.slif', '--each', 'Sum'], { files, input: '1+2\n3+4\n' })
    .stdout.trim()
    .split('\n');
  expect(trees.map((line) => JSON.parse(line).children.map(({ text }) => text))).toEqual([
    ['1', '2'],
    ['3', '4'],
  ]);
  const values = run(['parse', 'sums.slif', '--each', 'Sum', '-a', 'add.js'], {
    files,
    input: '1+2\n3+4\n5+0\n',
  });
  expect(values).toEqual({ status: 1, stdout: '3\n7\n', stderr: expect.stringContaining('stdin:3:1: zero') });
});

test('--each prints an item while its input is still open', async () => {
  const { stdin, stdout } = start(['parse', 'sums.slif', '--each', 'Sum', '-a', 'add.js']);
  stdin.write('1+2\n3');
  expect(String(await once(stdout, 'data'))).toBe('3\n');
  stdin.end('+4\n');
  expect(String(await once(stdout, 'data'))).toBe('7\n');
});

test.each([
  [['--each', 'Lines'], 'cannot stream by <Lines>'],
  [['--each', 'Sum', '--all'], 'do not go together'],
  [['--each', 'Sum', '-a', 'sums.slif'], 'cannot load'],
])('%j is a bad call', (flags, message) => {
  expect(run(['parse', 'sums.slif', ...flags], { files })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
