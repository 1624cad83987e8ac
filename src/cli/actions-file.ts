import { statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { EarleoError } from '../index.js';
import type { Actions, Position } from '../index.js';
import { escapeControls } from '../text/escape.js';
import { badCall, EXIT, Failure, messageOf } from './exit.js';
import { unreadable } from './files.js';

/** The actions of a module, ESM or CommonJS: its export `actions`, else its default export, else all its exports. */
export async function loadActions(path: string): Promise<{ actions: Actions }> {
  let isFolder: boolean;
  try {
    isFolder = statSync(path).isDirectory();
  } catch (error) {
    throw unreadable(path, error as NodeJS.ErrnoException);
  }
  if (isFolder) throw badCall(`${path} is a folder, not a file`);

  // An action may be named `then`, so neither the module nor the actions may be the value of a promise.
  const wrapper = `export * as module from ${JSON.stringify(pathToFileURL(path).href)}`;
  const { module } = await import(`data:text/javascript,${encodeURIComponent(wrapper)}`).catch(
    (error: unknown) => {
      throw badCall(`cannot load the actions in ${path}: ${messageOf(error).split('\n')[0]}`);
    },
  );
  return {
    actions: [module.actions, module.default?.actions, module.default].find(isObject) ?? { ...module },
  };
}

/** Runs a parse that calls a user's actions. What they throw rejects the input, and is no fault in earleo. */
export function runningActions<Result>(fileName: string, parse: () => Result): Result {
  try {
    return parse();
  } catch (error) {
    throw actionFailure(fileName, error);
  }
}

/** What to report for anything that such a parse has thrown. */
export function actionFailure(fileName: string, error: unknown): Error {
  if (error instanceof EarleoError || error instanceof Failure) return error;
  const message = messageOf(error).split('\n').map(escapeControls).join('\n');
  // The parser adds the place to what an action throws, if that is an object.
  const { line, column } = Object(error) as Partial<Position>;
  const place = line === undefined ? fileName : `${fileName}:${line}:${column}`;
  return new Failure(`${escapeControls(place)}: an action failed: ${message}`, EXIT.badInput);
}

function isObject(value: unknown): boolean {
  return typeof value === 'object' && value !== null;
}
