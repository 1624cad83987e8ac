// Grows the two sides of a fork until they are two derivations of the same symbols from one symbol: a
// unifying counterexample, in the words of Isradisaikul and Myers (2015). This search runs on rules, not on
// LR states, so that a fork is searched once however many states hold it.
//
// A side is a partial tree around the fork. To the left, two parses share their stack up to the first fork,
// so the symbols must be the very same. To the right, symbols are expanded until they match.
import type { SymbolId } from '../grammar/table.js';
import type { Analysis } from './analysis.js';
import type { Fork } from './forks.js';
import { include, setOf, untilStable } from './syntax.js';
import type { Item } from './syntax.js';

/** A sentential form that `symbol` derives in two ways. A pair is two terminals tied on one text. */
export interface Sketch {
  readonly symbol: SymbolId;
  readonly parts: readonly (SymbolId | readonly [SymbolId, SymbolId])[];
}

interface Side {
  readonly top: SymbolId;
  /** All of its symbols before the fork. Those of one side end with all those of the other. */
  readonly left: readonly SymbolId[];
  /** Its symbols after the fork that the other side has yet to match. */
  readonly right: readonly SymbolId[];
}

interface Attempt {
  readonly sides: readonly [Side, Side];
  /** What both sides have matched after the fork, and its fewest tokens. */
  readonly matched: Sketch['parts'];
  readonly matchedLength: number;
  readonly steps: number;
}

/** Attempts are taken in the order of their tokens, then of their steps: so many steps cost as much as a token. */
const STEPS_PER_TOKEN = 4;

export class Unifier {
  /** By symbol: the set of symbols that can stand just before it on an LR stack. */
  private readonly precede: bigint[];
  /** By symbol: the set of symbols that can open what it derives in one step or more. */
  private readonly corners: bigint[];

  constructor(
    private readonly analysis: Analysis,
    private readonly maxTokens: number,
  ) {
    const { syntax } = analysis;
    const precede = (this.precede = syntax.bySymbol(() => 0n));
    untilStable(
      syntax.rules.flatMap(({ lhs, rhs }) =>
        rhs.map((symbol, dot) => ({ lhs, symbol, before: rhs[dot - 1] })),
      ),
      ({ lhs, symbol, before }) =>
        include(precede, symbol, before === undefined ? precede[lhs] : setOf(before)),
    );
    const corners = (this.corners = syntax.bySymbol(() => 0n));
    untilStable([...syntax.rules].reverse(), ({ lhs, rhs }) => {
      const opening = rhs.slice(0, rhs.findIndex((symbol) => !syntax.nullable[symbol]) + 1 || rhs.length);
      return include(
        corners,
        lhs,
        opening.reduce((all, symbol) => all | setOf(symbol) | corners[symbol], 0n),
      );
    });
  }

  /** No sentence that goes through the fork has fewer tokens. */
  fewestTokens(fork: Fork): number {
    return this.lengthOf(startOf(fork));
  }

  /** Yields the sketches that grow from a fork, about shortest first, and null for each other attempt looked at. */
  *search(fork: Fork): Generator<Sketch | null> {
    const byCost: Attempt[][] = [];
    const seen = new Set<string>();
    const add = (attempt: Attempt): void => {
      const length = this.lengthOf(attempt);
      if (length > this.maxTokens || length === Infinity || !this.isViable(attempt)) return;
      (byCost[STEPS_PER_TOKEN * length + attempt.steps] ??= []).push(attempt);
    };
    add(startOf(fork));
    // A step never lowers the length, so what it adds lies in a later bucket.
    for (let cost = 0; cost < byCost.length; cost++) {
      for (const attempt of byCost[cost] ?? []) {
        const [one, other] = attempt.sides;
        if (isUnified(one, other)) {
          yield { symbol: one.top, parts: [...one.left, ...attempt.matched] };
          continue;
        }
        const key = keyOf(one, other);
        if (!seen.has(key)) this.extend(attempt, add);
        seen.add(key);
        yield null;
      }
      delete byCost[cost];
    }
  }

