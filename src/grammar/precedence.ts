// Rewrites a precedenced rule to plain ones. Level 0 is the loosest.
//
// E[level, floor] is an expression of that level or a tighter one whose right edge holds no prefix
// operator of a level below `floor`. What stands left of an operator gets a floor above that operator,
// because a looser prefix operator there would have taken the operator in. Without prefix operators
// every floor is 0, and this is Marpa's rewrite.
import { visitExpressions, type Alternative, type Reference, type RuleStatement } from '../notation/ast.js';
import { partOf, shown, type Draft, type DraftSymbol, type Item, type Meaning } from './draft.js';

/** An alternative of a precedenced rule. */
export interface Operator {
  readonly meaning: Meaning;
  readonly prefix: boolean;
  readonly rhs: readonly Item[];
  /** The level of the operand that opens the right-hand side, and of the one that ends it, if any. */
  readonly opens?: number;
  readonly ends?: number;
}

/** The level that each operand of an alternative takes. */
export function operandLevels(
  lhs: string,
  { items, adverbs }: Alternative,
  level: number,
  count: number,
): Map<Reference, number> {
  const operands: Reference[] = [];
  visitExpressions(items, (item) => {
    if (item.kind === 'symbol' && item.name === lhs) operands.push(item);
  });
  const { assoc = 'left' } = adverbs;
  const associating = operands.at(assoc === 'left' ? 0 : -1);
  const levelOf = (operand: Reference): number =>
    operand.full || assoc === 'group' ? 0 : operand === associating ? level : (level + 1) % count;
  return new Map(operands.map((operand) => [operand, levelOf(operand)]));
}

/** Whether each alternative of the tightest level needs an operand of that level, as when the levels are upside down. */
export function hasNoPrimary({ lhs, levels }: RuleStatement): boolean {
  const tightest = levels.length - 1;
  return (
    tightest > 0 &&
    levels[0].every((alternative) =>
      [...operandLevels(lhs, alternative, tightest, levels.length)].some(
        ([operand, level]) => level === tightest && alternative.items.includes(operand),
      ),
    )
  );
}

export class Levels {
  readonly #symbols = new Map<string, DraftSymbol>();
  /** Symbols that are named but have no rules yet. */
  readonly #pending: { symbol: DraftSymbol; level: number; floor: number; last: boolean }[] = [];
  readonly #operators: Operator[][];
  readonly #prefixLevels: number[] = [];
  /** By level: how many of `#prefixLevels` lie below it. */
  readonly #prefixesBelow = [0];
  #tightestOpenEnded = -1;

  constructor(
    private readonly draft: Draft,
    private readonly lhs: DraftSymbol,
    count: number,
  ) {
    this.#operators = Array.from({ length: count }, () => []);
  }

  /** An operand that is at neither edge of its rule. */
  operand(level: number): DraftSymbol {
    return this.#named(level, 0, false);
  }

  add(level: number, operator: Operator): void {
    this.#operators[level].push(operator);
  }

  /** Writes the rules, once every operator has been added. */
  finish(): void {
    const operators = this.#operators;
    operators.forEach((own, level) => {
      if (own.some(({ prefix }) => prefix)) this.#prefixLevels.push(level);
      this.#prefixesBelow.push(this.#prefixLevels.length);
    });
    this.#tightestOpenEnded = operators.findLastIndex((level) =>
      level.some(({ ends }) => ends !== undefined),
    );
    // The tightest alternative is written first, so a pass-through to it is the first choice of its symbol.
    const passThrough = partOf(operators.at(-1)![0].meaning);
    this.draft.rule(this.lhs, [shown(this.operand(0))], passThrough);

    for (const { symbol, level, floor, last } of this.#pending) {
      const tighter = last ? level : level + 1;
      if (tighter < operators.length)
        this.draft.rule(symbol, [shown(this.#expression(tighter, floor))], passThrough);
      for (const own of last ? this.#prefixLevelsIn(floor, level) : [level]) {
        for (const operator of operators[own]) {
          if (operator.prefix ? own >= floor : !last) this.#write(symbol, operator, own, floor);
        }
      }
    }
  }

  #write(symbol: DraftSymbol, { rhs, meaning, opens, ends }: Operator, level: number, floor: number): void {
    const items = [...rhs];
    if (opens !== undefined) items[0] = { ...rhs[0], symbol: this.#expression(opens, level + 1) };
    if (ends !== undefined)
      items[rhs.length - 1] = { ...rhs.at(-1)!, symbol: this.#lastOperand(ends, floor) };
    this.draft.rule(symbol, items, meaning);
  }

  /** E[level, floor], with the lowest floor that bans the same operators. */
  #expression(level: number, floor: number): DraftSymbol {
    return this.#named(level, level > this.#tightestOpenEnded ? 0 : this.#lowest(floor), false);
  }

  /** E[level, floor], or a looser prefix operator that the floor allows. */
  #lastOperand(level: number, floor: number): DraftSymbol {
    if (this.#prefixesBelow[floor] >= this.#prefixesBelow[level]) return this.#expression(level, floor);
    return this.#named(level, this.#lowest(floor), true);
  }

  #lowest(floor: number): number {
    return (this.#prefixLevels[this.#prefixesBelow[floor] - 1] ?? -1) + 1;
  }

  #prefixLevelsIn(from: number, to: number): number[] {
    return this.#prefixLevels.slice(this.#prefixesBelow[from], this.#prefixesBelow[to]);
  }

  #named(level: number, floor: number, last: boolean): DraftSymbol {
    const key = `${level} ${floor} ${last}`;
    let symbol = this.#symbols.get(key);
    if (!symbol) {
      symbol = this.draft.symbol(this.lhs.name, 'level');
      this.#symbols.set(key, symbol);
      this.#pending.push({ symbol, level, floor, last });
    }
    return symbol;
  }
}
