// Reads the notations of standards and textbooks: BNF, EBNF and ABNF.
import { EarleoError, ParseError } from '../text/errors.js';
import { quote } from '../text/escape.js';
import type { SourceFile } from '../text/span.js';
import { abnfKey, readAbnf } from './abnf.js';
import { mapRule } from './ast.js';
import type { Expression, GrammarAst, Literal, Reference, RuleStatement, Statement } from './ast.js';
import { readBnf } from './bnf.js';
import { ebnfKey, readEbnf } from './ebnf.js';
import { literalPattern } from './literal.js';
import { BadLiteral, type Problems } from './problems.js';
import type { Reading, Syntax } from './productions.js';
import type { ParseNotation } from './slif.js';
import { syntaxError } from './standard-syntax.js';
import { withLexer } from './token-rules.js';

const NOTATIONS = {
  bnf: { read: readBnf, keyOf: String },
  ebnf: { read: readEbnf, keyOf: ebnfKey },
  abnf: { read: readAbnf, keyOf: abnfKey },
};

export interface StandardOptions {
  readonly notation: keyof typeof NOTATIONS;
  readonly start?: string;
  readonly tokens?: readonly string[];
  readonly skip?: readonly (string | RegExp)[];
  /** The names of the grammar that is being extended, if one is. */
  readonly inherited?: readonly string[];
}

/** A syntax error is thrown as a `GrammarError`; all other faults go to `problems`. */
export function readStandard(
  file: SourceFile,
  parserOf: (syntax: Syntax) => ParseNotation,
  problems: Problems,
  { notation, start, tokens = [], skip = [], inherited }: StandardOptions,
): GrammarAst {
  const parse: Reading['parse'] = (syntax, actions, source = file) => {
    try {
      // The line break ends a last comment.
      return parserOf(syntax)({ ...source, text: `${source.text}\n` }, actions);
    } catch (error) {
      throw error instanceof ParseError ? syntaxError(source, syntax, error) : error;
    }
  };
  const { read, keyOf } = NOTATIONS[notation];
  const skipped = skip.map(String);
  const reading = { file, problems, inherited: inherited ?? [], parse };
  const rules = read(reading, [...(start === undefined ? [] : [start]), ...tokens, ...skipped]).map((rule) =>
    mapRule(rule, (item) => withText(item, notation)),
  );
  if (rules.length === 0 && !inherited) {
    problems.error('no-rules', 'the grammar has no rule', { file, start: 0, end: 0 });
    problems.settle();
  }
  const find = (name: string): RuleStatement | undefined =>
    rules.find(({ lhs }) => keyOf(lhs) === keyOf(name.replace(/^<(.*)>$/, '$1')));

  // The option may spell the name in any way that the notation allows.
  const first = start === undefined ? rules[0] : find(start);
  const name = first?.lhs ?? start;
  const statements: Statement[] = [{ kind: 'lenient' }];
  if (name !== undefined && (start !== undefined || !inherited))
    statements.push({ kind: 'start', symbol: { kind: 'symbol', name, place: first?.place } });
  if (start !== undefined) statements.push({ kind: 'inaccessible', treatment: 'ok' });
  if (tokens.length + skip.length === 0)
    return [...statements, ...(inherited ? [] : [{ kind: 'characters' } as const]), ...rules];

  function named(option: string, text: string): string {
    const rule = find(text);
    if (rule) return rule.lhs;
    const help = problems.suggest(text, () => rules.map(({ lhs }) => lhs));
    const message = `the option "${option}" names ${quote(text)}, which is no rule of the grammar`;
    throw new EarleoError('bad-option', help ? `${message}; ${help}` : message);
  }
  const discards = [...new Set(skipped)].map((text): Reference | Literal =>
    /^\/.+\/\w*$/s.test(text) ? regexLiteral(text, problems) : { kind: 'symbol', name: named('skip', text) },
  );
  const ordered = first ? [first, ...rules.filter((rule) => rule !== first)] : rules;
  return [
    ...statements,
    ...withLexer(
      ordered,
      tokens.map((text) => named('tokens', text)),
      discards,
    ),
  ];
}

/** Keeps the text of a group or a repetition, on one line: in SLIF's spelling, its brackets would mean something else. */
function withText(item: Expression, notation: StandardOptions['notation']): Expression {
  if (item.kind === 'symbol' || item.kind === 'literal') return item;
  const { file, start, end } = item.place!;
  let text = file.text.slice(start, end);
  if (notation === 'abnf') text = text.replace(/("[^"]*"|<[^>]*>)|;.*/g, '$1');
  const lines = text.split(/[\r\n]/).map((line) => line.trim());
  return { ...item, written: lines.filter(Boolean).join(' ') };
}

function regexLiteral(text: string, problems: Problems): Literal {
  const spelling = text.replace(/\w*$/, (flags) => flags.replace(/[dgmy]/g, ''));
  try {
    return { kind: 'literal', spelling, pattern: literalPattern(spelling, problems.bounds) };
  } catch (error) {
    if (!(error instanceof BadLiteral)) throw error;
    throw new EarleoError('bad-option', `the option "skip" cannot take ${quote(text)}: ${error.message}`);
  }
}
