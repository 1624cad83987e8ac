import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inProject, useCommand } from './support/command.js';

const { node, folder } = useCommand({ formats: 'esm,cjs' });

const { exports } = JSON.parse(readFileSync(inProject('package.json'), 'utf8'));
// The plugin hands no object to its user, and a default export needs a real ES module.
const entryPoints = Object.keys(exports)
  .filter((path) => !path.endsWith('.json') && path !== './unplugin')
  .map((path) => `earleo${path.slice(1)}`);

// The flag makes Node behave as it did before `require` could load ES modules.
const OLD_NODE = '--no-experimental-require-module';
const modes = process.allowedNodeEnvironmentFlags.has(OLD_NODE) ? [[], [OLD_NODE]] : [[]];

test.each(modes)('import and require share one copy of every entry point %#', (...flags) => {
  const script = `
    import assert from 'node:assert';
    import { createRequire } from 'node:module';
    import { ParseError } from 'earleo';
    const require = createRequire(import.meta.url);
    for (const name of ${JSON.stringify(entryPoints)}) {
      const imported = await import(name);
      for (const [key, value] of Object.entries(require(name))) assert.equal(imported[key], value, key);
    }
    assert.throws(() => require('earleo/json').parseJson('['), ParseError);
    assert.equal(require('earleo/unplugin').rollup().name, 'earleo');
    assert.equal((await import('earleo/unplugin')).default.rollup().name, 'earleo');
    console.log(require('earleo/json').parseJson('[1]'));`;
  expect(node([...flags, 'mixed.mjs'], { files: { 'mixed.mjs': script } })).toEqual({
    status: 0,
    stdout: '[ 1 ]\n',
    stderr: '',
  });
});

test('importing the core loads no shipped language, no analysis and one dependency', () => {
  const files = new Set(['./index.js']);
  const packages = new Set();
  const folders = new Set();
  for (const file of files) {
    const code = readFileSync(join(folder, 'dist', file), 'utf8');
    for (const [, path] of code.matchAll(/^(?:import|import .* from|\} from) "(.*)";$/gm))
      (path.startsWith('.') ? files : packages).add(path);
    // The bundler heads each module with its path.
    for (const [, name] of code.matchAll(/^\/\/ (src\/\w+|grammars)\//gm)) folders.add(name);
  }
  expect([...packages]).toEqual(['@eslint-community/regexpp']);
  expect(folders).toContain('src/recognizer');
  expect([...folders].filter((name) => /grammars|analyze|cli|diagram|playground|typegen/.test(name))).toEqual(
    [],
  );
});
