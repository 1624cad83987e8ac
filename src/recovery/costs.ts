// What each edit costs. The order matters more than the figures: mend punctuation first, then drop text,
// and only then make up something that has a value.
import { append } from '../collections/graph.js';
import type { RuleTable, SymbolId } from '../grammar/table.js';
import { WORD } from '../recognizer/suspects.js';
import { literalOf } from '../recognizer/wanted.js';

export const enum Cost {
  /** To put a keyword for its misspelling, or a whole string for a broken one. */
  Evident = 8,
  SkipSeparator = 9,
  SupplyPunctuation = 10,
  SkipToken = 11,
  SkipPartOfToken = 12,
  SupplyLexeme = 14,
  /** Above a lexeme, so that a missing value is null rather than `true` or `...`. */
  SupplyKeyword = 15,
  SkipLine = 33,
  /** A replacement is one slip, not two. It still costs more than dropping an item with its separator. */
  ReplacementDiscount = 4,
  /** On top of each token supplied or skipped after the first: one slip is likelier than two. */
  SecondSlip = 3,
  /** What a repair may cost above another for each further token that it lets be read, and at most. */
  PerTokenGained = 6,
  ErrorSpared = 20,
}

export const SEPARATOR = /^[,;\r\n]+$/;

/** Most mistakes show at once, or one token late. */
export function costOfGoingBack(tokens: number): number {
  return tokens <= 1 ? tokens : Math.min(3 * tokens, 9 + (tokens >> 1));
}

export function supplyCost(table: RuleTable, terminal: SymbolId): number {
  const literal = literalOf(table, terminal);
  if (literal === undefined) return Cost.SupplyLexeme;
  return WORD.test(literal) || literal.length > 2 ? Cost.SupplyKeyword : Cost.SupplyPunctuation;
}

/** Yields the cheapest first, and the earliest among equals. What is added meanwhile must cost no less. */
export class CostQueue<T extends { readonly cost: number }> {
  private readonly byCost = new Map<number, T[]>();

  add(entry: T): void {
    append(this.byCost, entry.cost, entry);
  }

  *[Symbol.iterator](): Generator<T> {
    const { byCost } = this;
    while (byCost.size > 0) {
      let least = Infinity;
      for (const cost of byCost.keys()) least = Math.min(least, cost);
      yield* byCost.get(least)!;
      byCost.delete(least);
    }
  }
}
