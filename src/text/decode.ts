import { firstInvalid, sniff, unfinishedLength } from './encoding.js';
import { EarleoError, ParseError } from './errors.js';
import { quote } from './escape.js';
import { forgetBefore } from './locate.js';
import type { SourceFile } from './span.js';

/** How bytes become text. */
export interface DecodeOptions {
  /** The name that errors give the file. The default is `input`. */
  readonly fileName?: string;
  /**
   * The encoding of bytes that have no byte order mark: any label that `TextDecoder` knows, such as `latin1`.
   * The default is UTF-8, or UTF-16 where the first bytes make that evident.
   */
  readonly encoding?: string;
  /** Whether invalid bytes are a `ParseError` (the default), or are each replaced with U+FFFD. */
  readonly invalid?: 'error' | 'replace';
  /** The name of a format that allows only UTF-8, such as `TOML`. UTF-16 is then an error that says so. */
  readonly utf8RequiredBy?: string;
}

const NO_BYTES: Uint8Array = new Uint8Array(0);

// How much earlier text a stream keeps for the excerpt of an error, in UTF-16 units.
const CONTEXT_KEPT = 128;

/**
 * The text of a file. A byte order mark is dropped and UTF-16 is recognised; line ends stay as they are.
 * A string is returned untouched.
 * @throws ParseError at the first invalid byte.
 */
export function decode(input: string | Uint8Array, options?: DecodeOptions): string {
  return typeof input === 'string' ? input : new ChunkDecoder(options).end(asBytes(input));
}

/** {@link decode} for bytes that come in pieces. The text, and the place of an error, do not depend on the cuts. */
export class ChunkDecoder {
  readonly #options: DecodeOptions;
  /** Unset until the first bytes have shown the encoding. */
  #decoder: TextDecoder | undefined;
  /** The bytes that cannot be decoded until more arrive. */
  #held = NO_BYTES;
  /** Whether the first byte has been given out as text, though it is still held. */
  #gaveFirstByte = false;
  /** The end of the text so far. */
  #recent: SourceFile;
  #error: ParseError | undefined;

  constructor(options: DecodeOptions = {}) {
    this.#options = options;
    this.#recent = { name: options.fileName ?? 'input', text: '' };
  }

  /**
   * The text that these bytes complete. It stops before an invalid byte, and then the next call throws.
   * A string ends the bytes before it.
   */
  write(chunk: string | Uint8Array): string {
    const text = typeof chunk === 'string' ? chunk && this.end() + chunk : this.#decode(chunk, false);
    const file = this.#followedBy(text);
    this.#recent = forgetBefore(file, (file.origin?.offset ?? 0) + file.text.length - CONTEXT_KEPT);
    return text;
  }

