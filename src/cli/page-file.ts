import { statSync } from 'node:fs';
import { notationOfFile } from '../compile-options.js';
import { badCall } from './exit.js';
import { isStandardInput, writeText } from './files.js';
import type { GrammarFlags } from './grammar-file.js';
import { print } from './output.js';

/** The flags of the commands that make a page from a grammar. */
export interface PageFlags extends GrammarFlags {
  readonly output?: string;
}

/** Writes a page where `--output` says, but never over a grammar or one of its `sources`. */
export async function writePage(
  html: string,
  { output }: PageFlags,
  sources: readonly (string | undefined)[],
): Promise<void> {
  if (output === undefined && process.stdout.isTTY) {
    throw badCall('a page is not for the terminal', 'name a file: --output page.html');
  }
  if (output === undefined || output === '-') return print([html]);
  if (notationOfFile(output) || sources.some((path) => !isStandardInput(path) && isSameFile(path, output))) {
    throw badCall(`will not write the page over ${output}`, 'name another file: --output page.html');
  }
  writeText(output, html);
}

function isSameFile(...paths: [string, string]): boolean {
  try {
    const [one, other] = paths.map((path) => statSync(path, { bigint: true }));
    return one.isFile() && one.ino === other.ino && one.dev === other.dev;
  } catch {
    return false;
  }
}
