import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { build } from 'esbuild';
import type { Loader, Plugin } from 'esbuild';
import { defineConfig } from 'tsup';
import type { Options } from 'tsup';

// The `exports` of package.json are the one table of entry points:
// "./NAME" is built from grammars/NAME/index.ts or src/NAME/index.ts.
const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const library: Record<string, string> = { index: 'src/index.ts' };
for (const [, name] of Object.keys(exports).flatMap((path) => [...path.matchAll(/^\.\/([\w-]+)$/g)])) {
  library[name] = existsSync(`grammars/${name}`) ? `grammars/${name}/index.ts` : `src/${name}/index.ts`;
}

const grammarFiles: Record<string, Loader> = {
  '.slif': 'text',
  '.abnf': 'text',
  '.ebnf': 'text',
  '.bnf': 'text',
};

/** `import text from './file?bundled'` gives a script or a style sheet for browsers, with all that it imports. */
const bundled: Plugin = {
  name: 'bundled',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /\?bundled$/ }, ({ path, resolveDir }) => ({
      path: relative('.', join(resolveDir, path)),
      namespace: 'bundled',
    }));
    onLoad({ filter: /./, namespace: 'bundled' }, async ({ path }) => {
      const { outputFiles, metafile } = await build({
        entryPoints: [resolve(path.replace('?bundled', ''))],
        bundle: true,
        minify: true,
        write: false,
        metafile: true,
        target: 'es2022',
        loader: grammarFiles,
        plugins: [bundled],
      });
      return { contents: outputFiles[0].text + licencesOf(Object.keys(metafile.inputs)), loader: 'text' };
    });
  },
};

/** A large table loads several times as fast from a JSON string as from an object literal. */
const jsonAsText: Plugin = {
  name: 'json-as-text',
  setup({ onLoad }) {
    onLoad({ filter: /tables.[\w-]+\.json$/ }, ({ path }) => {
      const compact = JSON.stringify(JSON.parse(readFileSync(path, 'utf8')));
      return { contents: `export default /* @__PURE__ */ JSON.parse(${JSON.stringify(compact)});` };
    });
  },
};

/** The licences of the packages that some files belong to, as comments. */
function licencesOf(files: readonly string[]): string {
  const folders = files.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []);
  const paths = [...new Set(folders)].map((folder) => join(folder, 'LICENSE')).filter(existsSync);
  return [...new Set(paths.map((path) => `/*\n${readFileSync(path, 'utf8').replaceAll('\r', '')}*/\n`))].join(
    '',
  );
}

// Splitting gives the entry points of one format one copy of the core. `exports` then keeps a process to one
// format: ESM wherever `require` can load it, CommonJS on older versions of Node.
const shared: Options = {
  target: 'es2022',
  splitting: true,
  removeNodeProtocol: false,
  loader: { ...grammarFiles, '.cjs': 'copy' },
  esbuildPlugins: [bundled, jsonAsText],
  // The builds run at once, so each needs its own copy of a file.
  esbuildOptions(options, { format }) {
    options.assetNames = `[name]-${format}`;
  },
};

export default defineConfig(({ outDir = 'dist', format = ['esm', 'cjs'], dts = true }) => {
  rmSync(outDir, { recursive: true, force: true });
  const types = dts && { entry: library };
  const builds: Options[] = [
    { ...shared, format: 'esm', entry: { ...library, cli: 'src/cli/main.ts' }, dts: types },
    { ...shared, format: 'cjs', entry: library, dts: types },
  ];
  return builds.filter((build) => format.includes(build.format as 'esm' | 'cjs'));
});
