import type { Grammar } from '../api/grammar.js';
import type { RuleReference } from '../grammar/spelling.js';
import { Analysis } from './analysis.js';
import { ll1Conflicts } from './ll1.js';
import type { Production, TerminalSet } from './syntax.js';

/** Two rules that one token of lookahead cannot choose between. It need not be an ambiguity. */
export interface Conflict {
  /** The first two are LALR(1) conflicts, and `predict` is an LL(1) conflict. */
  readonly kind: 'shift/reduce' | 'reduce/reduce' | 'predict';
  /** They are one rule twice where the choice lies inside it, or between two uses of it. */
  readonly rules: readonly [RuleReference, RuleReference];
  /** The tokens on which both are possible, sorted: lexemes, literals as written, or `end of input`. */
  readonly lookahead: readonly string[];
}

/** Two lexemes of equal priority that may be expected together and match the same text. */
export interface Tie {
  readonly lexemes: readonly [string, string];
  /** A text that both match. Absent where they could only not be told apart, as with a recursive lexeme. */
  readonly text?: string;
}

/** What {@link classify} finds. */
export interface Classification {
  /** Whether the structural rules are LL(1). */
  readonly ll1: boolean;
  /** Whether the structural rules are LALR(1). */
  readonly lalr1: boolean;
  /** True is a proof: there is no LALR(1) conflict and no tie. False says only that there is no such proof. */
  readonly provedUnambiguous: boolean;
  /** Why the rules are not LALR(1). */
  readonly conflicts: readonly Conflict[];
  /** Why the rules are not LL(1). */
  readonly ll1Conflicts: readonly Conflict[];
  /** The pairs of lexemes that may be read over the same text. */
  readonly ties: readonly Tie[];
}

interface Clash {
  readonly kind: Conflict['kind'];
  readonly rules: readonly Production[];
  readonly on: TerminalSet;
}

/**
 * Which deterministic classes a grammar is in. Equal literals count as one terminal, and ranks are ignored.
 * @throws LimitError if its LR automaton is too large to build.
 */
export function classify(grammar: Grammar): Classification {
  const analysis = Analysis.of(grammar);
  const forks = analysis.forksAsWritten;
  const bottomUp = forks.all
    .filter(({ conflict }) => conflict)
    .map(({ items, conflict }): Clash => ({
      kind: items.some(({ next }) => next) ? 'shift/reduce' : 'reduce/reduce',
      rules: items.map(({ rule }) => rule),
      on: conflict,
    }));
  const topDown = Array.from(ll1Conflicts(analysis.table), (found): Clash => ({ kind: 'predict', ...found }));
  return {
    ll1: topDown.length === 0,
    lalr1: bottomUp.length === 0,
    provedUnambiguous: forks.all.length === 0,
    conflicts: asWritten(analysis, bottomUp),
    ll1Conflicts: asWritten(analysis, topDown),
    ties: forks.tiedPairs.map(([one, other]) => {
      const text = analysis.overlaps.textOf(one, other);
      return { lexemes: [analysis.nameOf(one), analysis.nameOf(other)], ...(text !== undefined && { text }) };
    }),
  };
}

/** One conflict for each kind and pair of written rules, in the order of the grammar. */
function asWritten(analysis: Analysis, clashes: readonly Clash[]): Conflict[] {
  const merged = new Map<string, { kind: Conflict['kind']; one: number; other: number; on: TerminalSet }>();
  for (const { kind, rules, on } of clashes) {
    const [one, other] = rules.map(({ written }) => written).sort((a, b) => a - b);
    const key = `${kind} ${one} ${other}`;
    merged.set(key, { kind, one, other, on: on | (merged.get(key)?.on ?? 0n) });
  }
  return [...merged.values()]
    .sort((a, b) => a.one - b.one || a.other - b.other)
    .map(({ kind, one, other, on }) => ({
      kind,
      rules: [analysis.referenceTo(one), analysis.referenceTo(other)],
      lookahead: analysis.namesOf(on),
    }));
}
