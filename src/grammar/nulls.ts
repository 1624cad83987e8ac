// The value of a symbol that matches nothing.
import { components, reachable } from '../collections/graph.js';
import { pastLimit } from '../notation/limits.js';
import type { Problems } from '../notation/problems.js';
import type { Draft, DraftRule, DraftSymbol } from './draft.js';

const MAX_NULL_VALUE_SIZE = 100_000;

/** The rule that gives a nulled symbol its value: its empty rule, or else its first nullable one. */
export function nullRuleOf(symbol: DraftSymbol): DraftRule | undefined {
  if (!symbol.nullable) return undefined;
  const rule = emptyRuleOf(symbol) ?? nullableNodeRules(symbol)[0] ?? symbol.rules.find(isNullable);
  return rule && rule !== symbol.nullable && !mayLeadBack(rule) ? rule : symbol.nullable;
}

/** Whether a rule's null value may need that of its own symbol. Only helpers are followed, which keeps this local. */
function mayLeadBack(rule: DraftRule): boolean {
  const parts = reachable(nulledItems(rule), ({ rules }) =>
    rules.filter((inner) => inner.meaning.node === null && isNullable(inner)).flatMap(nulledItems),
  );
  return [...parts].some((part) => part === rule.lhs || part.rules.some(({ meaning }) => meaning.nullsItems));
}

function nulledItems(rule: DraftRule): DraftSymbol[] {
  return usesNulledItems(rule) ? rule.rhs.map(({ symbol }) => symbol) : [];
}

/** Whether a null rule makes its value from those of its right-hand side, each nulled in turn. */
export function usesNulledItems({ meaning }: DraftRule): boolean {
  return meaning.node === null || meaning.nullsItems === true;
}

/** Throws if the value of some nulled symbol would be too deep or too large to make. */
export function checkNullValues(draft: Draft): void {
  const partsOf = (symbol: DraftSymbol): DraftSymbol[] => nulledItems(nullRuleOf(symbol)!);
  const { bounds } = draft;
  const maxSize = bounds.scaled(MAX_NULL_VALUE_SIZE);
  const measures = new Map<DraftSymbol, { depth: number; size: number }>();
  for (const [symbol] of components(
    draft.symbols.filter(({ nullable }) => nullable),
    partsOf,
  )) {
    const parts = partsOf(symbol).map((part) => measures.get(part)!);
    const depth = parts.reduce((deepest, part) => Math.max(deepest, part.depth + 1), 0);
    const size = parts.reduce((sum, part) => sum + part.size, 1);
    const what = `the value of an empty <${symbol.name}>`;
    const place = draft.placeOf(symbol.nullable!);
    if (depth > bounds.nesting) throw bounds.tooDeep(what, place);
    if (size > maxSize) throw pastLimit('size', `${what} has more than ${maxSize} parts`, place);
    measures.set(symbol, { depth, size });
  }
}

/** Reports the symbols that could be nulled by rules of different actions. */
export function checkNullSemantics(symbols: Iterable<DraftSymbol>, draft: Draft, problems: Problems): void {
  for (const symbol of symbols) {
    if (!symbol.nullable || emptyRuleOf(symbol)) continue;
    const [first, ...others] = nullableNodeRules(symbol);
    const differing = others.find(
      ({ meaning }) => JSON.stringify(meaning.semantics) !== JSON.stringify(first.meaning.semantics),
    );
    if (!differing) continue;
    const message = `<${symbol.name}> can match nothing by two alternatives with different actions`;
    problems.error('conflicting-null-semantics', message, draft.placeOf(differing), {
      note: ['this is the other one', draft.placeOf(first)],
      help: `give <${symbol.name}> an empty rule, whose action then decides`,
    });
  }
}

function emptyRuleOf({ rules }: DraftSymbol): DraftRule | undefined {
  return rules.find(({ rhs }) => rhs.length === 0);
}

function isNullable({ rhs }: DraftRule): boolean {
  return rhs.every(({ symbol }) => symbol.nullable);
}

function nullableNodeRules({ rules }: DraftSymbol): DraftRule[] {
  return rules.filter((rule) => rule.meaning.node !== null && isNullable(rule));
}
