// The flag --limit NAME=NUMBER, which stands for the `limits` of both `compile` and a parse.
import { InvalidArgumentError } from 'commander';
import { DEFAULT_COMPILE_LIMITS } from '../notation/limits.js';
import type { CompileLimits } from '../notation/limits.js';
import { PARSE_LIMITS } from '../recognizer/budget.js';
import type { Limits } from '../recognizer/budget.js';

/** What the flags have set so far. */
export interface LimitFlags {
  readonly compile: CompileLimits;
  readonly parse: Limits;
}

const COMPILE_NAMES = Object.keys(DEFAULT_COMPILE_LIMITS);
/** The command line has no handlers, so none can stand still. */
const PARSE_NAMES = PARSE_LIMITS.filter((name) => name !== 'standstill');

/** The names that a command takes. */
export function limitNames(readsInput: boolean): string[] {
  return [...(readsInput ? PARSE_NAMES : []), ...COMPILE_NAMES];
}

export function addLimit(names: readonly string[], flag: string, earlier?: LimitFlags): LimitFlags {
  const [, name, figure] = /^([^=]*)=?(.*)$/s.exec(flag)!;
  if (!names.includes(name)) throw new InvalidArgumentError(`The limits are ${names.join(', ')}.`);
  if (!/^(\d+(\.\d+)?(e\d+)?|none)$/.test(figure))
    throw new InvalidArgumentError(`It needs a number, as in ${name}=5e9, or ${name}=none.`);
  const limits = earlier ?? { compile: {}, parse: {} };
  const owner = COMPILE_NAMES.includes(name) ? 'compile' : 'parse';
  return { ...limits, [owner]: { ...limits[owner], [name]: figure === 'none' ? Infinity : Number(figure) } };
}
