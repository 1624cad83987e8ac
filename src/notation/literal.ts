// SLIF's strings, classes and regexes.
import type { Pattern } from '../patterns/pattern.js';
import type { Place } from '../text/span.js';
import { textPattern } from './characters.js';
import { classPattern } from './class.js';
import type { Bounds } from './limits.js';
import { BadLiteral } from './problems.js';
import { regexPattern } from './regex.js';

const CONTROLS = new Map(Object.entries({ n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', 0: '\0' }));

/** The pattern of a literal, given its whole spelling. Throws `BadLiteral`. */
export function literalPattern(spelling: string, bounds: Bounds, place?: Place): Pattern {
  const opener = spelling[0];
  const close = spelling.lastIndexOf(opener === '[' ? ']' : opener);
  const suffix = spelling.slice(close + 1);
  if (opener === '/') return regexPattern(spelling.slice(1, close), suffix, bounds, place);
  if (opener === '[') return classPattern(spelling.slice(1, close), suffix !== '');
  if (close === 1)
    throw new BadLiteral(
      'a string cannot be empty',
      'write an empty alternative, or put ? after what is optional',
    );
  return textPattern(stringText(spelling.slice(0, close + 1)), suffix !== '');
}

/** The text of `'…'`, which has no escapes, or of `"…"`, which has JavaScript's. Throws `BadLiteral`. */
export function stringText(quoted: string): string {
  const inside = quoted.slice(1, -1);
  return quoted[0] === "'" ? inside : inside.replace(/\\(?:x\w{2}|u\w{4}|u\{\w*\}|0\d|.)/gsu, unescape);
}

function unescape(escape: string): string {
  if (!/^\\([xu1-9]|0\d)/.test(escape)) return CONTROLS.get(escape[1]) ?? escape.slice(1);
  const codePoint = /[xu]/.test(escape[1]) ? Number(`0x${escape.slice(2).replace(/[{}]/g, '')}`) : NaN;
  if (codePoint <= 0x10ffff) return String.fromCodePoint(codePoint);
  throw new BadLiteral(
    `${escape} is not a valid escape`,
    'write \\xHH, \\uHHHH or \\u{H…}, or \\\\ for a backslash',
  );
}
