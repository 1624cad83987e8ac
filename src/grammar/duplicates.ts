// Alternatives that are written twice: an error, unless the grammar is lenient.
import { sequenceOf, visitExpressions } from '../notation/ast.js';
import type { Alternative, Expression, RuleStatement } from '../notation/ast.js';
import type { Problems } from '../notation/problems.js';
import { bySymbol } from '../notation/rules.js';
import { spellItems, spellName, type Spelling } from '../notation/spell.js';
import { unhide } from './expand.js';

const BY_SPELLING: Spelling = { name: spellName, literal: ({ spelling }) => spelling };
const BY_PATTERN: Spelling = { name: spellName, literal: ({ pattern }) => JSON.stringify(pattern) };

/** Reports the duplicates among the rules of one level, and rules that cannot share their symbol. */
export function refuseDuplicates(rules: readonly RuleStatement[], problems: Problems): void {
  for (const [lhs, own] of bySymbol(rules)) {
    const [precedenced, second] = own.filter(({ levels }) => levels.length > 1);
    if (second) {
      problems.error('duplicate-rule', `<${lhs}> has two precedenced rules`, second.place, {
        note: ['the first is here', precedenced.place],
        help: 'join them into one',
      });
    }
    const quantified = own.length > 1 && own.find(sequenceOf);
    if (quantified) {
      problems.error(
        'shared-sequence',
        `<${lhs}> has a quantified rule, so it can have no other`,
        own.find((rule) => rule !== quantified)!.place,
        {
          note: ['the quantified rule is here', quantified.place],
          help: 'give the quantified rule a symbol of its own',
        },
      );
      continue;
    }
    const seen = new Map<string, Alternative>();
    for (const rule of own) {
      rule.levels.forEach((alternatives, level) => {
        for (const alternative of alternatives) {
          // Each literal of a structural rule is a lexeme of its own, and so like no other.
          if (!rule.lexical && contains(alternative, ({ kind }) => kind === 'literal')) continue;
          const key = keyOf(rule, level, alternative, BY_SPELLING);
          const first = seen.get(key);
          if (!first) seen.set(key, alternative);
          else
            problems.error('duplicate-rule', `<${lhs}> has this alternative twice`, alternative.place, {
              note: ['the first is here', first.place],
            });
        }
      });
    }
  }
}

/** The rules with only the first of equal alternatives, in groups too. */
export function dropDuplicates(rules: readonly RuleStatement[]): RuleStatement[] {
  const seen = new Set<string>();
  return rules.flatMap((rule) => {
    const levels = rule.levels.map((alternatives, level) =>
      alternatives
        .map((alternative) => ({ ...alternative, items: alternative.items.map(withDistinctGroups) }))
        .filter((alternative) =>
          isNew(seen, `${spellName(rule.lhs)} ${keyOf(rule, level, alternative, BY_PATTERN)}`),
        ),
    );
    return levels.some((level) => level.length === 0) ? [] : { ...rule, levels };
  });
}

function withDistinctGroups(expression: Expression): Expression {
  switch (expression.kind) {
    case 'hidden':
      return { ...expression, items: expression.items.map(withDistinctGroups) };
    case 'repeat':
      return { ...expression, item: withDistinctGroups(expression.item) };
    case 'group': {
      const seen = new Set<string>();
      const alternatives = expression.alternatives.map((items) => items.map(withDistinctGroups));
      return {
        ...expression,
        alternatives: alternatives.filter((items) => isNew(seen, spellItems(unhide(items), BY_PATTERN))),
      };
    }
    default:
      return expression;
  }
}

function keyOf(rule: RuleStatement, level: number, alternative: Alternative, leaves: Spelling): string {
  const { items, adverbs } = alternative;
  const spelling = spellItems(unhide(items), leaves);
  if (rule.levels.length === 1)
    return adverbs.separator ? `${spelling} % ${spellItems([adverbs.separator], leaves)}` : spelling;
  const hasOperand = contains(alternative, (item) => item.kind === 'symbol' && item.name === rule.lhs);
  return `${spelling} || ${level} ${hasOperand ? (adverbs.assoc ?? 'left') : ''}`;
}

function contains({ items }: Alternative, wanted: (item: Expression) => boolean): boolean {
  let found = false;
  visitExpressions(items, (item) => (found ||= wanted(item)));
  return found;
}

function isNew(seen: Set<string>, key: string): boolean {
  return seen.size < seen.add(key).size;
}
