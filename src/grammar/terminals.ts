// The lexemes and the discards.
import type { Expression, Literal } from '../notation/ast.js';
import type { Problems } from '../notation/problems.js';
import { plainLexeme } from './character-table.js';
import type { Declarations } from './declarations.js';
import type { Draft, DraftSymbol } from './draft.js';
import { LexicalRules } from './lexical.js';
import type { Names } from './names.js';
import { lexemeSemantics } from './semantics.js';
import type { Discard } from './table.js';

export class Terminals {
  readonly #named = new Map<string, DraftSymbol>();
  readonly #literals = new Map<string, DraftSymbol>();
  readonly #lexical: LexicalRules;
  readonly #latm: boolean;

  constructor(
    private readonly draft: Draft,
    private readonly declarations: Declarations,
    private readonly names: Names,
    latmByDefault: boolean,
    private readonly problems: Problems,
  ) {
    this.#lexical = new LexicalRules(names.lexical, problems);
    this.#latm = declarations.lexemeDefault?.adverbs.latm ?? latmByDefault;
    for (const name of names.lexemes) this.#named.set(name, this.#namedLexeme(name));
  }

  /** The terminal of a lexeme or a literal. Anything else has been reported, and gets a stand-in. */
  symbolOf(item: Expression): DraftSymbol {
    if (item.kind === 'literal') return this.#literals.get(item.spelling) ?? this.#anonymousLexeme(item);
    const named = item.kind === 'symbol' ? this.#named.get(item.name) : undefined;
    return named ?? this.draft.symbol('', undefined, plainLexeme(null));
  }

  discards(): Discard[] {
    return this.declarations.discards.map(({ item, adverbs: { display, event }, place }) => {
      const name = item.kind === 'symbol' ? item.name : item.spelling;
      return {
        name,
        display: display ?? this.#displayOf(name),
        match: this.#lexical.match(item),
        event: event && { name: event.name ?? name, on: event.on },
        scope: 0,
        place,
      };
    });
  }

  #namedLexeme(name: string): DraftSymbol {
    const { lexemes, lexemeDefault } = this.declarations;
    const statement = lexemes.get(name);
    const { priority = 0, latm = this.#latm, pause, event, display } = statement?.adverbs ?? {};
    const symbol = this.draft.symbol(name, undefined, {
      match: statement?.kind === 'virtual' ? null : this.#lexical.match({ kind: 'symbol', name }),
      anonymous: false,
      priority,
      latm,
      semantics: lexemeSemantics(lexemeDefault?.adverbs ?? {}, name, lexemeDefault?.place, this.problems),
      pause,
      event: event && { name: event.name ?? name, on: event.on },
      scope: 0,
      place: (this.names.lexical.get(name)?.[0] ?? statement)?.place,
    });
    symbol.display = display ?? this.#displayOf(name);
    return symbol;
  }

  #anonymousLexeme(literal: Literal): DraftSymbol {
    const lexeme = { ...plainLexeme(this.#lexical.match(literal)), latm: this.#latm, place: literal.place };
    const symbol = this.draft.symbol(literal.spelling, undefined, lexeme);
    this.#literals.set(literal.spelling, symbol);
    return symbol;
  }

  #displayOf(name: string): string | undefined {
    const alternatives = this.names.lexical.get(name)?.flatMap(({ levels }) => levels.flat());
    return alternatives?.find(({ adverbs }) => adverbs.display !== undefined)?.adverbs.display;
  }
}
