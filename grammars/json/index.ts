import { actions } from './actions.js';
import type { JsonValue } from './actions.js';
import grammar from './json.generated.js';

export type { JsonValue };

/** The options of {@link parseJson}. */
export interface JsonOptions {
  /** The name that errors give the input. */
  readonly fileName?: string;
  /** The encoding of bytes that have no byte order mark. The default is UTF-8. */
  readonly encoding?: string;
}

/**
 * The value of a JSON text (RFC 8259): what `JSON.parse` gives, at any depth of nesting.
 * Bytes may be UTF-8 or UTF-16. A byte order mark is ignored, in a string too.
 * @throws ParseError with the line and column of the mistake.
 */
export function parseJson(input: string | Uint8Array, { fileName, encoding }: JsonOptions = {}): JsonValue {
  // A space in the mark's place keeps the offsets of errors true to the caller's string.
  const text = typeof input === 'string' && input.startsWith('\ufeff') ? ` ${input.slice(1)}` : input;
  return grammar.parse(text, { actions, fileName, encoding });
}
