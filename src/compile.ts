// Joins the two halves: the notations need the engine to read a grammar, and the engine needs their table.
import { Grammar } from './api/grammar.js';
import type { Actions } from './evaluate/actions.js';
import { checkCompileOptions, notationOfFile, type CompileOptions, type Resolve } from './compile-options.js';
import { buildTable, type BuildOptions } from './grammar/build.js';
import { link, withStart, type Load, type Parts } from './grammar/link.js';
import type { RuleTable } from './grammar/table.js';
import type { GrammarAst } from './notation/ast.js';
import { Bounds } from './notation/limits.js';
import { printSlif } from './notation/print.js';
import { Problems } from './notation/problems.js';
import { readSlif, type ParseNotation } from './notation/slif.js';
import sources from './notation/sources.json';
import { readStandard } from './notation/standard.js';
import slifTable from './notation/tables/slif.json';
import { decode } from './text/decode.js';
import { locateDiagnostic, type Diagnostic } from './text/diagnostic.js';
import { EarleoError } from './text/errors.js';
import { quote } from './text/escape.js';

const parseSlif = parserOf(() => slifTable);

/** The grammars of the other notations are smaller as source, so each is compiled when it is first needed. */
const PARSERS = Object.fromEntries(
  Object.entries(sources).map(([syntax, source]) => [syntax, parserOf(() => compileTable(source).table)]),
);

/**
 * Compiles a grammar, given as text or as bytes to decode.
 *
 * @throws GrammarError with every problem found.
 * @throws LimitError if the grammar is too deeply nested or too large.
 */
export function compile(source: string | Uint8Array, options: CompileOptions = {}): Grammar {
  return compileWith(source, options, {});
}

/** What a grammar has besides its source and the user's options. */
export interface Extras extends Pick<BuildOptions, 'fullValues'> {
  /** Those that every parse gets. */
  readonly actions?: Actions;
  /** The grammar that it extends. */
  readonly base?: Parts;
}

export function compileWith(source: string | Uint8Array, options: CompileOptions, extras: Extras): Grammar {
  const { table, warnings, parts } = compileTable(source, options, extras);
  const { ranking, defaults, resolve, limits } = options;
  return new Grammar(table, warnings.map(locateDiagnostic), undefined, {
    actions: extras.actions,
    bounds: new Bounds(limits),
    parts,
    toSlif: () => printSlif(parts),
    extend(extension, own = {}) {
      checkCompileOptions(own);
      const given = Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined));
      return compileWith(
        extension,
        { ranking, defaults, resolve, limits, fileName: 'extension', ...given },
        { ...extras, base: parts },
      );
    },
  });
}

/** What a grammar is made from. */
export function compileTable(
  source: string | Uint8Array,
  options: CompileOptions = {},
  { base, fullValues }: Extras = {},
): { table: RuleTable; warnings: Diagnostic[]; parts: Parts } {
  checkCompileOptions(options);
  const {
    start,
    notation = 'slif',
    defaults = 'earleo',
    ranking = defaults === 'marpa' ? 'none' : 'high_rule_only',
  } = options;
  const problems = new Problems(new Bounds(options.limits));
  try {
    const linked = link(
      read(source, options, problems, base),
      base,
      loader(options.resolve, problems),
      problems,
    );
    const parts = start === undefined || notation !== 'slif' ? linked : withStart(linked, start);
    return { ...buildTable(parts, { ranking, defaults, fullValues }, problems), parts };
  } catch (error) {
    throw problems.bounds.explain(error);
  }
}

function read(
  source: string | Uint8Array,
  options: CompileOptions,
  problems: Problems,
  base?: Parts,
): GrammarAst {
  const { notation = 'slif', fileName = 'grammar' } = options;
  if (!isSource(source))
    throw new EarleoError('bad-argument', `the source of ${quote(fileName)} must be a string or bytes`);
  const text = decode(source, { fileName }).replace(/^\ufeff/, '');
  const file = { name: fileName, text };
  if (notation !== 'slif') {
    const inherited = base?.flat().flatMap((statement) => (statement.kind === 'rule' ? statement.lhs : []));
    return readStandard(file, (syntax) => PARSERS[syntax], problems, { ...options, notation, inherited });
  }
  if (options.tokens?.length || options.skip?.length)
    throw new EarleoError(
      'bad-option',
      '"tokens" and "skip" are for BNF, EBNF and ABNF; SLIF has ~ rules and :discard',
    );
  return readSlif(file, parseSlif, problems);
}

function isSource(value: unknown): value is string | Uint8Array {
  return typeof value === 'string' || ArrayBuffer.isView(value);
}

function loader(resolve: Resolve | undefined, problems: Problems): Load {
  return (path, place) => {
    const fail = (reason: string, help?: string): undefined =>
      void problems.error('unresolved-import', `cannot import ${quote(path, 200)}: ${reason}`, place, {
        help,
      });
    if (!resolve)
      return fail(
        'there is no way to find it',
        'give compile the option resolve: (path, importer) => source',
      );
    let found;
    try {
      found = resolve(path, place?.file.name ?? '');
    } catch (error) {
      return fail(error instanceof Error ? error.message : String(error));
    }
    if (found == null) return fail('it was not found');
    if (found instanceof Promise)
      return fail('resolve gave a promise', 'fetch the grammars first, and let resolve look them up');
    const { source, fileName = path, notation } = isSource(found) ? { source: found } : found;
    const options = { fileName, notation: notation ?? notationOfFile(String(fileName)) };
    checkCompileOptions(options);
    return { fileName, read: () => read(source, options, problems) };
  };
}

/** The parser of a notation, from its table. It is set up on first use. */
function parserOf(table: () => unknown): ParseNotation {
  let grammar: Grammar | undefined;
  return ({ name, text }, actions) => {
    grammar ??= new Grammar(table() as RuleTable, []);
    return grammar.parse(text, { actions: actions as Actions, fileName: name, ambiguity: 'first' });
  };
}