  private extend(attempt: Attempt, add: (next: Attempt) => void): void {
    const { syntax, overlaps, derivations } = this.analysis;
    const { sides, matched, matchedLength } = attempt;
    const steps = attempt.steps + 1;
    const [a, b] = sides.map(({ right }): SymbolId | undefined => right[0]);
    if (a !== undefined && b !== undefined) {
      const tied = syntax.isTerminal(a) && syntax.isTerminal(b) && overlaps.tiesByTerminal[a] & setOf(b);
      if (a === b || tied) {
        add({
          sides: [withHead(sides[0], []), withHead(sides[1], [])],
          matched: [...matched, a === b ? a : [Math.min(a, b), Math.max(a, b)]],
          matchedLength: matchedLength + derivations.shortest[a],
          steps,
        });
      }
    }
    sides.forEach((side, index) => {
      const other = sides[1 - index];
      const replace = (by: Side): void =>
        add({ sides: index === 0 ? [by, other] : [other, by], matched, matchedLength, steps });
      if (side.right.length === 0) {
        // With nothing to match on either side, the one that lags on the left must be the one to grow.
        if (other.right.length === 0 && side.left.length > other.left.length) return;
        for (const use of syntax.uses[side.top]) replace(wrapped(side, use));
      } else if (other.right.length > 0) {
        if (!this.expands(side.right[0], other.right[0], index === 0)) return;
        for (const { rhs } of syntax.rulesOf[side.right[0]]) replace(withHead(side, rhs));
      } else if (syntax.canBeEmpty(side.right)) {
        replace({ ...side, right: [] });
      }
    });
  }

  /**
   * Whether to expand the next symbol of a side. To expand either of two is enough, since both end in
   * terminals; but one that can open the other may be matched whole, so it is kept.
   */
  private expands(own: SymbolId, other: SymbolId, byDefault: boolean): boolean {
    if (this.analysis.syntax.isTerminal(other) || this.corners[own] & setOf(other)) return true;
    return byDefault && !(this.corners[other] & setOf(own));
  }

  /** Whether the sides agree so far, and what each needs next could be there. */
  private isViable({ sides }: Attempt): boolean {
    const { syntax, overlaps } = this.analysis;
    const [short, long] = sides[0].left.length <= sides[1].left.length ? sides : [sides[1], sides[0]];
    const lag = long.left.length - short.left.length;
    if (short.left.some((symbol, i) => symbol !== long.left[lag + i])) return false;
    if (lag > 0 && !(this.precede[short.top] & setOf(long.left[lag - 1]))) return false;
    const [a, b] = sides.map(({ top, right }) => syntax.firstOf(right, 0, syntax.follow[top]));
    return overlaps.canMeet(a, b);
  }

  /** No sentence that grows from the attempt has fewer tokens. */
  private lengthOf({ sides, matchedLength }: Attempt): number {
    const { derivations } = this.analysis;
    const [a, b] = sides.map(
      ({ top, left, right }) =>
        (derivations.around[top] ?? Infinity) + derivations.lengthOf(left) + derivations.lengthOf(right),
    );
    return matchedLength + Math.max(a, b);
  }
}

function startOf({ items: [one, other] }: Fork): Attempt {
  const sideOf = ({ rule: { lhs, rhs }, dot }: Item): Side => ({
    top: lhs,
    left: rhs.slice(0, dot),
    right: rhs.slice(dot),
  });
  return { sides: [sideOf(one), sideOf(other)], matched: [], matchedLength: 0, steps: 0 };
}

function withHead({ top, left, right }: Side, head: readonly SymbolId[]): Side {
  return { top, left, right: head.concat(right.slice(1)) };
}

/** A finished side, as a child in a rule that uses its top. */
function wrapped({ left }: Side, { rule: { lhs, rhs }, dot }: Item): Side {
  return { top: lhs, left: rhs.slice(0, dot).concat(left), right: rhs.slice(dot + 1) };
}

function isUnified(one: Side, other: Side): boolean {
  return (
    one.top === other.top &&
    one.left.length === other.left.length &&
    one.right.length + other.right.length === 0
  );
}

/** All that the rest of a search depends on. */
function keyOf(one: Side, other: Side): string {
  const shared = Math.min(one.left.length, other.left.length);
  return [one, other]
    .map(({ top, left, right }) => `${top} ${left.slice(0, left.length - shared)} ${right}`)
    .join('|');
}
