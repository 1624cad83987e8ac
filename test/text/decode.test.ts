import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ChunkDecoder, decode } from '../../src/text/decode.js';

const TEXT = 'a = "é😀\ufffd\ufeff"\r\n';
const hex = (digits) => Buffer.from(digits.replaceAll(' ', ''), 'hex');
const utf16le = (text) => Buffer.from(text, 'utf16le');

const READABLE = [
  ['UTF-8', Buffer.from(TEXT), {}, TEXT],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`), {}, TEXT],
  ['UTF-16LE with a mark', utf16le(`\ufeff${TEXT}`), {}, TEXT],
  ['UTF-16BE with a mark', utf16le(`\ufeff${TEXT}`).swap16(), {}, TEXT],
  ['UTF-16LE', utf16le(TEXT), {}, TEXT],
  ['UTF-16BE', utf16le(TEXT).swap16(), {}, TEXT],
  ['two marks, of which one is text', Buffer.from('\ufeff\ufeffa'), {}, '\ufeffa'],
  ['nothing', hex(''), {}, ''],
  ['a zero byte that is no sign of UTF-16', hex('5b 00 5d'), {}, '[\0]'],
  ['zero bytes in what is said to be UTF-8', hex('61 00 62 00'), { encoding: 'utf-8' }, 'a\0b\0'],
  ['windows-1252', hex('80 e9 93'), { encoding: 'latin1' }, '€é“'],
  ['Shift JIS', hex('93 fa 96 7b'), { encoding: 'shift_jis' }, '日本'],
  ['a mark, which outweighs the option', Buffer.from('\ufeffé'), { encoding: 'latin1' }, 'é'],
  ['invalid bytes, if asked to', hex('61 ff 62 e2 82'), { invalid: 'replace' }, 'a\ufffdb\ufffd'],
];

const REFUSED = [
  ['Latin-1', hex('61 0d 0a 62 e9 63'), {}, 'invalid-encoding', /^input:2:2: .*UTF-8[^]*--encoding/],
  [
    'a bad byte after a written U+FFFD',
    hex('c3a9 f09f9880 efbfbd ff'),
    {},
    'invalid-encoding',
    /^input:1:5:/,
  ],
  ['a cut character', hex('61 e2 82'), { fileName: 'f' }, 'invalid-encoding', /^f:1:2:/],
  ['an encoded surrogate', hex('ed a0 80'), {}, 'invalid-encoding', /^input:1:1:/],
  [
    'a lone surrogate in UTF-16',
    utf16le('\ufeffab\ud800c'),
    {},
    'invalid-encoding',
    /^input:1:3: .*UTF-16LE/,
  ],
  ['an odd byte in UTF-16', hex('fffe 6100 62'), {}, 'invalid-encoding', /^input:1:2:/],
  ['UTF-32', hex('fffe0000 61000000'), {}, 'unsupported-encoding', /UTF-32/],
  [
    'UTF-16 in TOML',
    utf16le('a=1'),
    { utf8RequiredBy: 'TOML' },
    'unsupported-encoding',
    /UTF-16, which TOML/,
  ],
  ['an unknown encoding', hex('61'), { encoding: 'klingon' }, 'unknown-encoding', /"klingon"/],
  ['what is not bytes', undefined, {}, 'bad-argument', /got undefined/],
];

test.each(READABLE)('reads %s', (_, bytes, options, text) => {
  expect(decode(bytes, options)).toBe(text);
  expect(outcome(() => inChunks(bytes, [1], options))).toBe(text);
});

test.each(REFUSED)('refuses %s', (_, bytes, options, code, message) => {
  expect(() => decode(bytes, options)).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(message) }),
  );
});

test('leaves a string as it is', () => {
  expect(decode('\ufeffa\ud800')).toBe('\ufeffa\ud800');
});

test('a stream gives text at once, and the text before an invalid byte', () => {
  const decoder = new ChunkDecoder();
  expect(decoder.write(Buffer.from('ok'))).toBe('ok');
  expect(decoder.write(Buffer.from('\r\n'.repeat(1000)))).toHaveLength(2000);
  expect(decoder.write(hex('61 ff 62'))).toBe('a');
  expect(() => decoder.end()).toThrow(expect.objectContaining({ offset: 2003, line: 1001, column: 2 }));
});

test('the result does not depend on where the bytes are cut', () => {
  const pieces = '61|0d|0a|00|c3a9|f09f9880|efbfbd|efbbbf|fffe|feff|3dd8|d83d|00de|e2|80|93fa'.split('|');
  const files = fc.array(fc.constantFrom(...pieces)).map((parts) => hex(parts.join('')));
  const cuts = fc.array(fc.integer({ min: 1, max: 5 }), { minLength: 1 });
  const allOptions = fc.constantFrom(
    {},
    { invalid: 'replace' },
    { encoding: 'utf-16be' },
    { encoding: 'shift_jis' },
  );
  const property = fc.property(files, cuts, allOptions, (bytes, lengths, options) => {
    expect(outcome(() => inChunks(bytes, lengths, options))).toEqual(outcome(() => decode(bytes, options)));
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

/** Decodes chunks of the given lengths, over and over, from one buffer that is overwritten after each write. */
function inChunks(bytes, lengths, options) {
  const decoder = new ChunkDecoder(options);
  let text = '';
  for (let at = 0, i = 0; at < bytes.length; i++) {
    const chunk = Buffer.from(bytes.subarray(at, (at += lengths[i % lengths.length])));
    text += decoder.write(chunk);
    chunk.fill(0x21);
  }
  return text + decoder.end();
}

function outcome(run) {
  try {
    return run();
  } catch ({ code, offset, line, column }) {
    return { code, offset, line, column };
  }
}
