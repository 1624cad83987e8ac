import { components } from '../collections/graph.js';
import type { Rule, RuleId, RuleTable, SymbolId } from '../grammar/table.js';

/** A rule and a place in it. The places of one rule are consecutive, so `dotted + 1` moves the dot. */
export type Dotted = number;

/** The symbol after the dot of a completed rule. */
export const enum Postdot {
  End = -1,
}

/** What the recognizer needs to know of a rule table, in arrays indexed by dotted rule or by symbol. */
export class DottedRules {
  /** The table's rules, and last the one that accepts: `accept ::= start`. */
  readonly rules: readonly Rule[];
  readonly count: number;
  readonly symbolCount: number;
  readonly acceptSymbol: SymbolId;
  /** `accept ::= start .` */
  readonly accepted: Dotted;

  readonly firstDotted: Int32Array;
  readonly ruleOf: Int32Array;
  readonly lhs: Int32Array;
  readonly postdot: Int32Array;
  /** Whether all that follows the dot is nullable. */
  readonly canEnd: Uint8Array;
  /** Whether the dot is before the last symbol that is not nulling, in a right-recursive rule. */
  readonly leoEligible: Uint8Array;

  readonly nullable: Uint8Array;
  readonly nulling: Uint8Array;
  readonly rightRecursive: Uint8Array;
  /** By symbol: the dotted rules that predicting it adds, nullable prefixes stepped over. */
  readonly predictions: Dotted[][];
  /** By symbol: the predictions, of any symbol, that wait for it. */
  readonly predictedWaiters: Dotted[][];
  /** By symbol: whether an event must hear of its completions. */
  readonly watched: Uint8Array;
  readonly hasNulledEvents: boolean;
  /** Whether ranking could prefer any choice to another. */
  readonly hasRanks: boolean;
  private byName: Map<string, SymbolId[]> | null = null;

  constructor(readonly table: RuleTable) {
    this.acceptSymbol = table.symbols.length;
    this.symbolCount = this.acceptSymbol + 1;
    this.rules = [...table.rules, acceptRule(this.acceptSymbol, table.start)];
    this.count = this.rules.reduce((sum, { rhs }) => sum + rhs.length + 1, 0);
    this.accepted = this.count - 1;

    this.nullable = new Uint8Array(this.symbolCount);
    table.symbols.forEach(({ nullRule }, symbol) => (this.nullable[symbol] = nullRule === undefined ? 0 : 1));
    this.nulling = findNulling(table, this.nullable);
    this.rightRecursive = new Uint8Array(this.symbolCount);
    this.watched = new Uint8Array(this.symbolCount);
    for (const { kind, symbol } of table.events) if (kind === 'completed') this.watched[symbol] = 1;
    this.hasNulledEvents = table.events.some(({ kind }) => kind === 'nulled');
    this.hasRanks = table.rules.some(({ rank, nullRanking }) => rank !== 0 || nullRanking !== null);

    this.firstDotted = new Int32Array(this.rules.length);
    this.ruleOf = new Int32Array(this.count);
    this.lhs = new Int32Array(this.count);
    this.postdot = new Int32Array(this.count);
    this.canEnd = new Uint8Array(this.count);
    this.leoEligible = new Uint8Array(this.count);
    this.predictions = Array.from({ length: this.symbolCount }, () => []);
    this.predictedWaiters = Array.from({ length: this.symbolCount }, () => []);
    for (let rule = 0, first = 0; rule < this.rules.length; first += this.rules[rule++].rhs.length + 1) {
      this.layOut(rule, first);
    }
    this.markRightRecursion();
  }

  /** How many symbols stand before the dot. */
  dot(dotted: Dotted): number {
    return dotted - this.firstDotted[this.ruleOf[dotted]];
  }

  rule(dotted: Dotted): Rule {
    return this.rules[this.ruleOf[dotted]];
  }

  /** The symbols that the user knows by a name. There are several only in a composed or streamed grammar. */
  symbolsNamed(name: string): readonly SymbolId[] {
    if (!this.byName) {
      const byName = (this.byName = new Map<string, SymbolId[]>());
      this.table.symbols.forEach(({ name, helper }, symbol) => {
        if (!helper && !byName.get(name)?.push(symbol)) byName.set(name, [symbol]);
      });
    }
    return this.byName.get(name) ?? [];
  }

  private layOut(rule: RuleId, first: Dotted): void {
    const { lhs, rhs } = this.rules[rule];
    this.firstDotted[rule] = first;
    for (let dot = rhs.length, canEnd = 1; dot >= 0; dot--) {
      if (dot < rhs.length) canEnd &= this.nullable[rhs[dot]];
      this.ruleOf[first + dot] = rule;
      this.lhs[first + dot] = lhs;
      this.postdot[first + dot] = dot < rhs.length ? rhs[dot] : Postdot.End;
      this.canEnd[first + dot] = canEnd;
    }
    for (let dot = 0; dot < rhs.length && (dot === 0 || this.nullable[rhs[dot - 1]]); dot++) {
      this.predictions[lhs].push(first + dot);
      this.predictedWaiters[rhs[dot]].push(first + dot);
    }
  }

  private markRightRecursion(): void {
    const lastPlaces: Dotted[] = [];
    const endsWith = Array.from({ length: this.symbolCount }, (): SymbolId[] => []);
    this.rules.forEach(({ lhs, rhs }, rule) => {
      const dot = rhs.findLastIndex((symbol) => !this.nulling[symbol]);
      if (dot < 0) return;
      lastPlaces.push(this.firstDotted[rule] + dot);
      endsWith[lhs].push(rhs[dot]);
    });
    const component = new Int32Array(this.symbolCount);
    components(endsWith.keys(), (symbol) => endsWith[symbol]).forEach((members, id) => {
      for (const symbol of members) component[symbol] = id;
    });
    for (const dotted of lastPlaces) {
      const lhs = this.lhs[dotted];
      if (component[lhs] === component[this.postdot[dotted]])
        this.leoEligible[dotted] = this.rightRecursive[lhs] = 1;
    }
  }
}

function acceptRule(lhs: SymbolId, start: SymbolId): Rule {
  const semantics = { kind: 'splice' } as const;
  return {
    lhs,
    rhs: [start],
    hidden: [false],
    node: null,
    semantics,
    rank: 0,
    nullRanking: null,
    written: -1,
  };
}

/** A nullable symbol is nulling unless it can reach one that is not nullable. */
function findNulling({ rules, symbols }: RuleTable, nullable: Uint8Array): Uint8Array {
  const nulling = nullable.slice();
  const users = symbols.map((): SymbolId[] => []);
  for (const { lhs, rhs } of rules) if (nullable[lhs]) for (const symbol of rhs) users[symbol].push(lhs);
  const solid = [...symbols.keys()].filter((symbol) => !nullable[symbol]);
  for (const symbol of solid) {
    for (const user of users[symbol]) {
      if (nulling[user]) solid.push(user);
      nulling[user] = 0;
    }
  }
  return nulling;
}
