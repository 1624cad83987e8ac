import type { Grammar } from '../api/grammar.js';
import { referenceTo } from '../grammar/spelling.js';
import type { RuleReference } from '../grammar/spelling.js';
import type { RuleTable, SymbolId } from '../grammar/table.js';
import type { Bounds } from '../notation/limits.js';
import { EarleoError } from '../text/errors.js';
import { forksAsWritten } from './as-written.js';
import { Derivations } from './derivations.js';
import { Forks } from './forks.js';
import { START_RULE } from './lalr.js';
import { Lexicon } from './lexicon.js';
import { Overlaps } from './overlaps.js';
import { Speller } from './speller.js';
import { membersOf, Syntax } from './syntax.js';
import type { TerminalSet } from './syntax.js';

const analyses = new WeakMap<Grammar, Analysis>();

/** What is known of one grammar. The costly parts are worked out when first asked for, and kept. */
export class Analysis {
  readonly syntax: Syntax;
  readonly lexicon: Lexicon;
  readonly derivations: Derivations;
  readonly speller: Speller;
  #overlaps?: Overlaps;
  #forks?: Forks;
  #forksAsWritten?: Forks;

  private constructor(
    readonly table: RuleTable,
    private readonly bounds: Bounds,
  ) {
    this.syntax = Syntax.of(table);
    this.lexicon = new Lexicon(table);
    this.speller = new Speller(table, this.lexicon);
    this.derivations = new Derivations(this.syntax, (terminal) => {
      const { match } = table.lexemes[terminal];
      return match !== null && !this.lexicon.matchesNothing(match);
    });
  }

  static of(grammar: Grammar): Analysis {
    if (!grammar?.table) throw new EarleoError('bad-argument', 'expected a grammar, as `compile` returns');
    let analysis = analyses.get(grammar);
    if (!analysis) analyses.set(grammar, (analysis = new Analysis(grammar.table, grammar.bounds)));
    return analysis;
  }

  get overlaps(): Overlaps {
    return (this.#overlaps ??= new Overlaps(this.table, this.syntax, this.lexicon));
  }

  /** Those of the table, which are all that a search needs. `onStep` may throw, to give up. */
  forks(onStep?: () => void): Forks {
    return (this.#forks ??= new Forks(this.syntax, this.overlaps, this.bounds, onStep));
  }

  get forksAsWritten(): Forks {
    return (this.#forksAsWritten ??= forksAsWritten(this.table, this.overlaps, this.forks()));
  }

  nameOf(symbol: SymbolId): string {
    return this.table.symbols[symbol].name;
  }

  namesOf(terminals: TerminalSet): string[] {
    const { terminalCount } = this.syntax;
    const names = membersOf(terminals).map((terminal) =>
      terminal === terminalCount ? 'end of input' : this.nameOf(terminal),
    );
    return [...new Set(names)].sort();
  }

  referenceTo(written: number): RuleReference {
    if (written === START_RULE) return { rule: `:start ::= ${this.nameOf(this.table.start)}` };
    return referenceTo(this.table.written[written]);
  }
}
