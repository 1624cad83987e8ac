import { execFileSync, spawn, spawnSync } from 'node:child_process';
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll } from 'vitest';

/** The absolute path of a file of the project. */
export const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/**
 * Builds the package afresh for the tests of one file, in a folder of its own, where 'earleo' resolves to that build.
 * Commands run in that folder.
 */
export function useCommand({ formats = 'esm' } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'earleo-'));
  const cli = join(folder, 'dist/cli.js');

  beforeAll(() => {
    copyFileSync(inProject('package.json'), join(folder, 'package.json'));
    symlinkSync(realpathSync(inProject('node_modules')), join(folder, 'node_modules'), 'junction');
    const tsup = inProject('node_modules/tsup/dist/cli-default.js');
    const flags = ['--no-dts', '--silent', '--format', formats, '--out-dir', dirname(cli)];
    execFileSync(process.execPath, [tsup, ...flags], { cwd: inProject('') });
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  /** Runs Node to its end. `files` maps names to contents, and is written first. */
  function node(args, { input = '', files = {} } = {}) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
    const options = { cwd: folder, input, encoding: 'utf8', maxBuffer: Infinity };
    const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
    return { status, stdout, stderr };
  }

  return {
    folder,
    node,
    /** Runs `earleo` to its end, with the options of `node`. */
    run: (args, options?) => node([cli, ...args], options),
    /** Starts `earleo`, and gives its process. */
    start: (args) => spawn(process.execPath, [cli, ...args], { cwd: folder }),
  };
}
