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

  of(seeds: readonly SymbolId[], mayEnd: boolean): Expectation {
    this.sequences.push(mayEnd ? 1 : 0);
    const key = this.sequences.of(seeds);
    let expectation = this.bySeeds.get(key);
    if (!expectation) {
      this.bySeeds.set(key, (expectation = this.predict(seeds, mayEnd)));
      this.byId.push(expectation);
      this.size += 64 + (expectation.symbols.length >> 2) + 2 * expectation.terminals.length;
    }
    return expectation;
  }

  private predict(seeds: readonly SymbolId[], mayEnd: boolean): Expectation {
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
    return { id: this.byId.length, terminals, mayEnd, hosts, symbols, events };
  }
}
