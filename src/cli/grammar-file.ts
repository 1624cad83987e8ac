import { existsSync, statSync } from 'node:fs';
import { compile, EarleoError } from '../index.js';
import type { Grammar } from '../index.js';
import { decode } from '../text/decode.js';
import { badCall, EXIT, Failure } from './exit.js';
import { fileNameOf, isStandardInput, readBytes } from './files.js';
import { LANGUAGES } from './languages.js';
import { notationOf } from './notations.js';
import type { Notation } from './notations.js';

/** The flags of every command that takes a grammar. */
export interface GrammarFlags {
  readonly start?: string;
  readonly notation?: Notation;
  readonly encoding?: string;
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
  if (input && isStandardInput(path) && isStandardInput(input.path)) {
    throw badCall('the grammar and the input cannot both come from standard input');
  }
  try {
    const grammar = await compileFile(path, flags);
    for (const warning of grammar.warnings) console.error(`${warning}\n`);
    return grammar;
  } catch (error) {
    if (!(error instanceof EarleoError)) throw error;
    if (input?.path !== undefined && !notationOf(path) && (await isGrammar(input.path, flags))) {
      throw badCall(
        `the arguments seem to be swapped: ${path} is not a grammar, but ${input.path} is`,
        `put the grammar first: ${input.path} ${path}`,
      );
    }
    // Whatever its class, an error in the grammar is not the input's fault.
    throw new Failure(error.message, EXIT.badCall);
  }
}

/** The text of a grammar file. `--encoding` is mostly meant for the input, so it counts only if UTF-8 fails. */
export async function readGrammarText(path: string, { encoding }: GrammarFlags): Promise<string> {
  const bytes = await readBytes(path);
  const fileName = fileNameOf(path);
  try {
    return decode(bytes, { fileName });
  } catch {
    return decode(bytes, { fileName, encoding });
  }
}

async function compileFile(path: string, flags: GrammarFlags): Promise<Grammar> {
  return compile(await readGrammarText(path, flags), {
    notation: flags.notation ?? notationOf(path),
    start: flags.start,
    fileName: fileNameOf(path),
  });
}

async function isGrammar(path: string, flags: GrammarFlags): Promise<boolean> {
  if (LANGUAGES.has(path) || notationOf(path)) return true;
  if (!existsSync(path) || !statSync(path).isFile()) return false;
  return compileFile(path, flags).then(
    () => true,
    () => false,
  );
}
