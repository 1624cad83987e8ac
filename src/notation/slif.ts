// The actions of grammars/slif/slif.slif, which make the AST.
import { ParseError } from '../text/errors.js';
import type { Place, SourceFile, Span } from '../text/span.js';
import { normalizeSpace, readAdverbs, type AdverbOwner, type WrittenAdverb } from './adverbs.js';
import { sequenceOf } from './ast.js';
import type {
  Adverbs,
  Alternative,
  EventStatement,
  Expression,
  GrammarAst,
  InaccessibleStatement,
  Literal,
  Reference,
  RuleStatement,
  Statement,
} from './ast.js';
import { choice } from './characters.js';
import { literalPattern, stringText } from './literal.js';
import { BadLiteral, type Problems } from './problems.js';
import { syntaxError } from './slif-syntax.js';

/** The actions of a notation's grammar. Each knows the types of its own rule's values. */
export type NotationActions = Record<string, (values: never, span: Span) => unknown>;

/** Parses a file by a notation's grammar, and gives its value. Throws `ParseError`. */
export type ParseNotation = (file: SourceFile, actions: NotationActions) => unknown;

type WrittenAdverbs = readonly (WrittenAdverb | null)[];

interface WrittenAlternative {
  readonly items: Expression[];
  readonly adverbs: WrittenAdverbs;
  readonly place: Place;
}

interface Name {
  readonly name: string;
  readonly parameters?: string[];
  readonly place: Place;
}

/** A block is an array. */
type Nested = Statement | Nested[];

/** Reads SLIF. A syntax error is thrown as a `GrammarError`; all other faults go to `problems`. */
export function readSlif(file: SourceFile, parse: ParseNotation, problems: Problems): GrammarAst {
  try {
    return flatten(parse(file, slifActions(file, problems)) as Nested[]);
  } catch (error) {
    throw error instanceof ParseError ? syntaxError(file, error) : error;
  }
}

/** Not `flat(Infinity)`, which recurses. */
function flatten(blocks: Nested[]): Statement[] {
  const statements: Statement[] = [];
  const pending: Nested[] = [blocks];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (!Array.isArray(next)) statements.push(next);
    else for (let i = next.length - 1; i >= 0; i--) pending.push(next[i]);
  }
  return statements;
}

