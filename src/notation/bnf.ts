// BNF, and the strings and characters that it shares with EBNF.
import type { Pattern } from '../patterns/pattern.js';
import type { Place, Span } from '../text/span.js';
import type { Literal, Reference, RuleStatement } from './ast.js';
import { charSet, escapeCodePoint, textPattern } from './characters.js';
import { BadLiteral, type Problems } from './problems.js';
import { codePointOf, joinProductions, productionActions } from './productions.js';
import type { Production, Reading } from './productions.js';

const MEMBER = /(#x[\da-fA-F]+|.)(?:-(#x[\da-fA-F]+|.))?/gsu;

/** Finds names and comments, and in the group, terminals with quotes or a code. */
const NAME_OR_QUOTED = /<\p{L}[^<>"|]*>|\/\*[^*]*\*\/|^(?:#|\/\/) .*|(["‘“]|'.*'|(?<=\s)'\S|#x[\da-fA-F])/gmu;
const BRACKETED_RULE = /[<⟨][^<>⟨⟩"]+[>⟩]\s*(::=|→|->)/;

export const NEEDS_QUOTES = [
  'a terminal needs quotes, and a name needs < and >',
  'as in <sum> ::= <term> "+" <sum>; only a grammar that quotes no terminal may leave them out',
] as const;

export const HAS_NO_CLASSES = [
  'BNF has no classes or production numbers',
  'this looks like W3C\'s EBNF, which is read with the notation "ebnf"',
] as const;

/** Books leave out the quotes of terminals or the brackets of names. A grammar does so always or never. */
export function readBnf(reading: Reading): RuleStatement[] {
  const { file, problems, inherited } = reading;
  const hasBrackets = BRACKETED_RULE.test(file.text);
  const hasQuotes = Array.from(file.text.matchAll(NAME_OR_QUOTED)).some(([, quoted]) => quoted);
  if (hasBrackets && !hasQuotes && inherited.length === 0) return readUnquoted(reading);

  const actions = productionActions(reading, (spelling, place) => terminalPattern(spelling, place, problems));
  function word([name]: [string], { start, end }: Span): Reference {
    const place = { file, start, end };
    const isRange = file.text[start - 1] === '[' && /^(\w-\w)+_?$/.test(name);
    if (isRange || hasBrackets) {
      const [message, help] = isRange ? HAS_NO_CLASSES : NEEDS_QUOTES;
      problems.error('grammar-syntax', message, place, { help });
      problems.settle();
    }
    return { kind: 'symbol', name, place };
  }
  return joinProductions(reading.parse('bnf', { ...actions, word }) as Production[], reading);
}

function readUnquoted(reading: Reading): RuleStatement[] {
  const doubtful = new Set(['[', '{', '...', '…']);
  const actions = productionActions(reading, (text, place) => {
    if (/^<\p{L}/u.test(text)) throw new BadLiteral('this name has no closing >');
    if (doubtful.delete(text)) {
      reading.problems.warn('unquoted-terminal', `${text} is read as a terminal`, place, {
        help: 'the grammar quotes no terminal; if it quotes them all, [ ] is an option and { } a repetition',
      });
    }
    return textPattern(text);
  });
  const literal = (values: [string], span: Span): Literal => ({
    ...(actions.literal(values as never, span) as Literal),
    spelling: values[0].includes('"') ? `'${values[0]}'` : `"${values[0]}"`,
  });
  return joinProductions(reading.parse('unquoted', { ...actions, literal }) as Production[], reading);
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
