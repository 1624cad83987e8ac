import { reachable } from '../collections/graph.js';
import { partsOfPattern, type CharSet, type Pattern } from './pattern.js';

export interface CharTest {
  readonly id: number;
  has(codePoint: number): boolean;
}

/** The class of a UTF-16 unit that has not been classified, and of every surrogate. */
const UNCLASSIFIED = 0;

/**
 * Sorts code points into classes that no pattern tells apart, each when the input first shows it.
 * Sets are tested by the platform's own regular expressions, so no Unicode table is shipped or enumerated.
 */
export class Alphabet {
  /** The class of each UTF-16 unit, where it is known. */
  readonly classOfUnit = new Uint16Array(0x10000);
  /** One code point of each class. */
  readonly members: number[] = [-1];
  private readonly literals = new Map<string, CharTest>();
  private readonly sets = new Map<string, CharTest>();
  private readonly classBySignature = new Map<string, number>();
  /** Surrogates and astral code points, in pages of 256. */
  private readonly pages: (Uint16Array | undefined)[] = [];

  constructor(patterns: readonly Pattern[]) {
    for (const part of reachable(patterns, partsOfPattern)) {
      if (part.kind === 'set') this.testOf(part);
      if (part.kind === 'text') for (const char of part.text) this.testOf(char);
    }
  }

  /** About how many classes ordinary text will show. */
  get likelyClasses(): number {
    return Math.min(this.literals.size, 100) + this.sets.size + 4;
  }

  /** The test for a set, or for a single character. */
  testOf(set: CharSet | string): CharTest {
    const isLiteral = typeof set === 'string';
    const tests = isLiteral ? this.literals : this.sets;
    const key = isLiteral ? set : `${set.source}/${set.ignoreCase}`;
    let test = tests.get(key);
    if (!test) {
      const id = this.literals.size + this.sets.size;
      tests.set(key, (test = { id, has: isLiteral ? isChar(set) : isIn(set) }));
    }
    return test;
  }

  classOf(codePoint: number): number {
    const isUnit = codePoint < 0xd800 || (codePoint > 0xdfff && codePoint <= 0xffff);
    const classes = isUnit ? this.classOfUnit : (this.pages[codePoint >> 8] ??= new Uint16Array(256));
    const index = isUnit ? codePoint : codePoint & 0xff;
    if (classes[index] === UNCLASSIFIED) classes[index] = this.classify(codePoint);
    return classes[index];
  }

  private classify(codePoint: number): number {
    const char = String.fromCodePoint(codePoint);
    let signature = this.literals.has(char) ? char : '';
    if (signature === '') for (const set of this.sets.values()) signature += set.has(codePoint) ? 'in' : 'no';
    let found = this.classBySignature.get(signature);
    if (found === undefined) this.classBySignature.set(signature, (found = this.members.push(codePoint) - 1));
    return found;
  }
}

function isChar(char: string): CharTest['has'] {
  const only = char.codePointAt(0);
  return (codePoint) => codePoint === only;
}

function isIn({ source, ignoreCase }: CharSet): CharTest['has'] {
  let regex: RegExp | undefined;
  return (codePoint) =>
    (regex ??= new RegExp(`^(?:${source})$`, ignoreCase ? 'iu' : 'u')).test(String.fromCodePoint(codePoint));
}
