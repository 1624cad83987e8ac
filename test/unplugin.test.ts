// Real builds, with the built plugin.
import { describe, expect, test } from 'vitest';
import { useCommand } from './support/command.js';

const { node } = useCommand();

/** The status of a build that fails in good order. A crash has 1. */
const FAILED = 3;

/** Each bundles `entry` into out/main.mjs, and leaves 'earleo' to Node. */
const BUILDS = {
  vite: `await (await import('vite')).build({
    plugins: [earleo.vite(options)],
    logLevel: 'warn',
    build: {
      outDir: 'out',
      lib: { entry, formats: ['es'], fileName: () => 'main.mjs' },
      rollupOptions: { external: ['earleo'] },
    },
  })`,
  rollup: `const { rollup } = await import('rollup');
    const bundle = await rollup({ input: entry, plugins: [earleo.rollup(options)], external: ['earleo'] });
    await bundle.write({ file: 'out/main.mjs' })`,
  esbuild: `await (await import('esbuild')).build({
    plugins: [earleo.esbuild(options)],
    entryPoints: [entry], bundle: true, format: 'esm', outfile: 'out/main.mjs', external: ['earleo'],
  })`,
  webpack: `const { default: webpack } = await import('webpack');
    webpack({
      plugins: [earleo.webpack(options)],
      entry, mode: 'none', experiments: { outputModule: true }, externals: { earleo: 'module earleo' },
      output: { path: process.cwd() + '/out', filename: 'main.mjs', module: true },
    }, (error, stats) => {
      console.error(error ?? stats.toString('errors-warnings'));
      process.exitCode = error || stats.hasErrors() ? FAILED : 0;
    })`,
};

const GRAMMARS = {
  'good.js': `import sum from './grammars/sum.slif';
    import word from './grammars/word.abnf';
    const actions = { add: ([a, b]) => a + b, number: (_, { text }) => Number(text) };
    console.log(sum.parse('1+20', { actions }), word.tree('Ab').type);`,
  'grammars/sum.slif': `:import '../number.bnf'
    Sum ::= number action => number | Sum ('+') Sum action => add
    Spare ::= 'x'`,
  'number.bnf': Buffer.from('\ufeff<number> ::= ("0" | "1" | "2")+\r\n', 'utf16le'),
  'grammars/word.abnf': 'words = word *( SP word )\nword = 1*ALPHA\n',
  'bad.js': `export { default } from './bad.slif';`,
  'bad.slif': `Sum ::= Number\n  | Sum '+' Nmber\nNumber ::= /\\d+/`,
};

describe.each(Object.entries(BUILDS))('%s', (_, script) => {
  const build = (entry) =>
    node(['build.mjs'], {
      files: {
        ...GRAMMARS,
        'out/main.mjs': '',
        'build.mjs': `import earleo from 'earleo/unplugin';
          const entry = '${entry}';
          const options = { compile: (path) => (path.endsWith('word.abnf') ? { start: 'word' } : undefined) };
          const FAILED = ${FAILED};
          try { ${script} } catch (error) { console.error(error.message); process.exitCode = FAILED; }`,
      },
    });

  test('bundles grammars with their imports and options, and passes on warnings', () => {
    expect(build('./good.js')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('<Spare> cannot be reached'),
    });
    expect(node(['out/main.mjs'], { files: { 'number.bnf': '' } }).stdout).toBe('21 word\n');
  });

  test('fails on an error in a grammar', () => {
    expect(build('./bad.js')).toMatchObject({
      status: FAILED,
      stderr: expect.stringMatching(/bad\.slif:2:13.*<Nmber> is not defined/),
    });
  });
});
