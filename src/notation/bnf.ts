// BNF, and the strings and characters that it shares with EBNF.
import type { Pattern } from '../patterns/pattern.js';
import type { Place } from '../text/span.js';
import type { RuleStatement } from './ast.js';
import { charSet, escapeCodePoint, textPattern } from './characters.js';
import { BadLiteral, type Problems } from './problems.js';
import { codePointOf, joinProductions, productionActions } from './productions.js';
import type { Production, Reading } from './productions.js';

const MEMBER = /(#x[\da-fA-F]+|.)(?:-(#x[\da-fA-F]+|.))?/gsu;

export function readBnf(reading: Reading): RuleStatement[] {
  const actions = productionActions(reading, (spelling, place) =>
    terminalPattern(spelling, place, reading.problems),
  );
  return joinProductions(reading.parse('bnf', actions) as Production[], reading);
}

/** A string in either quote, `#xN`, or a class as W3C writes it. None of them has escapes. Throws `BadLiteral`. */
export function terminalPattern(spelling: string, place: Place, problems: Problems): Pattern {
  if (spelling[0] === '#') return textPattern(String.fromCodePoint(characterOf(spelling)));
  const inside = spelling.slice(1, -1);
  if (/^\^? ?(\\[nrt])+ ?$/.test(inside)) {
    problems.warn('no-escapes', `a backslash is an ordinary character in ${spelling}`, place, {
      help: 'a line feed is #xA, a carriage return #xD and a tab #x9; ISO EBNF puts these between question marks',
    });
  }
  if (spelling[0] !== '[') return textPattern(inside);

  const negation = /^\^./su.test(inside) ? '^' : '';
  const members = Array.from(inside.slice(negation.length).matchAll(MEMBER), ([written, first, last]) => {
    const ends = (last ? [first, last] : [first]).map(characterOf);
    if (ends[0] > ends[1]) throw new BadLiteral(`the range ${written} runs backwards`);
    return ends.map(escapeCodePoint).join('-');
  });
  return charSet(`[${negation}${members.join('')}]`);
}

function characterOf(written: string): number {
  return written.startsWith('#x') ? codePointOf(written.slice(2), 16) : written.codePointAt(0)!;
}
