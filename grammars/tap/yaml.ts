import loadYaml from './load-yaml.cjs';
import type { TapYaml } from './types.js';

let library: ReturnType<typeof loadYaml> | undefined;

/** A block with its value, or with why it has none. */
export function readYaml(text: string): TapYaml {
  library ??= loadYaml();
  try {
    return { text, value: library.parse(text, { logLevel: 'error', prettyErrors: false }) };
  } catch (error) {
    return { text, error: (error as Error).message };
  }
}

/** The milliseconds that node:test and bats write. */
export function durationIn({ value }: TapYaml): number | null {
  const duration = (value as { duration_ms?: unknown } | null | undefined)?.duration_ms;
  return typeof duration === 'number' && Number.isFinite(duration) ? duration : null;
}
