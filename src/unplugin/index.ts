// `import grammar from './x.slif'`, for bundlers.
import { readFileSync } from 'node:fs';
import { createUnplugin } from 'unplugin';
import type { FilterPattern, UnpluginBuildContext, UnpluginContext, UnpluginInstance } from 'unplugin';
import { checkCompileOptions, notationOfFile } from '../compile-options.js';
import type { CompileOptions } from '../compile-options.js';
import { importedPath, isFile } from '../node/import-file.js';
import { store } from '../node/store.js';
import { EarleoError } from '../text/errors.js';
import { literal } from '../typegen/code.js';
import { printModule } from '../typegen/module.js';

/** How one grammar file is compiled. */
export type GrammarOptions = Omit<CompileOptions, 'fileName' | 'resolve'>;

/** The options of the plugin. */
export interface PluginOptions {
  /** The files that are grammars. The default is those that end in `.slif`, `.bnf`, `.ebnf` or `.abnf`. */
  readonly include?: FilterPattern;
  /** Those of them to leave alone. */
  readonly exclude?: FilterPattern;
  /** The options of `compile`, or a function that gives them for a file's absolute path. */
  readonly compile?: GrammarOptions | ((path: string) => GrammarOptions | undefined);
}

const GRAMMAR_FILES = /\.(slif|[ae]?bnf)$/i;

/** The plugin for every bundler that unplugin knows, each under its name. */
const unplugin: UnpluginInstance<PluginOptions | undefined, false> = createUnplugin(
  ({ include = GRAMMAR_FILES, exclude, compile }: PluginOptions | undefined = {}) => ({
    name: 'earleo',
    load: {
      filter: { id: { include, exclude } },
      handler(path) {
        if (!isFile(path)) return undefined;
        try {
          return moduleOf(path, (typeof compile === 'function' ? compile(path) : compile) ?? {}, this);
        } catch (error) {
          // To throw would end webpack's process. Where `error` does not throw, the module does.
          const message = messageOf(error, path);
          this.error({ message, stack: '' });
          return `export default undefined;
throw new Error(${literal(message)});
`;
        }
      },
    },
  }),
);

/** Compiles the grammar now, so that its errors are the build's. */
function moduleOf(
  path: string,
  options: GrammarOptions,
  build: UnpluginBuildContext & UnpluginContext,
): string {
  checkCompileOptions(options);
  build.addWatchFile(path);
  const { grammar, stored } = store(readFileSync(path), {
    ...options,
    notation: options.notation ?? notationOfFile(path),
    fileName: path,
    resolve(written, importer) {
      const fileName = importedPath(written, importer);
      if (!isFile(fileName)) return undefined;
      build.addWatchFile(fileName);
      return { source: readFileSync(fileName), fileName };
    },
  });
  for (const warning of grammar.warnings) build.warn(String(warning));
  return printModule(stored, grammar.table, 'javascript');
}

function messageOf(error: unknown, path: string): string {
  if (error instanceof EarleoError && error.line !== undefined) return error.message;
  return `${path}: ${error instanceof Error ? error.message : String(error)}`;
}

export default unplugin;

/** The plugin for Vite and Vitest. */
export const vite: typeof unplugin.vite = unplugin.vite;
/** The plugin for Rollup. */
export const rollup: typeof unplugin.rollup = unplugin.rollup;
/** The plugin for esbuild. */
export const esbuild: typeof unplugin.esbuild = unplugin.esbuild;
/** The plugin for webpack. */
export const webpack: typeof unplugin.webpack = unplugin.webpack;
