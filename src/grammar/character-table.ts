// A recursive lexical rule, as a grammar whose lexemes are single characters.
import { reachable } from '../collections/graph.js';
import { mapExpression, mapRule, type Except, type Expression, type RuleStatement } from '../notation/ast.js';
import type { Problems } from '../notation/problems.js';
import { namesIn } from '../notation/rules.js';
import type { Pattern } from '../patterns/pattern.js';
import { byCharacter, type TerminalOf } from './by-character.js';
import { FIRST, SPLICE, type Draft, type DraftSymbol, type Meaning } from './draft.js';
import { Expansion, type Vocabulary } from './expand.js';
import { numberDraft } from './number.js';
import type { Lexeme, RuleTable } from './table.js';

/** The meaning of a rule that is only ever recognized. */
export const NO_MEANING: Omit<Meaning, 'written'> = {
  node: '',
  semantics: SPLICE,
  rank: 0,
  nullRanking: null,
};

export function plainLexeme(match: Lexeme['match']): Lexeme {
  return { match, anonymous: true, priority: 0, latm: true, semantics: FIRST, scope: 0 };
}

export function characterTable(
  draft: Draft,
  start: string,
  rules: ReadonlyMap<string, readonly RuleStatement[]>,
  difference: (subtraction: Except) => Pattern,
  problems: Problems,
): RuleTable {
  const explode = (expression: Expression): Expression | undefined =>
    expression.kind === 'literal'
      ? toExpression(expression.pattern)
      : expression.kind === 'except'
        ? expression
        : undefined;
  const used = [...reachable([start], (name) => namesIn(rules.get(name)))].flatMap(
    (name) => rules.get(name) ?? [],
  );

  const terminals = new Map<string, DraftSymbol>();
  const terminalOf: TerminalOf = (name, character) => {
    if (!terminals.has(name)) terminals.set(name, draft.symbol(name, undefined, plainLexeme(character)));
    return terminals.get(name)!;
  };
  const leaf: Vocabulary['leaf'] = (item, _, meaning) => {
    if (item.kind === 'symbol') return draft.symbol('');
    if (item.kind === 'literal') return terminalOf(item.spelling, item.pattern);
    return byCharacter(draft, item, difference(item), meaning, (_, character) =>
      terminalOf(JSON.stringify(character), character),
    );
  };
  const exploded = used.map((rule) => mapRule(rule, (item) => mapExpression(item, explode)));
  const expansion = new Expansion(draft, exploded, { leaf, meaning: () => NO_MEANING }, problems);
  expansion.finish((repetition) => repetition);
  draft.dropUnproductive();
  const { idOf, ...numbered } = numberDraft(draft);
  return {
    ...numbered,
    discards: [],
    events: [],
    ranking: 'none',
    start: idOf(expansion.defined.get(start)!),
  };
}

/** The pattern of a literal, which subtracts nothing, as an expression over single characters. */
function toExpression(pattern: Pattern): Expression {
  switch (pattern.kind) {
    case 'set':
      return { kind: 'literal', spelling: `/${pattern.source}/${pattern.ignoreCase ? 'i' : ''}`, pattern };
    case 'text': {
      const items = [...pattern.text].map((text): Expression => ({
        kind: 'literal',
        spelling: JSON.stringify(text),
        pattern: { kind: 'text', text },
      }));
      return items.length === 1 ? items[0] : { kind: 'group', alternatives: [items] };
    }
    case 'sequence':
      return { kind: 'group', alternatives: [pattern.items.map(toExpression)] };
    case 'choice':
      return { kind: 'group', alternatives: pattern.items.map((item) => [toExpression(item)]) };
    case 'repeat':
      return { ...pattern, item: toExpression(pattern.item) };
    case 'except':
      return { ...pattern, item: toExpression(pattern.item), without: toExpression(pattern.without) };
  }
}
