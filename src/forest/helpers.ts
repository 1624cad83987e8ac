import type { Rule, RuleTable, SymbolId } from '../grammar/table.js';

const helpersByTable = new WeakMap<RuleTable, Helpers>();

/** Tells what the symbols and rules that rewriting added stand for in the grammar as written. */
export class Helpers {
  private readonly rulesOf: Rule[][];
  /** The helpers that lie within one written rule. A symbol whose rules are `inline` is not one. */
  private readonly parts = new Set<SymbolId>();
  private readonly spellings = new Map<SymbolId, string>();

  private constructor(private readonly table: RuleTable) {
    const { symbols, rules, start } = table;
    this.rulesOf = symbols.map(() => []);
    for (const rule of rules) this.rulesOf[rule.lhs].push(rule);
    symbols.forEach(({ helper }, symbol) => {
      if ((helper === 'group' || helper === 'spine') && symbol !== start) this.parts.add(symbol);
    });
    for (const { lhs, rhs, written, semantics } of rules) {
      // A stream's stand-in for its item is one more form of that symbol.
      if (semantics.kind === 'item') this.parts.delete(lhs);
      for (const symbol of rhs) if (this.rulesOf[symbol][0]?.written !== written) this.parts.delete(symbol);
    }
  }

  static of(table: RuleTable): Helpers {
    let helpers = helpersByTable.get(table);
    if (!helpers) helpersByTable.set(table, (helpers = new Helpers(table)));
    return helpers;
  }

  isPart(symbol: SymbolId): boolean {
    return this.parts.has(symbol);
  }

  isSpine(symbol: SymbolId): boolean {
    return this.table.symbols[symbol].helper === 'spine';
  }

  /** Whether it only holds items of a repetition, which count as children of that repetition. */
  isSpliced(symbol: SymbolId): boolean {
    return (
      this.isSpine(symbol) || (this.isPart(symbol) && this.rulesOf[symbol][0].semantics.kind === 'splice')
    );
  }

  /** Whether each of its matches is a run of like items, perhaps with separators. */
  isSequence(symbol: SymbolId): boolean {
    return (
      this.isSpine(symbol) ||
      this.rulesOf[symbol].every(({ rhs }) => rhs.length === 0 || this.isSpine(rhs[0]))
    );
  }

  /** Whether a rule only leads from one form of a symbol to another, as from a precedence level to the next. */
  passesThrough({ lhs, rhs, node }: Rule): boolean {
    if (node !== null || rhs.length !== 1 || this.isPart(lhs) || this.isPart(rhs[0])) return false;
    const { symbols, lexemes } = this.table;
    return rhs[0] >= lexemes.length && symbols[lhs].name === symbols[rhs[0]].name;
  }

  /** What the grammar calls an item of a rule: a name, a literal, or the spelling of a group, such as `X?`. */
  nameOf(rule: Rule, place: number): string {
    const symbol = rule.rhs[place];
    if (!this.isPart(symbol)) return this.table.symbols[symbol].name;
    const { rhs } = this.table.written[rule.written];
    const isAsWritten =
      !this.isPart(rule.lhs) && rhs.length === rule.rhs.length && !rule.rhs.some((s) => this.isSpliced(s));
    return isAsWritten ? rhs[place] : this.spell(symbol);
  }

  /** The table has no spelling for a group inside another, so it is made from its rules. */
  private spell(symbol: SymbolId): string {
    if (!this.isPart(symbol)) return this.table.symbols[symbol].name;
    const known = this.spellings.get(symbol);
    if (known !== undefined) return known;
    this.spellings.set(symbol, '…');
    const rules = this.rulesOf[symbol];
    const filled = rules.filter(({ rhs }) => rhs.length > 0);
    const isOptional = filled.length < rules.length;
    const [first] = filled[0]?.rhs ?? [];
    let spelling: string;
    if (first !== undefined && this.isSpine(first)) {
      spelling = this.spell(this.rulesOf[first][0].rhs.at(-1)!) + (isOptional ? '*' : '+');
    } else if (isOptional && filled.length === 1 && filled[0].rhs.length === 1) {
      spelling = `${this.spell(first)}?`;
    } else {
      spelling = `{ ${rules.map(({ rhs }) => rhs.map((item) => `${this.spell(item)} `).join('')).join('| ')}}`;
    }
    this.spellings.set(symbol, spelling);
    return spelling;
  }
}
