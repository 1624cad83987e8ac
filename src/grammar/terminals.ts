// The lexemes and the discards.
import { reachable } from '../collections/graph.js';
import {
  visitExpressions,
  visitRule,
  type RuleStatement,
  type Except,
  type Expression,
  type Literal,
} from '../notation/ast.js';
import type { Problems } from '../notation/problems.js';
import { namesIn } from '../notation/rules.js';
import { byCharacter } from './by-character.js';
import { plainLexeme } from './character-table.js';
import type { Declarations } from './declarations.js';
import type { Draft, DraftSymbol, Meaning } from './draft.js';
import { LexicalRules } from './lexical.js';
import { type Names } from './names.js';
import { lexemeSemantics } from './semantics.js';
import type { Discard } from './table.js';

/** A lexeme has a terminal in each scope that uses it, since what is expected decides which discards apply. */
export class Terminals {
  /** By name, then by scope. */
  readonly #named = new Map<string, Map<number, DraftSymbol>>();
  /** By scope, names and pattern. */
  readonly #literals = new Map<string, DraftSymbol>();
  readonly #lexical: LexicalRules;
  /** The rules that structural subtractions use, read as patterns. */
  #subtracted?: LexicalRules;

  constructor(
    private readonly draft: Draft,
    private readonly declarations: Declarations,
    private readonly names: Names,
    private readonly latmByDefault: boolean,
    private readonly problems: Problems,
  ) {
    this.#lexical = new LexicalRules(names.lexical, problems);
    this.#lexical.checkSize(names.lexemes);
    for (const name of names.lexemes) this.#named.set(name, new Map());
  }

  /** The terminal of a lexeme or a literal. Anything else has been reported, and gets a stand-in. */
  symbolOf(item: Expression, scope: number): DraftSymbol {
    if (item.kind === 'literal') return this.#anonymousLexeme(item, scope);
    if (item.kind !== 'symbol' || !this.#named.has(item.name))
      return this.draft.symbol('', undefined, plainLexeme(null));
    return this.#named.get(item.name)!.get(scope) ?? this.#namedLexeme(item.name, scope);
  }

  /** What stands for a literal or a subtraction under `:characters`. */
  characters(item: Literal | Except, scope: number, owner: Meaning): DraftSymbol {
    const { place } = item;
    const pattern =
      item.kind === 'literal'
        ? item.pattern
        : (this.#subtracted ??= this.#rulesInSubtractions()).difference(item);
    // A subtraction that has been reported may match nothing, which would be reported again.
    if (this.problems.errorCount > 0) return this.symbolOf(item, scope);
    return byCharacter(this.draft, item, pattern, owner, (spelling, character, display) =>
      this.#anonymousLexeme({ kind: 'literal', spelling, pattern: character, place }, scope, display),
    );
  }

  /** Call once the rules have their terminals: a lexeme that none uses may still compete under LTM. */
  addUnused(): void {
    for (const [name, terminals] of this.#named)
      if (terminals.size === 0) this.#namedLexeme(name, this.#homeOf(name));
  }

  named(name: string): DraftSymbol[] {
    return [...(this.#named.get(name)?.values() ?? [])];
  }

  discards(): Discard[] {
    return this.declarations.discards.map(({ item, adverbs: { display, event }, scope, place }) => {
      const name = item.kind === 'symbol' ? item.name : item.spelling;
      return {
        name,
        display: display ?? this.#displayOf(name),
        match: this.#lexical.match(item),
        event: event && { name: event.name ?? name, on: event.on },
        scope,
        place,
      };
    });
  }

  #namedLexeme(name: string, scope: number): DraftSymbol {
    const home = this.#homeOf(name);
    const statement = this.declarations.lexemes.get(name);
    const defaults = this.declarations.lexemeDefaults.get(home);
    const { priority = 0, latm = this.#latmIn(home), pause, event, display } = statement?.adverbs ?? {};
    const match = statement?.kind === 'virtual' ? null : this.#lexical.match({ kind: 'symbol', name });
    const symbol = this.draft.symbol(name, undefined, {
      match,
      reserved: match?.kind === 'except' ? this.#lexical.reservedWords(match) : undefined,
      anonymous: false,
      priority,
      latm,
      semantics: lexemeSemantics(defaults?.adverbs ?? {}, name, defaults?.place, this.problems),
      pause,
      event: event && { name: event.name ?? name, on: event.on },
      scope,
      place: (this.names.lexical.get(name)?.[0] ?? statement)?.place,
    });
    symbol.display = display ?? this.#displayOf(name);
    this.#named.get(name)!.set(scope, symbol);
    return symbol;
  }

  #rulesInSubtractions(): LexicalRules {
    const used: string[] = [];
    for (const rule of this.declarations.structural) {
      visitRule(rule, (item) => {
        if (item.kind === 'except')
          visitExpressions([item], (part) => part.kind === 'symbol' && used.push(part.name));
      });
    }
    const rulesOf = (name: string): RuleStatement[] =>
      this.names.structural.get(name) ?? this.names.lexical.get(name) ?? [];
    const names = [...reachable(used, (name) => namesIn(rulesOf(name)))];
    return new LexicalRules(new Map(names.map((name) => [name, rulesOf(name)])), this.problems);
  }

  #anonymousLexeme(literal: Literal, scope: number, display?: string): DraftSymbol {
    const key = JSON.stringify([scope, literal.spelling, display, literal.pattern]);
    if (this.#literals.has(key)) return this.#literals.get(key)!;
    const lexeme = {
      ...plainLexeme(this.#lexical.match(literal)),
      latm: this.#latmIn(scope),
      scope,
      place: literal.place,
    };
    const symbol = this.draft.symbol(literal.spelling, undefined, lexeme);
    symbol.display = display;
    this.#literals.set(key, symbol);
    return symbol;
  }

  #latmIn(scope: number): boolean {
    return this.declarations.lexemeDefaults.get(scope)?.adverbs.latm ?? this.latmByDefault;
  }

  /** The scope that defines a lexeme. */
  #homeOf(name: string): number {
    return (this.names.lexical.get(name)?.[0] ?? this.declarations.lexemes.get(name))?.scope ?? 0;
  }

  #displayOf(name: string): string | undefined {
    const alternatives = this.names.lexical.get(name)?.flatMap(({ levels }) => levels.flat());
    return alternatives?.find(({ adverbs }) => adverbs.display !== undefined)?.adverbs.display;
  }
}
