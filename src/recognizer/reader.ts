import type { SymbolId } from '../grammar/table.js';
import { Column, Outcome, Transition } from '../lexer/dfa.js';
import type { Dfa } from '../lexer/dfa.js';
import { Scanner } from '../lexer/scanner.js';
import type { Lexed, Race } from '../lexer/scanner.js';
import { MISSING } from '../lexer/tokens.js';
import { HeldText } from '../text/held-text.js';
import type { Automaton } from './automaton.js';
import { Budget } from './budget.js';
import type { Limits, Spender } from './budget.js';
import { copyOrigins, findStep, seal } from './cached-step.js';
import { Chart } from './chart.js';
import type { Expectation } from './expectations.js';
import { overBudgetError } from './limit-errors.js';
import { Cell, Step } from './step-cache.js';

/** Why `Reader.advance` came back. */
export const enum Stop {
  /** The text is used up, or its rest is a lexeme that more text could change. */
  OutOfText,
  /** The last step has one of the flags asked for. */
  Flagged,
  /** `Reader.lexed` has a pause or a discard event, and has not been taken. */
  Notable,
  /** Nothing acceptable stands at `Reader.offset`. */
  Rejected,
}

const enum Plain {
  /** The budget is looked at after about this many characters. */
  Batch = 4096,
}

/** What the hot loop has left to do, if it is not a token to read. */
const enum Unread {
  Nothing = -1,
  Race = -2,
}

/** Moves text through the lexer into the chart. It knows nothing of handlers: it stops, and says why. */
export class Reader implements Spender {
  readonly text: HeldText;
  readonly budget: Budget;
  readonly chart: Chart;
  dfa: Dfa;
  /** Where the lexer stands. */
  offset = 0;
  /** Whether all the text is here. */
  ended = false;
  lexed: Lexed | null = null;
  /** The race for the lexeme at `offset`, if it has begun. */
  race: Race | null = null;
  /** The values of supplied tokens; for tied ones, an array in the order of their terminals. */
  supplied: unknown[] | null = null;
  /** Where each stretch that recovery skipped ends, by its start. */
  skipped: Map<number, number> | null = null;
  private furthest = 0;
  private suppliedFromOutside = 0;
  private lazyScanner: Scanner | null = null;
  /** The DFA's row in a race just begun, else 0. */
  private raceRow = 0;
  /** Whether the race began in mid-lexeme, and so may have missed a short match. */
  private raceIsPartial = false;

  constructor(
    readonly automaton: Automaton,
    fileName: string,
    limits: Limits | undefined,
  ) {
    const { steps, dfa } = automaton.recall();
    this.text = new HeldText(fileName);
    this.budget = new Budget(limits, this);
    this.chart = new Chart(steps, this.budget);
    this.dfa = dfa;
  }

  get scanner(): Scanner {
    return (this.lazyScanner ??= new Scanner(this.text, this.budget));
  }

  get progress(): number {
    this.furthest = Math.max(this.furthest, this.race?.at ?? this.offset);
    return this.furthest + this.suppliedFromOutside;
  }

  /** Whether what has been read is a whole parse. */
  get accepted(): boolean {
    return this.chart.expectationOf(this.chart.last).mayEnd;
  }

  /** What the lexer may read where it stands. */
  get expectation(): Expectation {
    const { chart } = this;
    const expectation = chart.expectationOf(chart.last);
    return expectation.afterGap && this.offset > chart.endOf(chart.last) ? expectation.afterGap : expectation;
  }

  overBudget(limit: 'work' | 'milliseconds', allowed: number): never {
    this.automaton.trim();
    throw overBudgetError(this.chart, this.text.place(this.offset), limit, allowed);
  }

  /** Reads on until there is something to tell. With `asIfEnded`, a lexeme at the end of the text is final. */
  advance(stopFlags: number, asIfEnded: boolean): Stop {
    const { chart, text } = this;
    chart.textEnd = text.end - chart.base;
    for (;;) {
      if (this.race === null) {
        if (this.offset === text.end) return Stop.OutOfText;
        if (this.lazyScanner !== null && this.offset < this.lazyScanner.deadEndsUntil) this.beginRace();
        else if (this.readPlain(stopFlags, asIfEnded)) return Stop.Flagged;
        continue;
      }
      const { scanner, race, dfa } = this;
      const row = this.raceRow;
      this.raceRow = 0;
      const over = scanner.run(dfa, race, text.end, row === 0 ? undefined : row);
      if (!over && !asIfEnded) return Stop.OutOfText;
      const lexed = scanner.result(dfa, race);
      if (lexed === null && this.raceIsPartial) {
        this.beginRace();
        continue;
      }
      if (over || this.ended) scanner.noteDeadEnds(race);
      this.race = null;
      if (lexed === null || lexed.terminals.length + lexed.discards.length === 0) return Stop.Rejected;
      if (this.isNotable(lexed)) {
        this.lexed = lexed;
        return Stop.Notable;
      }
      if ((this.take(lexed) & stopFlags) !== 0) return Stop.Flagged;
    }
  }

  /** Reads or skips what the lexer found. Returns the flags of the step, if there is one. */
  take({ start, end, terminals }: Lexed): number {
    this.offset = end;
    return terminals.length === 0 ? 0 : this.step(this.chart.cache.tokens.of(terminals, false), start);
  }

