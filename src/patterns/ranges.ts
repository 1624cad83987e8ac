// The code points of a set, for those who must list them. The lexer itself never does.
import type { CharSet } from './pattern.js';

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
  if (ignoreCase || IMPLICIT_MEMBERS.test(source)) return searchEdges(source, ignoreCase ? 'giu' : 'gu');
  const edges = new Set(Array(0x101).keys());
  for (const [text, hex] of source.matchAll(/\\u\{([\da-f]+)\}|./gisu)) {
    const named = hex ? parseInt(hex, 16) : text.codePointAt(0)!;
    edges.add(named).add(named + 1);
  }
  return [...edges].filter((edge) => edge <= MAX_CODE_POINT).sort((a, b) => a - b);
}

/** Every code point, in two texts, so that no surrogates pair up. */
let allCodePoints: string[] | undefined;

/** Searches all of Unicode for a member and for a non-member in turn: far quicker than a test of each. */
function searchEdges(source: string, flags: string): number[] {
  const searches = [new RegExp(source, flags), new RegExp(`(?!${source})[^]`, flags)];
  const edges: number[] = [];
  for (const text of (allCodePoints ??= [textOf(0, 0xdbff), textOf(0xdc00, MAX_CODE_POINT)])) {
    for (let at: number | undefined = 0, turn = 0; at !== undefined; turn ^= 1) {
      const edge = text.codePointAt(at)!;
      if (edge !== edges.at(-1)) edges.push(edge);
      searches[turn].lastIndex = at;
      at = searches[turn].exec(text)?.index;
    }
  }
  return edges;
}

function textOf(first: number, last: number): string {
  const pieces: string[] = [];
  for (let next = first; next <= last;) {
    const codePoints: number[] = [];
    while (next <= last && codePoints.length < 0x1000) codePoints.push(next++);
    pieces.push(String.fromCodePoint(...codePoints));
  }
  return pieces.join('');
}
