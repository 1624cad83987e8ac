import { readFileSync } from 'node:fs';
import { parseTap } from 'earleo/tap';
import { describe, expect, test } from 'vitest';
import { POINT_LINES, STREAMS } from './cases.js';

const brief = (result) => ({
  ...result,
  problems: result.problems.map(({ code, line }) => `${code}@${line}`),
  noise: result.noise.map(({ text }) => text),
  subtests: result.subtests.map(brief),
});
const sample = (name) => readFileSync(new URL(`samples/${name}.tap`, import.meta.url));

test.each(POINT_LINES.map((row) => [row]))('the point %j', (row) => {
  const [line, description, directive = null, reason = null, more] = row;
  expect(parseTap(line).points).toMatchObject([{ description, directive, reason, ...more }]);
});

test.each(STREAMS)('$name', ({ text, expected }) => {
  expect(brief(parseTap(text))).toMatchObject(expected);
});

test('subtests nest to any depth', () => {
  let depth = 0;
  for (let level = parseTap(`${' '.repeat(4 * 20_000)}ok`); level.count === 0; level = level.subtests[0])
    depth++;
  expect(depth).toBe(20_000);
});

describe('bytes', () => {
  const text = 'ok 1 - café 😀\r\n1..1\r\n';
  test.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE with a mark', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16LE', Buffer.from(text, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ])('%s', (_, bytes) => {
    expect(parseTap(bytes)).toMatchObject({ ok: true, points: [{ description: 'café 😀' }] });
  });

  test('invalid ones are replaced, unless their encoding is named', () => {
    const bytes = Buffer.from('ok - café\n1..1', 'latin1');
    expect(parseTap(bytes)).toMatchObject({ ok: true, points: [{ description: 'caf\ufffd' }] });
    expect(parseTap(bytes, { encoding: 'latin1' }).points[0].description).toBe('café');
  });

  test('a mark of UTF-32 is no error', () => {
    expect(parseTap(Uint8Array.of(0xff, 0xfe, 0, 0, 0x6f, 0, 0, 0)).noise).toHaveLength(1);
  });
});

describe('YAML', () => {
  const text = 'ok\n  ---\n  duration_ms: 2.5\n  ...\nnot ok\n  ---\n  a: [\n  ...\n';
  const blocks = (options) => parseTap(text, options).points.map(({ yaml }) => yaml);

  test('is only text unless asked for', () => {
    expect(blocks({})).toEqual([{ text: 'duration_ms: 2.5\n' }, { text: 'a: [\n' }]);
  });

  test('gives a value and a duration, or says why not', () => {
    expect(parseTap(text, { yaml: true }).points).toMatchObject([
      { duration: 2.5, yaml: { value: { duration_ms: 2.5 } } },
      { yaml: { text: 'a: [\n', error: expect.any(String) } },
    ]);
  });

  test('is read for the points picked', () => {
    expect(blocks({ yaml: ({ ok }) => !ok }).map(Object.keys)).toEqual([['text'], ['text', 'error']]);
  });
});

describe('diagnostics', () => {
  test('of Test::More', () => {
    const found = parseTap(sample('test-more-failures')).points.map(({ diagnostics }) => diagnostics);
    expect(new Set(found.map(({ file }) => file))).toEqual(new Set(['t/my failures.t']));
    expect(found.map(({ line, got, expected, path }) => [line, got, expected, path])).toEqual([
      [2, 'undef', 'a', null],
      [2, "it's\n'x' y\n", '', null],
      [2, '1', 'anything else', null],
      [2, 'a\nb', '(?^:c)', null],
      [2, '1', '2', null],
      [2, null, null, null],
      [3, '2', 'Does not exist', '{a}[1]{b}'],
      [3, '1', expect.stringMatching(/^ARRAY\(0x\w+\)$/), null],
      [3, '1', '2', null],
      [3, null, null, null],
      [3, "a'\nb", 'c', null],
    ]);
  });

  test('of Test2', () => {
    const found = parseTap(sample('test2-tables')).points.map(({ diagnostics }) => diagnostics);
    expect(found[2]).toMatchObject({ file: 'tables.t', line: 4, got: '2', expected: '3', path: '[1]' });
    expect(found.map(({ rows }) => rows.map(Object.values))).toEqual([
      [
        ['{a}', 'x | y', 'eq', 'q'],
        ['{b}', 'one\\ntwo\\nthree', 'eq', 'one\\n2'],
        ['{c}', `${'word '.repeat(30)}end`, 'eq', 'short'],
        ['{d}', 'z'.repeat(100), 'eq', '1'],
        ['{e}', '', 'eq', '1'],
        ['{f}', '<UNDEF>', '', '2'],
        ['{g}', '<DOES NOT EXIST>', '', '3'],
      ],
      [['', 'a\\nb', 'eq', 'a\\nc']],
      [
        ['', expect.stringMatching(/^ARRAY/), '', '<ARRAY>'],
        ['[1]', '2', 'eq', '3'],
      ],
      [['', 'foo', '=~', '(?^:bar)']],
      [
        [`{${'k'.repeat(90)}}`, '1', 'eq', '2'],
        ['{日本}', '語', '!exists', '<DOES NOT EXIST>'],
      ],
      [['', '', 'eq', 'x']],
      [],
    ]);
  });

  test.each([
    ["not ok\n# (in test file a.bats, line 3)\n#   `false' failed", { file: 'a.bats', line: 3 }],
    ['not ok - a {\n    1..0\n}\n# Failed test\n# at a.t line 9.', { file: 'a.t', line: 9 }],
    ['not ok\n# at last\n# at line 3.\n# | a\n# got it', null],
    ['ok\n# at a.t line 1.', null],
  ])('%j', (text, expected) => {
    expect(parseTap(text).points[0].diagnostics).toEqual(expected && expect.objectContaining(expected));
  });
});
