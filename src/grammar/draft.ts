// Plain rules while they are being rewritten. Symbols are objects here; they get numbers last of all.
import { pastLimit, type Bounds } from '../notation/limits.js';
import type { Place } from '../text/span.js';
import type { GrammarSymbol, Lexeme, Rule, WrittenRule } from './table.js';

export interface DraftSymbol {
  readonly name: string;
  readonly helper?: GrammarSymbol['helper'];
  display?: string;
  scope?: GrammarSymbol['scope'];
  /** Present on terminals. */
  readonly lexeme?: Lexeme;
  rules: DraftRule[];
  /** Set by `findNullable`: a rule that shows it to be nullable without leaning on the symbol itself. */
  nullable?: DraftRule;
}

export interface Item {
  readonly symbol: DraftSymbol;
  readonly hidden: boolean;
}

/** All of a rule but its symbols. */
export type Meaning = Pick<Rule, 'node' | 'semantics' | 'rank' | 'nullRanking' | 'written'> & {
  /** Whether its action gets a value for each item even where the rule matches nothing. */
  readonly nullsItems?: boolean;
};

export interface DraftRule {
  readonly lhs: DraftSymbol;
  readonly rhs: readonly Item[];
  readonly meaning: Meaning;
}

export class Draft {
  readonly symbols: DraftSymbol[] = [];
  readonly written: WrittenRule[] = [];

  /** Drafts that share a `tally` share the limit on size. */
  constructor(
    readonly bounds: Bounds,
    private readonly tally = { size: 0 },
  ) {}

  symbol(name: string, helper?: DraftSymbol['helper'], lexeme?: Lexeme): DraftSymbol {
    const symbol = {
      name,
      helper,
      display: undefined,
      scope: undefined,
      lexeme,
      rules: [],
      nullable: undefined,
    };
    this.symbols.push(symbol);
    return symbol;
  }

  rule(lhs: DraftSymbol, rhs: readonly Item[], meaning: Meaning): void {
    this.tally.size += 1 + rhs.length;
    if (this.tally.size > this.bounds.size) {
      const message = `the grammar grows past ${this.bounds.size} symbols as <${lhs.name}> is rewritten to plain rules`;
      throw pastLimit('size', message, this.written[meaning.written].place);
    }
    lhs.rules.push({ lhs, rhs, meaning });
  }

  placeOf(rule: DraftRule): Place | undefined {
    return this.written[rule.meaning.written].place;
  }

  /** Brings every symbol's `nullable` up to date. */
  findNullable(): void {
    const witnesses = this.#derive(() => false);
    for (const symbol of this.symbols) symbol.nullable = witnesses.get(symbol);
  }

  /** Drops the rules that derive no string. A symbol that is left with none, and is no terminal, is unproductive. */
  dropUnproductive(): void {
    const productive = this.#derive(({ lexeme }) => lexeme !== undefined);
    for (const symbol of this.symbols) {
      symbol.rules = symbol.rules.filter(({ rhs }) =>
        rhs.every((item) => item.symbol.lexeme ?? productive.has(item.symbol)),
      );
    }
  }

  /** The symbols that derive a string of `given` ones, each with the first rule to show it. Linear. */
  #derive(given: (symbol: DraftSymbol) => boolean): Map<DraftSymbol, DraftRule> {
    const witnesses = new Map<DraftSymbol, DraftRule>();
    const waiting = new Map<DraftSymbol, { rule: DraftRule; missing: number }[]>();
    for (const symbol of this.symbols) waiting.set(symbol, []);
    for (const { rules } of this.symbols) {
      for (const rule of rules) {
        const count = { rule, missing: 0 };
        for (const { symbol } of rule.rhs) {
          if (given(symbol)) continue;
          count.missing++;
          waiting.get(symbol)!.push(count);
        }
        if (count.missing === 0 && !witnesses.has(rule.lhs)) witnesses.set(rule.lhs, rule);
      }
    }
    for (const symbol of witnesses.keys()) {
      for (const count of waiting.get(symbol)!) {
        if (--count.missing === 0 && !witnesses.has(count.rule.lhs))
          witnesses.set(count.rule.lhs, count.rule);
      }
    }
    return witnesses;
  }
}

export function shown(symbol: DraftSymbol): Item {
  return { symbol, hidden: false };
}

/** The meaning of a helper rule that is a part of another. */
export function partOf(
  { nullRanking, written }: Meaning,
  semantics: Meaning['semantics'] = SPLICE,
  rank = 0,
): Meaning {
  return { node: null, semantics, rank, nullRanking, written };
}

export const SPLICE = { kind: 'splice' } as const;
export const FIRST = { kind: 'first' } as const;
export const ARRAY = { kind: 'array', items: ['values'] } as const;
