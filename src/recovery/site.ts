import type { SymbolId } from '../grammar/table.js';
import type { Lexed } from '../lexer/scanner.js';
import { MISSING } from '../lexer/tokens.js';
import type { Token } from '../lexer/tokens.js';
import { Stop } from '../recognizer/reader.js';
import type { Reader } from '../recognizer/reader.js';
import { Step } from '../recognizer/step-cache.js';
import { anyLexemeLength, LONG_LEXEME, probe, textFrom, WORD } from '../recognizer/suspects.js';
import { kernelOf } from '../recognizer/wanted.js';
import type { SetId } from '../recognizer/worklist.js';
import type { Span } from '../text/span.js';

/** Take back `back` tokens, skip the text from `start` to `end`, and supply `missing` there. */
export interface Edit extends Span {
  readonly back: number;
  readonly missing: readonly SymbolId[];
}

/** How far the parse comes after an edit. */
export interface Outcome {
  /** The tokens read from the error on. */
  readonly read: number;
  readonly offset: number;
  readonly accepted: boolean;
}

/** A mistake often shows a few tokens late: without its `{`, an object's first key is a good value. */
const MAX_BACK = 12;
/** An edit that lets this many tokens be read has mended the place. Only what lies far ahead can fault it. */
export const HORIZON = 10;
/** Past the horizon, the trials of one error may read this many times what the furthest has read, and some more. */
const REREADINGS = 5;
const SPARE_TOKENS = 3000;

/** The surroundings of an error, in which edits are tried out. No handler hears of a trial. */
export class Site {
  readonly offset: number;
  /** How many tokens may be taken back. */
  readonly behind: number;
  /** The edit that the chart holds, and the set after its last token. */
  standing: { readonly edit: Edit; readonly set: SetId } | null = null;
  /** By `back`: the set there, and the token that was read after it. */
  private readonly steps: { set: SetId; token: Token; start: number; end: number }[];
  /** The tokens from the error on, as far as they have been asked for. */
  private readonly ahead: Span[] = [];
  private readonly location: number;
  /** Trials have overwritten the sets after `steps[spoilt].set`. */
  private spoilt = 0;
  private mostRead = 0;
  private totalRead = 0;
  /** What the lexer finds, by expectation and offset: trials ask the same again and again. */
  private readonly lexed = new Map<number, Lexed | null>();
  private readonly followed = new Set<string>();

  /**
   * `floor` is where the last repair ended. It is null if there are handlers: what they have heard cannot be
   * taken back, and without them a trial cannot go far.
   */
  constructor(
    readonly reader: Reader,
    private readonly floor: { readonly set: SetId; readonly offset: number } | null,
  ) {
    const { chart, offset } = reader;
    this.offset = offset;
    this.location = chart.location;
    this.steps = [{ set: chart.last, token: 0, start: offset, end: offset }];
    for (
      let set = chart.last;
      floor && set > floor.set && this.steps.length <= MAX_BACK;
      set = chart.before(set)
    ) {
      const before = chart.before(set);
      const token = chart.stepField(set, Step.Token);
      this.steps.push({ set: before, token, start: chart.startAfter(before), end: chart.endOf(set) });
    }
    this.behind = this.steps.length - 1;
  }

  /** A token by its distance from the error: 0 is the one that was refused. Undefined past the end. */
  token(index: number): Span | undefined {
    if (index < 0) return this.steps[-index];
    const { ahead, reader } = this;
    const { dfa, chart } = reader;
    const expectation = chart.expectationOf(this.steps[this.spoilt].set);
    const discarded = (source: string): number => probe(dfa, dfa.discardRow(expectation), source).length;
    // Without discards the grammar works by characters, and a word is no unit.
    const junk = reader.automaton.table.discards.length > 0 ? WORD : /^/;
    while (ahead.length <= index) {
      let start = ahead.at(-1)?.end ?? this.offset;
      for (let length = ahead.length; length > 0; start += length)
        length = discarded(textFrom(reader, start, LONG_LEXEME));
      if (start === reader.text.end) return undefined;
      let end = start;
      // A run of characters that the grammar knows nothing of is one token.
      for (let rest; (rest = textFrom(reader, end, LONG_LEXEME)) !== '';) {
        const length = anyLexemeLength(dfa, rest);
        if (end > start && (length > 0 || discarded(rest) > 0)) break;
        end += Math.max(length, junk.exec(rest)?.[0].length ?? 0) || [...rest.slice(0, 2)][0].length;
        if (length > 0) break;
      }
      ahead.push({ start, end });
    }
    return ahead[index];
  }

