import { randomInt } from 'node:crypto';
import { generate as generateSentence } from '../../analyze/index.js';
import { escapeControls } from '../../text/escape.js';
import { badCall } from '../exit.js';
import { formatJson } from '../format-json.js';
import { loadGrammar } from '../grammar-file.js';
import type { GrammarFlags } from '../grammar-file.js';
import { print } from '../output.js';

/** The flags of `earleo generate`. */
export interface GenerateFlags extends GrammarFlags {
  readonly format?: 'text' | 'json' | 'raw';
  readonly count?: number;
  readonly seed?: number;
  readonly maxTokens?: number;
}

/** `earleo generate GRAMMAR` */
export async function generate(path: string, flags: GenerateFlags): Promise<void> {
  const { format, count = format === 'raw' ? 1 : 10, seed = randomInt(2 ** 32), maxTokens } = flags;
  if (format === 'raw' && count !== 1) {
    throw badCall('--format raw prints one sentence, so it does not go with --count', 'use --format json');
  }
  const grammar = await loadGrammar(path, flags);
  const sentence = (index: number): string => generateSentence(grammar, { seed: seed + index, maxTokens });
  function* lines(): Generator<string> {
    for (let index = 0; index < count; index++) yield `${escapeControls(sentence(index))}\n`;
  }

  if (format === 'raw') await print([sentence(0)]);
  else if (format === 'json')
    await print(formatJson(Array.from({ length: count }, (_, index) => sentence(index))));
  else await print(lines());
}
