// Names that more than one part of a grammar defines.
import type { RuleStatement, Statement } from '../notation/ast.js';
import type { Problems } from '../notation/problems.js';
import { namesIn } from '../notation/rules.js';
import type { Place } from '../text/span.js';
import { renamed } from './rename.js';

/** Reports each clash, unless one of the two is private to its part's lexical rules: that one is renamed. */
export function settleClashes(parts: Statement[][], problems: Problems): void {
  if (parts.length === 1) return;
  const privateNames = parts.map(privateNamesOf);
  const renames = parts.map(() => new Set<string>());
  const owners = new Map<string, { scope: number; place?: Place }>();
  parts.forEach((part, scope) => {
    for (const [name, place] of definitionsOf(part)) {
      const owner = owners.get(name);
      if (owner && privateNames[scope].has(name)) renames[scope].add(name);
      else if (owner && !privateNames[owner.scope].has(name)) {
        problems.error(
          'name-clash',
          `<${name}> is defined both here and in an imported grammar`,
          owner.place,
          {
            note: ['the imported one is here', place],
            help: "import under a prefix, as in :import 'other.slif' as other, or write :replace before your rule",
          },
        );
      } else {
        if (owner) renames[owner.scope].add(name);
        owners.set(name, { scope, place });
      }
    }
  });
  renames.forEach((names, scope) => {
    const rename = (name: string): string => (names.has(name) ? `${name}.${scope}` : name);
    if (names.size > 0)
      parts[scope] = parts[scope].map((statement) => renamed(statement, rename, (label) => label));
  });
}

function definitionsOf(part: readonly Statement[]): Map<string, Place | undefined> {
  const places = new Map<string, Place | undefined>();
  for (const statement of part) {
    const name =
      statement.kind === 'virtual'
        ? statement.symbol.name
        : statement.kind === 'rule'
          ? (statement.parameters ? '@' : '') + statement.lhs
          : undefined;
    if (name !== undefined && !places.has(name)) places.set(name, statement.place);
  }
  return places;
}

/** The names that a part's lexical rules and discards use, and nothing else in it does. */
function privateNamesOf(part: readonly Statement[]): Set<string> {
  const rules = (lexical: boolean): RuleStatement[] =>
    part.filter(
      (statement): statement is RuleStatement => statement.kind === 'rule' && statement.lexical === lexical,
    );
  const names = new Set(namesIn(rules(true)));
  for (const statement of part)
    if (statement.kind === 'discard' && statement.item.kind === 'symbol') names.add(statement.item.name);
  for (const name of [...namesIn(rules(false)), ...rules(false).map(({ lhs }) => lhs)]) names.delete(name);
  return names;
}
