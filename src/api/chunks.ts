// Text that comes in pieces, from whatever kind of stream.
import { ChunkJoiner } from '../text/chunk-joiner.js';
import type { DecodeOptions } from '../text/decode.js';
import { EarleoError } from '../text/errors.js';
import type { Chunks, Input } from './types.js';

/** `decode` for a stream: its text, in pieces that are never cut inside a character. */
export async function* decodeStream(chunks: Chunks, options: DecodeOptions = {}): AsyncGenerator<string> {
  const joiner = new ChunkJoiner(options);
  for await (const chunk of iterable(chunks)) yield joiner.write(chunk);
  yield joiner.end();
}

export function iterable(chunks: Chunks): Iterable<Input> | AsyncIterable<Input> {
  if (typeof chunks === 'string' || ArrayBuffer.isView(chunks)) return [chunks as Input];
  if (typeof chunks === 'object' && chunks !== null) {
    if (Symbol.asyncIterator in chunks || Symbol.iterator in chunks) return chunks as AsyncIterable<Input>;
    if ('getReader' in chunks) return readAll(chunks);
  }
  throw new EarleoError('bad-argument', 'expected a stream, or an iterable of strings or bytes');
}

/** Some browsers cannot iterate over a web stream. */
async function* readAll(stream: Extract<Chunks, { getReader: unknown }>): AsyncGenerator<Input> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value!;
  } finally {
    await reader.cancel();
  }
}
