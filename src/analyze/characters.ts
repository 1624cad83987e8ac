// The classes of characters that a grammar's lexer tells apart, with members to write texts in.
import { append, reachable } from '../collections/graph.js';
import type { Match } from '../grammar/table.js';
import { patternsOf } from '../lexer/matches.js';
import type { Alphabet } from '../patterns/alphabet.js';
import { partsOfPattern } from '../patterns/pattern.js';
import { MAX_CODE_POINT, rangesOf } from '../patterns/ranges.js';

/** All of printable ASCII, in the order that makes the plainest examples. */
const PLAIN = `abcdefghijklmnopqrstuvwxyz1234567890ABCDEFGHIJKLMNOPQRSTUVWXYZ _.,:;+-*/=<>()[]{}!?#$%&@^|~'"\`\\`;
const VISIBLE = /[\p{L}\p{N}\p{P}\p{S}]/u;
const LINE_FEED = 0x0a;
/** Enough for variety in random texts. */
const MAX_RARE_MEMBERS = 8;

export interface CharClass {
  /** Some of its code points, the plainest first. */
  readonly members: readonly number[];
  /** How often a random text should use it. */
  readonly weight: number;
}

/** Every class, the plainest first. No class is missed, since membership changes only at the edge of a range. */
export function characterClasses(alphabet: Alphabet, matches: readonly Match[]): CharClass[] {
  const plain = new Map<number, number[]>();
  for (const char of PLAIN) append(plain, alphabet.classOf(char.charCodeAt(0)), char.charCodeAt(0));
  const rare = new Map<number, number[]>();
  for (const edge of edgesOf(matches)) {
    const id = alphabet.classOf(edge);
    if (!plain.has(id)) append(rare, id, edge);
  }
  const visible: CharClass[] = [];
  const invisible: CharClass[] = [];
  for (const members of rare.values()) {
    const shown = members.filter((member) => VISIBLE.test(String.fromCodePoint(member)));
    if (shown.length > 0) visible.push({ members: shown.slice(0, MAX_RARE_MEMBERS), weight: 0.5 });
    else
      invisible.push({
        members: [members.find((member) => member === LINE_FEED) ?? members[0]],
        weight: 0.01,
      });
  }
  return [
    ...[...plain.values()].map((members) => ({ members, weight: members.length })),
    ...visible,
    ...invisible,
  ];
}

/** Ascending: the first code point of each range that a match names, and the first after it. */
function edgesOf(matches: readonly Match[]): number[] {
  const edges = new Set([0, LINE_FEED]);
  const seenSets = new Set<string>();
  for (const match of reachable(matches.flatMap(patternsOf), partsOfPattern)) {
    if (match.kind === 'text') {
      for (const char of match.text) edges.add(char.codePointAt(0)!).add(char.codePointAt(0)! + 1);
    } else if (match.kind === 'set' && !seenSets.has(`${match.ignoreCase} ${match.source}`)) {
      seenSets.add(`${match.ignoreCase} ${match.source}`);
      for (const [first, last] of rangesOf(match)) edges.add(first).add(last + 1);
    }
  }
  return [...edges].filter((edge) => edge <= MAX_CODE_POINT).sort((a, b) => a - b);
}
