// A typed way for a program to write a grammar. It writes SLIF, so the checks and messages are the same.
import type { Grammar } from '../api/grammar.js';
import { append } from '../collections/graph.js';
import { compileWith } from '../compile.js';
import type { CompileOptions } from '../compile-options.js';
import type { Action, ActionContext } from '../evaluate/actions.js';
import { spellName, spellString } from '../notation/spell.js';
import { EarleoError } from '../text/errors.js';
import { InlineActions, writeLiteral } from './writer.js';

declare const VALUE: unique symbol;

/** A piece of a right-hand side whose value is a `T`. Only a {@link GrammarBuilder} makes them. */
export interface Piece<T, Kind = 'symbol' | 'shown'> {
  readonly [VALUE]: { readonly value: T; readonly kind: Kind };
}

/** What a right-hand side is made of. A string or a regex is a literal, whose value is the text that it matched. */
export type RuleItem = string | RegExp | Piece<unknown, 'symbol' | 'shown' | 'hidden'>;

type ShownItem = string | RegExp | Piece<unknown>;
type ValueOf<Item> = Item extends Piece<infer T> ? T : string;

/** The values that an action gets for a right-hand side: one for each item that is not hidden. */
export type ValuesOf<Items extends readonly RuleItem[]> = Items extends readonly [
  infer First,
  ...infer Rest extends readonly RuleItem[],
]
  ? First extends Piece<unknown, 'hidden'>
    ? ValuesOf<Rest>
    : [ValueOf<First>, ...ValuesOf<Rest>]
  : Items extends readonly []
    ? []
    : ValueOf<Exclude<Items[number], Piece<unknown, 'hidden'>>>[];

type GroupValue<Values> = Values extends [infer Only] ? Only : Values;

/** The adverbs of one alternative. */
export interface RuleOptions {
  /** Higher binds tighter. Alternatives without one are tighter than all that have one. */
  readonly precedence?: number;
  /** Which operand may be of the same precedence. The default is `'left'`. */
  readonly assoc?: 'left' | 'right' | 'group' | 'prefix';
  /** The type of its tree node, if not the symbol's name. */
  readonly name?: string;
  /** Where an input has several parses, the higher rank wins. */
  readonly rank?: number;
}

/** The adverbs of a lexeme. */
export interface LexemeOptions {
  /** Texts that it does not match, such as reserved words. */
  readonly except?: readonly (string | RegExp)[];
  /** Among lexemes that match the same text, the highest wins. */
  readonly priority?: number;
  /** What syntax errors call it. */
  readonly display?: string;
}

class Written {
  constructor(readonly source: string) {}
}

/** Collects rules, and compiles them. The symbol of the first rule is the start symbol. */
export class GrammarBuilder {
  readonly #alternatives = new Map<string, { source: string; precedence: number }[]>();
  readonly #statements: string[] = [];
  readonly #actions = new InlineActions();

  /** A symbol whose value is a `T`, to be defined by {@link rule}. */
  symbol<T = unknown>(name: string): Piece<T, 'symbol'> {
    return piece(writeName(name));
  }

  /** Adds an alternative to a symbol. Without an action, its value is a tree node. */
  rule<T, const Items extends readonly RuleItem[]>(
    symbol: Piece<T, 'symbol'>,
    items: Items,
    action?: (values: ValuesOf<Items>, context: ActionContext) => NoInfer<T>,
    { precedence = Infinity, ...adverbs }: RuleOptions = {},
  ): this {
    if (action !== undefined && typeof action !== 'function')
      throw misuse('the third argument of rule is an action, or undefined');
    if (typeof precedence !== 'number' || Number.isNaN(precedence))
      throw misuse('a precedence must be a number');
    // Alone, X* would be a quantified rule, whose items are the values.
    const written = writeItems(items);
    const rhs = items.length === 1 && /[*+]$/.test(written) ? `{ ${written} }` : written;
    const named = action ? ` action => ${this.#actions.nameOf(action as Action)}` : '';
    append(this.#alternatives, write(symbol), { source: rhs + named + writeAdverbs(adverbs), precedence });
    return this;
  }

  /** Defines a named lexeme. */
  lexeme(
    name: string,
    pattern: string | RegExp,
    { except = [], ...adverbs }: LexemeOptions = {},
  ): Piece<string> {
    const symbol = writeName(name);
    this.#statements.push(
      `${symbol} ~ ${[pattern, ...(except.length > 0 ? [this.choice(...except)] : [])].map(write).join(' - ')}`,
      `:lexeme ~ ${symbol}${writeAdverbs(adverbs)}`,
    );
    return piece(symbol);
  }

