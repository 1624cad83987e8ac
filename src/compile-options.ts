import type { Ranking } from './grammar/table.js';
import { DEFAULT_COMPILE_LIMITS, type CompileLimits } from './notation/limits.js';
import { EarleoError } from './text/errors.js';
import { quote } from './text/escape.js';
import { nearest } from './text/nearest.js';

export const NOTATIONS = ['slif', 'bnf', 'ebnf', 'abnf'] as const;

/** The languages in which a grammar can be written. */
export type Notation = (typeof NOTATIONS)[number];

/** A grammar that an `:import` has found. */
export interface ResolvedImport {
  /** Its text, or bytes to decode. */
  readonly source: string | Uint8Array;
  /** What messages call it, and what tells it from other files. The default is the path as written. */
  readonly fileName?: string;
  /** The default is the notation that the file name ends in, or else `'slif'`. */
  readonly notation?: Notation;
}

/**
 * Finds the grammar that `:import 'path'` names in the file `importer`.
 * It gives `undefined` if there is none, or throws an error that says why.
 */
export type Resolve = (path: string, importer: string) => ResolvedImport | string | Uint8Array | undefined;

/** How a grammar is read. */
export interface CompileOptions {
  /** The language of the source. The default is `'slif'`. */
  readonly notation?: Notation;
  /** The symbol that a whole input must match, if not the grammar's own start symbol. */
  readonly start?: string;
  /** What messages call the source. */
  readonly fileName?: string;
  /** What ranks do: nothing, order the parses, or keep only the best. The default depends on `defaults`. */
  readonly ranking?: Ranking;
  /** Whose defaults apply where the grammar is silent. The default is `'earleo'`. */
  readonly defaults?: 'earleo' | 'marpa';
  /** Finds imported grammars. Without it, to import a file is an error. */
  readonly resolve?: Resolve;
  /** For BNF, EBNF and ABNF: the rules that make one token each, the longest that can stand there. */
  readonly tokens?: readonly string[];
  /** For BNF, EBNF and ABNF: what may stand between any two tokens, as names of rules or as regexes. */
  readonly skip?: readonly (string | RegExp)[];
  /** Bounds on the grammar, in the place of the defaults. */
  readonly limits?: CompileLimits;
}

/** The values that each option takes, or their type. */
const OPTION_VALUES: Record<
  keyof CompileOptions,
  readonly string[] | 'string' | 'function' | 'list' | 'object'
> = {
  notation: NOTATIONS,
  start: 'string',
  fileName: 'string',
  ranking: ['none', 'rule', 'high_rule_only'],
  defaults: ['earleo', 'marpa'],
  resolve: 'function',
  tokens: 'list',
  skip: 'list',
  limits: 'object',
};

/** The notation that a file's name ends in. */
export function notationOfFile(fileName: string): Notation | undefined {
  return NOTATIONS.find((notation) => fileName.toLowerCase().endsWith(`.${notation}`));
}

export function checkCompileOptions(options: CompileOptions): void {
  if (typeof options !== 'object' || options === null)
    throw new EarleoError('bad-option', 'the options of compile must be an object');
  for (const [key, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(OPTION_VALUES, key)) throw unknownOption('compile', key, Object.keys(OPTION_VALUES));
    const values = OPTION_VALUES[key as keyof CompileOptions];
    if (key === 'limits') checkLimits(value, Object.keys(DEFAULT_COMPILE_LIMITS));
    if (values === 'list') {
      if (Array.isArray(value) && value.every((item) => typeof item === 'string' || item instanceof RegExp))
        continue;
      throw new EarleoError(
        'bad-option',
        `the option "${key}" must be an array of rule names${key === 'skip' ? ' and regexes' : ''}`,
      );
    }
    if (typeof values === 'string' ? typeof value === values : values.includes(value)) continue;
    const wanted =
      typeof values === 'string'
        ? `a ${values}`
        : `one of ${values.map((allowed) => `"${allowed}"`).join(', ')}`;
    const given =
      typeof value === 'string' ? quote(value) : `of type ${value === null ? 'null' : typeof value}`;
    throw new EarleoError('bad-option', `the option "${key}" must be ${wanted}, not ${given}`);
  }
}

export function unknownOption(owner: string, key: string, known: readonly string[]): EarleoError {
  const meant = nearest(key, known);
  const hint = meant ? `did you mean "${meant}"?` : `it has ${known.join(', ')}`;
  return new EarleoError('bad-option', `${owner} has no option ${quote(key)}; ${hint}`);
}

export function checkLimits(limits: unknown, names: readonly string[]): void {
  if (typeof limits !== 'object' || limits === null)
    throw new EarleoError('bad-option', 'the option "limits" must be an object');
  for (const [name, limit] of Object.entries(limits)) {
    if (!names.includes(name)) throw unknownOption('limits', name, [...names]);
    if (limit === undefined || (typeof limit === 'number' && limit >= 0)) continue;
    throw new EarleoError('bad-option', `limits.${name} must be a number that is not negative`);
  }
}
