// npm run test:install
// Installs the package outside the checkout, from its tarball and from the git URL of the last commit, and uses it
// by import, by require and as a command. It needs the npm registry, so it is no part of `npm test`.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const project = new URL('..', import.meta.url);
const scratch = mkdtempSync(join(tmpdir(), 'earleo-install-'));
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8' });

const USE = `console.log(compile("S ::= 'a'+").accepts('aa'), parseJson('[1]'))`;
const FILES = {
  'package.json': '{}',
  'import.mjs': `import { compile } from 'earleo'; import { parseJson } from 'earleo/json'; ${USE}`,
  'require.cjs': `const { compile } = require('earleo'), { parseJson } = require('earleo/json'); ${USE}`,
  'letter.slif': `S ::= 'a'`,
  'letter.txt': 'a',
};

try {
  run(project, 'npm', 'pack', '--silent', '--pack-destination', scratch);
  for (const source of [join(scratch, readdirSync(scratch)[0]), `git+${project.href.slice(0, -1)}`]) {
    const app = mkdtempSync(join(scratch, 'app-'));
    for (const [name, content] of Object.entries(FILES)) writeFileSync(join(app, name), content);
    run(app, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', source);
    assert.equal(run(app, 'node', 'import.mjs'), 'true [ 1 ]\n');
    assert.equal(run(app, 'node', 'require.cjs'), 'true [ 1 ]\n');
    assert.equal(
      run(app, 'node_modules/.bin/earleo', 'parse', 'letter.slif', 'letter.txt'),
      `S 0..1\n  'a' 0..1 "a"\n`,
    );
    console.log(`works when installed from ${source}`);
  }
} finally {
  rmSync(scratch, { recursive: true });
}
