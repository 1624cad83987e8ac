// The EBNFs: W3C's, which defines with ::=, and those of ISO/IEC 14977 and Wirth, which define with =.
import type { Pattern } from '../patterns/pattern.js';
import { GrammarError } from '../text/errors.js';
import type { Place } from '../text/span.js';
import { mapExpression, mapRule } from './ast.js';
import type { Expression, Reference, RuleStatement } from './ast.js';
import { terminalPattern } from './bnf.js';
import { charSet, escapeCodePoint, textPattern } from './characters.js';
import { nullableTest } from './nullable.js';
import { BadLiteral } from './problems.js';
import { isNothing, joinProductions, lineBefore, productionActions } from './productions.js';
import type { Production, Reading } from './productions.js';
import type { NotationActions } from './slif.js';

const PRODUCTION_NUMBER = /^\[\d[\w.]*\]$/;

const RANGE = /^(?:"(.)"\s*[.…]+\s*"(.)"|'(.)'\s*[.…]+\s*'(.)')$/u;

/** The characters that ISO 14977 itself names in special sequences, from U+0009 on. */
const CONTROLS = [
  'horizontal tabulation',
  'line feed',
  'vertical tabulation',
  'form feed',
  'carriage return',
];

/** In ISO's form, spaces inside a name do not count. W3C's has none. */
export function ebnfKey(name: string): string {
  return name.replaceAll(' ', '');
}

export function readEbnf(reading: Reading): RuleStatement[] {
  return isIso(reading.file.text) ? readIso(reading) : readW3c(reading);
}

/** Decides by the first defining symbol outside comments. Only ISO's can open with `(*`. */
function isIso(text: string): boolean {
  for (const [token] of text.matchAll(/\/\*[^]*?(?:\*\/|$)|(?:#|\/\/).*|\(\*|:*=/g)) {
    if (token.endsWith('=') && !/^[#/]/.test(token)) return token === '=';
    if (token === '(*') return true;
  }
  return false;
}

function readW3c(reading: Reading): RuleStatement[] {
  const { problems } = reading;
  const actions = productionActions(reading, (spelling, place) => {
    // A class has no use for a second quote of one kind, or for spaces around a word.
    if (/^\[\s*((["']).+\2|(?<=\s)\p{L}\S*\s.*\])/u.test(spelling)) {
      problems.warn('class-or-option', `${spelling} is a class, which matches one character`, place, {
        help: 'an option is written ( … )?; the notation "bnf" reads [ ] as one',
      });
    }
    return terminalPattern(spelling, place, problems);
  });
  const numbered = ([number, rules]: [string | null, Production[]]): Production[] =>
    rules.map((rule, i) => withoutNumberOf(rules[i + 1], rule, number !== null));
  return joinProductions(reading.parse('w3c', { ...actions, numbered }) as Production[], reading);
}

/**
 * The number of the next rule has been read as a class at the end of this one. In a grammar that starts with a
 * number, it is one if it starts its line or shares that of the next name; in any other it must do both.
 */
function withoutNumberOf(next: Production | undefined, rule: Production, numbered: boolean): Production {
  const [alternatives] = rule.levels;
  const last = alternatives.at(-1)!;
  const item = last.items.at(-1);
  if (!next || item?.kind !== 'literal' || !PRODUCTION_NUMBER.test(item.spelling)) return rule;
  const { file, end } = item.place!;
  const startsLine = lineBefore(item.place!).trim() === '';
  const sharesLine = /^[^\S\r\n]*$/.test(file.text.slice(end, next.place.start));
  if (!(numbered ? startsLine || sharesLine : startsLine && sharesLine)) return rule;
  const items = last.items.slice(0, -1);
  const place = items.length > 0 ? { ...last.place!, end: items.at(-1)!.place!.end } : rule.place;
  return { ...rule, levels: [alternatives.with(-1, { ...last, items, place })] };
}

function readIso(reading: Reading): RuleStatement[] {
  const { problems } = reading;
  function readLiteral(spelling: string, place: Place): Pattern | undefined {
    const [first, last] = RANGE.exec(spelling)?.slice(1).filter(Boolean) ?? [];
    if (first) return rangePattern(first, last);
    if (spelling[0] !== '?') return terminalPattern(spelling, place, problems);
    const inside = spelling.slice(1, -1).trim();
    if (/^(#x[\da-fA-F]+|\[[^\]]+\])$/.test(inside)) return terminalPattern(inside, place, problems);
    const control = CONTROLS.indexOf(inside.toLowerCase().replace(/^iso 6429 character /, ''));
    return control < 0 ? undefined : textPattern(String.fromCodePoint(9 + control));
  }
  const productions = parseIsoOrWirth(reading, productionActions(reading, readLiteral));
  const rules = joinProductions(productions, reading, ebnfKey, hyphenAsMinus);

  // `{x}-` takes the empty text from a repetition: that is how the standard says "one or more".
  const isNullable = nullableTest(rules);
  const oneOrMore = (part: Expression): Expression | undefined => {
    if (part.kind !== 'except' || !isNothing(part.without)) return undefined;
    const { item, place } = part;
    if (item.kind !== 'repeat' || item.max !== null || isNullable(item.item)) return undefined;
    return { ...item, item: mapExpression(item.item, oneOrMore), min: 1, place };
  };
  return rules.map((rule) => mapRule(rule, (item) => mapExpression(item, oneOrMore)));
}

/**
 * A text that is both is Wirth's: it defines no name with a space, so `a b` is two names.
 * One that is neither has the error of the form that reads more of it; but only ISO's has commas.
 */
function parseIsoOrWirth(reading: Reading, actions: NotationActions): Production[] {
  const errors: GrammarError[] = [];
  for (const syntax of ['wirth', 'iso'] as const) {
    try {
      return reading.parse(syntax, actions) as Production[];
    } catch (error) {
      if (!(error instanceof GrammarError)) throw error;
      errors.push(error);
    }
  }
  const [wirth, iso] = errors;
  throw wirth.offset! > iso.offset! && reading.file.text[wirth.offset!] !== ',' ? wirth : iso;
}

function rangePattern(...ends: [string, string]): Pattern {
  const [first, last] = ends.map((character) => character.codePointAt(0)!);
  if (first > last) throw new BadLiteral('this range runs backwards');
  return charSet(`[${escapeCodePoint(first)}-${escapeCodePoint(last)}]`);
}

/** Many grammars put hyphens in names, though the standard reads `letter-vowel` as a subtraction. */
function hyphenAsMinus(
  { name, place }: Reference,
  known: (name: string) => string | undefined,
): Expression | undefined {
  const sides = name.split('-').map(known);
  if (sides.length !== 2 || sides.includes(undefined)) return undefined;
  const [item, without] = sides.map((side): Reference => ({ kind: 'symbol', name: side!, place }));
  return { kind: 'except', item, without, place };
}
