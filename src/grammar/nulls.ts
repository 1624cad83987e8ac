// The value of a symbol that matches nothing.
import type { Problems } from '../notation/problems.js';
import type { Draft, DraftRule, DraftSymbol } from './draft.js';

/** The rule that gives a nulled symbol its value: its empty rule, or else its first nullable one. */
export function nullRuleOf(symbol: DraftSymbol): DraftRule | undefined {
  if (!symbol.nullable) return undefined;
  // A helper rule runs on its right-hand side, so it must be one that does not lead back to the symbol.
  return emptyRuleOf(symbol) ?? nullableNodeRules(symbol)[0] ?? symbol.nullable;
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

function nullableNodeRules({ rules }: DraftSymbol): DraftRule[] {
  return rules.filter(
    ({ rhs, meaning }) => meaning.node !== null && rhs.every(({ symbol }) => symbol.nullable),
  );
}
