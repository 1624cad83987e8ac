import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { inProject, useCommand } from '../support/command.js';

const { folder, node, run, start } = useCommand({ formats: 'esm,cjs' });
const SAMPLE = readFileSync(inProject('grammars/tap/sample.tap'), 'utf8');
const NAME = `<a b="c">&]]> |'[x] 100%0A ::a,b ##[error] \x07\x1bc\x85\uffff`;
const AWKWARD = `not ok 1 - ${NAME}\n# ${NAME}\n1..1\n`;
const report = (reporter, input) => run(['tap', '--reporter', reporter], { input });

/** The elements of a document, in order. It throws unless the XML is well-formed. */
function elementsOf(xml) {
  const elements = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => elements.push({ tag: name, ...attributes, text: '' }));
  parser.on('text', (text) => text.trim() && (elements.at(-1).text += text));
  parser.write(xml).close();
  return elements;
}

test.each(['summary', 'json', 'junit', 'teamcity', 'github'])(
  '%s exits 0 only if every stream passes',
  (reporter) => {
    const files = { 'good.tap': 'ok\n1..1\n', 'short.tap': '1..1\n' };
    const status = (...names) => run(['tap', '-r', reporter, ...names], { files }).status;
    expect([status('good.tap', 'good.tap'), status('short.tap', 'good.tap'), status('none.tap')]).toEqual([
      0, 1, 2,
    ]);
  },
);

describe('summary', () => {
  test('shows each failure with its path and diagnostics', () => {
    expect(report('summary', SAMPLE).stdout).toBe(
      [
        'FAIL orders > adds the tip',
        '  at test/orders.js:14 (stdin:6)',
        '  | message: the total is wrong',
        '  | actual: 10',
        '  | expected: 11.5',
        '  | at: test/orders.js:14:3',
        '',
        'FAIL stdin: 2 passed, 1 failed, 1 skipped, 1 todo\n',
      ].join('\n'),
    );
  });

  test.each([
    ['1..2\nok\nTypeError: x\n', 'FAIL planned 2 tests, but ran 1\n  at stdin:1\n  | TypeError: x\n'],
    ['1..0 # SKIP no db\n', 'PASS stdin: all skipped: no db\n'],
    ['    not ok\n    1..1\nok\n1..1\n', 'WARN test 1 is ok, but its subtest fails\n'],
    ['    not ok\n    1..1\nnot ok # TODO\n1..1\n', 'PASS stdin: 1 excused\n'],
    ['    ok\nnot ok - a\n1..1\n', 'FAIL a > no plan, after 1 test\n'],
    ['not ok - a {\n    ok\n}\n# Caught exception: boom\n1..1\n', '  | Caught exception: boom\n'],
    ['ok - soon # TODO\n1..1\n', 'WARN test 1 (soon) passes, but is marked TODO\n'],
    [AWKWARD, '\\u0007\\u001bc\\u0085'],
  ])('%j', (input, expected) => expect(report('summary', input).stdout).toContain(expected));

  test('on a terminal, draws progress while the producer runs, and clears it', async () => {
    const terminal = 'data:text/javascript,Object.assign(process.stdout,{isTTY:true,hasColors:()=>false})';
    const options = { cwd: folder, env: { TERM: 'xterm' } };
    const { stdin, stdout } = spawn(process.execPath, ['--import', terminal, 'dist/cli.js', 'tap'], options);
    stdin.write('1..2\nok\n');
    await once(stdout, 'readable');
    stdin.end('ok\n');
    const drawn = (await text(stdout)).split('\r\x1b[K');
    expect([drawn[1], drawn.at(-1)]).toEqual(['[1/2] 1 ok, 0 not ok', 'PASS stdin: 2 passed\n']);
  });
});

describe('json', () => {
  test('gives the result, with each subtest once', () => {
    const result = JSON.parse(report('json', SAMPLE).stdout);
    expect(result).toMatchObject({ file: 'stdin', ok: false, count: 4, failed: 1 });
    expect(result.subtests[result.points[1].subtest].points[1].yaml.value.expected).toBe(11.5);
  });

  test('is what earleo parse prints, but for the name of the file', () => {
    const { file, ...result } = JSON.parse(report('json', SAMPLE).stdout);
    expect(JSON.parse(run(['parse', 'tap'], { input: SAMPLE }).stdout)).toEqual(result);
  });

  test('gives names as they are, and YAML that contains itself as text', () => {
    const { stdout } = report('json', `ok - ${NAME}\n  ---\n  &a [*a]\n  ...\n`);
    expect(JSON.parse(stdout).points).toMatchObject([{ description: NAME, yaml: { text: '&a [*a]\n' } }]);
  });
});

