// LL(1) conflicts of the rules as written: a repetition is a loop, though the table has it as left recursion.
import type { RuleTable, SymbolId } from '../grammar/table.js';
import { Syntax } from './syntax.js';
import type { Production, TerminalSet } from './syntax.js';

/** Two rules of one symbol that a top-down parser cannot choose between. */
export interface Ll1Conflict {
  readonly rules: readonly [Production, Production];
  readonly on: TerminalSet;
}

export function* ll1Conflicts(table: RuleTable): Generator<Ll1Conflict> {
  const syntax = withLoops(table);
  for (const lhs of new Set(syntax.rules.map((rule) => rule.lhs))) {
    const rules = syntax.rulesOf[lhs];
    const predicted = rules.map(({ rhs }) => syntax.firstOf(rhs, 0, syntax.follow[lhs]));
    let taken = 0n;
    for (const [later, lookahead] of predicted.entries()) {
      for (let earlier = 0; lookahead & taken && earlier < later; earlier++) {
        const on = lookahead & predicted[earlier];
        if (on) yield { rules: [rules[earlier], rules[later]], on };
      }
      taken |= lookahead;
    }
  }
}

/**
 * Turns each spine `H ::= X | H S X` into `H ::= X T` with `T ::= S X T | ε`. A rule `L ::= H S` for a
 * trailing separator is factored into the loop: `T ::= S U | ε` with `U ::= X T | ε`.
 */
function withLoops({ rules, symbols, lexemes, start }: RuleTable): Syntax {
  const isSpine = (symbol: SymbolId): boolean => symbols[symbol]?.helper === 'spine';
  const isTrailing = ({ lhs, rhs }: Production): boolean =>
    !isSpine(lhs) && isSpine(rhs[0]) && rhs.length === 2;
  const trailed = new Set(rules.filter(isTrailing).map(({ rhs }) => rhs[0]));
  const loops = new Map<SymbolId, SymbolId>();
  let symbolCount = symbols.length;

  const rewritten = rules.flatMap((rule): Production[] => {
    const { lhs, rhs, written } = rule;
    if (!isSpine(lhs)) return isTrailing(rule) ? [] : [rule];
    const made: Production[] = [];
    const optional = (): SymbolId => {
      made.push({ lhs: symbolCount, rhs: [], written });
      return symbolCount++;
    };
    if (!loops.has(lhs)) loops.set(lhs, optional());
    const loop = loops.get(lhs)!;
    if (rhs[0] !== lhs) made.push({ lhs, rhs: [...rhs, loop], written });
    else if (!trailed.has(lhs)) made.push({ lhs: loop, rhs: [...rhs.slice(1), loop], written });
    else {
      const item = optional();
      made.push(
        { lhs: loop, rhs: [rhs[1], item], written },
        { lhs: item, rhs: [...rhs.slice(2), loop], written },
      );
    }
    return made;
  });
  return new Syntax(rewritten, start, lexemes.length, symbolCount);
}