  /** The rest of the text, with that of the last bytes if they are given. */
  end(bytes: Uint8Array = NO_BYTES): string {
    const text = this.#decode(bytes, true);
    if (this.#error) throw this.#error;
    return text;
  }

  /** A decoder that goes on from here. Outside Unicode it must be between characters: the rest is out of reach. */
  copy(): ChunkDecoder {
    const copy = new ChunkDecoder(this.#options);
    const encoding = this.#decoder?.encoding;
    copy.#decoder = !encoding || encoding.startsWith('utf-') ? this.#decoder : this.#decoderFor(encoding);
    copy.#held = this.#held;
    copy.#gaveFirstByte = this.#gaveFirstByte;
    copy.#recent = this.#recent;
    copy.#error = this.#error;
    return copy;
  }

  #decode(chunk: Uint8Array, ended: boolean): string {
    if (this.#error) throw this.#error;
    let bytes = concatenate(this.#held, asBytes(chunk));
    if (!this.#decoder) {
      const { encoding, invalid } = this.#options;
      let evidence = sniff(bytes, ended, encoding !== undefined);
      if (evidence === 'undecided') {
        this.#held = Uint8Array.from(bytes);
        // An ASCII byte is the same character in UTF-8 and UTF-16LE, so it need not wait for the next.
        if (this.#gaveFirstByte || !(bytes[0] > 0 && bytes[0] < 0x80)) return '';
        this.#gaveFirstByte = true;
        return String.fromCharCode(bytes[0]);
      }
      // UTF-32 cannot be decoded, and a caller who wants no errors gets its bytes as those of any unknown file.
      if (invalid === 'replace' && evidence?.encoding.startsWith('utf-32')) evidence = undefined;
      this.#decoder = this.#decoderFor(evidence?.encoding ?? encoding ?? 'utf-8');
      bytes = bytes.subarray(this.#gaveFirstByte ? (evidence ? 2 : 1) : evidence?.markLength);
    }

    const decoder = this.#decoder;
    let text: string;
    if (decoder.encoding.startsWith('utf-')) {
      // Whole characters only, so that a place in the text can be traced back to its bytes.
      const whole = bytes.length - (ended ? 0 : unfinishedLength(bytes, decoder.encoding));
      this.#held = Uint8Array.from(bytes.subarray(whole));
      text = decoder.decode(bytes.subarray(0, whole));
    } else {
      // Always as a stream: otherwise some versions of Node read windows-1252 as ISO 8859-1.
      this.#held = NO_BYTES;
      text = decoder.decode(bytes, { stream: true }) + (ended ? decoder.decode() : '');
    }

    const invalidAt = this.#options.invalid === 'replace' ? -1 : firstInvalid(text, bytes, decoder.encoding);
    if (invalidAt < 0) return text;
    this.#error = this.#invalidBytes(text, invalidAt, decoder.encoding);
    return text.slice(0, invalidAt);
  }

  #decoderFor(label: string): TextDecoder {
    const { utf8RequiredBy } = this.#options;
    const family = /^utf-(16|32)/i.exec(label)?.[0].toUpperCase();
    if (family === 'UTF-32' || (family && utf8RequiredBy !== undefined)) {
      const objection = utf8RequiredBy === undefined ? 'cannot be read' : `${utf8RequiredBy} does not allow`;
      throw new ParseError({
        code: 'unsupported-encoding',
        message: `this file is in ${family}, which ${objection}`,
        place: { file: this.#recent, start: 0, end: 0 },
        help: 'save it as UTF-8',
      });
    }
    try {
      return new TextDecoder(label, { ignoreBOM: true });
    } catch {
      throw new EarleoError(
        'unknown-encoding',
        `${quote(String(label))} is not a known encoding; some that are: utf-8, utf-16le, windows-1252, shift_jis`,
      );
    }
  }

  #invalidBytes(text: string, index: number, encoding: string): ParseError {
    const { utf8RequiredBy } = this.#options;
    const file = this.#followedBy(text);
    const start = (file.origin?.offset ?? 0) + this.#recent.text.length + index;
    return new ParseError({
      code: 'invalid-encoding',
      message: `the bytes here are not valid ${encoding.toUpperCase()}`,
      place: { file, start, end: start + 1 },
      help:
        utf8RequiredBy === undefined
          ? 'save the file as UTF-8, or name its encoding with --encoding or the `encoding` option (windows-1252, say)'
          : `save the file as UTF-8, which ${utf8RequiredBy} requires`,
    });
  }

  #followedBy(text: string): SourceFile {
    return { ...this.#recent, text: this.#recent.text + text };
  }
}

/** Checks what a caller without types has passed. A view may come from another realm, so `instanceof` won't do. */
function asBytes(input: unknown): Uint8Array {
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (input instanceof ArrayBuffer) return new Uint8Array(input);
  const kind = input === null ? 'null' : input instanceof Promise ? 'a promise' : typeof input;
  throw new EarleoError('bad-argument', `expected a string or a Uint8Array, but got ${kind}`);
}

function concatenate(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}
