import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { useCommand } from '../support/command.js';

const { run, folder } = useCommand();
const read = (name) => readFileSync(join(folder, name), 'utf8');
const stateIn = (html) => JSON.parse(/ id="state">(.*?)<\/script>/.exec(html)[1]);
const GRAMMAR = `S ::= 'é'+`;

describe.each(['playground', 'diagram'])('earleo %s', (command) => {
  const files = { 'g.slif': GRAMMAR, 'other.slif': GRAMMAR, rules: GRAMMAR };

  test('writes the same page to a file as to standard output', () => {
    expect(run([command, 'g.slif', '-o', 'page.html'], { files })).toEqual({
      status: 0,
      stdout: '',
      stderr: '',
    });
    expect(read('page.html')).toMatch(/^<!doctype html>/);
    expect(run([command, 'g.slif']).stdout.trimEnd()).toBe(read('page.html').trimEnd());
  });

  test("an undecodable grammar is not the input's fault", () => {
    const { status, stderr } = run([command, 'old.slif'], {
      files: { 'old.slif': Buffer.from(GRAMMAR, 'latin1') },
    });
    expect([status, stderr]).toEqual([2, expect.stringContaining('--encoding')]);
  });

  test.each([
    [['g.slif', '-o', 'other.slif'], 'will not write the page over other.slif'],
    [['rules', '-o', './rules'], 'will not write the page over ./rules'],
    [['g.slif', '-o', 'no/page.html'], 'cannot write no/page.html: no such file or directory'],
    [['absent.slif'], 'absent.slif'],
  ])('refuses %j', (args, words) => {
    expect(run([command, ...args], { files })).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(words),
    });
    expect(Object.keys(files).map(read)).toEqual(Object.values(files));
  });
});

test('a playground holds its files, decoded, and no path to them', () => {
  const files = {
    'secret/g.slif': Buffer.from(`\ufeff:import 'lib/a.slif' S ::= A`, 'utf16le'),
    'secret/lib/a.slif': `:import '../b.slif' A ::= B`,
    'secret/b.slif': `B ::= 'é'`,
    'in.txt': Buffer.from('é\r\n', 'latin1'),
  };
  const { stdout } = run(['playground', 'secret/g.slif', 'in.txt', '-e', 'windows-1252', '-s', 'S'], {
    files,
  });
  expect(stateIn(stdout)).toEqual({
    grammar: `:import 'lib/a.slif' S ::= A`,
    input: 'é\r\n',
    notation: 'slif',
    start: 'S',
    imports: { 'lib/a.slif': files['secret/lib/a.slif'], 'b.slif': files['secret/b.slif'] },
  });
});

test('a bad grammar gets a playground, to mend it in, but no diagrams', () => {
  const files = { 'bad.slif': 'S ::= T' };
  const stderr = expect.stringContaining('bad.slif:1:7: <T> is not defined');
  expect(run(['diagram', 'bad.slif', '-o', 'bad.html'], { files })).toMatchObject({ status: 2, stderr });
  expect(existsSync(join(folder, 'bad.html'))).toBe(false);
  expect(run(['playground', 'bad.slif', '-o', 'bad.html'])).toMatchObject({ status: 0, stderr });
  expect(stateIn(read('bad.html')).grammar).toBe('S ::= T');
});

test('options of a grammar need a grammar', () => {
  expect(run(['playground', '--start', 'S'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('need a grammar'),
  });
});

test('a limit that the page would not keep is refused', () => {
  const { status, stderr } = run(['playground', '--limit', 'nesting=9']);
  expect([status, stderr]).toEqual([2, expect.stringContaining('limits are fixed')]);
});

test('the pages carry the licences of their libraries', () => {
  expect(run(['playground']).stdout).toMatch(/MIT License\s+Copyright .* Marijn Haverbeke/);
});
