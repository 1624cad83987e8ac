// The grammar as written: what every notation is read into, and what the rule table is built from.
import type { Pattern } from '../patterns/pattern.js';
import type { Place } from '../text/span.js';

/** A grammar, in the order of its source. */
export type GrammarAst = readonly Statement[];

interface Placed {
  readonly place?: Place;
}

/** The use of a symbol. */
export interface Reference extends Placed {
  readonly kind: 'symbol';
  readonly name: string;
  /** `^E`: an operand that may be any expression. */
  readonly full?: boolean;
  /** `@name(…)`: the use of a parameterised rule. */
  readonly args?: readonly Expression[];
}

/** A string, a class or a regex. In a structural rule it is a lexeme, and so never matches nothing. */
export interface Literal extends Placed {
  readonly kind: 'literal';
  /** As written, in whatever notation: what trees and errors call it. */
  readonly spelling: string;
  readonly pattern: Pattern;
  /** A description in words, which matches no text. It is an error where a parse could need it. */
  readonly prose?: boolean;
}

/** An expression that is made of others. */
interface Compound extends Placed {
  /** Its text, where that is not SLIF: what reports show. */
  readonly written?: string;
}

/** Items that give neither a value nor a child. */
interface Hidden extends Compound {
  readonly kind: 'hidden';
  readonly items: readonly Expression[];
}

/** Alternatives, any of which may be empty, that make no node. */
interface Group extends Compound {
  readonly kind: 'group';
  readonly alternatives: readonly (readonly Expression[])[];
}

/** From `min` to `max` items. From 0 to 1 gives the item's value or null; all other counts give an array. */
export interface Repeat extends Compound {
  readonly kind: 'repeat';
  readonly item: Expression;
  readonly min: number;
  /** Null for no upper bound; else at least `min`. */
  readonly max: number | null;
}

/** What `item` matches and `without` does not. For lexical rules, and under `:characters`. */
export interface Except extends Compound {
  readonly kind: 'except';
  readonly item: Expression;
  readonly without: Expression;
}

export type Expression = Reference | Literal | Hidden | Group | Repeat | Except;

export type DescriptorItem =
  'values' | 'name' | 'symbol' | 'start' | 'length' | 'lhs' | 'rule' | 'g1start' | 'g1len' | 'g1length';

export interface EventName {
  readonly name: string;
  /** Whether it starts switched on. */
  readonly on: boolean;
}

export type EventKind = 'completed' | 'nulled' | 'predicted';

export interface Adverbs {
  /** An array descriptor, a built-in such as `::first`, or the name of a user's function. */
  readonly action?: string | readonly DescriptorItem[];
  readonly bless?: string;
  readonly name?: string;
  readonly display?: string;
  /** The alternative makes no node and no value: its children become its parent's. */
  readonly inline?: boolean;
  readonly rank?: number;
  readonly nullRanking?: 'low' | 'high';
  readonly assoc?: 'left' | 'right' | 'group' | 'prefix';
  readonly separator?: Expression;
  readonly proper?: boolean;
  /** Where an added alternative goes among the levels of a precedenced rule. */
  readonly position?: {
    readonly relation: 'same-as' | 'tighter-than' | 'looser-than';
    readonly anchor: Expression;
  };
  readonly priority?: number;
  readonly latm?: boolean;
  readonly pause?: 'before' | 'after';
  /** A name of null is `:symbol`, which stands for what is discarded. */
  readonly event?: { readonly name: string | null; readonly on: boolean };
}

export interface Alternative extends Placed {
  /** None for an empty rule. */
  readonly items: readonly Expression[];
  readonly adverbs: Adverbs;
}

/** `lhs ::= …` or `lhs ~ …`. A symbol may have several. Its place is that of `lhs`. */
export interface RuleStatement extends Placed {
  readonly kind: 'rule';
  readonly lexical: boolean;
  readonly lhs: string;
  /** The precedence levels, tightest first. A plain rule has one. */
  readonly levels: readonly (readonly Alternative[])[];
  /** `@lhs(…)`: a parameterised rule. */
  readonly parameters?: readonly string[];
  /** `:replace`: it takes the place of the symbol's other rules. */
  readonly replaces?: boolean;
  /** The part of the grammar that it is in, once the parts are joined. */
  readonly scope?: number;
}

export interface ImportStatement extends Placed {
  readonly kind: 'import';
  /** A path to resolve, or the grammar itself. */
  readonly source: string | GrammarAst;
  readonly prefix?: string;
}

