// Sorts a grammar's statements by what they declare.
import type {
  DefaultStatement,
  DiscardStatement,
  EventStatement,
  GrammarAst,
  InaccessibleStatement,
  LexemeStatement,
  Reference,
  RuleStatement,
  Statement,
} from '../notation/ast.js';
import type { Problems } from '../notation/problems.js';
import { spell } from '../notation/spell.js';
import { expandTemplates } from './templates.js';

/** In these, each rule and discard has its `scope`, and no rule has parameters. */
export interface Declarations {
  readonly structural: readonly RuleStatement[];
  readonly lexical: readonly RuleStatement[];
  /** `:lexeme` and `:virtual`, by symbol. */
  readonly lexemes: ReadonlyMap<string, Scoped<LexemeStatement>>;
  /** With `discard default` written into each. */
  readonly discards: readonly Scoped<DiscardStatement>[];
  readonly events: readonly EventStatement[];
  /** By scope. */
  readonly lexemeDefaults: ReadonlyMap<number, DefaultStatement>;
  readonly start?: Reference;
  readonly inaccessible: InaccessibleStatement['treatment'];
  /** The scopes that have `:lenient`. */
  readonly lenient: ReadonlySet<number>;
  /** The scopes that have `:characters`. */
  readonly byCharacter: ReadonlySet<number>;
}

type Scoped<S> = S & { readonly scope: number };

export function declarationsOf(parts: readonly GrammarAst[], problems: Problems): Declarations {
  const statements = withoutRepeats(
    parts.flatMap((part, scope) => part.map((statement) => ({ ...statement, scope }))),
    problems,
  );
  const all = <Kind extends Statement['kind']>(...kinds: Kind[]): (Scoped<Statement> & { kind: Kind })[] =>
    statements.filter((statement): statement is Scoped<Statement> & { kind: Kind } =>
      kinds.includes(statement.kind as Kind),
    );
  const rules = expandTemplates(all('rule'), problems);
  const discardDefaults = new Map(all('discard default').map(({ scope, adverbs }) => [scope, adverbs]));
  const byCharacter = new Set(all('characters').map(({ scope }) => scope));
  for (const { scope, place } of all('discard')) {
    if (!byCharacter.has(scope)) continue;
    problems.error(
      'misplaced-discard',
      'a grammar that matches character by character cannot discard',
      place,
      {
        help: 'leave out :characters; for BNF, EBNF and ABNF, compile with the option "skip"',
      },
    );
  }
  return {
    byCharacter,
    structural: rules.filter(({ lexical }) => !lexical),
    lexical: rules.filter(({ lexical }) => lexical),
    lexemes: new Map(all('lexeme', 'virtual').map((statement) => [statement.symbol.name, statement])),
    discards: all('discard').map((discard) => ({
      ...discard,
      adverbs: { ...discardDefaults.get(discard.scope), ...discard.adverbs },
    })),
    events: all('event'),
    lexemeDefaults: new Map(all('lexeme default').map((statement) => [statement.scope, statement])),
    start: all('start')[0]?.symbol,
    inaccessible: all('inaccessible')[0]?.treatment ?? 'warn',
    lenient: new Set(all('lenient').map(({ scope }) => scope)),
  };
}

/** What a statement declares, if that may be declared only once: in its scope, or in the whole grammar. */
export function subjectOf(statement: Statement, scope: number): { key: string; words: string } | undefined {
  const subject = (words: string, within = 0): { key: string; words: string } => ({
    key: `${within} ${words}`,
    words,
  });
  switch (statement.kind) {
    case 'start':
      return subject('the start symbol');
    case 'inaccessible':
      return subject('the treatment of inaccessible symbols');
    case 'lexeme':
    case 'virtual':
      return subject(`the lexeme <${statement.symbol.name}>`);
    case 'event':
      return subject(`the ${statement.when} event of <${statement.symbol.name}>`);
    case 'lexeme default':
    case 'discard default':
      return subject(`the ${statement.kind}`, scope);
    case 'discard':
      return subject(`the discard ${spell(statement.item)}`, scope);
    default:
      return undefined;
  }
}

/** Reports and leaves out each statement that declares what an earlier one did. */
function withoutRepeats(statements: readonly Scoped<Statement>[], problems: Problems): Scoped<Statement>[] {
  const seen = new Map<string, Statement>();
  return statements.filter((statement) => {
    const subject = subjectOf(statement, statement.scope);
    if (!subject) return true;
    const first = seen.get(subject.key);
    if (first)
      problems.error('repeated-statement', `${subject.words} is declared twice`, statement.place, {
        note: ['the first is here', first.place],
      });
    else seen.set(subject.key, statement);
    return !first;
  });
}
