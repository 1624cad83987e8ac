// Perl's character classes, as JavaScript regexes that match one code point.
import type { Pattern } from '../patterns/pattern.js';
import { charSet, escapeCodePoint } from './characters.js';
import { BadLiteral } from './problems.js';
import { escapeSet, negate, POSIX_SETS, propertySet, type NamedSet } from './properties.js';

/** One member of a class: a POSIX name, an escape with its argument, or a character. */
const MEMBER = /\[:\^?\w+:\]|\\(?:[xoNpP]\{[^}]*\}?|x[\da-fA-F]{0,2}|[0-7]{1,3}|[cpP].|.)|./gsu;

const CONTROLS = new Map(Object.entries({ t: 9, n: 10, r: 13, f: 12, e: 27, a: 7, b: 8 }));

/** The pattern of a class, given what stands between its brackets. */
export function classPattern(inside: string, ignoreCase: boolean): Pattern {
  const negated = inside.startsWith('^');
  const written = inside.slice(negated ? 1 : 0).match(MEMBER);
  if (!written)
    throw new BadLiteral('this class has no members', negated ? 'any character is [\\s\\S]' : undefined);
  const members = written.map(readMember);
  if (members.length === 1 && typeof members[0] === 'number' && !negated && !ignoreCase) {
    return { kind: 'text', text: String.fromCodePoint(members[0]) };
  }

  let included = '';
  const complements: string[] = [];
  for (let i = 0; i < members.length; i++) {
    const member = members[i];
    const last = written[i + 1] === '-' ? members[i + 2] : undefined;
    if (typeof member !== 'number') {
      if (member.negated) complements.push(`[^${member.members}]`);
      else included += member.members;
    } else if (typeof last === 'number') {
      if (last < member) throw new BadLiteral(`the range ${written[i]}-${written[i + 2]} runs backwards`);
      included += `${escapeCodePoint(member)}-${escapeCodePoint(last)}`;
      i += 2;
    } else included += escapeCodePoint(member);
  }

  if (complements.length === 0) return charSet(`[${negated ? '^' : ''}${included}]`, ignoreCase);
  const union = [`[${included}]`, ...complements].join('|');
  return charSet(negated ? `(?!${union})[^]` : `(?:${union})`, ignoreCase);
}

/** A code point or a set. */
function readMember(text: string): number | NamedSet {
  if (text.startsWith('[:')) return posixSet(text);
  if (text[0] !== '\\' || text.length === 1) return text.codePointAt(0)!;
  const letter = text[1];
  const braced = text[2] === '{' && letter !== 'c';
  if (braced && !text.endsWith('}')) throw new BadLiteral(`\\${letter}{ has no closing }`);
  const argument = braced ? text.slice(3, -1).trim() : text.slice(2);

  switch (letter) {
    case 'p':
    case 'P': {
      const set = propertySet(argument.replace(/^\^/, ''));
      return (letter === 'P') === argument.startsWith('^') ? set : negate(set);
    }
    case 'x':
      return readCodePoint(text, argument || '0', 16);
    case 'o':
      return readCodePoint(text, argument, 8);
    case 'N':
      if (argument.startsWith('U+')) return readCodePoint(text, argument.slice(2), 16);
      throw new BadLiteral(
        `${text}: characters cannot be given by name`,
        'write the code point, as in \\x{3B1}',
      );
    case 'c':
      if (!/^[ -~]$/.test(argument)) throw new BadLiteral('\\c must be followed by an ASCII character');
      return argument.toUpperCase().charCodeAt(0) ^ 64;
    default:
      if (/[0-7]/.test(letter)) return parseInt(text.slice(1), 8);
      return CONTROLS.get(letter) ?? escapeSet(letter) ?? text.codePointAt(1)!;
  }
}

function posixSet(text: string): NamedSet {
  const negated = text[2] === '^';
  const set = POSIX_SETS.get(text.slice(negated ? 3 : 2, -2));
  if (!set)
    throw new BadLiteral(`${text} is no POSIX class`, `the names are ${[...POSIX_SETS.keys()].join(', ')}`);
  return negated ? negate(set) : set;
}

function readCodePoint(escape: string, digits: string, radix: 8 | 16): number {
  const codePoint = Number((radix === 16 ? '0x' : '0o') + digits.replaceAll('_', ''));
  if (!(codePoint <= 0x10ffff)) throw new BadLiteral(`${escape} is no Unicode code point`);
  return codePoint;
}
