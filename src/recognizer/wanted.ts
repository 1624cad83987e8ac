// What a set waits for, in the words of the grammar's author.
import type { RuleTable, SymbolId } from '../grammar/table.js';
import { FIRST_SET } from './chart.js';
import type { Chart } from './chart.js';
import { Core, Item } from './cores.js';
import type { Dotted } from './dotted-rules.js';
import type { SetId } from './worklist.js';

/** A list longer than this says "an operator" for the operators of a precedenced rule. */
const SHORT_LIST = 8;
const MAX_LISTED = 12;
const CORES_REMEMBERED = 256;

/** The names depend on the core alone, and errors meet the same few cores again and again. */
const namesByCores = new WeakMap<object, Map<number, ReadonlyMap<SymbolId, string>>>();

/** The items of a set that began in an earlier one. For the first set, the item that waits for the start symbol. */
export function kernelOf(chart: Chart, set: SetId): { dotted: Dotted; origin: SetId }[] {
  const { cores } = chart.cache;
  if (set === FIRST_SET) return [{ dotted: cores.grammar.accepted - 1, origin: set }];
  const core = chart.coreOf(set);
  const items = [];
  for (let at = core + Core.Kernel; at < cores.kernelEnd(core); at += Item.Size) {
    const origin = chart.originOf(set, cores.words[at + Item.Slot]);
    items.push({ dotted: cores.words[at + Item.Dotted], origin });
  }
  return items;
}

/** What to call each terminal that a set accepts. The outermost rule with a display name stands in for its first tokens. */
export function wantedAt(chart: Chart, set: SetId): ReadonlyMap<SymbolId, string> {
  const { cores } = chart.cache;
  let byCore = namesByCores.get(cores);
  if (!byCore || byCore.size === CORES_REMEMBERED) namesByCores.set(cores, (byCore = new Map()));
  const core = chart.coreOf(set);
  if (!byCore.has(core)) byCore.set(core, nameWanted(chart, set));
  return byCore.get(core)!;
}

function nameWanted(chart: Chart, set: SetId): Map<SymbolId, string> {
  const { grammar } = chart.cache.cores;
  const { table, postdot, predictions } = grammar;
  const { symbols, lexemes } = table;
  const displayOf = (symbol: SymbolId): string | undefined => {
    const { name, helper, display } = symbols[symbol];
    return helper === 'level' ? symbols[grammar.symbolsNamed(name)[0]]?.display : display;
  };
  const isOperator = (dotted: Dotted): boolean => {
    const { lhs, rhs } = grammar.rule(dotted);
    const { helper, name } = symbols[lhs] ?? {};
    return helper === 'level' && grammar.dot(dotted) === 1 && symbols[rhs[0]].name === name;
  };

  const nameAll = (operator?: string): Map<SymbolId, string> => {
    const names = new Map<SymbolId, string>();
    const seen = new Set<SymbolId>();
    // What has no stand-in is taken first: a terminal that is wanted for itself keeps its own name.
    const pending: [SymbolId, string | undefined][] = [];
    const reach = (symbol: SymbolId, standIn: string | undefined): void => {
      standIn ??= displayOf(symbol);
      pending[standIn === undefined || symbol < lexemes.length ? 'push' : 'unshift']([symbol, standIn]);
    };
    for (const { dotted } of kernelOf(chart, set))
      reach(postdot[dotted], isOperator(dotted) ? operator : undefined);
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [symbol, standIn] = next;
      if (seen.has(symbol)) continue;
      seen.add(symbol);
      if (symbol < lexemes.length) names.set(symbol, standIn ?? symbols[symbol].name);
      for (const dotted of predictions[symbol]) reach(postdot[dotted], standIn);
    }
    return names;
  };
  const names = nameAll();
  return new Set(names.values()).size > SHORT_LIST ? nameAll('an operator') : names;
}

/** The text of a terminal that has only one, case aside. */
export function literalOf({ lexemes, symbols }: RuleTable, terminal: SymbolId): string | undefined {
  const { match } = lexemes[terminal];
  return match?.kind === 'text' ? match.text : /^'(.+)':ic?$/.exec(symbols[terminal].name)?.[1];
}

/** `a, b or c` */
export function listed(names: readonly string[], conjunction: 'or' | 'and'): string {
  const shown = names.slice(0, MAX_LISTED);
  if (names.length > shown.length) shown.push(`${names.length - shown.length} more`);
  return shown.length <= 1 ? shown.join() : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}

export function withoutArticle(name: string): string {
  return name.replace(/^(an?|the) /, '');
}
