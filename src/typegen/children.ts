// Follows what evaluate/programs.ts does with a rule table, on types in place of values.
import { append, components } from '../collections/graph.js';
import type { Rule, RuleTable, SymbolId } from '../grammar/table.js';
import { unite, type Union } from './code.js';
import { concat, either, elementOf, EMPTY, many, mayBeEmpty, one, type Shape } from './shapes.js';

/** What an output, values or a tree, makes of each kind of match. */
export interface Meanings {
  token(terminal: SymbolId): Union;
  /** Of a rule with a node. It goes by a name, so the recursion of the grammar ends here. */
  named(rule: Rule): Union;
  /** Of a rule without one, given its children. */
  helper(rule: Rule, children: Shape): Shape;
  /** Whether a symbol's null rule, which has a node, is given its items, each nulled. */
  nullsItems(symbol: SymbolId): boolean;
}

/** What each symbol adds to the children of a rule that uses it. */
export class Children {
  readonly #shapes = new Map<SymbolId, Shape>();
  readonly #rulesOf = new Map<SymbolId, Rule[]>();

  constructor(
    private readonly table: RuleTable,
    private readonly meanings: Meanings,
  ) {
    for (const rule of table.rules) append(this.#rulesOf, rule.lhs, rule);
    const spliced = (symbol: SymbolId): SymbolId[] =>
      this.#rules(symbol).flatMap((rule) => (rule.node === null ? visible(rule) : []));
    for (const group of components([...table.symbols.keys()], spliced)) {
      const [symbol] = group;
      if (group.length > 1 || spliced(symbol).includes(symbol)) this.#settleRecursive(group);
      else this.#shapes.set(symbol, this.#derive(symbol));
    }
  }

  ofSymbol(symbol: SymbolId): Shape {
    return this.#shapes.get(symbol)!;
  }

  /** The visible children of a rule, also where it gives a nulled symbol its value. */
  ofRule(rule: Rule): Shape {
    const shape = concat(visible(rule).map((symbol) => this.ofSymbol(symbol)));
    const { nullRule } = this.table.symbols[rule.lhs];
    const isNullRule = nullRule !== undefined && this.table.rules[nullRule] === rule;
    const runsOnNothing = isNullRule && rule.node !== null && !this.meanings.nullsItems(rule.lhs);
    return runsOnNothing ? either([shape, EMPTY]) : shape;
  }

  /** One rule for each way in which some rules make a value, with the children of all that do so. */
  byMeaning(rules: readonly Rule[]): [Rule, Shape][] {
    const alike = new Map<string, Rule[]>();
    for (const rule of rules) append(alike, JSON.stringify([rule.node, rule.semantics]), rule);
    return [...alike.values()].map((group) => [group[0], either(group.map((rule) => this.ofRule(rule)))]);
  }

  #rules(symbol: SymbolId): Rule[] {
    return this.#rulesOf.get(symbol) ?? [];
  }

  #derive(symbol: SymbolId): Shape {
    const { meanings } = this;
    if (symbol < this.table.lexemes.length) return one(meanings.token(symbol));
    const rules = this.#rules(symbol);
    const helpers = this.byMeaning(rules.filter(({ node }) => node === null));
    return either([
      ...rules.filter(({ node }) => node !== null).map((rule) => one(meanings.named(rule))),
      ...helpers.map(([rule, children]) => meanings.helper(rule, children)),
    ]);
  }

  /** Symbols that splice each other, as in a repetition, make lists of whatever any of them adds. */
  #settleRecursive(group: readonly SymbolId[]): void {
    const assume = (shape: Shape): Shape => {
      for (const symbol of group) this.#shapes.set(symbol, shape);
      return group.flatMap((symbol) => this.#derive(symbol));
    };
    // By induction: if one step on lists of `never` gives no empty list, no number of steps does.
    const step = assume(many(['never'], false));
    const element = elementOf(step).filter((type) => type !== 'never');
    const canBeEmpty = mayBeEmpty(step);
    // A helper that wraps the recursion in an array gives a type that has no name to refer to itself by.
    const isClosed = unite([element, elementOf(assume(many(element, canBeEmpty)))]).length === element.length;
    for (const symbol of group) this.#shapes.set(symbol, many(isClosed ? element : ['unknown'], canBeEmpty));
  }
}

function visible({ rhs, hidden }: Rule): SymbolId[] {
  return rhs.filter((_, i) => !hidden[i]);
}

/** The rules that have a key, by key. */
export function groupRules(table: RuleTable, keyOf: (rule: Rule) => string | null): Map<string, Rule[]> {
  const groups = new Map<string, Rule[]>();
  for (const rule of table.rules) {
    const key = keyOf(rule);
    if (key !== null) append(groups, key, rule);
  }
  return groups;
}

/** The alternatives that rules stand for, as the user wrote them. */
export function spellRules({ written }: RuleTable, rules: readonly Rule[]): string[] {
  return [...new Set(rules.map((rule) => written[rule.written]))].map(({ lhs, rhs }) =>
    [lhs, '::=', ...rhs].join(' '),
  );
}
