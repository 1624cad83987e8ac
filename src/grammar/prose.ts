import { reachable } from '../collections/graph.js';
import { partsOf, type Expression } from '../notation/ast.js';
import type { Problems } from '../notation/problems.js';
import { escapeControls } from '../text/escape.js';
import type { Names } from './names.js';

/** Reports each description in words that a parse from `roots` could need. */
export function refuseProse(roots: readonly Expression[], names: Names, problems: Problems): void {
  const inside = (item: Expression): readonly Expression[] => {
    if (item.kind !== 'symbol') return item.kind === 'repeat' && item.max === 0 ? [] : partsOf(item);
    if (seen.size === seen.add(item.name).size) return [];
    const rules = names.structural.get(item.name) ?? names.lexical.get(item.name) ?? [];
    return rules.flatMap(({ levels }) => levels.flat().flatMap(({ items }) => items));
  };
  const seen = new Set<string>();
  for (const item of reachable(roots, inside)) {
    if (item.kind !== 'literal' || !item.prose) continue;
    problems.error(
      'prose-value',
      `${escapeControls(item.spelling)} is prose, which no parser can follow`,
      item.place,
      {
        help:
          item.spelling[0] === '?'
            ? 'say it in rules, or as a character or a class: ? #xA ?, ? [a-z] ?'
            : 'put the rules that it describes in its place; if it is the name of a rule, leave out < and >',
      },
    );
  }
}
