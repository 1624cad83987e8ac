import type { CompileOptions } from '../compile-options.js';
import type { Actions } from '../evaluate/actions.js';
import { Output } from '../evaluate/programs.js';
import type { TreeNode } from '../evaluate/tree.js';
import type { Parts } from '../grammar/link.js';
import type { RuleTable } from '../grammar/table.js';
import type { Bounds } from '../notation/limits.js';
import type { CacheSizes } from '../recognizer/automaton.js';
import type { LocatedDiagnostic } from '../text/diagnostic.js';
import { Engine } from './engine.js';
import type { Forest } from './forest-types.js';
import { recover } from './recover.js';
import { Session, treeOutput } from './session.js';
import { SteeredSession } from './steered-session.js';
import { streamItems } from './stream.js';
import type {
  Chunks,
  Input,
  ParseOptions,
  Recognizer,
  Recovery,
  StreamOptions,
  TreeOptions,
} from './types.js';

const NO_OPTIONS = {};

/** @internal What only the compiler knows of a grammar. Every grammar that a user holds has one. */
interface Origin extends Pick<Grammar, 'extend' | 'toSlif' | 'parts' | 'bounds'> {
  /** Those written inline, which every parse gets. */
  readonly actions?: Actions;
}

interface Compiled {
  readonly engine: Engine;
  readonly warnings: readonly LocatedDiagnostic[];
  readonly origin: Origin | undefined;
}

/** A compiled grammar. It never changes, and any number of parses may use it at once. */
export class Grammar {
  #state: Compiled | (() => Grammar);

  /** @internal Use `compile`. Given a function, it stands for that function's grammar, made on first use. */
  constructor(
    table: RuleTable | (() => Grammar),
    warnings: readonly LocatedDiagnostic[] = [],
    sizes?: CacheSizes,
    origin?: Origin,
  ) {
    this.#state =
      typeof table === 'function'
        ? table
        : { engine: new Engine(table, sizes, origin?.actions), warnings, origin };
  }

  /** What is odd about the grammar, but no error. */
  get warnings(): readonly LocatedDiagnostic[] {
    return this.#compiled.warnings;
  }

  /** @internal */
  get table(): RuleTable {
    return this.#engine.table;
  }

  /** @internal The limits that it was compiled under. */
  get bounds(): Bounds {
    return this.#compiled.origin!.bounds;
  }

  /** @internal The rules as written. */
  get parts(): Parts {
    return this.#compiled.origin!.parts;
  }

  /**
   * The value of the input.
   * @throws ParseError if there is no parse; AmbiguityError if there are several, unless `ambiguity` is `'first'`.
   */
  parse<State>(input: Input, options: ParseOptions<State> = NO_OPTIONS): unknown {
    const session = this.#session(options as ParseOptions);
    try {
      const actions = this.#engine.bind((options as ParseOptions).actions);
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

  /**
   * All the parses of the input, to count, go through, explain or choose from.
   * @throws ParseError if there is none.
   */
  forest<State>(input: Input, options: TreeOptions<State> = NO_OPTIONS): Forest {
    const session = this.#session(options as ParseOptions);
    try {
      session.require(input);
      return session.forest();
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

  /**
   * Parses any input, with the cheapest repair that it finds at each syntax error. The grammar needs no error
   * rules. `ambiguity` defaults to `'first'`. An action that throws on a match with a missing token gives null.
   */
  recover<State>(input: Input, options: TreeOptions<State> = NO_OPTIONS): Recovery {
    const session = this.#session({ ...(options as ParseOptions), ambiguity: options?.ambiguity ?? 'first' });
    try {
      return recover(session, input);
    } finally {
      session.close();
    }
  }

  /**
   * The values of the outermost matches of the symbol `item`, each as soon as it is certain. What has been
   * yielded is forgotten, so memory stays bounded; the actions of the rules around the items do not run.
   */
  stream<State>(chunks: Chunks, options: StreamOptions<State>): AsyncIterableIterator<unknown> {
    return streamItems(this.#engine, chunks, options as StreamOptions);
  }

  /** Starts a parse to be driven by hand. */
  recognizer<State>(options: TreeOptions<State> = NO_OPTIONS): Recognizer<State> {
    return new SteeredSession(this.#engine, options as ParseOptions) as Recognizer as Recognizer<State>;
  }

  /**
   * A new grammar: this one with more alternatives, operators at or between its levels, or rules replaced.
   * @throws GrammarError
   */
  extend(source: Input, options?: CompileOptions): Grammar {
    return this.#compiled.origin!.extend(source, options);
  }

  /** The grammar as one SLIF source, which compiles to a grammar of the same language and trees. */
  toSlif(): string {
    return this.#compiled.origin!.toSlif();
  }

  get #compiled(): Compiled {
    if (typeof this.#state === 'function') this.#state = this.#state().#compiled;
    return this.#state;
  }

  get #engine(): Engine {
    return this.#compiled.engine;
  }

  #session(options: ParseOptions): Session {
    return new (options?.onEvent || options?.onReject ? SteeredSession : Session)(this.#engine, options);
  }
}
