// Joins a grammar, what it imports and what extends it into parts that share one set of names.
import type {
  Adverbs,
  GrammarAst,
  ImportStatement,
  Reference,
  RuleStatement,
  Statement,
} from '../notation/ast.js';
import { pastLimit } from '../notation/limits.js';
import type { Problems } from '../notation/problems.js';
import type { Place } from '../text/span.js';
import { amend, isAmendment, keyOfRule } from './amend.js';
import { settleClashes } from './clashes.js';
import { subjectOf } from './declarations.js';
import { renamed } from './rename.js';

/**
 * The main grammar, then each imported one; a part's index is its scope. Names have their prefixes, `:default`
 * is written into the rules, and nothing is left to import or amend. Only the main part has a start statement.
 */
export type Parts = readonly GrammarAst[];

/** Finds what an import names. If it cannot, it reports why and gives undefined. */
export type Load = (
  path: string,
  place: Place | undefined,
) => { fileName: string; read(): GrammarAst } | undefined;

/** A file on the way to the one in hand, and the import by which it went on. */
interface Importer {
  readonly fileName: string | undefined;
  readonly place: Place | undefined;
}

/** The parts of a grammar, or with `base`, those of its extension by the grammar. */
export function link(grammar: GrammarAst, base: Parts | undefined, load: Load, problems: Problems): Parts {
  const parts: Statement[][] = base?.map((part) => [...part]) ?? [[]];
  /** The start symbol of each file that has been imported, by prefix and file. */
  const starts = new Map<string, Reference | undefined>();
  const trail: Importer[] = [];
  const errorsBefore = problems.errorCount;

  /** Adds a source to a part, and gives its start symbol. */
  function add(source: GrammarAst, scope: number, prefix: string): Reference | undefined {
    problems.bounds.checkNesting(source);
    const imports = source.filter((statement) => statement.kind === 'import');
    const importedStarts = imports.map((statement) => addImport(statement, prefix));
    const aliases = new Map<string, string>();
    imports.forEach(({ prefix: alias, place }, i) => {
      if (alias === undefined) return;
      const own = source.find((statement) => statement.kind === 'rule' && statement.lhs === alias);
      if (own) {
        problems.error('name-clash', `<${alias}> is both a symbol and the prefix of an import`, own.place, {
          note: ['the import is here', place],
          help: "a prefix also stands for its grammar's start symbol; rename one of them",
        });
      } else if (importedStarts[i] && !aliases.has(alias)) aliases.set(alias, importedStarts[i].name);
    });

    let statements: Statement[] = source.filter(({ kind }) => kind !== 'import');
    if (prefix !== '' || aliases.size > 0) {
      const label = (name: string): string => prefix + name;
      statements = statements.map((statement) =>
        renamed(statement, (name) => aliases.get(name) ?? label(name), label),
      );
    }
    statements = withDefaults([...parts[scope].filter(({ kind }) => kind === 'default'), ...statements]);
    place(statements, scope);
    return startOf(statements) ?? importedStarts[0];
  }

  function place(statements: readonly Statement[], scope: number): void {
    const extending = base !== undefined && scope === 0;
    const defined = new Set(
      extending ? base.flat().flatMap((s) => (s.kind === 'rule' ? keyOfRule(s) : [])) : [],
    );
    if (extending) dropOverridden(parts, statements);
    const amendments: RuleStatement[] = [];
    for (const statement of statements) {
      if (statement.kind === 'rule' && (isAmendment(statement) || defined.has(keyOfRule(statement))))
        amendments.push(statement);
      else if (scope === 0 || (statement.kind !== 'start' && statement.kind !== 'inaccessible'))
        parts[scope].push(statement);
    }
    for (const rule of amendments) amend(parts, rule, problems);
  }

  function addImport({ source, prefix: own, place }: ImportStatement, outer: string): Reference | undefined {
    const prefix = own === undefined ? outer : `${outer}${own}.`;
    // A file that imports the next one twice, under two prefixes, doubles the count.
    const { imports } = problems.bounds;
    if (parts.length > imports)
      throw pastLimit('imports', `the grammar has more than ${imports} imports`, place);
    if (typeof source !== 'string') return add(source, parts.push([]) - 1, prefix);
    const file = load(source, place);
    if (!file) return undefined;

    trail.push({ fileName: place?.file.name, place });
    const key = JSON.stringify([prefix, file.fileName]);
    const again = trail.findIndex(({ fileName }) => fileName === file.fileName);
    if (again >= 0) {
      const cycle = [...trail.slice(again), file].map(({ fileName }) => fileName).join(' imports ');
      problems.error('import-cycle', `the imports form a cycle: ${cycle}`, place, {
        note: again < trail.length - 1 ? ['the cycle begins here', trail[again].place] : undefined,
        help: 'move what both need into a third file',
      });
    } else if (!starts.has(key)) starts.set(key, add(file.read(), parts.push([]) - 1, prefix));
    trail.pop();
    return starts.get(key);
  }

  const start = add(grammar, 0, '');
  if (start && !parts[0].some(({ kind }) => kind === 'start'))
    parts[0].unshift({ kind: 'start', symbol: start });
  settleClashes(parts, problems);
  // What follows from a missing part would bury its cause.
  if (problems.errorCount > errorsBefore) problems.settle();
  return parts;
}

/** The same grammar from another start symbol. That asks for a piece of it, so the rest is not missed. */
export function withStart([main, ...imported]: Parts, name: string): Parts {
  if (startOf(main)?.name === name) return [main, ...imported];
  const rest = main.filter(({ kind }) => kind !== 'start' && kind !== 'inaccessible');
  return [
    [{ kind: 'start', symbol: { kind: 'symbol', name } }, { kind: 'inaccessible', treatment: 'ok' }, ...rest],
    ...imported,
  ];
}

function startOf(statements: readonly Statement[]): Reference | undefined {
  const declared = statements.find((statement) => statement.kind === 'start');
  const first = statements.find(
    (s): s is RuleStatement => s.kind === 'rule' && !s.lexical && !s.parameters && !isAmendment(s),
  );
  return declared?.symbol ?? (first && { kind: 'symbol', name: first.lhs, place: first.place });
}

/** Writes each `:default` into the rules that it covers. The last is kept, at the end, for extensions. */
function withDefaults(statements: readonly Statement[]): Statement[] {
  let defaults: Adverbs | undefined;
  const rest = statements.flatMap((statement): Statement | [] => {
    if (statement.kind === 'default') {
      defaults = statement.adverbs;
      return [];
    }
    if (statement.kind !== 'rule' || statement.lexical || !defaults) return statement;
    const levels = statement.levels.map((level) =>
      level.map(({ items, adverbs, place }) => ({ items, adverbs: { ...defaults, ...adverbs }, place })),
    );
    return { ...statement, levels };
  });
  return defaults ? [...rest, { kind: 'default', adverbs: defaults }] : rest;
}

/** Takes out of a grammar the declarations that its extension makes anew. */
function dropOverridden(parts: Statement[][], extension: readonly Statement[]): void {
  const subjects = new Set(extension.map((statement) => subjectOf(statement, 0)?.key));
  subjects.delete(undefined);
  parts.forEach((part, scope) => {
    parts[scope] = part.filter(
      (statement) =>
        !subjects.has(subjectOf(statement, scope)?.key) && (scope > 0 || statement.kind !== 'default'),
    );
  });
}
