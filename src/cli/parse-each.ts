import type { Grammar, StreamOptions } from '../index.js';
import { actionFailure } from './actions-file.js';
import { fileNameOf, readChunks } from './files.js';
import { formatJson } from './format-json.js';
import { print } from './output.js';

/** `earleo parse --each`: a line of JSON for each item, printed before more input is waited for. */
export async function parseEach(
  grammar: Grammar,
  inputPath: string | undefined,
  options: StreamOptions,
): Promise<void> {
  const fileName = fileNameOf(inputPath);
  const lines: string[] = [];
  const flush = (): Promise<void> => print(lines.splice(0));
  async function* chunks(): AsyncGenerator<Uint8Array> {
    for await (const chunk of readChunks(inputPath)) {
      yield chunk;
      await flush();
    }
  }
  const items = grammar.stream(chunks(), { ...options, fileName, trees: !options.actions });
  try {
    for await (const item of items)
      for (const piece of formatJson(item, { oneLine: true })) lines.push(piece);
  } catch (error) {
    throw actionFailure(fileName, error);
  } finally {
    await flush();
  }
}
