import { ParseError } from '../text/errors.js';
import { escapeControls, quote } from '../text/escape.js';
import type { Reader } from './reader.js';

const MAX_EXPECTED_SHOWN = 12;

/** The acceptable lexemes, distinct and sorted: names, or literals as written. */
export function expectedNames({ chart, automaton }: Reader): string[] {
  const { terminals } = chart.expectationOf(chart.last);
  return [...new Set(terminals.map((terminal) => automaton.table.symbols[terminal].name))].sort();
}

/** The error for the place where the reader stands and cannot go on. */
export function syntaxError(reader: Reader): ParseError {
  const { text, offset } = reader;
  const expected = expectedNames(reader);
  const wanted = listed([
    ...expected.map(escapeControls),
    ...(reader.accepted ? ['the end of the input'] : []),
  ]);
  if (offset === text.end) {
    const message = `unexpected end of input; expected ${wanted}`;
    return new ParseError({ code: 'unexpected-end', message, place: text.place(offset), expected });
  }
  const found = foundAt(reader);
  const message = `unexpected ${quote(found)}; expected ${wanted}`;
  const place = text.place(offset, offset + found.length);
  return new ParseError({ code: 'unexpected-text', message, place, expected, found });
}

/** The longest lexeme of the grammar that stands here, acceptable or not; else one character. */
function foundAt({ dfa, scanner, text, offset }: Reader): string {
  const row = dfa.rowFor(dfa.candidates.lexemes);
  const race = scanner.begin(dfa, row, offset);
  scanner.run(dfa, race, text.end, row);
  if (race.end > offset) return text.slice(offset, race.end);
  return String.fromCodePoint(text.slice(offset, Math.min(offset + 2, text.end)).codePointAt(0)!);
}

function listed(names: readonly string[]): string {
  const shown = names.slice(0, MAX_EXPECTED_SHOWN);
  if (names.length > shown.length) shown.push(`one of ${names.length - shown.length} more`);
  return shown.length <= 1 ? shown.join() : `${shown.slice(0, -1).join(', ')} or ${shown.at(-1)}`;
}
