import { Output } from '../evaluate/programs.js';
import type { TreeNode } from '../evaluate/tree.js';
import type { RuleTable } from '../grammar/table.js';
import type { CacheSizes } from '../recognizer/automaton.js';
import type { LocatedDiagnostic } from '../text/diagnostic.js';
import { Engine } from './engine.js';
import { Session, treeOutput } from './session.js';
import { SteeredSession } from './steered-session.js';
import type { Input, ParseOptions, Recognizer, TreeOptions } from './types.js';

const NO_OPTIONS = {};

/** A compiled grammar. It never changes, and any number of parses may use it at once. */
export class Grammar {
  /** What is odd about the grammar, but no error. */
  readonly warnings: readonly LocatedDiagnostic[];
  readonly #engine: Engine;

  /** @internal Use `compile`. */
  constructor(table: RuleTable, warnings: readonly LocatedDiagnostic[], sizes?: CacheSizes) {
    this.#engine = new Engine(table, sizes);
    this.warnings = warnings;
  }

  /** @internal */
  get table(): RuleTable {
    return this.#engine.table;
  }

  /**
   * The value of the input.
   * @throws ParseError if there is no parse; AmbiguityError if there are several, unless `ambiguity` is `'first'`.
   */
  parse<State>(input: Input, options: ParseOptions<State> = NO_OPTIONS): unknown {
    const actions = this.#engine.bind((options as ParseOptions).actions);
    const session = this.#session(options as ParseOptions);
    try {
      session.require(input);
      return session.evaluate(Output.Value, actions);
    } finally {
      session.close();
    }
  }

  /** The same parse as {@link parse} finds, as a tree. Actions are ignored. */
  tree<State>(input: Input, options: TreeOptions<State> = NO_OPTIONS): TreeNode {
    const session = this.#session(options as ParseOptions);
    try {
      session.require(input);
      return session.evaluate(treeOutput(options.lossless)) as TreeNode;
    } finally {
      session.close();
    }
  }

  /** Whether the input has at least one parse. */
  accepts<State>(input: Input, options: ParseOptions<State> = NO_OPTIONS): boolean {
    const session = this.#session(options as ParseOptions);
    try {
      return session.recognize(input);
    } finally {
      session.close();
    }
  }

  /** Starts a parse to be driven by hand. */
  recognizer<State>(options: TreeOptions<State> = NO_OPTIONS): Recognizer<State> {
    return new SteeredSession(this.#engine, options as ParseOptions) as Recognizer as Recognizer<State>;
  }

  #session(options: ParseOptions): Session {
    return new (options.onEvent || options.onReject ? SteeredSession : Session)(this.#engine, options);
  }
}
