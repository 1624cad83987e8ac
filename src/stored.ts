// A grammar as a generated module holds it. Users keep such modules, so every format is read for ever.
import { Grammar } from './api/grammar.js';
import type { GrammarTypes, TypedGrammar } from './api/typed.js';
import type { CompileOptions, Resolve } from './compile-options.js';
import { compile } from './compile.js';
import { EarleoError } from './text/errors.js';

export const STORED_FORMAT = 1;

/** The text of one file of a stored grammar. */
export interface StoredFile {
  /** What messages call it. No two files have the same. */
  readonly name: string;
  /** Each `:import` of a file: its path as written, and the name of the file that it found. */
  readonly imports?: readonly (readonly [path: string, name: string])[];
  /** To be joined by line feeds. */
  readonly lines: readonly string[];
}

/** A grammar's source, with all that it imports. */
export interface StoredGrammar {
  readonly format: typeof STORED_FORMAT;
  readonly options: Omit<CompileOptions, 'fileName' | 'resolve'>;
  /** The main file comes first. */
  readonly files: readonly StoredFile[];
}

/** The grammar of a module that `earleo types` or `earleo/unplugin` wrote. It is compiled on first use. */
export function storedGrammar<T extends GrammarTypes>(stored: StoredGrammar): TypedGrammar<T> {
  return new Grammar(() => compileStored(stored)) as TypedGrammar<T>;
}

function compileStored({ format, options, files }: StoredGrammar): Grammar {
  if (format !== STORED_FORMAT) {
    throw new EarleoError(
      'unknown-format',
      `this grammar module has format ${format}, which a later earleo wrote; update earleo, or generate it again`,
    );
  }
  const byName = new Map(files.map((file) => [file.name, file]));
  const resolve: Resolve = (path, importer) => {
    const fileName = byName.get(importer)?.imports?.find(([written]) => written === path)?.[1];
    return fileName === undefined ? undefined : { fileName, source: byName.get(fileName)!.lines.join('\n') };
  };
  return compile(files[0].lines.join('\n'), { ...options, fileName: files[0].name, resolve });
}
