// The cheapest way to finish a parse from where it stands. Every grammar has one, so recovery cannot fail.
import type { SymbolId } from '../grammar/table.js';
import { Item } from '../recognizer/cores.js';
import { Postdot } from '../recognizer/dotted-rules.js';
import type { Dotted, DottedRules } from '../recognizer/dotted-rules.js';
import type { Reader } from '../recognizer/reader.js';
import { kernelOf } from '../recognizer/wanted.js';
import type { SetId } from '../recognizer/worklist.js';
import { CostQueue, supplyCost } from './costs.js';

/** By symbol: the cost of its cheapest string, and the start of the rule that derives it. */
interface Cheapest {
  readonly costs: readonly number[];
  readonly rules: readonly Dotted[];
}

/** An open item, reached by finishing those inside it. `cost` includes finishing it too. */
interface Climb {
  readonly dotted: Dotted;
  readonly origin: SetId;
  readonly cost: number;
  readonly inner: Climb | null;
}

/** A short grammar can have a shortest string of astronomical length. The work limit must stop it in time. */
const WORK_PER_SYMBOL = 32;

const cheapestByGrammar = new WeakMap<DottedRules, Cheapest>();

export function cheapestStrings(grammar: DottedRules): Cheapest {
  let cheapest = cheapestByGrammar.get(grammar);
  if (cheapest) return cheapest;
  const { table, firstDotted } = grammar;
  const costs = table.symbols.map((_, id) => (id < table.lexemes.length ? supplyCost(table, id) : Infinity));
  const rules: Dotted[] = [];
  for (let changed = true; changed;) {
    changed = false;
    // Backwards, since grammars are mostly written from the top down. The earlier rule still wins a tie.
    for (let id = table.rules.length - 1; id >= 0; id--) {
      const { lhs, rhs } = table.rules[id];
      const cost = Math.min(
        rhs.reduce((sum, symbol) => sum + costs[symbol], 0),
        rhs.some((symbol) => costs[symbol] === Infinity) ? Infinity : Number.MAX_SAFE_INTEGER,
      );
      if (cost < costs[lhs]) changed = true;
      else if (cost > costs[lhs] || firstDotted[id] > rules[lhs]) continue;
      costs[lhs] = cost;
      rules[lhs] = firstDotted[id];
    }
  }
  cheapestByGrammar.set(grammar, (cheapest = { costs, rules }));
  return cheapest;
}

/**
 * The terminals that finish the parse most cheaply: a shortest path up through the open items. With a limit on
 * the items to visit or the terminals to give, they are a good beginning instead.
 */
export function completion(
  { chart, budget, accepted }: Reader,
  maxItems = Infinity,
  maxLength = Infinity,
): SymbolId[] {
  if (accepted) return [];
  const { cores } = chart.cache;
  const { grammar } = cores;
  const { lhs, postdot, symbolCount, acceptSymbol, table } = grammar;
  const { costs, rules } = cheapestStrings(grammar);
  const restOf = (dotted: Dotted): SymbolId[] => {
    const rest = [];
    for (let at = dotted; postdot[at] !== Postdot.End; at++) rest.push(postdot[at]);
    return rest;
  };

  const queue = new CostQueue<Climb>();
  const add = (dotted: Dotted, origin: SetId, inner: Climb | null): void => {
    const cost = restOf(dotted).reduce((sum, symbol) => sum + costs[symbol], inner?.cost ?? 0);
    queue.add({ dotted, origin, cost, inner });
  };
  for (const { dotted, origin } of kernelOf(chart, chart.last)) add(dotted, origin, null);
  const finished = new Set<number>();
  const waiters: number[] = [];
  let outermost: Climb | null = null;
  for (const climb of queue) {
    const { origin } = climb;
    const symbol = lhs[climb.dotted];
    if (finished.has(origin * symbolCount + symbol)) continue;
    outermost = climb;
    if (symbol === acceptSymbol || finished.add(origin * symbolCount + symbol).size > maxItems) break;
    const used = cores.waiters(chart.coreOf(origin), symbol, waiters);
    for (let at = 0; at < used; at += Item.Size)
      add(waiters[at + Item.Dotted] + 1, chart.originOf(origin, waiters[at + Item.Slot]), climb);
  }

  const pending: SymbolId[] = [];
  const expand = (dotted: Dotted): void => {
    for (const symbol of restOf(dotted).reverse()) if (costs[symbol] > 0) pending.push(symbol);
  };
  for (let climb = outermost; climb; climb = climb.inner) expand(climb.dotted);
  const terminals: SymbolId[] = [];
  while (pending.length > 0 && terminals.length < maxLength) {
    const symbol = pending.pop()!;
    budget.spend(WORK_PER_SYMBOL);
    if (symbol < table.lexemes.length) terminals.push(symbol);
    else expand(rules[symbol]);
  }
  return terminals;
}
