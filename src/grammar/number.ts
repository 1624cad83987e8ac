// The last step: gives the symbols and rules of a draft their numbers.
import { append, reachable } from '../collections/graph.js';
import type { Draft, DraftRule, DraftSymbol } from './draft.js';
import { nullRuleOf } from './nulls.js';
import type { GrammarSymbol, Rule, RuleTable, SymbolId } from './table.js';

export interface Numbered extends Pick<RuleTable, 'symbols' | 'lexemes' | 'rules' | 'written'> {
  idOf(symbol: DraftSymbol): SymbolId;
}

/** The draft must have no unproductive rules, and its `nullable` must be up to date. */
export function numberDraft(draft: Draft): Numbered {
  const terminals = draft.symbols.filter(({ lexeme }) => lexeme);
  const ordered = [...terminals, ...draft.symbols.filter(({ lexeme }) => !lexeme)];
  const symbolIds = new Map(ordered.map((symbol, id) => [symbol, id]));
  const idOf = (symbol: DraftSymbol): SymbolId => symbolIds.get(symbol)!;
  const rules = ordered.flatMap(({ rules }) => rules).sort((a, b) => a.meaning.written - b.meaning.written);
  const ruleIds = new Map(rules.map((rule, id) => [rule, id]));

  const spreading = spreadingSymbols(rules);

  const numberSymbol = (symbol: DraftSymbol): GrammarSymbol => {
    const { name, display, helper, scope } = symbol;
    const nullRule = nullRuleOf(symbol);
    return {
      name,
      display,
      helper,
      scope,
      nullRule: nullRule && ruleIds.get(nullRule),
      nullsItems: nullRule?.meaning.nullsItems || undefined,
      spreads: spreading.has(symbol) || undefined,
    };
  };
  const numberRule = ({
    lhs,
    rhs,
    meaning: { node, semantics, rank, nullRanking, written },
  }: DraftRule): Rule => ({
    lhs: idOf(lhs),
    rhs: rhs.map(({ symbol }) => idOf(symbol)),
    hidden: rhs.map(({ hidden }) => hidden),
    node,
    semantics,
    rank,
    nullRanking,
    written,
  });

  return {
    symbols: ordered.map(numberSymbol),
    lexemes: terminals.map(({ lexeme }) => lexeme!),
    rules: rules.map(numberRule),
    written: draft.written,
    idOf,
  };
}

/** The symbols that can stand for no value, or for several. */
function spreadingSymbols(rules: readonly DraftRule[]): Set<DraftSymbol> {
  const direct: DraftSymbol[] = [];
  const passers = new Map<DraftSymbol, DraftSymbol[]>();
  for (const { lhs, rhs, meaning } of rules) {
    if (meaning.semantics.kind !== 'splice') continue;
    const visible = rhs.filter(({ hidden }) => !hidden);
    if (visible.length === 1) append(passers, visible[0].symbol, lhs);
    else direct.push(lhs);
  }
  return reachable(direct, (symbol) => passers.get(symbol) ?? []);
}
