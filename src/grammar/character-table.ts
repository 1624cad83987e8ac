// A recursive lexical rule, as a grammar whose lexemes are single characters.
import { mapExpression, mapRule, type Expression, type RuleStatement } from '../notation/ast.js';
import { charSet, escapeCodePoint } from '../notation/characters.js';
import type { Problems } from '../notation/problems.js';
import { Draft, FIRST, SPLICE, type DraftSymbol, type Meaning } from './draft.js';
import { Expansion } from './expand.js';
import { reachable } from './graph.js';
import { namesIn } from './names.js';
import { numberDraft } from './number.js';
import type { CharSet, Pattern } from './pattern.js';
import type { Lexeme, RuleTable } from './table.js';

/** How many sets and characters a subtraction may combine. Shared rules could make it exponential. */
const MAX_SET_PARTS = 1000;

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
  start: string,
  rules: ReadonlyMap<string, readonly RuleStatement[]>,
  patternOf: (expression: Expression) => Pattern | undefined,
  problems: Problems,
): RuleTable {
  const byCharacter = (expression: Expression): Expression | undefined => {
    if (expression.kind === 'literal') return toExpression(expression.pattern);
    if (expression.kind !== 'except') return undefined;
    const pattern = patternOf(expression);
    const set = pattern && toCharSet(pattern);
    if (!set) {
      problems.error(
        'recursive-subtraction',
        `in a recursive lexeme such as <${start}>, only single characters can be subtracted from single characters`,
        expression.place,
      );
    }
    return toExpression(set ?? charSet('[]'));
  };
  const used = [...reachable([start], (name) => namesIn(rules.get(name)))].flatMap(
    (name) => rules.get(name) ?? [],
  );

  const draft = new Draft();
  const terminals = new Map<string, DraftSymbol>();
  const leaf = (item: Expression): DraftSymbol => {
    if (item.kind !== 'literal') return draft.symbol('');
    if (!terminals.has(item.spelling))
      terminals.set(item.spelling, draft.symbol(item.spelling, undefined, plainLexeme(item.pattern)));
    return terminals.get(item.spelling)!;
  };
  const exploded = used.map((rule) => mapRule(rule, (item) => mapExpression(item, byCharacter)));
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

/** The pattern as one set, if it is made of case-sensitive single characters alone. */
function toCharSet(whole: Pattern): CharSet | undefined {
  let parts = 0;
  const sourceOf = (pattern: Pattern): string | undefined => {
    if (++parts > MAX_SET_PARTS) return undefined;
    if (pattern.kind === 'set') return pattern.ignoreCase ? undefined : pattern.source;
    if (pattern.kind === 'text')
      return [...pattern.text].length === 1 ? escapeCodePoint(pattern.text.codePointAt(0)!) : undefined;
    if (pattern.kind !== 'choice' && pattern.kind !== 'except') return undefined;
    const sources = (pattern.kind === 'choice' ? pattern.items : [pattern.item, pattern.without]).map(
      sourceOf,
    );
    if (sources.includes(undefined)) return undefined;
    return pattern.kind === 'choice' ? `(?:${sources.join('|') || '[]'})` : `(?!${sources[1]})${sources[0]}`;
  };
  const source = sourceOf(whole);
  return source === undefined ? undefined : charSet(source);
}
