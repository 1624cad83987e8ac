import type { Match } from '../grammar/table.js';
import { Alphabet } from '../patterns/alphabet.js';
import { isEndless, type Pattern } from '../patterns/pattern.js';
import { Terms } from '../patterns/terms.js';

const MAX_STATES = 200;

/**
 * Whether `narrow` is to `wide` as a keyword is to a name, or an integer to a number. This only picks the
 * advice to give, so it tries no more than short texts of ASCII and of the characters in `sample`.
 */
export function seemsNarrower(narrow: Match | null, wide: Match | null, sample: string): boolean {
  if (!narrow || !wide || narrow.kind === 'recursive' || wide.kind === 'recursive') return false;
  if (isEndless(narrow) !== isEndless(wide)) return isEndless(wide);
  const characters = [...Array(128).keys(), ...[...sample].map((character) => character.codePointAt(0)!)];
  return !exceeds(narrow, wide, characters) && exceeds(wide, narrow, characters);
}

/** Whether a text is found that `item` matches and `without` does not. */
function exceeds(item: Pattern, without: Pattern, characters: readonly number[]): boolean {
  const terms = new Terms(new Alphabet([item, without]));
  const states = new Set([terms.of({ kind: 'except', item, without })]);
  for (const state of states) {
    if (state.nullable) return true;
    if (states.size < MAX_STATES) for (const next of characters) states.add(terms.derive(state, next));
  }
  return false;
}