  /** Whether an edit that takes back `back` tokens follows the last repair, with no token between them. */
  adjoinsLastRepair(back: number): boolean {
    return this.steps[back].set === this.floor?.set;
  }

  /** Where a token that is missing `back` tokens before the error belongs: right after the one before it. */
  gap(back: number): number {
    const { floor, steps, reader } = this;
    if (!floor) return this.offset;
    return steps[back + 1]?.end ?? Math.max(floor.offset, reader.chart.endOf(steps[back].set));
  }

  /** Puts the chart as it was `back` tokens before the error. */
  rewind(back: number): void {
    const { chart } = this.reader;
    const intact = Math.max(back, this.spoilt);
    chart.truncate(this.steps[intact].set, this.location - intact);
    for (let at = intact; at > back; at--) {
      const { token, start, end } = this.steps[at];
      chart.read(token, start - chart.base, end - chart.base);
    }
    this.spoilt = back;
    this.standing = null;
  }

  make(edit: Edit): void {
    const { reader } = this;
    this.rewind(edit.back);
    reader.moveTo(edit.end);
    for (const terminal of edit.missing) reader.supply([terminal], MISSING, 0, false);
    this.standing = { edit, set: reader.chart.last };
  }

  /** Reads on after `make`. Null if that gets nowhere, or to where an earlier trial has been. */
  follow(maxRead = Infinity): Outcome | null {
    const { reader, offset, followed } = this;
    const { chart, text } = reader;
    let read = 0;
    while (read < Math.min(HORIZON, maxRead) && reader.offset < text.end) {
      const { location } = chart;
      if (!this.readLexeme()) break;
      if (chart.location > location && reader.offset > offset) read++;
    }
    if (read === HORIZON && this.floor) {
      const { size } = followed;
      const isSpent = this.totalRead > REREADINGS * this.mostRead + SPARE_TOKENS;
      if (isSpent || followed.add(this.fingerprint()).size === size) return null;
      read -= chart.location;
      while (reader.advance(0, true) === Stop.Notable) reader.take(reader.lexed!);
      read += chart.location;
      this.totalRead += read;
      this.mostRead = Math.max(this.mostRead, read);
    }
    const isAtEnd = reader.offset === text.end;
    const accepted = isAtEnd && reader.accepted;
    return read > 0 || accepted || (isAtEnd && offset < text.end)
      ? { read, offset: reader.offset, accepted }
      : null;
  }

  private readLexeme(): boolean {
    const { reader, lexed } = this;
    const { dfa, scanner, expectation, offset, text } = reader;
    const key = expectation.id * (text.end + 1) + offset;
    let next = lexed.get(key);
    if (next === undefined) {
      const row = dfa.startRow(expectation);
      const race = scanner.begin(dfa, row, offset);
      scanner.run(dfa, race, text.end, row);
      scanner.noteDeadEnds(race);
      lexed.set(key, (next = scanner.result(dfa, race)));
    }
    if (!next || next.terminals.length + next.discards.length === 0) return false;
    reader.take(next);
    return true;
  }

  /** The rules that are open, back to where all trials agree. Trials with equal prints will fare alike. */
  private fingerprint(): string {
    const { chart, offset } = this.reader;
    let print = `${offset}`;
    let set = chart.last;
    while (set > this.steps[this.behind].set) {
      print += ` ${chart.coreOf(set)}`;
      set = kernelOf(chart, set).reduce((latest, { origin }) => Math.max(latest, origin), 0);
    }
    return `${print} ${set}`;
  }
}
