import { readFileSync } from 'node:fs';
import { notationOfFile } from '../compile-options.js';
import { compile, EarleoError } from '../index.js';
import type { CompileOptions, Grammar, Notation } from '../index.js';
import { importedPath, isFile } from '../node/import-file.js';
import type { FileOptions } from '../node/store.js';
import { decode } from '../text/decode.js';
import { escapeControls } from '../text/escape.js';
import { badCall, EXIT, Failure, messageOf } from './exit.js';
import { fileNameOf, isStandardInput, readBytes } from './files.js';
import { LANGUAGES } from './languages.js';
import type { LimitFlags } from './limits.js';

/** The flags of every command that takes a grammar. */
export interface GrammarFlags {
  readonly start?: string;
  readonly notation?: Notation;
  readonly defaults?: CompileOptions['defaults'];
  readonly encoding?: string;
  readonly tokens?: string[];
  readonly skip?: string[];
  readonly limit?: LimitFlags;
}

/**
 * Compiles a grammar file, and prints its warnings. A command that also reads an input passes that argument
 * as `input`, so that a mix-up of the two is told as such.
 */
export async function loadGrammar(
  path: string,
  flags: GrammarFlags,
  input?: { path?: string },
): Promise<Grammar> {
  return (await loadGrammarWith((...file) => ({ grammar: compile(...file) }), path, flags, input)).grammar;
}

/** As `loadGrammar`, for a command that needs more than the grammar from the compiling of it. */
export async function loadGrammarWith<Made extends { grammar: Grammar }>(
  make: (source: string, options: FileOptions) => Made,
  path: string,
  flags: GrammarFlags,
  input?: { path?: string },
): Promise<Made> {
  if (input) checkOneStandardInput(path, input.path);
  try {
    const { source, options } = await readGrammar(path, flags);
    const made = make(source, options);
    for (const warning of made.grammar.warnings) console.error(`${warning}\n`);
    return made;
  } catch (error) {
    if (!(error instanceof EarleoError)) throw error;
    if (input?.path !== undefined && !notationOfFile(path) && (await isGrammar(input.path, flags))) {
      throw badCall(
        `the arguments seem to be swapped: ${path} is not a grammar, but ${input.path} is`,
        `put the grammar first: ${input.path} ${path}`,
      );
    }
    throw badGrammar(path, error);
  }
}

/** Whatever its class, an error in the grammar is not the input's fault. */
export function badGrammar(path: string, error: EarleoError): Failure {
  const heading = error.line === undefined ? `${escapeControls(fileNameOf(path))}: ` : '';
  return new Failure(heading + messageOf(error), EXIT.badCall);
}

export function checkOneStandardInput(grammarPath: string, inputPath: string | undefined): void {
  if (isStandardInput(grammarPath) && isStandardInput(inputPath)) {
    throw badCall('the grammar and the input cannot both come from standard input');
  }
}

/** The text of a grammar file. `--encoding` is mostly meant for the input, so it counts only if UTF-8 fails. */
function decodeGrammar(bytes: Uint8Array, fileName: string, { encoding }: GrammarFlags): string {
  try {
    return decode(bytes, { fileName });
  } catch {
    return decode(bytes, { fileName, encoding });
  }
}

async function compileFile(path: string, flags: GrammarFlags): Promise<Grammar> {
  const { source, options } = await readGrammar(path, flags);
  return compile(source, options);
}

/** What `compile` needs for a grammar file. */
export async function readGrammar(
  path: string,
  flags: GrammarFlags,
): Promise<{ source: string; options: FileOptions }> {
  const fileName = fileNameOf(path);
  const options: FileOptions = {
    notation: flags.notation ?? notationOfFile(path),
    start: flags.start,
    defaults: flags.defaults,
    tokens: flags.tokens,
    skip: flags.skip,
    limits: flags.limit?.compile,
    fileName,
    resolve: (imported, importer) => readImport(imported, importer, flags),
  };
  return { source: decodeGrammar(await readBytes(path), fileName, flags), options };
}

function readImport(path: string, importer: string, flags: GrammarFlags): ReturnType<FileOptions['resolve']> {
  const fileName = importedPath(path, importer);
  if (!isFile(fileName)) return undefined;
  return { source: decodeGrammar(readFileSync(fileName), fileName, flags), fileName };
}

async function isGrammar(path: string, flags: GrammarFlags): Promise<boolean> {
  if (LANGUAGES.has(path) || notationOfFile(path)) return true;
  if (!isFile(path)) return false;
  return compileFile(path, flags).then(
    () => true,
    () => false,
  );
}
