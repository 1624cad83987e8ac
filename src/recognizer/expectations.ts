import type { Interner } from '../collections/interner.js';
import type { SymbolEvent, SymbolId } from '../grammar/table.js';
import type { Acceptable } from '../lexer/candidates.js';
import type { DottedRules } from './dotted-rules.js';

/** The predicted half of an Earley set. It follows from the symbols that the other half waits for. */
export interface Expectation extends Acceptable {
  /** By symbol: whether it could come next. The set holds every prediction of such a symbol. */
  readonly symbols: Uint8Array;
  /** The `nulled` events that fire here, then the `predicted` ones. */
  readonly events: readonly SymbolEvent[];
  readonly afterGap?: Expectation;
}

/** Works out each distinct expectation once. */
export class Expectations {
  readonly byId: Expectation[] = [];
  /** An estimate of its memory, in 32-bit words. */
  size = 0;
  private readonly bySeeds = new Map<number, Expectation>();

  constructor(
    private readonly grammar: DottedRules,
    private readonly sequences: Interner,
  ) {}

  of(seeds: readonly SymbolId[], mayEnd: boolean, isAfterGap = false): Expectation {
    this.sequences.push((mayEnd ? 1 : 0) + (isAfterGap ? 2 : 0));
    const key = this.sequences.of(seeds);
    let expectation = this.bySeeds.get(key);
    if (!expectation) {
      this.bySeeds.set(key, (expectation = this.predict(seeds, mayEnd, isAfterGap)));
      this.byId.push(expectation);
      this.size += 64 + (expectation.symbols.length >> 2) + 2 * expectation.terminals.length;
    }
    return expectation;
  }

  private predict(seeds: readonly SymbolId[], mayEnd: boolean, isAfterGap: boolean): Expectation {
    const { table, symbolCount, predictions, postdot, nullable, nulling } = this.grammar;
    const symbols = new Uint8Array(symbolCount);
    const pending = seeds.slice();
    const hosts: number[] = [];
    while (pending.length > 0) {
      const symbol = pending.pop()!;
      if (symbols[symbol]) continue;
      symbols[symbol] = 1;
      const scope = table.symbols[symbol]?.scope;
      if (scope !== undefined) hosts.push(scope);
      const added = predictions[symbol];
      for (let i = 0; i < added.length; i++) pending.push(postdot[added[i]]);
    }
    const terminals: SymbolId[] = [];
    for (let terminal = 0; terminal < table.lexemes.length; terminal++) {
      if (symbols[terminal]) terminals.push(terminal);
    }
    const near = table.events.filter(({ symbol }) => symbols[symbol]);
    const events = [
      ...near.filter(({ kind, symbol }) => kind === 'nulled' && nullable[symbol]),
      ...near.filter(({ kind, symbol }) => kind === 'predicted' && !nulling[symbol]),
    ];
    const afterGap = isAfterGap ? undefined : this.afterGap(symbols, terminals, mayEnd);
    return { id: this.byId.length, terminals, mayEnd, hosts, symbols, events, afterGap };
  }

  /** Keeps what the parts with discards wait for: their own lexemes, and the start of what they enter. */
  private afterGap(
    expected: Uint8Array,
    terminals: readonly SymbolId[],
    mayEnd: boolean,
  ): Expectation | undefined {
    const { symbols, lexemes, discards } = this.grammar.table;
    const skips = (scope: number | undefined): boolean => discards.some((discard) => discard.scope === scope);
    if (discards.length === 0 || terminals.every((terminal) => skips(lexemes[terminal].scope)))
      return undefined;
    const seeds = [...symbols.keys()].filter(
      (symbol) => expected[symbol] && skips((lexemes[symbol] ?? symbols[symbol]).scope),
    );
    if (seeds.length === 0 && !(mayEnd && skips(0))) return undefined;
    const rest = this.of(seeds, mayEnd, true);
    return rest.terminals.length < terminals.length ? rest : undefined;
  }
}