  /** Skips text between lexemes, such as whitespace. */
  discard(pattern: string | RegExp): this {
    this.#statements.push(`:discard ~ ${writeLiteral(pattern)}`);
    return this;
  }

  /** Items that give no value. */
  hide(...items: [RuleItem, ...RuleItem[]]): Piece<never, 'hidden'> {
    return piece(`(${writeItems(items)})`);
  }

  /** Items as one. Its value is that of its only item that is not hidden, or else an array. */
  group<const Items extends readonly RuleItem[]>(...items: Items): Piece<GroupValue<ValuesOf<Items>>> {
    return piece(`{ ${writeItems(items)} }`);
  }

  /** Any one of the items. */
  choice<const Items extends readonly ShownItem[]>(...items: Items): Piece<ValueOf<Items[number]>> {
    return piece(`{ ${items.map(write).join(' | ') || '/[]/'} }`);
  }

  /** The item's value, or null. */
  optional<Item extends ShownItem>(item: Item): Piece<ValueOf<Item> | null> {
    return piece(`${writeOperand(item)}?`);
  }

  /** Zero or more of the item, as an array. */
  many<Item extends ShownItem>(item: Item): Piece<ValueOf<Item>[]> {
    return piece(`${writeOperand(item)}*`);
  }

  /** One or more of the item, as an array. */
  some<Item extends ShownItem>(item: Item): Piece<ValueOf<Item>[]> {
    return piece(`${writeOperand(item)}+`);
  }

  /** An operand that may be any expression, whatever the precedence of its alternative: `^E`. */
  full<T>(symbol: Piece<T, 'symbol'>): Piece<T> {
    return piece(`^${write(symbol)}`);
  }

  /** Compiles the rules so far. The builder can go on, and be built again. */
  build(options: Pick<CompileOptions, 'start' | 'ranking' | 'fileName'> = {}): Grammar {
    const rules = [...this.#alternatives].map(([lhs, alternatives]) => {
      const sorted = alternatives.toSorted((a, b) => b.precedence - a.precedence || 0);
      const bar = (i: number): string =>
        i === 0 ? `${lhs} ::=` : sorted[i].precedence < sorted[i - 1].precedence ? '  ||' : '   |';
      return sorted.map(({ source }, i) => `${bar(i)} ${source}`).join('\n');
    });
    return compileWith([...rules, ...this.#statements].join('\n'), options, {
      actions: this.#actions.byName,
      fullValues: true,
    });
  }
}

function piece<T, Kind>(source: string): Piece<T, Kind> {
  return new Written(source) as unknown as Piece<T, Kind>;
}

function write(item: RuleItem): string {
  return item instanceof Written ? item.source : writeLiteral(item);
}

function writeItems(items: readonly RuleItem[]): string {
  if (!Array.isArray(items)) throw misuse('the items of a rule must be an array');
  return items.map(write).join(' ');
}

function writeOperand(item: RuleItem): string {
  const source = write(item);
  return /[?*+)]$/.test(source) ? `{ ${source} }` : source;
}

function writeName(name: string): string {
  if (typeof name !== 'string') throw misuse("a symbol's name must be a string");
  return spellName(name);
}

function writeAdverbs(adverbs: Record<string, string | number | undefined>): string {
  const word = (text: string): string => (/^-?\w+$/.test(text) ? text : spellString(text));
  return Object.entries(adverbs)
    .map(([key, value]) => (value === undefined ? '' : ` ${word(key)} => ${word(String(value))}`))
    .join('');
}

function misuse(message: string): EarleoError {
  return new EarleoError('bad-argument', message);
}
