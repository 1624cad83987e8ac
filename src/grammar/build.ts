// From the AST to the rule table: the checks and the rewrites, in their order.
import type { Alternative, Except, Literal, Reference, RuleStatement } from '../notation/ast.js';

import type { Problems } from '../notation/problems.js';
import { bySymbol } from '../notation/rules.js';
import type { Diagnostic } from '../text/diagnostic.js';
import { NO_MEANING, plainLexeme } from './character-table.js';
import { refuseCycles, refuseEmptyRepetition } from './cycles.js';
import { declarationsOf, type Declarations } from './declarations.js';
import { Draft, shown, type DraftSymbol, type Meaning } from './draft.js';
import { dropDuplicates, refuseDuplicates } from './duplicates.js';
import { Expansion } from './expand.js';
import { reachable } from '../collections/graph.js';
import { Mender } from './lenient.js';
import type { Parts } from './link.js';
import { Names } from './names.js';
import { checkNullSemantics, checkNullValues } from './nulls.js';
import { numberDraft } from './number.js';
import { refuseProse } from './prose.js';
import { hasNoPrimary } from './precedence.js';
import { meaningOf, type SemanticOptions } from './semantics.js';
import type { Ranking, RuleTable } from './table.js';
import { Terminals } from './terminals.js';

export interface BuildOptions extends SemanticOptions {
  readonly ranking: Ranking;
}

/** Throws a `GrammarError` with all the errors, those already in `problems` included, or a `LimitError`. */
export function buildTable(
  parts: Parts,
  options: BuildOptions,
  problems: Problems,
): { table: RuleTable; warnings: Diagnostic[] } {
  const declarations = declarationsOf(parts, problems);
  const names = new Names(declarations, problems);
  const startName = chooseStart(declarations, names, problems);
  const isStrict = ({ scope = 0 }: RuleStatement): boolean => !declarations.lenient.has(scope);
  checkLexicalRules(declarations.lexical.filter(isStrict), problems);

  const draft = new Draft(problems.bounds);
  const terminals = new Terminals(draft, declarations, names, options.defaults === 'earleo', problems);
  const defined = expandStructuralRules(draft, declarations, terminals, options, problems);
  const start =
    startName === undefined ? undefined : (defined.get(startName) ?? wrapLexeme(draft, terminals, startName));
  terminals.addUnused();
  const discards = terminals.discards();
  if (start) {
    checkProductive(defined, names.structural, problems, start);
    checkNullSemantics(
      reachable([start], ({ rules }) => rules.flatMap(({ rhs }) => rhs.map(({ symbol }) => symbol))),
      draft,
      problems,
    );
  }
  const warnings = problems.settle();
  checkNullValues(draft);

  const { idOf, ...numbered } = numberDraft(draft);
  const events = declarations.events.flatMap(({ event, when, symbol: { name } }) =>
    (defined.has(name) ? [defined.get(name)!] : terminals.named(name)).map((symbol) => ({
      ...event,
      kind: when,
      symbol: idOf(symbol),
    })),
  );
  return {
    table: {
      ...numbered,
      discards,
      start: idOf(start!),
      events,
      ranking: options.ranking,
      lenient: declarations.lenient.size > 0,
    },
    warnings,
  };
}

/** Undefined if there is none, which is then reported. */
function chooseStart(declarations: Declarations, names: Names, problems: Problems): string | undefined {
  const { start } = declarations;
  if (!start) {
    const [lexical] = declarations.lexical;
    problems.error('no-rules', 'the grammar has no ::= rule', lexical?.place, {
      help: lexical && `rules with ~ only define lexemes; add one such as Top ::= ${lexical.lhs}`,
    });
    return undefined;
  }
  if (!names.checkStart(start)) return undefined;
  refuseProse([start, ...declarations.discards.map(({ item }) => item)], names, problems);
  const inline = names.structural
    .get(start.name)
    ?.flatMap(({ levels }) => levels.flat())
    .find(({ adverbs }) => adverbs.inline);
  if (inline)
    problems.error(
      'bad-start',
      `the start symbol <${start.name}> cannot be inline: it has no parent`,
      inline.place,
    );

  if (declarations.inaccessible !== 'ok') {
    // Few grammars need all of what they import.
    for (const { lhs, place } of names.inaccessible(start.name).filter(({ scope }) => !scope)) {
      const message = `<${lhs}> cannot be reached from the start symbol <${start.name}>`;
      problems[declarations.inaccessible === 'fatal' ? 'error' : 'warn'](
        'inaccessible-symbol',
        message,
        place,
      );
    }
  }
  return start.name;
}