describe('junit', () => {
  test('has a case for each test', () => {
    expect(elementsOf(report('junit', SAMPLE).stdout)).toMatchObject([
      { tag: 'testsuites', tests: '5', failures: '1', skipped: '2' },
      { tag: 'testsuite', name: 'stdin', tests: '5' },
      { name: 'opens the café', classname: 'stdin' },
      { name: 'takes order #12', classname: 'stdin > orders' },
      { name: 'adds the tip', file: 'test/orders.js', line: '14' },
      { tag: 'failure', message: 'the total is wrong', text: expect.stringContaining('actual: 10') },
      { name: 'delivers' },
      { tag: 'skipped', message: 'no van' },
      { name: 'takes cards' },
      { tag: 'skipped', message: 'todo: next week' },
    ]);
  });

  test('keeps names text', () => {
    const name = NAME.replace('\x07\x1bc\x85\uffff', '\\u0007\\u001bc\\u0085\\uffff');
    expect(elementsOf(report('junit', AWKWARD).stdout).slice(2)).toMatchObject([{ name }, { text: name }]);
  });

  test.each(['', '1..2\nok\n', '1..1\nok\nBail out!\n'])('shows a failure for %j', (input) => {
    expect(elementsOf(report('junit', input).stdout)[0].failures).toBe('1');
  });
});

describe('teamcity', () => {
  test('nests suites, and compares values', () => {
    const { stdout } = report('teamcity', SAMPLE);
    expect(stdout.match(/testSuite\w+ name='\w+'/g)).toEqual([
      "testSuiteStarted name='stdin'",
      "testSuiteStarted name='orders'",
      "testSuiteFinished name='orders'",
      "testSuiteFinished name='stdin'",
    ]);
    expect(stdout).toContain("type='comparisonFailure' expected='11.5' actual='10']");
    expect(stdout).toContain("##teamcity[testIgnored name='delivers' message='no van']");
  });

  test('keeps names text', () => {
    expect(report('teamcity', AWKWARD).stdout).toContain(
      `[testStarted name='<a b="c">&|]|]> |||'|[x|] 100%0A ::a,b ##|[error|] |0x0007|0x001bc|0x0085\uffff']\n`,
    );
  });
});

describe('github', () => {
  test('annotates the place of each failure', () => {
    expect(report('github', SAMPLE).stdout).toMatch(
      /^::error file=test\/orders.js,line=14,title=orders > adds the tip::the total is wrong%0A.*\nFAIL .*\n$/,
    );
  });

  test('keeps names text', () => {
    expect(report('github', AWKWARD).stdout).toContain(
      `::error title=<a b="c">&]]> |'[x] 100%250A %3A%3Aa%2Cb ##\\u005berror] \\u0007\\u001bc\\u0085\uffff::failed%0A`,
    );
  });
});

describe('live producers', () => {
  const tests = (library) => `
    import assert from 'node:assert';
    import { describe, it } from '${library}';
    describe('sums', () => {
      it('adds #1', () => {});
      it('carries', () => assert.equal('1\\n2', '3'));
      it.skip('divides', () => {});
    });`;

  test.each([
    ['node:test', ['--test', '--test-reporter=tap']],
    ['vitest', ['node_modules/vitest/vitest.mjs', 'run', '--reporter=tap']],
  ])('%s', async (library, args) => {
    const file = `${library.replace(':', '-')}.test.mjs`;
    node(['-e', ''], { files: { [file]: tests(library) } });
    const reader = start(['tap', '--reporter', 'junit']);
    const env = { PATH: process.env.PATH };
    spawn(process.execPath, [...args, file], { cwd: folder, env }).stdout.pipe(reader.stdin);
    const [xml, [status]] = await Promise.all([text(reader.stdout), once(reader, 'close')]);
    expect(status).toBe(1);
    expect(elementsOf(xml).slice(2)).toMatchObject([
      { name: 'adds #1', classname: expect.stringMatching(/ > sums$/), time: expect.any(String) },
      { name: 'carries', file: expect.stringContaining(file), line: '6' },
      { tag: 'failure', text: expect.stringContaining('AssertionError') },
      { name: 'divides' },
      { tag: 'skipped' },
    ]);
  });
});

test.each([
  ['import', "await import('earleo/tap')"],
  ['require', "require('earleo/tap')"],
])('by %s, the yaml package is loaded only when it is asked for', (_, load) => {
  const script = `(async () => {
    const { parseTap } = ${load};
    for (const yaml of [false, true]) {
      const { value } = parseTap('ok\\n  ---\\n  7\\n  ...', { yaml }).points[0].yaml;
      console.log(value, require.resolve('yaml') in require.cache);
    }
  })()`;
  expect(node(['lazy.cjs'], { files: { 'lazy.cjs': script } }).stdout).toBe('undefined false\n7 true\n');
});
