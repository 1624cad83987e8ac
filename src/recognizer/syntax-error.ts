import { ParseError } from '../text/errors.js';
import type { ParseErrorDetails } from '../text/errors.js';
import { quote } from '../text/escape.js';
import { History } from './history.js';
import { openerOf } from './opener.js';
import type { Reader } from './reader.js';
import {
  anyLexemeLength,
  findBrokenLexeme,
  findNearMiss,
  LONG_LEXEME,
  probe,
  textFrom,
  WORD,
} from './suspects.js';
import type { BrokenLexeme, NearMiss } from './suspects.js';
import { listed, literalOf, wantedAt, withoutArticle } from './wanted.js';

/** What is wrong where a reader stands. The suspects are also what recovery tries first. */
export interface Diagnosis {
  readonly details: ParseErrorDetails;
  readonly broken?: BrokenLexeme;
  readonly nearMiss?: NearMiss;
}

type Wording = Pick<ParseErrorDetails, 'code' | 'message' | 'related' | 'help'>;

/** Characters that pass unseen, or for others. */
const DECEPTIVE: readonly [pattern: RegExp, name: string, help: string][] = [
  [/^\r/, 'carriage return', 'the input has CR or CRLF line ends: convert them, or let the grammar take \\r'],
  [/^\ufeff/, 'byte order mark', 'remove it, or pass the file as bytes: decoding drops a mark at the start'],
  [/^[\xa0\u202f]/, 'no-break space', 'it looks like a space, but is another character'],
  [/^[‘’“”]/, 'curly quote', 'it looks like a straight quote, but is another character'],
];

/** The acceptable lexemes, distinct and sorted: names, or literals as written. */
export function expectedNames({ expectation, automaton }: Reader): string[] {
  const { terminals } = expectation;
  return [...new Set(terminals.map((terminal) => automaton.table.symbols[terminal].name))].sort();
}

/** The error for the place where the reader stands and cannot go on. */
export function syntaxError(reader: Reader): ParseError {
  return new ParseError(diagnose(reader, Infinity).details);
}

/** Works out what is wrong, following a broken lexeme for `reach` characters at most. The place is always the reader's. */
export function diagnose(reader: Reader, reach: number): Diagnosis {
  const { text, offset, dfa, automaton } = reader;
  const rest = textFrom(reader, offset, LONG_LEXEME);
  const found =
    rest.slice(0, anyLexemeLength(dfa, rest)) || (WORD.exec(rest) ?? /^./su.exec(rest))?.[0] || null;
  const facts = {
    place: text.place(offset, offset + (found?.length ?? 0)),
    expected: expectedNames(reader),
    found,
  };

  const lineEnd = lineEndWording(reader, rest);
  if (lineEnd) return { details: { ...facts, ...lineEnd } };
  const broken = findBrokenLexeme(reader, reach);
  if (broken && (broken.back > 0 || broken.end >= facts.place.end))
    return { details: { ...facts, ...brokenWording(reader, broken) }, broken };

  const nearMiss = findNearMiss(reader);
  const help =
    nearMiss &&
    `did you mean ${quote(literalOf(automaton.table, nearMiss.terminal)!)}` +
      `${nearMiss.back > 0 ? ` instead of ${quote(text.slice(nearMiss.start, nearMiss.end))}` : ''}?`;
  return {
    details: { help: help ?? emptyMatchHelp(reader, rest), ...facts, ...plainWording(reader, found) },
    nearMiss,
  };
}

function plainWording(reader: Reader, found: string | null): Wording {
  const { chart } = reader;
  const { symbols } = reader.expectation;
  const acceptable = [...wantedAt(chart, chart.last)].filter(([terminal]) => symbols[terminal]);
  const names = [...new Set(acceptable.map(([, name]) => name))].sort();
  if (reader.accepted) names.push('the end of the input');
  const wanted = `expected ${listed(names, 'or')}`;
  if (found === null) {
    const { terminals } = chart.expectationOf(chart.last);
    const related = terminals.flatMap((closer) => openerOf(reader, chart.last, closer) ?? []).slice(0, 1);
    return { code: 'unexpected-end', message: `unexpected end of input; ${wanted}`, related };
  }
  const [, name = quote(found), help = blankHelp(reader, found, names)] =
    DECEPTIVE.find(([pattern]) => pattern.test(found)) ?? [];
  return { code: 'unexpected-text', message: `unexpected ${name}; ${wanted}`, ...(help && { help }) };
}

