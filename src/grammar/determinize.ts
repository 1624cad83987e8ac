// A pattern as a whole deterministic automaton, whose states are its derivatives.
import { reachable } from '../collections/graph.js';
import { pastLimit, type Bounds } from '../notation/limits.js';
import { Alphabet } from '../patterns/alphabet.js';
import { partsOfPattern, type Pattern } from '../patterns/pattern.js';
import { addRange, MAX_CODE_POINT, rangesOf, type Range } from '../patterns/ranges.js';
import { NOTHING, Terms, type Term } from '../patterns/terms.js';
import type { Place } from '../text/span.js';

const MAX_STATES = 10_000;
const WORK_PER_STATE = 2000;

export interface State {
  readonly accepts: boolean;
  /** The code points that lead to each state. */
  readonly edges: ReadonlyMap<number, readonly Range[]>;
}

/** State 0 is the start. Some states may lead to no match. Throws `LimitError`. */
export function determinize(pattern: Pattern, bounds: Bounds, place: Place | undefined): State[] {
  const maxStates = bounds.scaled(MAX_STATES);
  const alphabet = new Alphabet([pattern]);
  const terms = new Terms(alphabet);
  const starts = runStarts(pattern);
  const members = starts.map((start) => alphabet.members[alphabet.classOf(start)]);
  const numbers = new Map<Term, number>([[terms.of(pattern), 0]]);
  const states: State[] = [];
  for (const term of numbers.keys()) {
    if (numbers.size > maxStates || terms.work > WORK_PER_STATE * maxStates) {
      const message = `matching this character by character takes more than ${maxStates} states, or too large ones`;
      throw pastLimit('size', message, place, 'make it a token, which is matched without listing them');
    }
    const edges = new Map<number, Range[]>();
    members.forEach((member, i) => {
      const next = terms.derive(term, member);
      if (next === NOTHING) return;
      if (!numbers.has(next)) numbers.set(next, numbers.size);
      const target = numbers.get(next)!;
      if (!edges.has(target)) edges.set(target, []);
      addRange(edges.get(target)!, starts[i], (starts[i + 1] ?? MAX_CODE_POINT + 1) - 1);
    });
    states.push({ accepts: term.nullable, edges });
  }
  return states;
}

/** Cuts Unicode into runs whose members the pattern cannot tell apart. */
function runStarts(pattern: Pattern): number[] {
  const starts = new Set([0]);
  const seen = new Set<string>();
  for (const part of reachable([pattern], partsOfPattern)) {
    if (part.kind === 'text')
      for (const character of part.text)
        starts.add(character.codePointAt(0)!).add(character.codePointAt(0)! + 1);
    if (part.kind === 'set' && seen.size < seen.add(JSON.stringify(part)).size)
      for (const [first, last] of rangesOf(part)) starts.add(first).add(last + 1);
  }
  return [...starts].filter((start) => start <= MAX_CODE_POINT).sort((a, b) => a - b);
}
