// The structural rules that the start symbol reaches, and the textbook sets of their symbols.
import { reachable } from '../collections/graph.js';
import type { Rule, RuleTable, SymbolId } from '../grammar/table.js';

/** A set of terminals: bit `t` is terminal `t`, and the bit after the last is the end of the input. */
export type TerminalSet = bigint;

export type Production = Pick<Rule, 'lhs' | 'rhs' | 'written'>;

/** A place in a production: before `rule.rhs[dot]`. */
export interface Item {
  readonly rule: Production;
  readonly dot: number;
}

export function setOf(terminal: SymbolId): TerminalSet {
  return 1n << BigInt(terminal);
}

/** Ascending. */
export function membersOf(set: TerminalSet): SymbolId[] {
  const digits = set.toString(2);
  const members: SymbolId[] = [];
  for (let i = digits.length - 1; i >= 0; i--) if (digits[i] === '1') members.push(digits.length - 1 - i);
  return members;
}

/** Visits the items over and over, until no visit reports a change. */
export function untilStable<T>(items: readonly T[], visit: (item: T) => boolean): void {
  for (let changed = true; changed;) {
    changed = false;
    for (const item of items) if (visit(item)) changed = true;
  }
}

/** Adds to one of some sets. Returns whether it grew. */
export function include(sets: bigint[], index: number, more: bigint): boolean {
  const before = sets[index];
  return (sets[index] |= more) !== before;
}

export class Syntax {
  /** Those nearest the start symbol first. */
  readonly rules: readonly Production[];
  /** This and the next four are by symbol. */
  readonly rulesOf: readonly Production[][];
  readonly uses: readonly Item[][];
  readonly nullable: boolean[];
  readonly first: TerminalSet[];
  readonly follow: TerminalSet[];
  /** The end of the input. */
  readonly end: TerminalSet;

  constructor(
    allRules: readonly Production[],
    readonly start: SymbolId,
    readonly terminalCount: number,
    readonly symbolCount: number,
  ) {
    this.end = setOf(terminalCount);
    this.rulesOf = this.bySymbol(() => []);
    for (const rule of allRules) this.rulesOf[rule.lhs].push(rule);
    const symbols = reachable([start], (symbol) => this.rulesOf[symbol].flatMap(({ rhs }) => rhs));
    this.rules = [...symbols].flatMap((symbol) => this.rulesOf[symbol]);
    this.uses = this.bySymbol(() => []);
    for (const rule of this.rules) rule.rhs.forEach((symbol, dot) => this.uses[symbol].push({ rule, dot }));

    const bottomUp = [...this.rules].reverse();
    this.nullable = this.bySymbol(() => false);
    untilStable(
      bottomUp,
      ({ lhs, rhs }) => !this.nullable[lhs] && (this.nullable[lhs] = this.canBeEmpty(rhs)),
    );
    this.first = this.bySymbol((symbol) => (this.isTerminal(symbol) ? setOf(symbol) : 0n));
    untilStable(bottomUp, ({ lhs, rhs }) => include(this.first, lhs, this.firstOf(rhs)));
    this.follow = this.bySymbol((symbol) => (symbol === start ? this.end : 0n));
    untilStable(
      [...symbols].flatMap((symbol) => this.uses[symbol]),
      ({ rule: { lhs, rhs }, dot }) =>
        include(this.follow, rhs[dot], this.firstOf(rhs, dot + 1, this.follow[lhs])),
    );
  }

  static of({ rules, start, lexemes, symbols }: RuleTable): Syntax {
    return new Syntax(rules, start, lexemes.length, symbols.length);
  }

  bySymbol<T>(make: (symbol: SymbolId) => T): T[] {
    return Array.from({ length: this.symbolCount }, (_, symbol) => make(symbol));
  }

  isTerminal(symbol: SymbolId): boolean {
    return symbol < this.terminalCount;
  }

  canBeEmpty(symbols: readonly SymbolId[]): boolean {
    return symbols.every((symbol) => this.nullable[symbol]);
  }

  /** The terminals that can open the symbols from index `from` on, when one of `after` follows them. */
  firstOf(symbols: readonly SymbolId[], from = 0, after: TerminalSet = 0n): TerminalSet {
    let first = 0n;
    for (let i = from; i < symbols.length; i++) {
      first |= this.first[symbols[i]];
      if (!this.nullable[symbols[i]]) return first;
    }
    return first | after;
  }
}
