import { decode } from 'earleo';
import { actions } from './actions.js';
import { TomlDocument } from './document.js';
import type { TomlTable } from './document.js';
import { explainMistake } from './mistakes.js';
import grammar from './toml.generated.js';

export { TomlDateTime } from './date-time.js';
export type { TomlDateTimeKind } from './date-time.js';
export type { TomlTable, TomlValue } from './document.js';

/** The options of {@link parseToml}. */
export interface TomlOptions {
  /** The name that errors give the input. */
  readonly fileName?: string;
}

/**
 * The root table of a TOML 1.0 document. Bytes must be UTF-8. A byte order mark is ignored, in a string too.
 * @throws ParseError with the line and column of the mistake.
 */
export function parseToml(input: string | Uint8Array, { fileName }: TomlOptions = {}): TomlTable {
  // A space in the mark's place keeps the offsets of errors true to the caller's string.
  const unmarked = typeof input === 'string' && input.startsWith('\ufeff') ? ` ${input.slice(1)}` : input;
  const text = decode(unmarked, { fileName, utf8RequiredBy: 'TOML' });
  const document = new TomlDocument();
  grammar.parse(text, { actions, fileName, state: document, onReject: explainMistake });
  return document.root;
}
