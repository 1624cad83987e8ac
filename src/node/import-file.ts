// How the command line and the bundler plugin find what a grammar file imports.
import { existsSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, normalize } from 'node:path';

/** An import's path counts from the folder of the file that imports it. */
export function importedPath(path: string, importer: string): string {
  return isAbsolute(path) ? normalize(path) : join(dirname(importer), path);
}

export function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}
