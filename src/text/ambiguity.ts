import type { Position, Span } from './span.js';

/**
 * A stretch of the input that one symbol matches in more than one way. The position is that of `start`.
 * The stretch is the symbol's whole match; in a repetition or a group, only the part in which the readings differ.
 */
export interface Ambiguity extends Span, Position {
  /** The symbol, as the grammar names it. */
  readonly symbol: string;
  /** At least two, and at most ten. */
  readonly readings: readonly Reading[];
  /** Whether there are more readings than those given. */
  readonly hasMoreReadings: boolean;
  /** Why the first two readings both exist. */
  readonly cause: AmbiguityCause;
  /** How to change the grammar, on one line. */
  readonly help: string;
  /** The report as it is printed: the place, the readings in brackets, and the help. */
  readonly message: string;
}

/** The kinds of mistake that make a grammar ambiguous. */
export type AmbiguityCause =
  /** Operators can nest either way. */
  | 'no-precedence'
  /** The optional end of a rule can belong to an inner or an outer use of it. */
  | 'dangling-else'
  /** Neighbours in a rule, or the items of a repetition, can take the same text. */
  | 'adjacent-symbols'
  /** Two lexemes match the same text, and the parse can go on with either. */
  | 'tied-lexemes'
  /** Two alternatives match the same text. */
  | 'overlapping-rules';

/** One of the ways to read an ambiguous stretch. */
export interface Reading {
  /** The rule as written, such as `E ::= E '-' E`. */
  readonly rule: string;
  /** Where the grammar has that rule. */
  readonly definedAt?: Position & { readonly fileName: string };
  /**
   * What each item of the rule matches, in order, hidden and nulled ones too. The `symbol` of a literal or a
   * group is its spelling, such as `'-'` or `X?`. A repetition's children are its items and separators.
   */
  readonly children: readonly (Span & { readonly symbol: string })[];
}
