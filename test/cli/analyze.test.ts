import { describe, expect, test } from 'vitest';
import { useCommand } from '../support/command.js';

const { run } = useCommand();
const on = (command, source, ...flags) => run([command, 'g.slif', ...flags], { files: { 'g.slif': source } });

describe('earleo check', () => {
  test('exits with 1 on an ambiguity, and shows it', () => {
    const { status, stdout } = on('check', `E ::= E '-' E | '1'`);
    expect(status).toBe(1);
    expect(stdout).toMatch(/^g\.slif: ambiguous, as on "1-1-1"\n\ninput:1:1: .*\n.*\[1-1\] - \[1\]/);
  });

  test('tells a proof from a search that found nothing', () => {
    expect(on('check', `S ::= 'a'*`)).toEqual({
      status: 0,
      stdout:
        'g.slif: unambiguous, and parsed in linear time\nProof: its rules are LL(1) and LALR(1), and no lexemes tie.\n',
      stderr: '',
    });
    const { status, stdout, stderr } = on('check', `S ::= 'a' S 'a' | 'a'`, '--max-tokens', '9');
    expect(status).toBe(0);
    expect(stdout).toMatch(/^g\.slif: no ambiguity found, but none is ruled out\n.*up to 9 tokens/);
    expect(stdout).toContain(`shift/reduce conflict on 'a'\n  S ::= 'a' S 'a'   (g.slif:1)\n`);
    expect(stderr).toContain('g.slif:1:7: warning: nothing marks the middle');
  });

  test('prints JSON for tools', () => {
    const { status, stdout } = on('check', `S ::= 'x' | [x]  T ::= 't'`, '--format', 'json');
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({
      verdict: 'ambiguous',
      witness: { text: 'x', ambiguities: [{ symbol: 'S' }] },
      ties: [{ lexemes: [`'x'`, '[x]'], text: 'x' }],
      warnings: [{ code: 'inaccessible-symbol', line: 1 }],
    });
  });

  test('exits with 2 on a bad grammar or a bad flag', () => {
    expect(on('check', 'S ::= T').status).toBe(2);
    expect(on('check', `S ::= 'a'`, '--milliseconds', 'soon').status).toBe(2);
  });
});

describe('earleo generate', () => {
  test('repeats itself for a seed', () => {
    const [first, again, other] = ['1', '1', '99'].map(
      (seed) => on('generate', 'S ::= [ab]+', '--seed', seed).stdout,
    );
    expect(first).toMatch(/^([ab]+\n){10}$/);
    expect(again).toBe(first);
    expect(other).not.toBe(first);
  });

  test.each([
    [['--count', '2'], 'a\\n\\u001b\na\\n\\u001b\n'],
    [['--count', '1', '--format', 'json'], '[\n  "a\\n\\u001b"\n]\n'],
    [['--format', 'raw'], 'a\n\x1b'],
  ])('prints control characters with %j', (flags, stdout) => {
    expect(on('generate', String.raw`S ::= "a\n\x1b"`, ...flags)).toEqual({ status: 0, stdout, stderr: '' });
  });

  test('says so if there is no sentence to give', () => {
    expect(on('generate', 'S ::= v  :virtual ~ v')).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('virtual'),
    });
  });
});