/** A start symbol for a grammar whose whole input is one lexeme. The root of a tree is always a node. */
function wrapLexeme(draft: Draft, terminals: Terminals, name: string): DraftSymbol {
  const written = draft.written.push({ lhs: name, rhs: [name], name }) - 1;
  const wrapper = draft.symbol(name, 'group');
  draft.rule(wrapper, [shown(terminals.symbolOf({ kind: 'symbol', name }, 0))], {
    ...NO_MEANING,
    node: name,
    semantics: { kind: 'first' },
    written,
  });
  return wrapper;
}

/** Leaves the draft productive and, unless it reports an error, free of cycles. */
function expandStructuralRules(
  draft: Draft,
  { structural, lenient, byCharacter }: Declarations,
  terminals: Terminals,
  options: BuildOptions,
  problems: Problems,
): Map<string, DraftSymbol> {
  const meaning = (rule: RuleStatement, alternative: Alternative): Omit<Meaning, 'written'> =>
    meaningOf(rule.lhs, alternative, options, problems);
  const leaf = (
    item: Reference | Literal | Except,
    { scope = 0 }: RuleStatement,
    owner: Meaning,
  ): DraftSymbol =>
    item.kind !== 'symbol' && byCharacter.has(scope)
      ? terminals.characters(item, scope, owner)
      : terminals.symbolOf(item, scope);
  const isLenient = ({ scope = 0 }: RuleStatement): boolean => lenient.has(scope);
  const strict = structural.filter((rule) => !isLenient(rule));
  const loose = dropDuplicates(structural.filter(isLenient));
  const expansion = new Expansion(draft, [...strict, ...loose], { leaf, meaning }, problems);
  if (loose.length === 0) finishStrictly(expansion, draft, strict, problems);
  else {
    const looseNames = new Set(loose.map(({ lhs }) => lhs));
    const excused = ({ name }: DraftSymbol): boolean => looseNames.has(name);
    const mender = new Mender(draft);
    refuseDuplicates(strict, problems);
    expansion.finish((repetition) =>
      excused(repetition.lhs)
        ? mender.repetition(repetition)
        : refuseEmptyRepetition(repetition, draft, problems),
    );
    if (strict.length > 0) refuseCycles(draft, problems, excused);
    mender.finish();
  }
  return expansion.defined;
}

/** The lexical rules must be as sound as the structural ones, though the lexer takes them as patterns. */
function checkLexicalRules(rules: readonly RuleStatement[], problems: Problems): void {
  const draft = new Draft(problems.bounds);
  const anyText = draft.symbol('', undefined, plainLexeme(null));
  const expansion = new Expansion(draft, rules, { leaf: () => anyText, meaning: () => NO_MEANING }, problems);
  finishStrictly(expansion, draft, rules, problems);
  checkProductive(expansion.defined, bySymbol(rules), problems);
}

function finishStrictly(
  expansion: Expansion,
  draft: Draft,
  rules: readonly RuleStatement[],
  problems: Problems,
): void {
  refuseDuplicates(rules, problems);
  expansion.finish((repetition) => refuseEmptyRepetition(repetition, draft, problems));
  refuseCycles(draft, problems);
  draft.dropUnproductive();
}

function checkProductive(
  defined: Map<string, DraftSymbol>,
  rules: Map<string, RuleStatement[]>,
  problems: Problems,
  start?: DraftSymbol,
): void {
  for (const [name, symbol] of defined) {
    if (symbol.rules.length > 0) {
      for (const { place } of rules.get(name)?.filter(hasNoPrimary) ?? []) {
        problems.warn(
          'unproductive-symbol',
          `the tightest level of <${name}> can match no text at all`,
          place,
          {
            help: 'the tightest level comes first: put numbers, names and the like before the first ||',
          },
        );
      }
      continue;
    }
    const { place } = rules.get(name)![0];
    const help =
      'each of its alternatives needs itself, or another symbol that never ends; add one that does not';
    if (symbol === start)
      problems.error('unproductive-symbol', `the start symbol <${name}> can match no text at all`, place, {
        help,
      });
    else problems.warn('unproductive-symbol', `<${name}> can match no text at all`, place, { help });
  }
}
