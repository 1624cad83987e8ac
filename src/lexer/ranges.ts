// The code points of a set, for those who must list them. The lexer itself never does.
import type { CharSet } from '../grammar/pattern.js';

/** The first and the last code point of a run. */
export type Range = [first: number, last: number];

export const MAX_CODE_POINT = 0x10ffff;

/** What a regex can match beyond Latin-1 without naming it. */
const IMPLICIT_MEMBERS = /\\[pPsS]|\\u[^{]|^\.$/;

/** The members of a set, ascending, as the longest runs. */
export function rangesOf(set: CharSet): Range[] {
  const regex = new RegExp(`^(?:${set.source})$`, set.ignoreCase ? 'iu' : 'u');
  const edges = possibleEdges(set);
  const ranges: Range[] = [];
  for (let i = 0; i < edges.length; i++) {
    if (regex.test(String.fromCodePoint(edges[i])))
      addRange(ranges, edges[i], (edges[i + 1] ?? MAX_CODE_POINT + 1) - 1);
  }
  return ranges;
}

/** Adds a run that lies above all the others. */
export function addRange(ranges: Range[], first: number, last: number): void {
  const previous = ranges.at(-1);
  if (previous?.[1] === first - 1) previous[1] = last;
  else ranges.push([first, last]);
}

/** Ascending code points, between two of which membership cannot change. */
function possibleEdges({ source, ignoreCase }: CharSet): number[] {
  const upTo = (last: number): number[] => Array.from({ length: last + 1 }, (_, codePoint) => codePoint);
  if (ignoreCase || IMPLICIT_MEMBERS.test(source)) return upTo(MAX_CODE_POINT);
  const edges = new Set(upTo(0x100));
  for (const [text, hex] of source.matchAll(/\\u\{([\da-f]+)\}|./gisu)) {
    const named = hex ? parseInt(hex, 16) : text.codePointAt(0)!;
    edges.add(named).add(named + 1);
  }
  return [...edges].filter((edge) => edge <= MAX_CODE_POINT).sort((a, b) => a - b);
}
