import type { Match } from '../grammar/table.js';
import type { Pattern } from '../patterns/pattern.js';

/** The regular patterns that a match is made of. */
export function patternsOf(match: Match): Pattern[] {
  return match.kind === 'recursive' ? match.table.lexemes.map((lexeme) => lexeme.match as Pattern) : [match];
}