/** Adverbs for the rules that follow (`:default`), for all lexemes, or for all discards. */
export interface DefaultStatement extends Placed {
  readonly kind: 'default' | 'lexeme default' | 'discard default';
  readonly adverbs: Adverbs;
}

/** `:lexeme` sets the adverbs of a lexeme. `:virtual` declares one that only the application supplies. */
export interface LexemeStatement extends Placed {
  readonly kind: 'lexeme' | 'virtual';
  readonly symbol: Reference;
  readonly adverbs: Adverbs;
}

export interface DiscardStatement extends Placed {
  readonly kind: 'discard';
  readonly item: Reference | Literal;
  readonly adverbs: Adverbs;
}

export interface EventStatement extends Placed {
  readonly kind: 'event';
  readonly event: EventName;
  readonly when: EventKind;
  readonly symbol: Reference;
}

interface StartStatement extends Placed {
  readonly kind: 'start';
  readonly symbol: Reference;
}

export interface InaccessibleStatement extends Placed {
  readonly kind: 'inaccessible';
  readonly treatment: 'ok' | 'warn' | 'fatal';
}

/** Asks that duplicates, cycles and repetition of what can be empty be rewritten away, and not refused. */
interface LenientStatement extends Placed {
  readonly kind: 'lenient';
}

/** Asks that the literals and subtractions in the structural rules of its part match character by character. */
interface CharactersStatement extends Placed {
  readonly kind: 'characters';
}

export type Statement =
  | RuleStatement
  | ImportStatement
  | DefaultStatement
  | LexemeStatement
  | DiscardStatement
  | EventStatement
  | StartStatement
  | InaccessibleStatement
  | LenientStatement
  | CharactersStatement;

/** The repetition of a quantified rule, `L ::= X*` or `L ::= X+`, whose items are the children of `L`. */
export function sequenceOf({
  levels,
}: {
  readonly levels: readonly (readonly Pick<Alternative, 'items'>[])[];
}): Repeat | undefined {
  if (levels.length !== 1 || levels[0].length !== 1 || levels[0][0].items.length !== 1) return undefined;
  const [item] = levels[0][0].items;
  return item.kind === 'repeat' && item.max === null && item.min <= 1 ? item : undefined;
}

/** The expressions directly inside one. */
export function partsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'hidden':
      return expression.items;
    case 'group':
      return expression.alternatives.flat();
    case 'repeat':
      return [expression.item];
    case 'except':
      return [expression.item, expression.without];
    case 'symbol':
      return expression.args ?? [];
    case 'literal':
      return [];
  }
}

/** Calls `visit` on each of the expressions and on all inside them, in the order of the source. */
export function visitExpressions(items: readonly Expression[], visit: (item: Expression) => void): void {
  for (const item of items) {
    visit(item);
    visitExpressions(partsOf(item), visit);
  }
}

/** Calls `visit` on every expression of a rule, separators included. */
export function visitRule({ levels }: RuleStatement, visit: (item: Expression) => void): void {
  for (const level of levels) {
    for (const { items, adverbs } of level) {
      visitExpressions(items, visit);
      if (adverbs.separator) visitExpressions([adverbs.separator], visit);
    }
  }
}

/** A copy of an expression, in which each outermost part for which `replace` gives something is replaced. */
export function mapExpression(
  expression: Expression,
  replace: (part: Expression) => Expression | undefined,
): Expression {
  const replaced = replace(expression);
  if (replaced) return replaced;
  const map = (part: Expression): Expression => mapExpression(part, replace);
  switch (expression.kind) {
    case 'hidden':
      return { ...expression, items: expression.items.map(map) };
    case 'group':
      return { ...expression, alternatives: expression.alternatives.map((items) => items.map(map)) };
    case 'repeat':
      return { ...expression, item: map(expression.item) };
    case 'except':
      return { ...expression, item: map(expression.item), without: map(expression.without) };
    default:
      return { ...expression };
  }
}

/** A copy of a rule, with each item and separator mapped. */
export function mapRule(rule: RuleStatement, map: (item: Expression) => Expression): RuleStatement {
  const mapAlternative = ({ items, adverbs, place }: Alternative): Alternative => ({
    items: items.map(map),
    adverbs: adverbs.separator ? { ...adverbs, separator: map(adverbs.separator) } : adverbs,
    place,
  });
  return { ...rule, levels: rule.levels.map((level) => level.map(mapAlternative)) };
}
