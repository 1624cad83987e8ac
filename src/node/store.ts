// Gathers a grammar file and its imports into the data of a generated module.
import { basename, dirname, relative, sep } from 'node:path';
import type { Grammar } from '../api/grammar.js';
import type { CompileOptions, ResolvedImport } from '../compile-options.js';
import { compile } from '../compile.js';
import { STORED_FORMAT, type StoredGrammar } from '../stored.js';
import { decode } from '../text/decode.js';

/** Options for a grammar whose files are on disk, and are named by their paths. */
export interface FileOptions extends CompileOptions {
  readonly fileName: string;
  resolve(path: string, importer: string): (ResolvedImport & { readonly fileName: string }) | undefined;
}

/**
 * Compiles a grammar, and notes each file that this reads. What is stored is the same on every machine:
 * names count from the main file's folder, and lines have no ends.
 */
export function store(
  source: ResolvedImport['source'],
  { fileName: main, resolve, ...options }: FileOptions,
): { grammar: Grammar; stored: StoredGrammar } {
  const nameOf = (path: string): string => relative(dirname(main), path).replaceAll(sep, '/');
  const files = new Map([[basename(main), { source, imports: new Map<string, string>() }]]);
  const grammar = compile(source, {
    ...options,
    fileName: main,
    resolve(path, importer) {
      const found = resolve(path, importer);
      if (!found) return undefined;
      const name = nameOf(found.fileName);
      if (!files.has(name)) files.set(name, { source: found.source, imports: new Map() });
      files.get(nameOf(importer))!.imports.set(path, name);
      return found;
    },
  });
  const stored: StoredGrammar = {
    format: STORED_FORMAT,
    options,
    files: [...files].map(([name, file]) => ({
      name,
      imports: [...file.imports],
      lines: decode(file.source).split(/\r?\n/),
    })),
  };
  return { grammar, stored };
}
