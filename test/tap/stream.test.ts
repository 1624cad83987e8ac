import { readFileSync } from 'node:fs';
import { parseTap, readTap } from 'earleo/tap';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { POINT_LINES, STREAMS } from './cases.js';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const SAMPLES = ['samples/test2-tables', 'samples/test-more-failures', '../../grammars/tap/sample'].map(
  (name) => read(`${name}.tap`),
);
const TEXTS = [...STREAMS.map(({ text }) => text), ...SAMPLES];

/** Each event as it is at the moment that it is yielded. */
async function eventsOf(chunks) {
  const events = [];
  for await (const event of readTap(chunks)) events.push(structuredClone(event));
  return events;
}

// Lines of all the cases at any margin, or a whole case; then with pieces cut out and put in.
const LINES = [
  ...POINT_LINES.map(([line]) => line),
  ...TEXTS.slice(0, -3).flatMap((text) => text.split('\n')),
];
const shuffled = fc
  .array(fc.tuple(fc.constantFrom('', '', '', '  ', '    ', '        '), fc.constantFrom(...LINES)), {
    size: 'medium',
  })
  .map((lines) => lines.map((parts) => parts.join('')).join('\n'));
const piece = fc.constantFrom(
  '',
  ..."\n\r \t#\\{}|+-'1\0\x1b\ud800😀",
  '    ',
  '# ',
  'at ',
  '---',
  '...',
  'got: ',
);
const mutated = fc
  .tuple(
    fc.oneof(shuffled, fc.constantFrom(...TEXTS), fc.constantFrom(...SAMPLES)),
    fc.array(fc.tuple(fc.nat(), fc.nat(6), piece)),
  )
  .map(([start, edits]) =>
    edits.reduce((text, [seed, cut, put]) => {
      const at = seed % (text.length + 1);
      return text.slice(0, at) + put + text.slice(at + cut);
    }, start),
  );
const runs = (numRuns) => ({ seed: 14, numRuns });

test('every text has a result, whose counts are those of its points', () => {
  const check = ({ count, failed, points, subtests }) => {
    expect([count, failed]).toEqual([points.length, points.filter(({ ok }) => !ok).length]);
    subtests.forEach(check);
  };
  fc.assert(
    fc.property(fc.oneof(mutated, mutated, fc.uint8Array()), (input) =>
      check(parseTap(input, { yaml: true })),
    ),
    runs(3000),
  );
});

test('any chunking gives the events of one write, and the verdict of parseTap', async () => {
  const encoding = fc.constantFrom(null, 'utf8', 'utf16le');
  const sizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 });
  const property = fc.asyncProperty(mutated, encoding, sizes, async (text, encoding, sizes) => {
    const input = encoding ? Buffer.from(text, encoding) : text;
    const chunks = [];
    for (let at = 0; at < input.length;)
      chunks.push(input.slice(at, (at += sizes[chunks.length % sizes.length])));
    const events = await eventsOf([input]);
    expect(await eventsOf(chunks)).toEqual(events);
    expect(parseTap(input)).toMatchObject(events.at(-1).result);
  });
  await fc.assert(property, runs(300));
});

test('each event comes as soon as its line shows it', async () => {
  const log = [];
  async function* producer() {
    for (const line of [
      'TAP version 14',
      'ok 1 {',
      '    ok',
      '      ---',
      '      ...',
      '}',
      '# c',
      'x',
      '1..1',
      'Bail out!',
    ]) {
      log.push([line]);
      yield `${line}\n`;
    }
    log.push(['the end']);
  }
  for await (const { type, depth } of readTap(producer())) log.at(-1).push(`${type} ${depth}`);
  expect(log).toEqual([
    ['TAP version 14', 'version 0'],
    ['ok 1 {'],
    ['    ok', 'point 0', 'subtestStart 1', 'point 1'],
    ['      ---'],
    ['      ...', 'yaml 1'],
    ['}', 'pointEnd 1', 'problem 1', 'subtestEnd 1'],
    ['# c', 'comment 0'],
    ['x', 'noise 0'],
    ['1..1', 'pointEnd 0', 'problem 0', 'plan 0'],
    ['Bail out!', 'bailOut 0', 'problem 0'],
    ['the end', 'result 0'],
  ]);
});

test('a web stream is read, and cancelled if the reader leaves', async () => {
  let cancelled = false;
  const stream = new ReadableStream({
    pull: (controller) => controller.enqueue(Buffer.from('ok\n')),
    cancel: () => void (cancelled = true),
  });
  for await (const { type } of readTap(stream)) if (type === 'point') break;
  expect(cancelled).toBe(true);
});

test('a stream keeps only so many problems and comments, and yields them all', async () => {
  const text = `${'ok 1\n'.repeat(1501)}${'# c\n'.repeat(1500)}1..1501\n`;
  const events = await eventsOf(text);
  const ofType = (wanted) => events.filter(({ type }) => type === wanted);
  expect([ofType('problem').length, ofType('comment').length]).toEqual([1500, 1500]);
  expect(events.at(-1).result.problems).toHaveLength(1000);
  expect(ofType('pointEnd').at(-1).point.comments).toHaveLength(1000);
  expect(parseTap(text).problems).toHaveLength(1500);
});
