import type { HeldText } from '../text/held-text.js';
import type { Candidate, Verdict } from './candidates.js';
import { Transition } from './dfa.js';
import type { Dfa, RecursiveRun, State } from './dfa.js';

/** The longest match at one place. */
export interface Lexed extends Verdict {
  readonly start: number;
  readonly end: number;
}

/** A race for the longest match. It can stop at the end of a chunk, and go on with the next. */
export interface Race {
  readonly start: number;
  /** How far the text has been looked at. */
  at: number;
  /** Null once no regular candidate is left. */
  state: State | null;
  readonly runs: { readonly candidate: Candidate; readonly run: RecursiveRun }[];
  /** Where the longest match so far ends (`start` if there is none), and who matched. */
  end: number;
  endState: State | null;
  endRecursive: readonly Candidate[];
  /** The states met at milestones since that match. */
  trail: { readonly at: number; readonly state: State }[];
}

/** Milestones are the offsets that this divides. */
const MILESTONE_GAP = 32;
const WORK_PER_CHARACTER = 4;
const WORK_PER_RECURSIVE_STEP = 16;
const NONE: readonly Candidate[] = [];

/**
 * Finds the longest match in the general case: across chunks, with backing up, surrogate pairs and
 * recursive lexemes. The reader's own loop deals with the plain case, and hands the rest over in mid-race.
 */
export class Scanner {
  /** Text before this offset was scanned in vain before, and may hold known dead ends. */
  deadEndsUntil = 0;
  /**
   * The states from which no match lies ahead, by milestone. Stopping at them keeps longest match
   * linear (Reps 1998) where a candidate runs far and fails again and again, as `/a*b/` does on `aaa…`.
   */
  private deadEnds: Map<number, Set<State>> | null = null;

  constructor(
    private readonly text: HeldText,
    private readonly budget: { spend(work: number): void },
  ) {}

  /** A race whose DFA has come from `start` to `at`, and is now in `row`. Matches before `at` go unseen. */
  begin(dfa: Dfa, row: number, start: number, at: number = start): Race {
    const state = dfa.stateAt(row);
    const runs = state.recursive.map((candidate) => ({ candidate, run: dfa.begin(candidate) }));
    const endState = at > start && state.verdict ? state : null;
    return { start, at, state, runs, end: endState ? at : start, endState, endRecursive: NONE, trail: [] };
  }

  /** Runs a race up to `limit` at most. Returns whether it is over, so that no further text could change it. */
  run(dfa: Dfa, race: Race, limit: number, row: number = race.state ? dfa.rowOf(race.state) : 0): boolean {
    const { text } = this;
    while (race.at < limit && !isOver(race)) {
      const chunk = text.chunkAt(race.at);
      const codePoint = chunk.text.codePointAt(race.at - chunk.start)!;
      race.at += codePoint > 0xffff ? 2 : 1;
      if (race.state) {
        row = dfa.follow(row, codePoint);
        race.state = row === Transition.Dead ? null : dfa.stateAt(row);
        this.budget.spend(dfa.work);
      }
      if (race.state) this.visit(race, race.state, race.at % MILESTONE_GAP <= (codePoint > 0xffff ? 1 : 0));
      this.budget.spend(race.runs.length > 0 ? feedRuns(race, codePoint) : WORK_PER_CHARACTER);
    }
    return isOver(race);
  }

  /** The result of a race as it stands, or null if nothing matches. */
  result(dfa: Dfa, { start, end, endState, endRecursive }: Race): Lexed | null {
    if (end === start) return null;
    const { terminals, discards } =
      endRecursive.length === 0
        ? endState!.verdict!
        : dfa.candidates.judge([...(endState?.matching ?? NONE), ...endRecursive]);
    return { start, end, terminals, discards };
  }

  /** Learns from a race that can go no further. */
  noteDeadEnds({ start, trail }: Race): void {
    if (start > this.deadEndsUntil) this.deadEnds = null;
    for (const { at, state } of trail) {
      this.deadEnds ??= new Map();
      this.deadEnds.set(at, (this.deadEnds.get(at) ?? new Set<State>()).add(state));
      this.deadEndsUntil = Math.max(this.deadEndsUntil, at);
    }
  }

  private visit(race: Race, state: State, atMilestone: boolean): void {
    if (state.verdict) {
      race.end = race.at;
      race.endState = state;
      race.endRecursive = NONE;
      if (race.trail.length > 0) race.trail = [];
    } else if (atMilestone) {
      if (this.deadEnds?.get(race.at)?.has(state)) race.state = null;
      else race.trail.push({ at: race.at, state });
    }
  }
}

function isOver({ state, runs }: Race): boolean {
  return (state === null || state.final) && runs.length === 0;
}

/** Gives a code point to the recursive candidates, and returns the work that it took. */
function feedRuns(race: Race, codePoint: number): number {
  const { runs } = race;
  let matching = NONE;
  let work = 0;
  let kept = 0;
  for (const runner of runs) {
    const { run, candidate } = runner;
    const fed = run.feed(codePoint);
    work += WORK_PER_RECURSIVE_STEP + run.work;
    if (fed && run.matches) matching = [...matching, candidate];
    if (fed && run.canGoOn) runs[kept++] = runner;
    else run.release();
  }
  if (kept < runs.length) runs.length = kept;
  if (matching.length > 0) {
    if (race.end !== race.at) race.endState = null;
    race.end = race.at;
    race.endRecursive = matching;
  }
  return work;
}

/** A race that goes on from the same place; or null, since the run of a recursive lexeme cannot be copied. */
export function copyRace(race: Race | null): Race | null {
  return race?.runs.length === 0 ? { ...race, runs: [], trail: [] } : null;
}
