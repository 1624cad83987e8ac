import type { Position, Span } from './span.js';

/** A stretch of the input that one symbol matches in more than one way. The position is that of `start`. */
export interface Ambiguity extends Span, Position {
  /** The symbol, as the grammar names it. */
  readonly symbol: string;
  readonly readings: readonly Reading[];
}

/** One of the ways to read an ambiguous stretch. */
export interface Reading {
  /** The rule as written, such as `E ::= E '-' E`. */
  readonly rule: string;
  /** Where the grammar has that rule. */
  readonly definedAt?: Position & { readonly fileName: string };
  /** What each item of the rule matches, in order. */
  readonly children: readonly (Span & { readonly symbol: string })[];
}
