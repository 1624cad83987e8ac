// One lazy DFA for all lexemes, with a start state for each set of acceptable ones.
import { grown } from '../collections/int-list.js';
import type { RuleTable } from '../grammar/table.js';
import { Alphabet } from '../patterns/alphabet.js';
import { EMPTY, NOTHING, Terms } from '../patterns/terms.js';
import type { Term } from '../patterns/terms.js';
import { Candidates } from './candidates.js';
import type { Acceptable, Candidate, Verdict } from './candidates.js';
import { patternsOf } from './matches.js';
import type { Tokens } from './tokens.js';

/** A state's row in `Dfa.rows`: these columns, then one transition for each character class. */
export const enum Column {
  /** The state's index in `Dfa.states`. */
  State = -2,
  /** A token, or an `Outcome`: what to do if the longest match ends in this state. */
  Outcome = -1,
  Before = 2,
}

/** A transition is one of these, or a row. Class 0 (unclassified) is `Unknown`, unless the state is final. */
export const enum Transition {
  Unknown = 0,
  Dead = -1,
}

export const enum Outcome {
  /** Silently discard the text. */
  Skip = -1,
  /** Anything less simple: no match, a rejection or an event. The scanner knows what to do. */
  Other = -2,
}

/** Recognizes a recursive lexeme, one code point at a time. */
export interface RecursiveRun {
  /** Whether the lexeme goes on with this code point. If not, nothing has changed. */
  feed(codePoint: number): boolean;
  readonly matches: boolean;
  readonly canGoOn: boolean;
  /** What the last `feed` cost. */
  readonly work: number;
  release(): void;
}

/** The engine itself, handed down from above. */
export type RecursiveMatcher = (table: RuleTable) => RecursiveRun;

export interface State {
  /** The regular candidates still in the race, and in parallel what each has left to match. */
  readonly candidates: readonly Candidate[];
  readonly terms: readonly Term[];
  /** Only in a start state. A character that may open one of them has no stored transition. */
  readonly recursive: readonly Candidate[];
  readonly matching: readonly Candidate[];
  /** Null if nothing matches here. */
  readonly verdict: Verdict | null;
  /** No longer match is possible, so there is no need to see the next character. */
  readonly final: boolean;
}

const WORDS_PER_STATE = 100;
const NONE: readonly Candidate[] = [];

/**
 * When it outgrows its cap it forgets everything and starts again, so a row is good only until the next
 * call of `follow`. A `State` stays good for ever.
 */
export class Dfa {
  readonly alphabet: Alphabet;
  readonly candidates: Candidates;
  rows!: Int32Array;
  /** The start row by `Acceptable.id`, or 0. */
  starts!: Int32Array;
  /** What the last `follow` cost, beyond a look-up. */
  work = 0;
  private discardStarts!: Map<number, number>;
  private states!: State[];
  private rowByKey!: Map<string, number>;
  private terms!: Terms;
  private rowWidth: number;
  private stateWords = 0;

  constructor(
    private readonly table: RuleTable,
    private readonly tokens: Tokens,
    readonly matchRecursive: RecursiveMatcher,
    private readonly cap: number,
  ) {
    this.alphabet = new Alphabet(
      [...table.lexemes, ...table.discards].flatMap(({ match }) => (match ? patternsOf(match) : [])),
    );
    this.candidates = new Candidates(table);
    this.rowWidth = Column.Before + this.alphabet.likelyClasses;
    this.forget();
  }

  /** An estimate of its memory, in 32-bit words. */
  get size(): number {
    return this.stateWords + this.terms.size;
  }

  stateAt(row: number): State {
    return this.states[this.rows[row + Column.State]];
  }

  startRow(acceptable: Acceptable): number {
    const { id } = acceptable;
    if (id < this.starts.length && this.starts[id] !== 0) return this.starts[id];
    const row = this.rowFor(this.candidates.at(acceptable));
    if (id >= this.starts.length) this.starts = grown(this.starts, id + 1);
    return (this.starts[id] = row);
  }

  /** The start row of a race between the discards alone. */
  discardRow(acceptable: Acceptable): number {
    let row = this.discardStarts.get(acceptable.id);
    if (row === undefined) {
      row = this.rowFor(this.candidates.at(acceptable).filter(({ role }) => role === 'discard'));
      this.discardStarts.set(acceptable.id, row);
    }
    return row;
  }

