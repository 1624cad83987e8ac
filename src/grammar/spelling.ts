import type { Reading } from '../text/ambiguity.js';
import { positionIn } from '../text/locate.js';
import type { WrittenRule } from './table.js';

/** A rule as the user wrote it, such as `E ::= E '-' E`. */
export function spellRule({ lhs, rhs }: WrittenRule): string {
  return [/\s/.test(lhs) ? `<${lhs}>` : lhs, '::=', ...rhs].join(' ');
}

/** A rule as written, and where the grammar has it. */
export type RuleReference = Pick<Reading, 'rule' | 'definedAt'>;

export function referenceTo(written: WrittenRule): RuleReference {
  const { place } = written;
  const rule = spellRule(written);
  if (!place) return { rule };
  return { rule, definedAt: { fileName: place.file.name, ...positionIn(place.file, place.start) } };
}
