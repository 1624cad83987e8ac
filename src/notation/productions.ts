// What BNF, EBNF and ABNF have in common: the actions of their grammars, and the joining of their rules.
import type { Pattern } from '../patterns/pattern.js';
import type { Place, SourceFile, Span } from '../text/span.js';
import { normalizeSpace } from './adverbs.js';
import { mapExpression, mapRule } from './ast.js';
import type { Expression, Literal, Reference, RuleStatement } from './ast.js';
import { charSet } from './characters.js';
import { BadLiteral, type Problems } from './problems.js';
import type { NotationActions } from './slif.js';

/** What stands for words that no parser can follow, and for a literal that has been reported. */
const NO_CHARACTER = charSet('[]');

/** A rule as it was written. */
export interface Production extends RuleStatement {
  readonly operator: string;
  readonly place: Place;
}

/** A text that is being read. */
export interface Reading {
  readonly file: SourceFile;
  readonly problems: Problems;
  /** The names of the grammar that it extends. */
  readonly inherited: readonly string[];
  /** Parses the text, or another, by one of the grammars in sources.json. Throws `GrammarError`. */
  parse(syntax: Syntax, actions: NotationActions, file?: SourceFile): unknown;
}

export type Syntax = 'bnf' | 'unquoted' | 'w3c' | 'iso' | 'wirth' | 'abnf';

/** The meaning of a literal, given its spelling; none if it is prose. Throws `BadLiteral`. */
export type ReadLiteral = (spelling: string, place: Place) => Pattern | undefined;

type Alternatives = Expression[][];

export function productionActions({ file, problems }: Reading, readLiteral: ReadLiteral): NotationActions {
  const at = ({ start, end }: Span): Place => ({ file, start, end });
  const nothing = (_: unknown, span: Span): Expression => group([[]], at(span));
  const bracketed =
    (max: number | null) =>
    ([alternatives]: [Alternatives], span: Span): Expression =>
      repetition(group(alternatives, at(span)), 0, max, at(span), problems);

  return {
    rule: ([{ name, place }, operator, alternatives]: [Reference, string, Alternatives]): Production => ({
      kind: 'rule',
      lexical: false,
      lhs: name,
      operator,
      levels: [
        alternatives.map((written) => {
          const items = written.filter((item) => !isNothing(item));
          const [first, last] = [items[0]?.place, items.at(-1)?.place];
          return { items, adverbs: {}, place: first && last ? at({ ...first, end: last.end }) : place };
        }),
      ],
      place: place!,
    }),
    list: ([first, rest]: [unknown, unknown[]]) => [first, ...rest],
    symbol: ([text]: [string], span): Reference => ({
      kind: 'symbol',
      name: normalizeSpace(text.replace(/^[<⟨]|[>⟩]$/g, '')),
      place: at(span),
    }),
    literal([text]: [string], span): Expression {
      // Prose may run over lines.
      const spelling = /[\r\n]/.test(text) ? normalizeSpace(text) : text;
      const literal: Literal = { kind: 'literal', spelling, pattern: NO_CHARACTER, place: at(span) };
      try {
        const pattern = readLiteral(spelling, at(span));
        if (pattern?.kind === 'text' && pattern.text === '') return nothing(text, span);
        return pattern ? { ...literal, pattern } : { ...literal, prose: true };
      } catch (error) {
        problems.badLiteral(text[0] === '[' ? 'bad-class' : 'bad-string', error, at(span));
        return literal;
      }
    },
    nothing,
    group: ([alternatives]: [Alternatives], span) => group(alternatives, at(span)),
    option: bracketed(1),
    any: bracketed(null),
    quantified: ([item, sign]: [Expression, string], span) =>
      repetition(item, sign === '+' ? 1 : 0, sign === '?' ? 1 : null, at(span), problems),
    times: ([count, item]: [string, Expression], span) =>
      repetition(item, Number(count), Number(count), at(span), problems),
    except: ([item, without]: Expression[], span): Expression => ({
      kind: 'except',
      item,
      without,
      place: at(span),
    }),
  };
}

/** Parentheses around one item are not kept, but its place takes them in unless it is a leaf. */
function group(written: Alternatives, place: Place): Expression {
  const alternatives = written.map((items) => items.filter((item) => !isNothing(item)));
  if (alternatives.length > 1 || alternatives[0].length !== 1) return { kind: 'group', alternatives, place };
  const [[item]] = alternatives;
  return item.kind === 'symbol' || item.kind === 'literal' ? item : { ...item, place };
}

export function isNothing(item: Expression): boolean {
  return item.kind === 'group' && item.alternatives.length === 1 && item.alternatives[0].length === 0;
}

export function repetition(
  item: Expression,
  min: number,
  max: number | null,
  place: Place,
  problems: Problems,
): Expression {
  const most = max ?? min;
  if (Number.isSafeInteger(most) && min <= most) return { kind: 'repeat', item, min, max, place };
  problems.error('bad-count', `this count ${min > most ? 'runs backwards' : 'is too large'}`, place);
  return item;
}

/** The code point that `digits` spell. Throws `BadLiteral`. */
export function codePointOf(digits: string, radix: number): number {
  const codePoint = parseInt(digits, radix);
  if (codePoint > 0x10ffff) throw new BadLiteral(`${digits} is past the last code point of Unicode`);
  return codePoint;
}

/**
 * One rule for each name, with its alternatives in the order of the source. Names of equal `keyOf` are one
 * name, spelt as in its first definition. `unknown` may find a meaning for a name that has no definition.
 */
export function joinProductions(
  productions: readonly RuleStatement[],
  { inherited, problems }: Reading,
  keyOf: (name: string) => string = String,
  unknown?: (reference: Reference, known: (name: string) => string | undefined) => Expression | undefined,
): RuleStatement[] {
  problems.bounds.checkNesting(productions);
  const spellings = new Map<string, string>();
  for (const name of [...inherited, ...productions.map(({ lhs }) => lhs)])
    if (!spellings.has(keyOf(name))) spellings.set(keyOf(name), name);
  const known = (name: string): string | undefined => spellings.get(keyOf(name));
  const resolve = (part: Expression): Expression | undefined => {
    if (part.kind !== 'symbol') return undefined;
    const name = known(part.name);
    return name === undefined ? unknown?.(part, known) : { ...part, name };
  };

  const rules = new Map<string, RuleStatement>();
  for (const production of productions) {
    const lhs = known(production.lhs)!;
    const [own] = mapRule(production, (item) => mapExpression(item, resolve)).levels;
    const { levels: [earlier] = [[]], place = production.place } = rules.get(lhs) ?? {};
    rules.set(lhs, { kind: 'rule', lexical: false, lhs, levels: [earlier.concat(own)], place });
  }
  return [...rules.values()];
}

/** What stands before a place on its line, as far back as matters. */
export function lineBefore({ file, start }: Place): string {
  const before = file.text.slice(Math.max(start - 200, 0), start);
  return before.slice(Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1);
}