  /** The start row of a race between any candidates. */
  rowFor(all: readonly Candidate[]): number {
    const regular: Candidate[] = [];
    const terms: Term[] = [];
    const recursive: Candidate[] = [];
    for (const candidate of all) {
      if (candidate.match.kind === 'recursive') recursive.push(candidate);
      else {
        regular.push(candidate);
        terms.push(this.terms.of(candidate.match));
      }
    }
    return this.intern(regular, terms, recursive);
  }

  rowOf({ candidates, terms, recursive }: State): number {
    return this.intern(candidates, terms, recursive);
  }

  /**
   * The row after a code point, or `Transition.Dead`. Only this classifies code points, and it widens the
   * rows at once: so any class in `alphabet.classOfUnit` has a column, and readers need not check.
   */
  follow(row: number, codePoint: number): number {
    const charClass = this.alphabet.classOf(codePoint);
    this.work = 0;
    const fits = Column.Before + charClass < this.rowWidth;
    if (fits && this.rows[row + charClass] !== Transition.Unknown) return this.rows[row + charClass];

    const state = this.stateAt(row);
    if (!fits || this.size > this.cap) {
      if (!fits) this.rowWidth = Column.Before + 2 * charClass;
      this.forget();
      row = this.rowOf(state);
    }
    const member = this.alphabet.members[charClass];
    this.terms.work = state.terms.length;
    const candidates: Candidate[] = [];
    const terms: Term[] = [];
    for (let i = 0; i < state.terms.length; i++) {
      const rest = this.terms.derive(state.terms[i], member);
      if (rest === NOTHING) continue;
      candidates.push(state.candidates[i]);
      terms.push(rest);
    }
    this.work = this.terms.work;
    const next = terms.length === 0 ? Transition.Dead : this.intern(candidates, terms, NONE);
    if (!state.recursive.some((candidate) => this.opens(candidate, member)))
      this.rows[row + charClass] = next;
    return next;
  }

  /** Starts matching a recursive candidate. */
  begin({ match }: Candidate): RecursiveRun {
    return this.matchRecursive((match as { table: RuleTable }).table);
  }

  private opens(candidate: Candidate, codePoint: number): boolean {
    const run = this.begin(candidate);
    const opens = run.feed(codePoint);
    run.release();
    return opens;
  }

  private forget(): void {
    this.rows = new Int32Array(16 * this.rowWidth);
    this.starts = new Int32Array(16);
    this.discardStarts = new Map();
    this.states = [];
    this.rowByKey = new Map();
    this.terms = new Terms(this.alphabet);
    this.stateWords = 0;
  }

  private intern(
    candidates: readonly Candidate[],
    terms: readonly Term[],
    recursive: readonly Candidate[],
  ): number {
    let key = '';
    for (let i = 0; i < terms.length; i++) key += `${candidates[i].id}:${terms[i].id} `;
    for (const { id } of recursive) key += `${id} `;
    const known = this.rowByKey.get(key);
    if (known !== undefined) return known;

    const matching = candidates.filter((_, i) => terms[i].nullable);
    const verdict = matching.length > 0 ? this.candidates.judge(matching) : null;
    const final = recursive.length === 0 && terms.every((term) => term === EMPTY);
    const index = this.states.push({ candidates, terms, recursive, matching, verdict, final }) - 1;
    const end = (index + 1) * this.rowWidth;
    if (end > this.rows.length) this.rows = grown(this.rows, end);
    const row = index * this.rowWidth + Column.Before;
    this.rows[row + Column.State] = index;
    this.rows[row + Column.Outcome] = verdict ? this.outcomeOf(verdict, matching) : Outcome.Other;
    if (final) this.rows.fill(Transition.Dead, row, end);
    this.rowByKey.set(key, row);
    this.stateWords += WORDS_PER_STATE + this.rowWidth + key.length;
    return row;
  }

  private outcomeOf({ terminals, discards }: Verdict, matching: readonly Candidate[]): number {
    if (terminals.some((terminal) => this.table.lexemes[terminal].pause)) return Outcome.Other;
    if (terminals.length > 0) return this.tokens.of(terminals, false);
    if (matching.some(({ narrows }) => narrows)) return Outcome.Other;
    return discards.length > 0 && discards.every(({ event }) => !event) ? Outcome.Skip : Outcome.Other;
  }
}
