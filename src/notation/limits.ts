import { LimitError } from '../text/errors.js';
import type { Place } from '../text/span.js';
import { partsOf, type Expression, type GrammarAst } from './ast.js';

/** Bounds on a grammar. Going past one is a `LimitError`. */
export interface CompileLimits {
  /** How deep groups, regexes and lexical rules may lie inside each other. The default is 500. */
  readonly nesting?: number;
  /**
   * The symbols in all rules, once they are rewritten to plain ones. The default is 1,000,000.
   * The bounds on what else a grammar grows into, such as automata, are in proportion to it.
   */
  readonly size?: number;
  /** How many grammars may be imported, directly or not. The default is 1,000. */
  readonly imports?: number;
}

export const DEFAULT_COMPILE_LIMITS = { nesting: 500, size: 1_000_000, imports: 1000 };

/** The limits of one compilation. Whatever reads expressions or patterns may recurse as deep as `nesting`. */
export class Bounds {
  readonly nesting: number;
  readonly size: number;
  readonly imports: number;

  constructor({ nesting, size, imports }: CompileLimits = {}) {
    this.nesting = nesting ?? DEFAULT_COMPILE_LIMITS.nesting;
    this.size = size ?? DEFAULT_COMPILE_LIMITS.size;
    this.imports = imports ?? DEFAULT_COMPILE_LIMITS.imports;
  }

  /** A bound that is `usual` at the default size. */
  scaled(usual: number): number {
    return Math.ceil((usual * this.size) / DEFAULT_COMPILE_LIMITS.size);
  }

  tooDeep(what: string, place: Place | undefined): LimitError {
    const message = `${what} is nested more than ${this.nesting} deep`;
    return pastLimit(
      'nesting',
      message,
      place,
      'write it flatter: sequences and alternatives may be of any length',
    );
  }

  /** What to throw for an error of the compiler. The call stack is only sure to hold the default depths. */
  explain(error: unknown): unknown {
    const { nesting, imports } = DEFAULT_COMPILE_LIMITS;
    const isOverflow =
      error instanceof Error && /^Maximum call stack|^too much recursion/.test(error.message);
    if (!isOverflow || (this.nesting <= nesting && this.imports <= imports)) return error;
    const message = 'the grammar is nested deeper than the call stack holds';
    return new LimitError({
      limit: 'nesting',
      message,
      help: 'write it flatter; or give Node a larger --stack-size',
    });
  }

  /** Throws if an expression is too deep to recurse on. Call it before anything else walks the grammar. */
  checkNesting(grammar: GrammarAst): void {
    for (const statement of grammar) {
      if (statement.kind !== 'rule') continue;
      let layer: readonly Expression[] = statement.levels.flat().flatMap(({ items }) => items);
      for (let depth = 0; layer.length > 0; depth++) {
        if (depth > this.nesting) throw this.tooDeep(`the rule for <${statement.lhs}>`, statement.place);
        layer = layer.flatMap(partsOf);
      }
    }
  }
}

export function pastLimit(
  limit: keyof CompileLimits,
  message: string,
  place?: Place,
  advice?: string,
): LimitError {
  return new LimitError({
    limit,
    message,
    place,
    help: `${advice ? `${advice}; or ` : ''}raise limits.${limit}`,
  });
}
