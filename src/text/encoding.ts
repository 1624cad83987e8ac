// What the bytes of UTF-8 and UTF-16 look like. Encodings go by the names that TextDecoder gives them.

/** The encoding that the first bytes of a file show. */
export interface Evidence {
  readonly encoding: string;
  /** The length of the byte order mark; 0 if the evidence is only the pattern of zero bytes. */
  readonly markLength: number;
}

const NOT_ZERO = -1;

// In order of trial. Without a mark, UTF-16 is evident only if the text opens with two Latin characters.
const SIGNATURES = [
  { bytes: [0xef, 0xbb, 0xbf], encoding: 'utf-8', markLength: 3 },
  { bytes: [0xff, 0xfe, 0, 0], encoding: 'utf-32le', markLength: 4 },
  { bytes: [0, 0, 0xfe, 0xff], encoding: 'utf-32be', markLength: 4 },
  { bytes: [0xff, 0xfe], encoding: 'utf-16le', markLength: 2 },
  { bytes: [0xfe, 0xff], encoding: 'utf-16be', markLength: 2 },
  { bytes: [NOT_ZERO, 0, NOT_ZERO, 0], encoding: 'utf-16le', markLength: 0 },
  { bytes: [0, NOT_ZERO, 0, NOT_ZERO], encoding: 'utf-16be', markLength: 0 },
];

/** What `head` shows, if anything; `'undecided'` if that depends on bytes that are still to come. */
export function sniff(
  head: Uint8Array,
  ended: boolean,
  marksOnly: boolean,
): Evidence | 'undecided' | undefined {
  for (const signature of SIGNATURES) {
    if (marksOnly && signature.markLength === 0) break;
    const fits = signature.bytes.every(
      (byte, i) => i >= head.length || (byte === NOT_ZERO ? head[i] !== 0 : head[i] === byte),
    );
    if (fits && head.length >= signature.bytes.length) return signature;
    if (fits && !ended) return 'undecided';
  }
  return undefined;
}

/** How many of the last bytes begin a UTF-8 or UTF-16 character without finishing it. */
export function unfinishedLength(bytes: Uint8Array, encoding: string): number {
  if (encoding === 'utf-8') {
    for (let back = 1; back <= Math.min(3, bytes.length); back++) {
      const byte = bytes[bytes.length - back];
      if (byte < 0x80) break;
      if (byte >= 0xc0) return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? back : 0;
    }
    return 0;
  }
  const odd = bytes.length % 2;
  const highByte = bytes[bytes.length - odd - (encoding === 'utf-16le' ? 1 : 2)];
  return odd + (highByte >= 0xd8 && highByte <= 0xdb ? 2 : 0);
}

/**
 * The index of the first U+FFFD in `text` that stands for invalid `bytes`, or -1. The others were written in
 * the file, which only the Unicode encodings allow; for those, `bytes` must be just what `text` came from.
 */
export function firstInvalid(text: string, bytes: Uint8Array, encoding: string): number {
  const written = WRITTEN_REPLACEMENT.get(encoding);
  let byteOffset = 0;
  let counted = 0;
  for (let at = text.indexOf('\ufffd'); at >= 0; at = text.indexOf('\ufffd', at + 1)) {
    if (!written) return at;
    for (; counted < at; counted++)
      byteOffset += encoding === 'utf-8' ? utf8Length(text.charCodeAt(counted)) : 2;
    if (written.some((byte, i) => bytes[byteOffset + i] !== byte)) return at;
  }
  return -1;
}

const WRITTEN_REPLACEMENT = new Map([
  ['utf-8', [0xef, 0xbf, 0xbd]],
  ['utf-16le', [0xfd, 0xff]],
  ['utf-16be', [0xff, 0xfd]],
]);

/** The bytes that a UTF-16 unit takes in UTF-8; a surrogate counts for half of its pair. */
function utf8Length(unit: number): number {
  return unit < 0x80 ? 1 : unit < 0x800 || (unit >= 0xd800 && unit <= 0xdfff) ? 2 : 3;
}
