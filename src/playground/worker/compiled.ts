// The grammar of a state, and the way back from its rules to the editor's text.
import { compile, EarleoError, GrammarError, LimitError, ParseError } from '../../index.js';
import type { Grammar, Limits, LocatedDiagnostic, Span } from '../../index.js';
import type { WrittenRule } from '../../grammar/table.js';
import type { Problem } from '../protocol.js';
import { GRAMMAR_NAME, importName } from '../state.js';
import type { State } from '../state.js';

/** Of each parse. What has no limit of its own is ended by the page, with the worker. */
export const LIMITS: Limits = { milliseconds: 3000 };
/** The library's own advice is to raise the limit, which a page cannot. */
const LIMIT_HELP = 'an ambiguous rule is the usual cause; try a shorter input';
export const MAX_PROBLEMS = 200;

interface Compiled {
  readonly grammar?: Grammar;
  readonly problems: readonly Problem[];
}

// Most edits are to the input, and a grammar gets faster with use.
let latest: { readonly key: string; readonly compiled: Compiled } | undefined;

export function compileState({ input: _, ...definition }: State): Compiled {
  const key = JSON.stringify(definition);
  if (latest?.key !== key) latest = { key, compiled: compileAfresh(definition) };
  return latest.compiled;
}

function compileAfresh({ grammar: source, imports = {}, ...options }: Omit<State, 'input'>): Compiled {
  try {
    const grammar = compile(source, {
      ...options,
      fileName: GRAMMAR_NAME,
      resolve(path, importer) {
        const fileName = importName(path, importer);
        if (Object.hasOwn(imports, fileName)) return { source: imports[fileName], fileName };
        throw new Error('a page has only the files that its grammar imported when the page was made');
      },
    });
    return { grammar, problems: problemsOf(grammar.warnings) };
  } catch (error) {
    if (error instanceof GrammarError) return { problems: problemsOf(error.diagnostics) };
    return { problems: [problemOf(error, GRAMMAR_NAME)] };
  }
}

function problemsOf(diagnostics: readonly LocatedDiagnostic[]): Problem[] {
  return diagnostics
    .slice(0, MAX_PROBLEMS)
    .map(({ severity, message, help, fileName, line, offset, end }) => {
      if (fileName === GRAMMAR_NAME) return { severity, message, help, span: { start: offset!, end: end! } };
      return { severity, message: fileName ? `${fileName}:${line}: ${message}` : message, help };
    });
}

/** An error of the library as a problem in a file. Any other error is thrown again. */
export function problemOf(error: unknown, fileName: string): Problem {
  if (!(error instanceof EarleoError)) throw error;
  const span = error.fileName === fileName ? { start: error.offset!, end: error.end! } : undefined;
  if (error instanceof ParseError)
    return { severity: 'error', message: error.reason, help: error.help, span };
  // The others have their parts only as they are printed.
  const [heading] = error.message.split('\n');
  const message = span ? heading.slice(`${fileName}:${error.line}:${error.column}: `.length) : heading;
  const help = error instanceof LimitError ? LIMIT_HELP : /^help: (.*)/m.exec(error.message)?.[1];
  return { severity: 'error', message, help, span };
}

/** Where the editor has the first rule that passes a test. */
export function spanOfRule(grammar: Grammar, test: (rule: WrittenRule) => boolean): Span | undefined {
  const place = grammar.table.written.find(test)?.place;
  return place?.file.name === GRAMMAR_NAME ? { start: place.start, end: place.end } : undefined;
}
