// The AST as SLIF source, which reads back to a grammar of the same language and trees.
import type { Pattern } from '../patterns/pattern.js';
import type { Adverbs, Alternative, GrammarAst, Literal, RuleStatement, Statement } from './ast.js';
import { escapeCodePoint } from './characters.js';
import { Bounds } from './limits.js';
import { literalPattern } from './literal.js';
import { spell, spellItems, spellName, spellString, type Spelling } from './spell.js';

/** What is printed has passed its limits already. */
const UNBOUNDED = new Bounds({ nesting: Infinity });

const LITERAL_FORM = /^(('[^']+'|"([^"\\]|\\.)+"|\[([^\]\\]|\\.|:\])+\])(:ic?)?|\/.+\/[isu]*)$/;
const AS_SLIF: Spelling = { name: spellName, literal: printLiteral };

/** The first part is the main grammar, which imports each of the others. */
export function printSlif([main, ...imported]: readonly GrammarAst[]): string {
  const imports = imported.map((source): Statement => ({ kind: 'import', source }));
  return printStatements([...main, ...imports]);
}

/** The adverbs, each after a space. */
function printAdverbs(adverbs: Adverbs): string {
  const {
    action,
    bless,
    name,
    display,
    inline,
    rank,
    nullRanking,
    assoc,
    separator,
    proper,
    priority,
    latm,
    pause,
    event,
  } = adverbs;
  const values = {
    action: typeof action === 'object' ? `[${action.join(', ')}]` : action,
    bless,
    name: name && printLabel(name),
    display: display && printLabel(display),
    inline,
    rank,
    'null-ranking': nullRanking,
    assoc,
    separator: separator && spell(separator, AS_SLIF),
    proper,
    priority,
    latm,
    pause,
    event: event && printEvent(event),
  };
  return Object.entries(values)
    .map(([key, value]) =>
      value === undefined ? '' : ` ${key} => ${typeof value === 'boolean' ? Number(value) : value}`,
    )
    .join('');
}

function printStatements(statements: GrammarAst): string {
  return statements.map(printStatement).join('\n');
}

function printStatement(statement: Statement): string {
  switch (statement.kind) {
    case 'rule':
      return printRule(statement);
    case 'default':
      return `:default ::=${printAdverbs(statement.adverbs)}`;
    case 'lexeme default':
    case 'discard default':
      return `${statement.kind} =${printAdverbs(statement.adverbs)}`;
    case 'lexeme':
    case 'virtual':
      return `:${statement.kind} ~ ${spell(statement.symbol, AS_SLIF)}${printAdverbs(statement.adverbs)}`;
    case 'discard':
      return `:discard ~ ${spell(statement.item, AS_SLIF)}${printAdverbs(statement.adverbs)}`;
    case 'event':
      return `event ${printEvent(statement.event)} = ${statement.when} ${spell(statement.symbol, AS_SLIF)}`;
    case 'start':
      return `:start ::= ${spell(statement.symbol, AS_SLIF)}`;
    case 'inaccessible':
      return `inaccessible is ${statement.treatment} by default`;
    case 'lenient':
    case 'characters':
      return `:${statement.kind}`;
    case 'import': {
      const { source, prefix } = statement;
      const what =
        typeof source === 'string'
          ? spellString(source)
          : `{\n${printStatements(source).replace(/^/gm, '  ')}\n}`;
      return `:import ${what}${prefix === undefined ? '' : ` as ${prefix}`}`;
    }
  }
}

function printRule({ lhs, parameters, lexical, levels }: RuleStatement): string {
  const head = parameters ? `@${lhs}(${parameters.map(spellName).join(', ')})` : spellName(lhs);
  const printAlternative = ({ items, adverbs }: Alternative): string =>
    (items.length > 0 ? ` ${spellItems(items, AS_SLIF)}` : '') + printAdverbs(adverbs);
  return `${head} ${lexical ? '~' : '::='}${levels.map((level) => level.map(printAlternative).join('\n   |')).join('\n  ||')}`;
}

function printLabel(label: string): string {
  return /^[a-z]\w*$/i.test(label) ? label : spellString(label);
}

function printEvent({ name, on }: NonNullable<Adverbs['event']>): string {
  return (name === null ? ':symbol' : printLabel(name)) + (on ? '' : '=off');
}

/** As it was written, if that means the same in SLIF. */
function printLiteral({ spelling, pattern }: Literal): string {
  try {
    if (
      LITERAL_FORM.test(spelling) &&
      JSON.stringify(literalPattern(spelling, UNBOUNDED)) === JSON.stringify(pattern)
    )
      return spelling;
  } catch {
    // It is the syntax of another notation.
  }
  const own =
    pattern.kind === 'text'
      ? spellString(pattern.text)
      : `/${regexSource(pattern)}/${ignoresCase(pattern) ? 'i' : ''}`;
  return `${own} :as ${spellString(spelling)}`;
}

function regexSource(pattern: Pattern): string {
  switch (pattern.kind) {
    case 'text':
      return [...pattern.text].map((character) => escapeCodePoint(character.codePointAt(0)!)).join('');
    case 'set':
      return pattern.source;
    case 'sequence':
      return pattern.items.map(regexSource).join('') || '(?:)';
    case 'choice':
      return `(?:${pattern.items.map(regexSource).join('|') || '[]'})`;
    case 'repeat':
      return `(?:${regexSource(pattern.item)}){${pattern.min},${pattern.max ?? ''}}`;
    case 'except':
      return `(?!${regexSource(pattern.without)})${regexSource(pattern.item)}`;
  }
}

/** A literal ignores case throughout, or not at all. */
function ignoresCase(pattern: Pattern): boolean {
  if (pattern.kind === 'set') return pattern.ignoreCase;
  return pattern.kind !== 'text' && ('items' in pattern ? pattern.items : [pattern.item]).some(ignoresCase);
}
