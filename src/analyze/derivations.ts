// From symbols to tokens: the shortest derivations, and random ones within a budget.
import type { SymbolId } from '../grammar/table.js';
import type { Random } from './random.js';
import { untilStable } from './syntax.js';
import type { Item, Production, Syntax } from './syntax.js';

/** Past this many random choices for each token of the budget, a derivation heads for its end. */
const CHOICES_PER_TOKEN = 100;
/** How much likelier a rule that can go on growing is than one that cannot, while there is budget to spend. */
const GROWTH_WEIGHT = 4;

export class Derivations {
  /** By symbol: the fewest tokens that it derives. Infinity if it needs a terminal that has no text. */
  readonly shortest: number[];
  /** By symbol: the fewest tokens around it in a sentence. */
  readonly around: number[];
  /** The rules and the uses that give those lengths. Following either always comes to an end. */
  private readonly bestRule: Production[] = [];
  private readonly bestUse: Item[] = [];

  constructor(
    private readonly syntax: Syntax,
    hasText: (terminal: SymbolId) => boolean,
  ) {
    this.shortest = syntax.bySymbol((symbol) =>
      syntax.isTerminal(symbol) && hasText(symbol) ? 1 : Infinity,
    );
    untilStable([...syntax.rules].reverse(), (rule) => {
      const length = this.lengthOf(rule.rhs);
      if (length >= this.shortest[rule.lhs]) return false;
      this.shortest[rule.lhs] = length;
      this.bestRule[rule.lhs] = rule;
      return true;
    });
    this.around = syntax.bySymbol((symbol) => (symbol === syntax.start ? 0 : Infinity));
    const uses = syntax.rules.flatMap((rule) => rule.rhs.map((_, dot) => ({ rule, dot })));
    untilStable(uses, (use) => {
      const symbol = use.rule.rhs[use.dot];
      const length = this.lengthAround(use);
      if (!(length < this.around[symbol])) return false;
      this.around[symbol] = length;
      this.bestUse[symbol] = use;
      return true;
    });
  }

  lengthOf(symbols: readonly SymbolId[]): number {
    return symbols.reduce((sum, symbol) => sum + this.shortest[symbol], 0);
  }

  /** Terminals that the symbols derive: at most `spare` more than the fewest. */
  derive(symbols: readonly SymbolId[], spare: number, random: Random): SymbolId[] {
    const { syntax, shortest } = this;
    const tokens: SymbolId[] = [];
    const pending = this.share(symbols, spare, random);
    let choices = CHOICES_PER_TOKEN * (spare + 1);
    // What one symbol leaves unspent, the next may use.
    let budget = 0;
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { symbol } = next;
      budget += next.budget;
      if (syntax.isTerminal(symbol)) tokens.push(symbol);
      else if (shortest[symbol] > 0 || (budget > 0 && choices > 0)) {
        const { rhs } = choices-- > 0 ? this.randomRule(symbol, budget, random) : this.bestRule[symbol];
        budget -= this.lengthOf(rhs) - shortest[symbol];
        for (const part of this.share(rhs, budget, random)) pending.push(part);
        budget = 0;
      }
    }
    return tokens;
  }

  /** The symbols before and after `symbol` in a sentential form, at most `spare` tokens longer than the shortest. */
  surround(symbol: SymbolId, spare: number, random: Random): { before: SymbolId[]; after: SymbolId[] } {
    const { syntax, around } = this;
    let before: SymbolId[] = [];
    let after: SymbolId[] = [];
    for (let choices = CHOICES_PER_TOKEN * spare; symbol !== syntax.start; choices--) {
      const most = around[symbol] + spare;
      const use =
        choices > 0
          ? random.pick(syntax.uses[symbol].filter((other) => this.lengthAround(other) <= most))
          : this.bestUse[symbol];
      spare = most - this.lengthAround(use);
      before = use.rule.rhs.slice(0, use.dot).concat(before);
      after = after.concat(use.rule.rhs.slice(use.dot + 1));
      symbol = use.rule.lhs;
    }
    return { before, after };
  }

  /** NaN if the symbol used has no text. */
  private lengthAround({ rule: { lhs, rhs }, dot }: Item): number {
    return this.around[lhs] + this.lengthOf(rhs) - this.shortest[rhs[dot]];
  }

  private randomRule(symbol: SymbolId, budget: number, random: Random): Production {
    const { syntax } = this;
    const most = this.shortest[symbol] + budget;
    return random.pick(
      syntax.rulesOf[symbol].filter(({ rhs }) => this.lengthOf(rhs) <= most),
      ({ rhs }) =>
        rhs.every((part) => syntax.isTerminal(part)) ? 1 : Math.min(1 + budget / 2, GROWTH_WEIGHT),
    );
  }

  /** Splits a budget among symbols. They come last first, as a stack wants them. */
  private share(
    symbols: readonly SymbolId[],
    budget: number,
    random: Random,
  ): { symbol: SymbolId; budget: number }[] {
    const weights = symbols.map((symbol) => (this.syntax.isTerminal(symbol) ? 0 : random.fraction()));
    let weightLeft = weights.reduce((sum, weight) => sum + weight, 0);
    const parts = symbols.map((symbol, i) => {
      const own = weightLeft > weights[i] ? Math.round((budget * weights[i]) / weightLeft) : budget;
      budget -= own;
      weightLeft -= weights[i];
      return { symbol, budget: own };
    });
    return parts.reverse();
  }
}
