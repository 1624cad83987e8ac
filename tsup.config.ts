import { existsSync, readFileSync, rmSync } from 'node:fs';
import { defineConfig } from 'tsup';
import type { Options } from 'tsup';

// The `exports` of package.json are the one table of entry points:
// "./NAME" is built from grammars/NAME/index.ts or src/NAME/index.ts.
const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const library: Record<string, string> = { index: 'src/index.ts' };
for (const [, name] of Object.keys(exports).flatMap((path) => [...path.matchAll(/^\.\/([\w-]+)$/g)])) {
  library[name] = existsSync(`grammars/${name}`) ? `grammars/${name}/index.ts` : `src/${name}/index.ts`;
}

// Splitting gives the entry points of one format one copy of the core. `exports` then keeps a process to one
// format: ESM wherever `require` can load it, CommonJS on older versions of Node.
const shared: Options = {
  target: 'es2022',
  splitting: true,
  removeNodeProtocol: false,
  loader: { '.slif': 'text', '.abnf': 'text', '.ebnf': 'text', '.bnf': 'text', '.cjs': 'copy' },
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
