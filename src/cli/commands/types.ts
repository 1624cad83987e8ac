import { readFileSync } from 'node:fs';
import { isFile } from '../../node/import-file.js';
import { store } from '../../node/store.js';
import { escapeControls } from '../../text/escape.js';
import { BANNER, printModule } from '../../typegen/module.js';
import type { ModuleKind } from '../../typegen/module.js';
import { badCall, EXIT, Failure } from '../exit.js';
import { isStandardInput, unreadable, writeText } from '../files.js';
import { loadGrammarWith } from '../grammar-file.js';
import type { GrammarFlags } from '../grammar-file.js';
import { print } from '../output.js';

/** The flags of `earleo types`. */
export interface TypesFlags extends GrammarFlags {
  readonly output?: string;
  readonly check?: boolean;
}

/** `earleo types GRAMMAR` */
export async function types(path: string, flags: TypesFlags): Promise<void> {
  const output = isStandardInput(flags.output) ? undefined : flags.output;
  if (flags.check && output === undefined)
    throw badCall('--check needs the file to check', 'add --output FILE');
  const kind = output === undefined ? 'typescript' : kindOf(output);
  const { grammar, stored } = await loadGrammarWith(store, path, flags);
  const code = printModule(stored, grammar.table, kind);
  if (output === undefined) return print([code]);

  const present = readModule(output);
  // An untouched file wakes no watcher.
  if (present === code) return;
  if (flags.check) {
    const state = present === undefined ? 'is missing' : 'is out of date';
    throw new Failure(
      `earleo: ${escapeControls(output)} ${state}\nhelp: run the same command without --check`,
      EXIT.badInput,
    );
  }
  if (present && !present.startsWith(BANNER))
    throw badCall(`${output} was not written by earleo types`, 'name another file, or delete this one');
  writeText(output, code);
}

function kindOf(output: string): ModuleKind {
  if (/\.d\.([cm]?ts|(slif|[ae]?bnf)\.ts)$/.test(output)) return 'declarations';
  if (/\.[cm]?ts$/.test(output)) return 'typescript';
  if (/\.m?js$/.test(output)) return 'javascript';
  throw badCall(`cannot tell what kind of module ${output} is`, 'end its name in .ts, .d.ts, .js or .mjs');
}

/** The text of a module, less the line ends and the mark that Git or an editor may have given it. */
function readModule(path: string): string | undefined {
  if (!isFile(path)) return undefined;
  try {
    return readFileSync(path, 'utf8').replace(/^\ufeff|\r(?=\n)/g, '');
  } catch (error) {
    throw unreadable(path, error as NodeJS.ErrnoException);
  }
}
