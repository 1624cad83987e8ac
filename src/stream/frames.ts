// A stream yields the outermost matches of one symbol, the item. The rules around them are frames: they
// are recognized as usual but make no value, so nothing has to be kept for them.
import { append, components, reachable } from '../collections/graph.js';
import type { GrammarSymbol, Rule, RuleTable, SymbolId } from '../grammar/table.js';
import { EarleoError } from '../text/errors.js';
import { escapeControls } from '../text/escape.js';

/**
 * The table with a frame copy of each symbol that leads from the start to an item. They are copies because
 * an item may use the same symbols inside itself.
 */
export function framedTable(table: RuleTable, items: readonly SymbolId[]): RuleTable {
  const frames = findFrames(table, items);
  const symbols: GrammarSymbol[] = [...table.symbols];
  // A frame's own rules are used only inside an item or beside one. Elsewhere nobody need give their actions.
  const evaluated = evaluatedSymbols(table, frames);
  const rules = table.rules.map((rule): Rule =>
    frames.has(rule.lhs) && !evaluated.has(rule.lhs) ? { ...rule, semantics: { kind: 'null' } } : rule,
  );
  const standIn = new Map<SymbolId, SymbolId>();
  for (const frame of frames) standIn.set(frame, symbols.push(table.symbols[frame]) - 1);
  for (const item of items) {
    const lhs = symbols.push({ name: table.symbols[item].name, helper: 'group' }) - 1;
    const written = table.rules.findLast(({ rhs }) => rhs.includes(item))!.written;
    const semantics = { kind: 'item' } as const;
    standIn.set(item, lhs);
    rules.push({
      lhs,
      rhs: [item],
      hidden: [false],
      node: null,
      semantics,
      rank: 0,
      nullRanking: null,
      written,
    });
  }

  table.rules.forEach((rule, id) => {
    if (!frames.has(rule.lhs)) return;
    const lhs = standIn.get(rule.lhs)!;
    if (table.symbols[rule.lhs].nullRule === id) symbols[lhs] = { ...symbols[lhs], nullRule: rules.length };
    const rhs = rule.rhs.map((symbol) => standIn.get(symbol) ?? symbol);
    const hidden = rule.rhs.map((symbol) => !standIn.has(symbol));
    rules.push({ ...rule, lhs, rhs, hidden, semantics: { kind: 'frame' } });
  });
  const copiedEvents = table.events
    .filter(({ symbol }) => frames.has(symbol))
    .map((event) => ({ ...event, symbol: standIn.get(event.symbol)! }));
  return {
    ...table,
    symbols,
    rules,
    start: standIn.get(table.start)!,
    events: [...table.events, ...copiedEvents],
  };
}

/** What frames use that is no frame, and all below that. */
function evaluatedSymbols({ rules }: RuleTable, frames: ReadonlySet<SymbolId>): Set<SymbolId> {
  const uses = new Map<SymbolId, SymbolId[]>();
  for (const { lhs, rhs } of rules) for (const symbol of rhs) append(uses, lhs, symbol);
  const usedBy = (symbol: SymbolId): SymbolId[] => uses.get(symbol) ?? [];
  const tops = [...frames].flatMap(usedBy).filter((symbol) => !frames.has(symbol));
  return reachable(tops, usedBy);
}

/** The symbols between the start and the items. Throws if a stream of those items would have to keep them all. */
function findFrames({ rules, symbols, start }: RuleTable, items: readonly SymbolId[]): Set<SymbolId> {
  const name = `<${escapeControls(symbols[items[0]].name)}>`;
  const refuse = (reason: string): never => {
    throw new EarleoError('not-streamable', `cannot stream by ${name}: ${reason}`);
  };
  const uses = new Map<SymbolId, SymbolId[]>();
  const users = new Map<SymbolId, SymbolId[]>();
  const openers = new Map<SymbolId, SymbolId[]>();
  for (const { lhs, rhs } of rules) {
    if (items.includes(lhs)) continue;
    if (rhs.length > 0) append(openers, lhs, rhs[0]);
    for (const symbol of rhs) {
      append(uses, lhs, symbol);
      append(users, symbol, lhs);
    }
  }
  const outside = reachable([start], (symbol) => uses.get(symbol) ?? []);
  const above = reachable(items, (symbol) => users.get(symbol) ?? []);
  const frames = new Set([...outside].filter((symbol) => above.has(symbol) && !items.includes(symbol)));
  const hasCycle = (edges: ReadonlyMap<SymbolId, SymbolId[]>): boolean => {
    const successors = (symbol: SymbolId): SymbolId[] =>
      (edges.get(symbol) ?? []).filter((to) => frames.has(to));
    return components(frames, successors).some(
      ([one, other]) => other !== undefined || successors(one).includes(one),
    );
  };

  const advice = `a stream needs a sequence of items, such as "Items ::= ${name}*"`;
  if (!above.has(start)) refuse('the start symbol does not lead to it');
  if (!hasCycle(uses)) refuse(`only its outermost matches are items, and no rule repeats them; ${advice}`);
  if (items.some((item) => symbols[item].nullRule !== undefined))
    refuse('it can match nothing; choose a symbol that always takes a lexeme');
  if (!hasCycle(openers)) {
    refuse(`it repeats only by right or middle recursion, which keeps every item open to the end; ${advice}`);
  }
  return frames;
}
