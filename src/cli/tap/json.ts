// The whole results, as `parseTap` gives them.
import { parseTap } from 'earleo/tap';
import type { TapResult, TapYaml } from 'earleo/tap';
import { joinChunks } from '../files.js';
import { formatJson } from '../format-json.js';
import { print } from '../output.js';
import type { Source } from './run.js';

/** Prints one result, or for several streams an array of them. Returns whether every stream passes. */
export async function json(sources: readonly Source[]): Promise<boolean> {
  const results = [];
  for (const { name, chunks, encoding } of sources) {
    results.push({ file: name, ...parseTap(await joinChunks(chunks, name), { yaml: true, encoding }) });
  }
  await print(formatJson(results.length === 1 ? printable(results[0]) : results.map(printable)));
  return results.every(({ ok }) => ok);
}

/** The value that `earleo parse tap` prints. */
export function readForJson(input: string | Uint8Array): unknown {
  return printable(parseTap(input, { yaml: true }));
}

/** A point names its subtest by index: printed in both places, each level of nesting would double the size. */
function printable(result: TapResult): { toJSON(): object } {
  return {
    toJSON() {
      const indexes = new Map(result.subtests.map((subtest, index) => [subtest, index]));
      const points = result.points.map((point) => ({
        ...point,
        yaml: point.yaml && withoutCycles(point.yaml),
        subtest: point.subtest && indexes.get(point.subtest),
      }));
      return { ...result, points, subtests: result.subtests.map(printable) };
    },
  };
}

/** With an alias, a YAML value can contain itself. */
function withoutCycles(yaml: TapYaml): TapYaml {
  try {
    JSON.stringify(yaml.value);
    return yaml;
  } catch {
    return { text: yaml.text, error: 'the value cannot be written as JSON' };
  }
}
