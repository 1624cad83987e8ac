// Look-ups among the rules of an AST.
import { append } from '../collections/graph.js';
import { visitRule, type RuleStatement } from './ast.js';

export function bySymbol(rules: readonly RuleStatement[]): Map<string, RuleStatement[]> {
  const grouped = new Map<string, RuleStatement[]>();
  for (const rule of rules) append(grouped, rule.lhs, rule);
  return grouped;
}

/** The names that some rules use, once for each use. */
export function namesIn(rules: readonly RuleStatement[] = []): string[] {
  const names: string[] = [];
  for (const rule of rules) visitRule(rule, (item) => item.kind === 'symbol' && names.push(item.name));
  return names;
}