/** For a text that would have been read, could a lexeme match nothing where its pattern can. */
function emptyMatchHelp(reader: Reader, rest: string): string | undefined {
  const { chart, dfa, offset, automaton } = reader;
  const startRow = (): number => dfa.startRow(chart.expectationOf(chart.last));
  const terminals = dfa.stateAt(startRow()).verdict?.terminals ?? [];
  const wouldGoOn =
    terminals.length > 0 &&
    new History(reader).attempt(() => {
      reader.take({ start: offset, end: offset, terminals, discards: [] });
      return rest === '' ? reader.accepted : probe(dfa, startRow(), rest).terminals.length > 0;
    });
  if (!wouldGoOn) return undefined;
  const { name } = automaton.table.symbols[terminals[0]];
  return `a lexeme never matches the empty text; to make this one optional, the grammar must say ${name}?`;
}

/** For the two ways in which a first grammar fails on whitespace. */
function blankHelp({ automaton, dfa }: Reader, found: string, wanted: readonly string[]): string | undefined {
  if (!/^[ \t\n]/.test(found)) return undefined;
  const escape = JSON.stringify(found[0]).slice(1, -1);
  const slip = escape !== ' ' && wanted.find((name) => name === `'${escape}'` || name === `"${escape}"`);
  if (slip) {
    const code = `#x${found.charCodeAt(0).toString(16).toUpperCase()}`;
    const meant = `"${escape}" in SLIF, ${code} in BNF and EBNF, or ${code.replace('#', '%')} in ABNF`;
    return `${slip} is a backslash and a letter; the grammar may mean ${meant}`;
  }
  return automaton.table.discards.length === 0 && anyLexemeLength(dfa, found) === 0
    ? 'the grammar skips no whitespace: that takes a :discard, or in BNF, EBNF and ABNF the option skip'
    : undefined;
}

/** For a line that would have been read, had a line feed stood in the place of its CR or of the end of the input. */
function lineEndWording(reader: Reader, rest: string): Wording | undefined {
  const { chart, dfa, text, offset } = reader;
  const line = /^[^\r\n]*/.exec(rest)![0];
  const end = offset + line.length;
  const isLast = end === text.end;
  const lacksLineFeed = isLast
    ? end > text.start && /[^\r\n]/.test(textFrom(reader, end - 1, 1))
    : line !== '' && rest[line.length] === '\r';
  if (!lacksLineFeed) return undefined;
  const { length, terminals } = probe(dfa, dfa.startRow(chart.expectationOf(chart.last)), `${line}\n`);
  if (length <= line.length) return undefined;

  const wouldEnd = (): boolean => {
    reader.take({ start: offset, end, terminals, discards: [] });
    return reader.accepted;
  };
  return !isLast || new History(reader).attempt(wouldEnd) ? noLineFeedWording(reader, end) : undefined;
}

/** For a line feed that is wanted at `end`, where a CR stands or the input ends. */
function noLineFeedWording({ text }: Reader, end: number): Wording {
  if (end < text.end) {
    const related = [{ place: text.place(end, end + 1), message: 'the carriage return is here' }];
    const message = 'this line ends in a carriage return, where the grammar wants a line feed';
    return { code: 'unexpected-text', message, related, help: DECEPTIVE[0][2] };
  }
  const help = 'add one, or let the grammar take a last line without it';
  return { code: 'unexpected-end', message: 'the input does not end with a newline', help };
}

function brokenWording(reader: Reader, broken: BrokenLexeme): Wording {
  const { candidate, start, end, back, unclosed, endsWithLine } = broken;
  const { text, automaton } = reader;
  if (endsWithLine && /^\r?$/.test(textFrom(reader, end, 1))) return noLineFeedWording(reader, end);
  const isDiscard = candidate.role === 'discard';
  const { name, display } = automaton.table[isDiscard ? 'discards' : 'symbols'][candidate.index];
  // A lexeme's name, such as `ws` or `field`, may stand for much more than what is broken here.
  const guess = isDiscard ? 'comment' : /["'`]/.test(textFrom(reader, start, 1)) ? 'string' : name;
  const noun = endsWithLine ? 'line' : withoutArticle(display ?? guess);
  if (unclosed) {
    const related = back > 0 ? [{ place: text.place(start, end), message: `the ${noun} starts here` }] : [];
    const bound = /[\r\n]/.test(textFrom(reader, end, 1)) ? 'its line' : 'the input';
    return { code: 'unclosed-lexeme', message: `unclosed ${noun}: it runs to the end of ${bound}`, related };
  }
  const before = text.slice(Math.max(start, end - 16), end).replaceAll('\\\\', '');
  const escape = /\\([uU]\{?[\da-fA-F]{0,3}|x[\da-fA-F]?)?$/.exec(before)?.[0] ?? '';
  const [character] = textFrom(reader, end, 2);
  const culprit = escape ? `bad escape ${escape}${character}` : `unexpected ${quote(character)}`;
  const place = text.place(end - escape.length, end + character.length);
  const related = [{ place, message: `the ${noun} goes wrong here` }];
  return { code: 'malformed-lexeme', message: `${culprit} in this ${noun}`, related };
}
