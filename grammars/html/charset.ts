import { decode, EarleoError } from 'earleo';
import type { DecodeOptions } from 'earleo';
import { tokenize } from './tokens.js';

/** A page must declare its encoding within this many bytes. */
const PRESCAN_LENGTH = 1024;

/** The text of a page. Bytes that are not UTF-8 are read in the encoding that the page declares, if it does. */
export function decodePage(input: string | Uint8Array, options: DecodeOptions): string {
  try {
    return decode(input, options);
  } catch (error) {
    const isGuess =
      options.encoding === undefined && error instanceof EarleoError && error.code === 'invalid-encoding';
    const encoding = isGuess && input instanceof Uint8Array ? declaredEncoding(input) : undefined;
    if (encoding === undefined) throw error;
    return decode(input, { ...options, encoding });
  }
}

/** From `<meta charset=…>`, or from `<meta content="text/html; charset=…">`. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  for (const token of tokenize(String.fromCharCode(...bytes.subarray(0, PRESCAN_LENGTH)))) {
    if (token.type !== 'start' || token.name !== 'meta') continue;
    for (const [name, value] of token.attributes) {
      // A page that can be read as ASCII this far is not in UTF-16, whatever it says.
      const label = /charset\s*=\s*["']?(?!utf)([\w.:-]+)/i.exec(`${name}=${value}`)?.[1];
      if (label !== undefined && isKnown(label)) return label;
    }
  }
  return undefined;
}

function isKnown(label: string): boolean {
  try {
    return Boolean(new TextDecoder(label));
  } catch {
    return false;
  }
}
