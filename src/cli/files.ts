import { createReadStream, fstatSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { constants } from 'node:buffer';
import { decode } from '../text/decode.js';
import { nearest } from '../text/nearest.js';
import { badCall, messageOf } from './exit.js';
import type { Failure } from './exit.js';

/** Whether a file argument stands for standard input: it is left out, or is `-`. */
export function isStandardInput(path: string | undefined): path is '-' | undefined {
  return path === undefined || path === '-';
}

/** The name that messages give a file argument. */
export function fileNameOf(path: string | undefined): string {
  return isStandardInput(path) ? 'stdin' : path;
}

/** The bytes of a file or of standard input, as they arrive. A file that cannot be read is a bad call. */
export async function* readChunks(path: string | undefined): AsyncGenerator<Uint8Array> {
  if (isStandardInput(path)) {
    // Node would give a folder as an empty stream.
    if (fstatSync(0).isDirectory()) throw badCall('standard input is a folder, not a file');
    if (process.stdin.isTTY) console.error('earleo: reading standard input; an end-of-file (Ctrl-D) ends it');
  }
  try {
    yield* isStandardInput(path) ? process.stdin : createReadStream(path);
  } catch (error) {
    throw unreadable(fileNameOf(path), error as NodeJS.ErrnoException);
  }
}

/** All the bytes of a file or of standard input. */
export function readBytes(path: string | undefined): Promise<Uint8Array> {
  return joinChunks(readChunks(path), fileNameOf(path));
}

/** The chunks of a file, as one. */
export async function joinChunks(source: AsyncIterable<Uint8Array>, fileName: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of source) {
    chunks.push(chunk);
    if ((length += chunk.length) > constants.MAX_STRING_LENGTH) {
      throw badCall(
        `${fileName} is too large to read whole: a string holds ${constants.MAX_STRING_LENGTH} characters`,
      );
    }
  }
  return Buffer.concat(chunks, length);
}

/** The text of a file or of standard input, with the name that messages give it. */
export async function readText(
  path: string | undefined,
  encoding: string | undefined,
): Promise<{ text: string; fileName: string }> {
  const fileName = fileNameOf(path);
  return { text: decode(await readBytes(path), { fileName, encoding }), fileName };
}

/** Writes a file. One that cannot be written is a bad call. */
export function writeText(path: string, text: string): void {
  try {
    writeFileSync(path, text);
  } catch (error) {
    throw badCall(`cannot write ${path}: ${reasonOf(error as NodeJS.ErrnoException)}`);
  }
}

/** Why a file cannot be read, in plain words. */
export function unreadable(path: string, error: NodeJS.ErrnoException): Failure {
  if (error.code === 'EISDIR') return badCall(`${path} is a folder, not a file`);
  if (error.code === 'ENOENT') {
    const neighbour = nearest(basename(path), filesBeside(path));
    return badCall(
      `there is no file ${path}`,
      neighbour && `did you mean ${join(dirname(path), neighbour)}?`,
    );
  }
  return badCall(`cannot read ${path}: ${reasonOf(error)}`);
}

/** The system's own words for a failure, without its code. */
function reasonOf(error: NodeJS.ErrnoException): string {
  return getSystemErrorMap().get(error.errno ?? 0)?.[1] ?? messageOf(error);
}

function filesBeside(path: string): string[] {
  try {
    return readdirSync(dirname(path));
  } catch {
    return [];
  }
}
