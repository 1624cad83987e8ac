import type { WrittenRule } from './table.js';

/** A rule as the user wrote it, such as `E ::= E '-' E`. */
export function spellRule({ lhs, rhs }: WrittenRule): string {
  return [/\s/.test(lhs) ? `<${lhs}>` : lhs, '::=', ...rhs].join(' ');
}
