// Rewrites away what the grammars of standards often hold: cycles, and the repetition of what can be empty.
// The language stays the same. So do the trees, less those with an empty iteration or a turn round a cycle.
import { findCycles, soleSymbols } from './cycles.js';
import { partOf, shown, type Draft, type DraftRule, type DraftSymbol, type Item } from './draft.js';
import { nullRuleOf, usesNulledItems } from './nulls.js';
import type { Repetition } from './repetition.js';

export class Mender {
  readonly #nonEmpty = new Map<DraftSymbol, DraftSymbol>();
  readonly #empty = new Map<DraftSymbol, DraftSymbol>();
  /** Writes the rules of the copies that have been named. A queue, since each may name more. */
  readonly #pending: (() => void)[] = [];

  constructor(private readonly draft: Draft) {}

  /** The same repetition, in which an empty iteration never counts. */
  repetition(repetition: Repetition): Repetition {
    const { item, min } = repetition;
    return { ...repetition, item: this.#solid(item), min: item.symbol.nullable ? 0 : min };
  }

  /** Call once all other rules are written. */
  finish(): void {
    this.#settle();
    // First part each nullable member of a cycle into its empty and its other texts. Then no member is nullable.
    const nullable = findCycles(this.draft)
      .flat()
      .filter((symbol) => symbol.nullable);
    const parts = nullable.map((symbol) => [this.#solid(shown(symbol)), this.#nulled(shown(symbol))]);
    this.#settle();
    nullable.forEach((symbol, i) => {
      const meaning = partOf(symbol.rules[0].meaning);
      symbol.rules = [];
      for (const part of parts[i]) this.draft.rule(symbol, [part], meaning);
    });
    this.#settle();
    for (const cycle of findCycles(this.draft)) this.#unroll(cycle);
    this.#settle();
  }

  #settle(): void {
    for (const write of this.#pending) write();
    this.#pending.length = 0;
    this.draft.dropUnproductive();
    this.draft.findNullable();
  }

  /** Gives each member a copy of every other, which it reaches by one shortest way. */
  #unroll(cycle: readonly DraftSymbol[]): void {
    const original = new Map(cycle.map((symbol) => [symbol, symbol.rules]));
    for (const entry of cycle) {
      entry.rules = [];
      const copies = new Map([[entry, entry]]);
      for (const [member, copy] of copies) {
        for (const rule of original.get(member)!) {
          const [sole] = soleSymbols(rule);
          if (!original.has(sole)) {
            this.draft.rule(copy, rule.rhs, rule.meaning);
            continue;
          }
          this.#writeWithText(copy, rule, sole);
          if (copies.has(sole)) continue;
          const symbol = this.#copy(sole);
          copies.set(sole, symbol);
          const rhs = rule.rhs.map((item) =>
            item.symbol === sole ? { ...item, symbol } : this.#nulled(item),
          );
          this.draft.rule(copy, rhs, rule.meaning);
        }
      }
    }
  }

  /** Writes the forms of a rule in which an item other than `ignored` has text: one for each that can be the first. */
  #writeWithText(lhs: DraftSymbol, { rhs, meaning }: DraftRule, ignored?: DraftSymbol): void {
    if (rhs.some(({ symbol }) => !symbol.nullable && symbol !== ignored))
      return this.draft.rule(lhs, rhs, meaning);
    const form = [...rhs];
    rhs.forEach((item, i) => {
      if (item.symbol === ignored) return;
      this.draft.rule(lhs, form.with(i, this.#solid(item)), meaning);
      form[i] = this.#nulled(item);
    });
  }

  /** The item, less its empty text. */
  #solid(item: Item): Item {
    return this.#variant(item, this.#nonEmpty, (copy) => {
      for (const rule of item.symbol.rules) this.#writeWithText(copy, rule);
    });
  }

  /** A nullable item, with its empty text alone. */
  #nulled(item: Item): Item {
    return this.#variant(item, this.#empty, (copy) => {
      const rule = nullRuleOf(item.symbol)!;
      const { rhs, meaning } = rule;
      this.draft.rule(copy, usesNulledItems(rule) ? rhs.map((part) => this.#nulled(part)) : [], meaning);
    });
  }

  #variant(item: Item, variants: Map<DraftSymbol, DraftSymbol>, write: (copy: DraftSymbol) => void): Item {
    if (!item.symbol.nullable) return item;
    if (!variants.has(item.symbol)) {
      const copy = this.#copy(item.symbol);
      variants.set(item.symbol, copy);
      this.#pending.push(() => write(copy));
    }
    return { symbol: variants.get(item.symbol)!, hidden: item.hidden };
  }

  #copy({ name, helper, display, scope }: DraftSymbol): DraftSymbol {
    return Object.assign(this.draft.symbol(name, helper ?? 'level'), { display, scope });
  }
}
