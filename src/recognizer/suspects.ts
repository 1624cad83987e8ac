// A second look at the text where the lexer gave up: what stands there, and what it may have been meant for.
import { reachable } from '../collections/graph.js';
import type { SymbolId } from '../grammar/table.js';
import type { Acceptable, Candidate } from '../lexer/candidates.js';
import type { Dfa } from '../lexer/dfa.js';
import { patternsOf } from '../lexer/matches.js';
import { Scanner } from '../lexer/scanner.js';
import { partsOfPattern, type Pattern } from '../patterns/pattern.js';
import { codePointStart } from '../text/escape.js';
import { HeldText } from '../text/held-text.js';
import { nearest } from '../text/nearest.js';
import type { Span } from '../text/span.js';
import type { Reader } from './reader.js';
import { literalOf } from './wanted.js';
import type { SetId } from './worklist.js';

/** A string, a comment or the like, which begins at `start` and cannot go on at `end`. */
export interface BrokenLexeme extends Span {
  readonly candidate: Candidate;
  /** How many tokens have been read since its start: an unclosed comment may begin with a good `/`. */
  readonly back: number;
  /** Whether it ran into the end of its line or of the input, rather than into a character that it forbids. */
  readonly unclosed: boolean;
  /** Whether a line feed at `end` would finish it. Then it is the rest of a line, and lacks no closer. */
  readonly endsWithLine: boolean;
}

/** A word that is nearly a keyword which could have stood in its place. */
export interface NearMiss extends Span {
  readonly terminal: SymbolId;
  /** 1 if the word, or its front, has been read as a token; else 0. */
  readonly back: number;
}

export const WORD = /^[\p{L}\p{M}\p{N}_]+/u;
/** How far a look at one lexeme goes where it may be repeated for each of many errors. */
export const LONG_LEXEME = 8192;
const MAX_WORD = 40;
const TOKENS_LOOKED_BACK = 4;
const MAX_OPENER = 16;
/** A shorter name that the grammar has taken is likely just a name, unless it has the keyword's very letters. */
const MIN_MISREAD_WORD = 4;

const freeTextByExpectation = new WeakMap<Acceptable, Candidate[]>();
/** By `Dfa.rows`, which is replaced whenever a row could go stale. */
const rowOfAnyLexeme = new WeakMap<object, number>();

/** Up to `length` characters from `start` on. */
export function textFrom({ text }: Reader, start: number, length: number): string {
  return text.whole().slice(start - text.start, start - text.start + length);
}

/** Races from a row over a text. Gives the longest match, and the index at which the last candidate dropped out. */
export function probe(
  dfa: Dfa,
  row: number,
  source: string,
): { length: number; stop: number; terminals: readonly SymbolId[] } {
  const text = new HeldText('');
  text.append(source);
  const scanner = new Scanner(text, { spend() {} });
  const race = scanner.begin(dfa, row, 0);
  const stop = scanner.run(dfa, race, text.end, row) ? codePointStart(source, race.at - 1) : race.at;
  return { length: race.end, stop, terminals: scanner.result(dfa, race)?.terminals ?? [] };
}

/** The length of the longest lexeme or reserved word, acceptable or not, that a text begins with. */
export function anyLexemeLength(dfa: Dfa, source: string): number {
  let row = rowOfAnyLexeme.get(dfa.rows);
  if (row === undefined) {
    row = dfa.rowFor(dfa.candidates.lexemesAndReserved);
    rowOfAnyLexeme.set(dfa.rows, row);
  }
  return probe(dfa, row, source).length;
}

/** The lexeme of free text that failed here, or a few tokens back. It looks at `reach` characters at most. */
export function findBrokenLexeme(reader: Reader, reach: number): BrokenLexeme | undefined {
  const { chart, dfa, offset } = reader;
  for (let back = 0, set = chart.last, start = offset; start >= reader.text.start; back++) {
    const source = textFrom(reader, start, reach);
    let furthest: BrokenLexeme | undefined;
    for (const candidate of freeTextCandidates(reader, set)) {
      const match = (text: string): ReturnType<typeof probe> => probe(dfa, dfa.rowFor([candidate]), text);
      const { length, stop } = match(source);
      const unclosed = stop === source.length || /[\r\n]/.test(source[stop]);
      const end = start + stop;
      if (length >= stop || end <= (furthest?.end ?? offset) || (back > 0 && !unclosed)) continue;
      // Words that could begin with any letter have no opener, and so nothing to close.
      if (WORD.test(source[0]) && match('q q').stop === 3) continue;
      // A `[` alone has not opened a `[[`: some beginning of the text must lead into the free part.
      for (let opener = 1; opener <= Math.min(stop, MAX_OPENER); opener++) {
        if (match(`${source.slice(0, opener)}q`).stop <= opener) continue;
        const endsWithLine = match(`${source.slice(0, stop)}\n`).length > stop;
        furthest = { candidate, start, end, back, unclosed, endsWithLine };
        break;
      }
    }
    if (furthest || back === TOKENS_LOOKED_BACK || set === chart.floor) return furthest;
    set = chart.before(set);
    start = chart.startAfter(set);
  }
  return undefined;
}

/** The misspelt keyword at the error, or just before it. */
export function findNearMiss(reader: Reader): NearMiss | undefined {
  const { chart, offset, automaton, text } = reader;
  const missAt = (set: SetId, start: number, back: number): NearMiss | undefined => {
    const word = WORD.exec(textFrom(reader, start, MAX_WORD))?.[0];
    if (!word) return undefined;
    const { terminals } = chart.expectationOf(set);
    const literals = terminals.map((terminal) => literalOf(automaton.table, terminal) ?? '');
    const keywords = literals.filter((literal) => literal.length > 1 && WORD.test(literal));
    const isKeyword = (_: unknown, terminal: SymbolId): boolean =>
      literalOf(automaton.table, terminal) === word;
    const keyword = nearest(word, keywords);
    if (keyword === undefined || automaton.table.lexemes.some(isKeyword)) return undefined;
    const letters = (name: string): string => [...name].sort().join();
    const isShortName = start + word.length <= offset && word.length < MIN_MISREAD_WORD;
    if (isShortName && letters(word) !== letters(keyword)) return undefined;
    return { start, end: start + word.length, terminal: terminals[literals.indexOf(keyword)], back };
  };
  const here = missAt(chart.last, offset, 0);
  if (here || chart.last === chart.floor) return here;
  const previous = chart.before(chart.last);
  const start = chart.startAfter(previous);
  return start < text.start ? undefined : missAt(previous, start, 1);
}

/** The acceptable lexemes and discards in which both a letter and a space can stand for one character. */
function freeTextCandidates({ dfa, chart }: Reader, set: SetId): Candidate[] {
  const expectation = chart.expectationOf(set);
  let candidates = freeTextByExpectation.get(expectation);
  if (candidates) return candidates;
  const isFree = (part: Pattern): boolean =>
    part.kind === 'set' && [0x20, 0x71].every((codePoint) => dfa.alphabet.testOf(part).has(codePoint));
  candidates = dfa.candidates
    .at(expectation)
    .filter(
      ({ match, role }) =>
        role !== 'unexpected' && [...reachable(patternsOf(match), matchedParts)].some(isFree),
    );
  freeTextByExpectation.set(expectation, candidates);
  return candidates;
}

/** What is subtracted is no part of a match. */
function matchedParts(pattern: Pattern): readonly Pattern[] {
  return pattern.kind === 'except' ? [pattern.item] : partsOfPattern(pattern);
}
