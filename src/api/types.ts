// The public types of parsing: its options, and the recognizer that handlers are given.
import type { Actions } from '../evaluate/actions.js';
import type { TreeNode } from '../evaluate/tree.js';
import type { Limits } from '../recognizer/budget.js';
import type { ParseEvent } from '../recognizer/events.js';
import type { Progress } from '../recognizer/progress.js';
import type { ParseError } from '../text/errors.js';
import type { Span } from '../text/span.js';
import type { Forest } from './forest-types.js';

/** Text, or bytes to decode. */
export type Input = string | Uint8Array;

/** The options of every way to parse. */
export interface ParseOptions<State = unknown> {
  /** The functions that the grammar's `action` adverbs name. */
  readonly actions?: Actions<State>;
  /**
   * What to do if there are several parses: throw an `AmbiguityError` (the default), or take the `first`:
   * that of the higher rank, then of the alternative written first, then with the longer leftmost child.
   */
  readonly ambiguity?: 'error' | 'first';
  /** Any value, for actions and handlers to share. */
  readonly state?: State;
  /** Called for each event of the grammar that is switched on. */
  onEvent?(event: ParseEvent, recognizer: Recognizer<State>): void;
  /**
   * Called where no lexeme is acceptable, and at the end of an incomplete input. If it reads or seeks, the
   * parse goes on; if not, the `ParseError` is thrown.
   */
  onReject?(recognizer: Recognizer<State>): void;
  /** With `'event'`, `onEvent` hears `'rejected` where no lexeme is acceptable, before `onReject` is called. */
  readonly rejection?: 'event' | 'fatal';
  /** With `'event'`, `onEvent` hears `'exhausted` where no lexeme can follow, and yet text does. */
  readonly exhaustion?: 'event' | 'fatal';
  /** Bounds on work, time and memory. Going past one is a `LimitError`. */
  readonly limits?: Limits;
  /** The name that messages give the input. The default is `input`. */
  readonly fileName?: string;
  /** The encoding of bytes that have no byte order mark. The default is UTF-8. */
  readonly encoding?: string;
}

/** The options of a parse that gives a tree. */
export interface TreeOptions<State = unknown> extends ParseOptions<State> {
  /** Keeps hidden items, separators and discards, so that the tokens spell the input exactly. */
  readonly lossless?: boolean;
}

/** What `Grammar.recover` makes of an input. */
export interface Recovery {
  /** The value of the repaired input. If the grammar names actions and none were given, reading it throws. */
  readonly value: unknown;
  /** Its tree, in which tokens are marked as `missing` or `skipped`. */
  readonly tree: TreeNode;
  /** Every syntax error, and every `fail` of an action or handler, in the order of the text. */
  readonly errors: readonly ParseError[];
}

/** The options of `Grammar.stream`. */
export interface StreamOptions<State = unknown> extends TreeOptions<State> {
  /** The symbol whose values to yield, or several such symbols. */
  readonly item: string | readonly string[];
  /** Yields the items' trees, with actions ignored. */
  readonly trees?: boolean;
}

/** Text that comes in pieces: a Node stream, a web stream, or any iterable of strings or bytes. */
export type Chunks =
  | Input
  | Iterable<Input>
  | AsyncIterable<Input>
  | { getReader(): { read(): Promise<{ done: boolean; value?: Input }>; cancel(): Promise<void> } };

/** One of the alternatives that {@link Recognizer.readAny} supplies. */
export interface SuppliedToken {
  /** A lexeme's name, or a literal as written. */
  readonly symbol: string;
  /** The default is the text that it covers, else null. */
  readonly value?: unknown;
}

/** A state of a recognizer, for {@link Recognizer.restore}. */
export interface Checkpoint {
  /** Where the lexer stood. */
  readonly offset: number;
}

/**
 * A parse in progress. The text written so far may end inside a lexeme. Outside a handler, the methods that
 * look at the parse, and a `read` of no length, take that lexeme as finished if it can be.
 */
export interface Recognizer<State = unknown> {
  /** Where the lexer stands. */
  readonly offset: number;
  /** The offset after the last of the text written so far. */
  readonly length: number;
  /** Whether all the text is here. */
  readonly ended: boolean;
  /** The caller's value, at first the `state` option. A checkpoint saves it by reference. */
  state: State;

  /** Reads more text. The result does not depend on where the text is cut. */
  write(chunk: Input): void;
  /** Says that all the text is here, and reads the rest. Throws a `ParseError` if it is no whole parse. */
  end(): void;
  /**
   * Supplies a token that covers `length` characters. Its value is `value`, else the text it covers, else
   * null. Returns false if it is not acceptable, and then nothing has changed.
   */
  read(symbol: string, value?: unknown, length?: number): boolean;
  /** Supplies alternative tokens over one span. Returns false if none is acceptable. */
  readAny(tokens: readonly SuppliedToken[], length?: number): boolean;
  /** Moves the lexer, to any place in the text still held. */
  seek(offset: number): void;
  /** The text between two offsets; by default, up to the end of what has been written. */
  slice(start: number, end?: number): string;
  /** In a handler that needs more text: asks to be called again after the next `write`, or after `end`. */
  wait(): void;
  /** Throws a `ParseError` at `span`, or else where the lexer stands. */
  fail(message: string, span?: Span): never;
  /** Switches the events of a name on or off. */
  activate(event: string, on?: boolean): void;

  /** The acceptable lexemes, distinct and sorted: names, or literals as written. */
  expected(): string[];
  /** The rules in progress after `location` lexemes. A negative one counts back: -1, the default, is the latest. */
  progress(location?: number): Progress[];
  /** The span of the latest match of a symbol, the longest if several end there; or null. */
  lastCompleted(symbol: string): Span | null;
  /**
   * The span of the lexeme that led to a location, which counts as for `progress`: 1 gives the first, and
   * `origin + 1` the first of a rule. Null if there is none, or a stream has forgotten it.
   */
  lexemeSpan(location?: number): Span | null;

  /** Notes the state of the parse, in constant time. */
  checkpoint(): Checkpoint;
  /**
   * Goes to the state of any checkpoint. Text written since is taken back too, unless the checkpoint was
   * made or is restored in a handler, which has no say in when text arrives.
   */
  restore(checkpoint: Checkpoint): void;

  /** The value of what has been read. */
  value(): unknown;
  /** The tree of what has been read. */
  tree(options?: Pick<TreeOptions, 'lossless'>): TreeNode;
  /** All the parses of what has been read. Reading on, or restoring a checkpoint, does not change it. */
  forest(): Forest;
}