  /** Reads acceptable terminals, distinct and ascending, that cover `length` characters. Returns the step's flags. */
  supply(terminals: readonly SymbolId[], value: unknown, length: number, fromOutside: boolean): number {
    const { chart, offset } = this;
    const previous = chart.last;
    if (fromOutside) this.suppliedFromOutside++;
    this.moveTo(offset + length);
    if (value === MISSING) return this.step(chart.cache.tokens.ofMissing(terminals[0]), offset);
    const flags = this.step(chart.cache.tokens.of(terminals, true), offset);
    chart.words[previous + Cell.NextValue] =
      value === undefined ? -1 : (this.supplied ??= []).push(value) - 1;
    return flags;
  }

  moveTo(offset: number): void {
    this.offset = offset;
    this.race = null;
  }

  /** Call when text has been taken back. */
  forgetDeadEnds(): void {
    this.lazyScanner = null;
  }

  /** The race that `advance` left unfinished, run again from its start if it may have missed the best match. */
  soundRace(): Race | null {
    if (this.race && this.raceIsPartial && this.race.end === this.offset) {
      this.beginRace();
      this.raceRow = 0;
      this.scanner.run(this.dfa, this.race, this.text.end);
    }
    return this.race;
  }

  /** Puts back an unfinished race. The text that it has looked at must be the same. */
  resume(race: Race | null, isPartial: boolean): void {
    this.race = race;
    this.raceIsPartial = isPartial;
  }

  private step(token: number, start: number): number {
    const { chart } = this;
    const step = chart.read(token, start - chart.base, this.offset - chart.base);
    this.budget.spend(1);
    return chart.cache.nodes.words[step + Step.Flags];
  }

  private isNotable({ terminals, discards }: Lexed): boolean {
    const { lexemes } = this.automaton.table;
    return terminals.some((terminal) => lexemes[terminal].pause) || discards.some(({ event }) => event);
  }

  private beginRace(row: number = 0, at: number = this.offset): void {
    const { dfa } = this;
    this.raceRow = at > this.offset ? row : dfa.startRow(this.expectation);
    this.raceIsPartial = at > this.offset;
    this.race = this.scanner.begin(dfa, this.raceRow, this.offset, at);
  }

  /**
   * The hot loop. It reads lexemes that lie in one chunk, follow known transitions, end where the DFA dies and
   * take a cached step. It calls nothing, so its state stays in registers; at anything else it stops, and
   * deals with that one lexeme the slow way. Returns whether it stopped at a flagged step.
   */
  private readPlain(stopFlags: number, asIfEnded: boolean): boolean {
    const { chart, dfa } = this;
    const { text, start: chunkStart } = this.text.chunkAt(this.offset);
    const length = text.length | 0;
    const isLast = asIfEnded && chunkStart + length === this.text.end;
    const toChart = (chunkStart - chart.base) | 0;
    let startRow = dfa.startRow(this.expectation) | 0;
    const { rows, starts } = dfa;
    const { classOfUnit } = dfa.alphabet;
    const { words, cache } = chart;
    const { registers } = cache;
    const nodes = cache.nodes.words;
    const edges = cache.edges.entries;
    const room = (words.length - Cell.NextValue) | 0;
    let last = chart.last | 0;
    let start = (this.offset - chunkStart) | 0;
    const stop = Math.min(length, start + Plain.Batch) | 0;
    let count = 0;
    let flags = 0;
    let row = 0;
    let at = 0;
    let unread: number = Unread.Nothing;

    while (start < stop) {
      let next: number = Transition.Unknown;
      for (row = startRow, at = start; at < length; at++, row = next) {
        // Not `text.charCodeAt`: once that has met several kinds of string, each call is a slow look-up.
        next = rows[(row + classOfUnit[String.prototype.charCodeAt.call(text, at)]) | 0];
        if (next <= 0) break;
      }
      const outcome = rows[(row + Column.Outcome) | 0];
      if (
        (next !== Transition.Dead && (at < length || !isLast)) ||
        outcome === Outcome.Other ||
        at === start
      ) {
        unread = Unread.Race;
        break;
      }
      if (outcome === Outcome.Skip) {
        start = at;
        continue;
      }
      const step = findStep(words, nodes, edges, registers, last, outcome);
      const set = (last + nodes[(step + Step.SetSize) | 0]) | 0;
      if (step === 0 || set >= room) {
        unread = outcome;
        break;
      }
      copyOrigins(words, nodes, registers, step, set);
      seal(words, last, set, step, (toChart + start) | 0, (toChart + at) | 0);
      last = set;
      start = at;
      count = (count + 1) | 0;
      flags = nodes[(step + Step.Flags) | 0] & stopFlags;
      const expectation = nodes[(step + Step.Expectation) | 0];
      if (flags !== 0 || expectation >= starts.length || (startRow = starts[expectation]) === 0) break;
    }

    chart.last = last;
    chart.location += count;
    this.offset = chunkStart + start;
    this.budget.spend(count);
    if (unread === Unread.Race) this.beginRace(row, chunkStart + at);
    else if (unread !== Unread.Nothing) {
      this.offset = chunkStart + at;
      flags = this.step(unread, chunkStart + start) & stopFlags;
    }
    return flags !== 0;
  }
}
