// Sorts a grammar's statements by what they declare, and applies the defaults.
import type {
  Adverbs,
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

export interface Declarations {
  /** With `:default` written into each alternative. */
  structural: RuleStatement[];
  lexical: RuleStatement[];
  /** `:lexeme` and `:virtual`, by symbol. */
  readonly lexemes: Map<string, LexemeStatement>;
  /** With `discard default` written into each. */
  readonly discards: DiscardStatement[];
  readonly events: EventStatement[];
  start?: Reference;
  lexemeDefault?: DefaultStatement;
  inaccessible: InaccessibleStatement['treatment'];
  lenient: boolean;
}

export function declarationsOf(grammar: GrammarAst, problems: Problems): Declarations {
  const found: Declarations = {
    structural: [],
    lexical: [],
    lexemes: new Map(),
    discards: [],
    events: [],
    inaccessible: 'warn',
    lenient: false,
  };
  const discardDefault = grammar.find(
    (statement): statement is DefaultStatement => statement.kind === 'discard default',
  );
  let ruleDefault: Adverbs | undefined;

  for (const statement of withoutRepeats(grammar, problems)) {
    switch (statement.kind) {
      case 'rule':
        if (statement.lexical) found.lexical.push(statement);
        else found.structural.push(ruleDefault ? withDefault(statement, ruleDefault) : statement);
        break;
      case 'default':
        ruleDefault = statement.adverbs;
        break;
      case 'lexeme default':
        found.lexemeDefault = statement;
        break;
      case 'lexeme':
      case 'virtual':
        found.lexemes.set(statement.symbol.name, statement);
        break;
      case 'discard':
        found.discards.push({ ...statement, adverbs: { ...discardDefault?.adverbs, ...statement.adverbs } });
        break;
      case 'event':
        found.events.push(statement);
        break;
      case 'start':
        found.start = statement.symbol;
        break;
      case 'inaccessible':
        found.inaccessible = statement.treatment;
        break;
      case 'lenient':
        found.lenient = true;
    }
  }
  return found;
}

function withDefault(rule: RuleStatement, defaults: Adverbs): RuleStatement {
  const levels = rule.levels.map((level) =>
    level.map(({ items, adverbs, place }) => ({ items, adverbs: { ...defaults, ...adverbs }, place })),
  );
  return { ...rule, levels };
}

/** Reports and leaves out each statement that declares what an earlier one did. */
function withoutRepeats(grammar: GrammarAst, problems: Problems): Statement[] {
  const seen = new Map<string, Statement>();
  return grammar.filter((statement) => {
    const subject = subjectOf(statement);
    if (subject === undefined) return true;
    const first = seen.get(subject);
    if (first)
      problems.error('repeated-statement', `${subject} is declared twice`, statement.place, {
        note: ['the first is here', first.place],
      });
    else seen.set(subject, statement);
    return !first;
  });
}

/** What a statement declares, if that may be declared only once. */
function subjectOf(statement: Statement): string | undefined {
  switch (statement.kind) {
    case 'start':
      return 'the start symbol';
    case 'lexeme default':
    case 'discard default':
      return `the ${statement.kind}`;
    case 'inaccessible':
      return 'the treatment of inaccessible symbols';
    case 'lexeme':
    case 'virtual':
      return `the lexeme <${statement.symbol.name}>`;
    case 'discard':
      return `the discard ${spell(statement.item)}`;
    case 'event':
      return `the ${statement.when} event of <${statement.symbol.name}>`;
    default:
      return undefined;
  }
}
