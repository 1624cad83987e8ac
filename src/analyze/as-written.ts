// The table makes a symbol of each group, option and repetition, and a parser must decide where such a
// symbol ends. In `x { ',' x }* ',' y` one token is too little for that, though the rule as written asks for no
// decision there. So a helper that is reduced at a fork is written out where it is used, and the forks found anew.
import { reachable } from '../collections/graph.js';
import type { RuleTable, SymbolId } from '../grammar/table.js';
import { Forks } from './forks.js';
import type { Overlaps } from './overlaps.js';
import { Syntax } from './syntax.js';
import type { Production } from './syntax.js';

/** A rule with n options becomes 2^n rules, so both are bounded. What is left stays a fork, which is safe. */
const MAX_ROUNDS = 8;
const MAX_ADDED_RULES = 2000;

/** The forks that remain of those of the table. Each parse is still one parse, so none remain only if it is unambiguous. */
export function forksAsWritten(table: RuleTable, overlaps: Overlaps, forks: Forks): Forks {
  const maxRules = forks.syntax.rules.length + MAX_ADDED_RULES;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const { syntax } = forks;
    const reduced = forks.all.flatMap(({ items }) =>
      items.flatMap(({ rule, next }) => (next ? [] : rule.lhs)),
    );
    const helpers = [...new Set(reduced)].filter((symbol) => isArtefact(table, syntax, symbol));
    let { rules } = syntax;
    for (const helper of helpers) rules = writtenOut(rules, helper, maxRules) ?? rules;
    if (rules === syntax.rules) break;
    forks = new Forks(
      new Syntax(rules, syntax.start, syntax.terminalCount, syntax.symbolCount),
      overlaps,
      forks.bounds,
    );
  }
  return forks;
}

/** Whether a symbol is an inline piece of a rule, or only another name for a spine. */
function isArtefact(
  { symbols }: RuleTable,
  { rulesOf, start, symbolCount }: Syntax,
  symbol: SymbolId,
): boolean {
  if (symbol === start || symbol === symbolCount) return false;
  const isGroup = (part: SymbolId): boolean => symbols[part].helper === 'group';
  const groupsIn = (part: SymbolId): SymbolId[] => rulesOf[part].flatMap(({ rhs }) => rhs.filter(isGroup));
  if (isGroup(symbol)) return !reachable(groupsIn(symbol), groupsIn).has(symbol);
  return (
    !symbols[symbol].helper &&
    rulesOf[symbol].every(({ rhs }) => rhs.length === 1 && symbols[rhs[0]].helper === 'spine')
  );
}

/** The rules with each use of a symbol replaced by each of its right-hand sides; null if they would be too many. */
function writtenOut(rules: readonly Production[], symbol: SymbolId, maxRules: number): Production[] | null {
  const ways = rules.filter(({ lhs }) => lhs === symbol).map(({ rhs }) => rhs);
  const hosts = rules.filter(({ lhs }) => lhs !== symbol);
  const count = hosts.reduce(
    (sum, { rhs }) => sum + ways.length ** rhs.filter((part) => part === symbol).length,
    0,
  );
  if (count > maxRules) return null;
  return hosts.flatMap((rule) => {
    if (!rule.rhs.includes(symbol)) return rule;
    const variants = rule.rhs.reduce<SymbolId[][]>(
      (heads, part) =>
        heads.flatMap((head) => (part === symbol ? ways : [[part]]).map((way) => head.concat(way))),
      [[]],
    );
    return variants.map((rhs) => ({ lhs: rule.lhs, rhs, written: rule.written }));
  });
}
