import { components } from '../collections/graph.js';
import type { Expression, RuleStatement } from './ast.js';
import { namesIn } from './rules.js';

/** Tells whether an expression can match the empty text, given one rule for each name and no empty literal. */
export function nullableTest(rules: readonly RuleStatement[]): (item: Expression) => boolean {
  const nullable = new Set<string>();
  const isNullable = (item: Expression): boolean => {
    if (item.kind === 'group') return item.alternatives.some((items) => items.every(isNullable));
    if (item.kind === 'repeat') return item.min === 0 || isNullable(item.item);
    if (item.kind === 'except') return isNullable(item.item) && !isNullable(item.without);
    return item.kind === 'symbol' && nullable.has(item.name);
  };

  // Component by component, so that what is subtracted is settled before it is asked about.
  const byName = new Map(rules.map((rule) => [rule.lhs, [rule]]));
  for (const names of components(byName.keys(), (name) => namesIn(byName.get(name)))) {
    const members = names.flatMap((name) => byName.get(name) ?? []);
    for (let before = -1; before < nullable.size;) {
      before = nullable.size;
      for (const { lhs, levels } of members)
        if (levels[0].some(({ items }) => items.every(isNullable))) nullable.add(lhs);
    }
  }
  return isNullable;
}
