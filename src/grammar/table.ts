// The rule table: what every notation compiles to, and all that the engine knows of a grammar.
// It is plain data, so that the table of SLIF itself can be checked in.
import type { DescriptorItem, EventKind, EventName } from '../notation/ast.js';
import type { Pattern } from '../patterns/pattern.js';
import type { Place } from '../text/span.js';

/** An index into `RuleTable.symbols`. Terminals come first: terminal `t` is `lexemes[t]`. */
export type SymbolId = number;
/** An index into `RuleTable.rules`. */
export type RuleId = number;

export type Ranking = 'none' | 'rule' | 'high_rule_only';

export interface RuleTable {
  readonly symbols: readonly GrammarSymbol[];
  /** Equal literals of one scope are one lexeme: they would always tie, so the parses are the same. */
  readonly lexemes: readonly Lexeme[];
  readonly discards: readonly Discard[];
  /** Productive and free of cycles. The rules of a symbol stand in the order that `ambiguity: 'first'` prefers. */
  readonly rules: readonly Rule[];
  readonly written: readonly WrittenRule[];
  readonly start: SymbolId;
  readonly events: readonly SymbolEvent[];
  readonly ranking: Ranking;
  /** Whether the grammar is taken as a standard gives it, so that advice to rewrite it is of little use. */
  readonly lenient?: boolean;
}

export interface GrammarSymbol {
  /** As the user wrote it, without angle brackets; a literal keeps its quotes. A helper has its owner's name. */
  readonly name: string;
  /** What syntax errors call it, if the grammar says. */
  readonly display?: string;
  /**
   * Set on the symbols that rewriting adds, which no user may see: a precedence `level`, the
   * left-recursive `spine` of a repetition (`H ::= X | H S X`), or any other inline `group`.
   */
  readonly helper?: 'level' | 'spine' | 'group';
  /** Set on a helper by which a rule of this scope enters another. Where it is expected, the scope's discards apply. */
  readonly scope?: number;
  /**
   * Present if and only if the symbol is nullable: the rule that gives its value where it is nulled.
   * A rule with a `node` runs on no children. A helper rule runs on its right-hand side, each nulled in turn.
   */
  readonly nullRule?: RuleId;
  /** Set where the null rule has a node, and yet makes its value from its right-hand side: `X?` gives null there too. */
  readonly nullsItems?: boolean;
  /** Set where splicing can make it stand for no value, or for several. */
  readonly spreads?: boolean;
}

export interface Rule {
  readonly lhs: SymbolId;
  readonly rhs: readonly SymbolId[];
  /** Parallel to `rhs`: in parentheses, or a separator. */
  readonly hidden: readonly boolean[];
  /**
   * The type of its tree node. Null for a helper rule, whose children are spliced into its parent.
   * A rule with a node has the right-hand side of its written rule, place for place, unless that is a sequence.
   */
  readonly node: string | null;
  readonly semantics: Semantics;
  readonly rank: number;
  /** Null where null variants are not ranked. */
  readonly nullRanking: 'low' | 'high' | null;
  /** The index in `RuleTable.written` of the rule that it stands for, or is a part of. */
  readonly written: number;
}

/** An alternative as the user wrote it: all that reports and errors show of a rule. */
export interface WrittenRule {
  readonly lhs: string;
  /** Each item's spelling, less hiding parentheses: `E`, `'+'`, `X?`, `{ A | B }*`. A sequence has one, `X+`. */
  readonly rhs: readonly string[];
  /** Its `name` adverb, else `lhs`. */
  readonly name: string;
  readonly place?: Place;
}

/** How a value is made from the values of the visible children. A lexeme's one child is its text. */
export type Semantics =
  /** No value of its own: the children become children of the parent. */
  | { readonly kind: 'splice' }
  | { readonly kind: 'null' }
  | { readonly kind: 'first' }
  /** `{ type, start, end, children }` */
  | { readonly kind: 'node' }
  /** An array descriptor; `::array` is `['values']`. `tag` is the blessing. */
  | { readonly kind: 'array'; readonly items: readonly DescriptorItem[]; readonly tag?: string }
  | { readonly kind: 'action'; readonly name: string; readonly tag?: string }
  /** The children are single characters, which become one text, or one token of this type. */
  | { readonly kind: 'token'; readonly type: string }
  /** In a grammar made for streaming: a rule around the items, which has no value; and one that yields an item. */
  | { readonly kind: 'frame' | 'item' };

/**
 * A recursive lexical rule is a grammar of its own, used for recognition only (so it may have cycles).
 * Each of its lexemes matches exactly one code point.
 */
export type Match = Pattern | { readonly kind: 'recursive'; readonly table: RuleTable };

export interface Lexeme {
  /** Null for a virtual lexeme, which only the application supplies. */
  readonly match: Match | null;
  /** The words that are subtracted from it. They compete where it is expected, so that none is read as a shorter name. */
  readonly reserved?: Pattern;
  /** Whether it is a string, class or regex written in a structural rule. */
  readonly anonymous: boolean;
  readonly priority: number;
  readonly latm: boolean;
  /** `first` is the text itself. */
  readonly semantics: Extract<Semantics, { kind: 'first' | 'null' | 'array' }>;
  readonly pause?: 'before' | 'after';
  readonly event?: EventName;
  /** The imported grammar that it belongs to; 0 is the main one. */
  readonly scope: number;
  readonly place?: Place;
}

export interface Discard {
  /** The discarded symbol, or the literal as written. */
  readonly name: string;
  readonly display?: string;
  readonly match: Match;
  readonly event?: EventName;
  /** It applies where a lexeme of its scope is expected. Scope 0 also applies where the input may end. */
  readonly scope: number;
  readonly place?: Place;
}

export interface SymbolEvent extends EventName {
  readonly kind: EventKind;
  readonly symbol: SymbolId;
}
