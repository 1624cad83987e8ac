import { LimitError } from '../text/errors.js';
import type { Place } from '../text/span.js';
import { partsOf, type Expression, type GrammarAst } from './ast.js';

/** How deep expressions and patterns may nest. Whatever reads them may recurse this far. */
export const MAX_NESTING = 500;

export function nestedTooDeep(what: string, place: Place | undefined): LimitError {
  return new LimitError({
    limit: 'nesting',
    message: `${what} is nested more than ${MAX_NESTING} deep`,
    place,
    help: 'write it flatter: sequences and alternatives may be of any length',
  });
}

/** Throws if an expression is too deep to recurse on. Call it before anything else walks the grammar. */
export function checkNesting(grammar: GrammarAst): void {
  for (const statement of grammar) {
    if (statement.kind !== 'rule') continue;
    let layer: readonly Expression[] = statement.levels.flat().flatMap(({ items }) => items);
    for (let depth = 0; layer.length > 0; depth++) {
      if (depth > MAX_NESTING) throw nestedTooDeep(`the rule for <${statement.lhs}>`, statement.place);
      layer = layer.flatMap(partsOf);
    }
  }
}