function slifActions(file: SourceFile, problems: Problems): NotationActions {
  const at = ({ start, end }: Span): Place => ({ file, start, end });
  const patterns = new Map<string, Literal['pattern']>();

  function literal(spelling: string, place: Place): Literal {
    try {
      if (!patterns.has(spelling)) patterns.set(spelling, literalPattern(spelling, problems.bounds, place));
    } catch (error) {
      const code = spelling[0] === '/' ? 'bad-regex' : spelling[0] === '[' ? 'bad-class' : 'bad-string';
      problems.badLiteral(code, error, place);
    }
    return { kind: 'literal', spelling, pattern: patterns.get(spelling) ?? choice([]), place };
  }

  function name(text: string, place: Place): Name {
    if (text[0] !== '<') return { name: text, place };
    const inside = normalizeSpace(text.slice(1, -1).replace(/\\(.)/gsu, '$1'));
    if (inside === '') problems.error('grammar-syntax', 'a name cannot be blank', place);
    return { name: inside, place };
  }

  function single({ value: text, place: { end } }: WrittenAdverb): Reference | Literal | undefined {
    const place = at({ start: end - text.length, end });
    if (/^['"[/]/.test(text)) return literal(text, place);
    return /^[+-]|:/.test(text) && text[0] !== '<' ? undefined : { kind: 'symbol', ...name(text, place) };
  }

  const adverbsOf = (owner: AdverbOwner, written: WrittenAdverbs): Adverbs =>
    readAdverbs(written, owner, single, problems);

  function rule([{ name: lhs, parameters, place }, operator, first, rest]: [
    Name,
    string,
    WrittenAlternative,
    [string, WrittenAlternative][],
  ]): Statement {
    const written = [[first]];
    for (const [bar, next] of rest) {
      if (bar === '||') written.push([next]);
      else written.at(-1)!.push(next);
    }
    const lexical = operator === '~';
    const quantified = sequenceOf({ levels: written }) !== undefined;
    const alternative = ({ items, adverbs, place: own }: WrittenAlternative): Alternative => {
      const structural = quantified
        ? 'a quantified rule'
        : items.length > 0
          ? 'an alternative'
          : 'an empty rule';
      const owner = !lexical ? structural : quantified ? 'a quantified lexical rule' : 'a lexical rule';
      // What matches nothing has the place of whatever comes next, which may be lines away.
      return { items, adverbs: adverbsOf(owner, adverbs), place: items.length > 0 ? own : place };
    };
    return {
      kind: 'rule',
      lexical,
      lhs,
      parameters,
      levels: written.map((level) => level.map(alternative)),
      place,
    };
  }

  function repeat([item, quantifier]: [Expression, string], span: Span): Expression {
    const counts = { '?': '0,1', '*': '0,', '+': '1,' }[quantifier] ?? quantifier.slice(1, -1);
    const [least, most = least] = counts.split(',');
    const [min, max] = [Number(least), most === '' ? null : Number(most)];
    if (Number.isSafeInteger(max ?? min) && min <= (max ?? min))
      return { kind: 'repeat', item, min, max, place: at(span) };
    problems.error(
      'bad-count',
      `the count ${quantifier} ${min > (max ?? min) ? 'runs backwards' : 'is too large'}`,
      at(span),
    );
    return item;
  }

  function unquote(text: string, span: Span): string {
    try {
      const inside = /^['"]/.test(text) ? stringText(text) : text;
      if (inside.trim() === '') throw new BadLiteral('a name cannot be blank');
      return inside;
    } catch (error) {
      problems.badLiteral('bad-string', error, at(span));
      return text;
    }
  }

  const defaults =
    (kind: 'default' | 'lexeme default' | 'discard default') =>
    ([adverbs]: [WrittenAdverbs], span: Span): Statement => ({
      kind,
      adverbs: adverbsOf(kind === 'default' ? ':default' : kind, adverbs),
      place: at(span),
    });

  const declaration =
    (kind: 'lexeme' | 'virtual') =>
    ([symbol, adverbs]: [Reference, WrittenAdverbs], span: Span): Statement => ({
      kind,
      symbol,
      adverbs: adverbsOf(`:${kind}`, adverbs),
      place: at(span),
    });

  return {
    rule,
    replace: ([replacing]: [RuleStatement]): Statement => ({ ...replacing, replaces: true }),
    importFile: ([path, prefix]: [string, string | null], span): Statement => ({
      kind: 'import',
      source: unquote(path, span),
      prefix: prefix ?? undefined,
      place: at(span),
    }),
    importBlock: ([block, prefix]: [Nested[], string | null], span): Statement => ({
      kind: 'import',
      source: flatten(block),
      prefix: prefix ?? undefined,
      place: at(span),
    }),
    template: ([head, first, rest]: [string, Name, Name[]], span): Name => ({
      name: head.slice(1),
      parameters: [first, ...rest].map(({ name }) => name),
      place: at(span),
    }),
    application: ([head, first, rest]: [string, Expression, Expression[]], span): Reference => ({
      kind: 'symbol',
      name: head.slice(1),
      args: [first, ...rest],
      place: at(span),
    }),
    argument: ([first, rest]: [Expression, Expression[]], span): Expression =>
      rest.length === 0 ? first : { kind: 'group', alternatives: [[first, ...rest]], place: at(span) },
    start: ([symbol]: [Reference], span): Statement => ({ kind: 'start', symbol, place: at(span) }),
    ruleDefault: defaults('default'),
    lexemeDefault: defaults('lexeme default'),
    discardDefault: defaults('discard default'),
    lexeme: declaration('lexeme'),
    virtual: declaration('virtual'),
    discard: ([item, adverbs]: [Reference | Literal, WrittenAdverbs], span): Statement => ({
      kind: 'discard',
      item,
      adverbs: adverbsOf(':discard', adverbs),
      place: at(span),
    }),
    event: (
      [event, when, symbol]: [EventStatement['event'], EventStatement['when'], Reference],
      span,
    ): Statement => ({
      kind: 'event',
      event,
      when,
      symbol,
      place: at(span),
    }),
    eventName: ([label, state]: [string, string | null], span) => ({
      name: normalizeSpace(unquote(label, span)),
      on: state !== 'off',
    }),
    inaccessible: ([treatment]: [InaccessibleStatement['treatment']], span): Statement => ({
      kind: 'inaccessible',
      treatment,
      place: at(span),
    }),
    characters: (_, span): Statement => ({ kind: 'characters', place: at(span) }),
    lenient: (_, span): Statement => ({ kind: 'lenient', place: at(span) }),

    // Where it matches nothing, it gets no values.
    alternative: (
      [items = [], adverbs = []]: [Expression[]?, WrittenAdverbs?],
      span,
    ): WrittenAlternative => ({
      items,
      adverbs,
      place: at({ start: span.start, end: items.at(-1)?.place?.end ?? span.end }),
    }),
    except: ([item, without]: Expression[], span): Expression => ({
      kind: 'except',
      item,
      without,
      place: at(span),
    }),
    repeat,
    hidden: ([first, rest]: [Expression, Expression[]], span): Expression => ({
      kind: 'hidden',
      items: [first, ...rest],
      place: at(span),
    }),
    fullOperand: ([symbol]: [Reference], span): Expression => ({ ...symbol, full: true, place: at(span) }),
    group: ([first, rest]: [Expression[], Expression[][]], span): Expression => ({
      kind: 'group',
      alternatives: [first, ...rest],
      place: at(span),
    }),
    symbol: ([{ name, place }]: [Name]): Reference => ({ kind: 'symbol', name, place }),
    name: ([text]: [string], span) => name(text, at(span)),
    respelled: ([item, spelling]: [Literal, string], span): Literal => ({
      ...item,
      spelling: unquote(spelling, span),
    }),
    literal: ([spelling]: [string], span) => literal(spelling, at(span)),

    adverb([key, written]: [string, string | [string, string]], span): WrittenAdverb {
      const [value, state] = typeof written === 'string' ? [written] : written;
      return { key, value, state, place: at(span) };
    },
    nullRank: ([text]: [string], span): WrittenAdverb => ({
      key: 'null-ranking',
      value: text.endsWith('low') ? 'low' : 'high',
      place: at(span),
    }),
  };
}
