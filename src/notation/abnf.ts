// ABNF, of RFC 5234 and RFC 7405.
import type { Pattern } from '../patterns/pattern.js';
import type { Span } from '../text/span.js';
import type { Expression, RuleStatement } from './ast.js';
import { charSet, escapeCodePoint, sequence, textPattern } from './characters.js';
import { BadLiteral, type Problems } from './problems.js';
import { codePointOf, joinProductions, lineBefore, productionActions, repetition } from './productions.js';
import type { Production, Reading } from './productions.js';
import { namesIn } from './rules.js';
import { spellItems } from './spell.js';

const CORE_RULES = {
  name: 'the core rules of ABNF',
  text: `ALPHA = %x41-5A / %x61-7A
BIT = "0" / "1"
CHAR = %x01-7F
CR = %x0D
CRLF = CR LF
CTL = %x00-1F / %x7F
DIGIT = %x30-39
DQUOTE = %x22
HEXDIG = DIGIT / "A" / "B" / "C" / "D" / "E" / "F"
HTAB = %x09
LF = %x0A
LWSP = *(WSP / CRLF WSP)
OCTET = %x00-FF
SP = %x20
VCHAR = %x21-7E
WSP = SP / HTAB`,
};

const BASES = [
  { radix: 2, form: /^%b[01]+(-[01]+|(\.[01]+)*)$/i },
  { radix: 10, form: /^%d\d+(-\d+|(\.\d+)*)$/i },
  { radix: 16, form: /^%x[\da-f]+(-[\da-f]+|(\.[\da-f]+)*)$/i },
];

export function abnfKey(name: string): string {
  return name.toLowerCase();
}

/** The rules of a text, and the core rules that they or the names in `wanted` need. */
export function readAbnf(reading: Reading, wanted: readonly string[]): RuleStatement[] {
  const { problems, inherited } = reading;
  const own = productionsOf(reading);
  problems.bounds.checkNesting(own);
  for (const production of own) checkLayout(production, problems);

  const given = new Set(inherited.map(abnfKey));
  const definitions = firstDefinitions(own, problems);
  const core = new Map(
    productionsOf({ ...reading, file: CORE_RULES }).map((rule) => [abnfKey(rule.lhs), rule]),
  );
  const needed = new Set([...namesIn(own), ...own.map(({ lhs }) => lhs), ...wanted].map(abnfKey));
  for (const key of needed) {
    const rule = core.get(key);
    if (!rule || given.has(key) || definitions.has(key)) continue;
    definitions.set(key, rule);
    for (const name of namesIn([rule])) needed.add(abnfKey(name));
  }

  const additions = own.filter(({ operator }) => operator === '=/');
  for (const { lhs, place } of additions) {
    if (definitions.has(abnfKey(lhs)) || given.has(abnfKey(lhs))) continue;
    problems.error('undefined-symbol', `=/ adds to <${lhs}>, which is not defined`, place, {
      help:
        problems.suggest(lhs, () => own.map((rule) => rule.lhs).filter((name) => name !== lhs)) ??
        'define it with =',
    });
  }
  const rules = joinProductions([...definitions.values(), ...additions], reading, abnfKey);
  // The first rule of the text is the start rule, even if it only adds to another.
  const isFirst = ({ lhs }: RuleStatement): boolean => abnfKey(lhs) === abnfKey(own[0]?.lhs ?? '');
  return [...rules.filter(isFirst), ...rules.filter((rule) => !isFirst(rule))];
}

function productionsOf(reading: Reading): Production[] {
  const { file, problems } = reading;
  function counted([count, item]: [string, Expression], { start, end }: Span): Expression {
    const place = { file, start, end };
    if (/\s/.test(file.text[start + count.length])) {
      problems.error('grammar-syntax', `the count ${count} must touch what it repeats`, place, {
        help: 'a count goes in front, as in *DIGIT or 1*4HEXDIG',
      });
    }
    const [least, most = least] = count.split('*');
    return repetition(item, Number(least), most === '' ? null : Number(most), place, problems);
  }
  return reading.parse('abnf', { ...productionActions(reading, readLiteral), counted }, file) as Production[];
}

function readLiteral(spelling: string): Pattern | undefined {
  if (spelling[0] === '<') return undefined;
  if (!spelling.endsWith('"')) return numberPattern(spelling);
  const text = spelling.slice(spelling.indexOf('"') + 1, -1);
  if (/^%s/i.test(spelling) || !/[a-z]/i.test(text)) return textPattern(text);
  // Only ASCII has case here: the i flag would let "k" match the Kelvin sign.
  return sequence(
    Array.from(text, (character) =>
      /[a-zA-Z]/.test(character)
        ? charSet(`[${character.toUpperCase()}${character.toLowerCase()}]`)
        : textPattern(character),
    ),
  );
}

function numberPattern(spelling: string): Pattern {
  const base = BASES.find(({ form }) => form.test(spelling));
  if (!base) {
    throw new BadLiteral(
      `${spelling} is not a valid numeric value`,
      'after %x, %d or %b write a number, a range as in %x30-39, or a series as in %x0D.0A',
    );
  }
  const values = spelling
    .slice(2)
    .split(/[.-]/)
    .map((digits) => codePointOf(digits, base.radix));
  if (!spelling.includes('-'))
    return sequence(values.map((value) => textPattern(String.fromCodePoint(value))));
  if (values[0] > values[1]) throw new BadLiteral(`the range ${spelling} runs backwards`);
  return charSet(`[${values.map(escapeCodePoint).join('-')}]`);
}

/** The rules with `=`, by key. An RFC may give one again in an appendix, but it may not give another. */
function firstDefinitions(productions: readonly Production[], problems: Problems): Map<string, Production> {
  const spell = ({ levels }: Production): string =>
    levels[0]
      .map(({ items }) =>
        spellItems(items, { name: abnfKey, literal: ({ pattern }) => JSON.stringify(pattern) }),
      )
      .join('/');
  const definitions = new Map<string, Production>();
  for (const production of productions) {
    if (production.operator !== '=') continue;
    const first = definitions.get(abnfKey(production.lhs));
    if (!first) definitions.set(abnfKey(production.lhs), production);
    else if (spell(first) !== spell(production)) {
      problems.error('duplicate-rule', `<${production.lhs}> is defined twice`, production.place, {
        note: ['the first is here', first.place],
        help: first.lhs === production.lhs ? 'add alternatives with =/' : 'names ignore case in ABNF',
      });
    }
  }
  return definitions;
}

/** Indentation does not decide where a rule ends, but it gives away a rule that lacks its `=` or its last item. */
function checkLayout({ lhs, levels, place }: Production, problems: Problems): void {
  const margin = lineBefore(place);
  if (/\S/.test(margin)) problems.error('grammar-syntax', `the rule for <${lhs}> must start a line`, place);
  for (const item of levels[0].flatMap(({ items }) => items.slice(1))) {
    const before = lineBefore(item.place!);
    if (/\S/.test(before) || before.length > margin.length) continue;
    problems.warn('unindented-line', `this line is read as a part of the rule for <${lhs}>`, item.place, {
      help: 'indent it if it is one; a new rule needs =',
    });
  }
}
