// Does what a reader of a page does: saves its files in a folder, and runs its samples there.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inProject } from '../support/command.js';
import type { Sample } from './samples.js';
import { typeErrorsOf } from './type-check.js';

/** What samples may read of the project. They get copies. */
const PROJECT_FILES = ['grammars', 'package-lock.json'];

const COMPILE = `
  import { readFileSync } from "node:fs";
  import { compile, GrammarError } from "earleo";
  const fileName = process.argv[1];
  const options = { fileName, notation: fileName.split(".").at(-1), resolve: (path) => readFileSync(path) };
  try {
    for (const warning of compile(readFileSync(fileName), options).warnings) console.log(String(warning));
  } catch (error) {
    if (!(error instanceof GrammarError)) throw error;
    console.log(error.message);
  }`;

const PRELUDE = `
  exec 2>&1
  node() { "$NODE" "$@"; }
  earleo() { node ../dist/cli.js "$@"; }
  compile() { node --input-type=module --eval '${COMPILE}' "$1"; }
  npx() { if [ "$1" = earleo ]; then "$@"; else node "../node_modules/.bin/$1" "\${@:2}"; fi; }
  npm() { echo "npm $*: not a known set-up command"; return 1; }
`;

export class Reader {
  readonly #folder: string;

  /** `build` is a folder in which 'earleo' resolves to a build. */
  constructor(build: string) {
    this.#folder = mkdtempSync(join(build, 'page-'));
    for (const name of PROJECT_FILES) cpSync(inProject(name), join(this.#folder, name), { recursive: true });
  }

  async run({ files, script, typed }: Sample): Promise<{ status: number; printed: string }> {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(this.#folder, name)), { recursive: true });
      writeFileSync(join(this.#folder, name), content);
    }
    const typeErrors = typed && typeErrorsOf(join(this.#folder, typed));
    if (typeErrors) return { status: 1, printed: typeErrors };

    const env = { PATH: process.env.PATH, NODE: process.execPath };
    const shell = spawn('bash', ['-c', PRELUDE + script], {
      cwd: this.#folder,
      env,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    let printed = '';
    shell.stdout.setEncoding('utf8').on('data', (chunk) => (printed += chunk));
    const [status] = await once(shell, 'close');
    return { status, printed };
  }
}
