// What the modules of `earleo types` say of a grammar, and what that makes of its methods. Types only.
// Users store those modules: a member of `GrammarTypes` keeps its meaning, and a new one needs a default.
import type { Actions } from '../evaluate/actions.js';
import type { TreeNode, TreeToken } from '../evaluate/tree.js';
import type { ParseEvent } from '../recognizer/events.js';
import type { Span } from '../text/span.js';
import type { Chooser, Forest } from './forest-types.js';
import type { Grammar } from './grammar.js';
import type { Chunks, Input, ParseOptions, Recognizer, Recovery, SuppliedToken } from './types.js';

/** A node of a generated tree type, less its children. */
export interface TypedNode<Type extends string, Family> extends Span {
  readonly type: Type;
  /** Never present. It tells `walk` the union of the grammar's nodes and tokens. */
  readonly '~family'?: Family;
}

/** A token of a generated tree type. */
export interface TypedToken<Type extends string, Family> extends TreeToken {
  readonly type: Type;
  /** Never present. It tells `walk` the union of the grammar's nodes and tokens. */
  readonly '~family'?: Family;
}

/** The types of one grammar. They depend on the caller's through `this['results']` and `this['state']`. */
export interface GrammarTypes {
  /** The caller's map from symbols to result types. */
  readonly results: unknown;
  /** The caller's `state` option. */
  readonly state: unknown;
  readonly actions: Actions<never>;
  /** The value of each structural symbol, by name. */
  readonly values: unknown;
  /** The value of the start symbol. */
  readonly value: unknown;
  readonly root: TreeNode;
  /** The root of a tree that is lossless or repaired. */
  readonly looseRoot: TreeNode;
  readonly lexeme: string;
  readonly event: string;
}

type Given<T, R, State> = T & { readonly results: R; readonly state: State };
type ValueOf<T extends GrammarTypes, R> = Given<T, R, unknown>['value'];
type ValuesOf<T extends GrammarTypes, R> = Given<T, R, unknown>['values'];
type RootOf<T extends GrammarTypes, Lossless> = true extends Lossless ? T['looseRoot'] : T['root'];

interface TypedOptions<T extends GrammarTypes, R, State> extends Omit<
  ParseOptions<State>,
  'actions' | 'onEvent' | 'onReject'
> {
  /** The functions that the grammar's `action` adverbs name. */
  readonly actions?: Given<T, R, State>['actions'];
  /** Called for each event of the grammar that is switched on. */
  onEvent?(event: ParseEvent<T['event']>, recognizer: TypedRecognizer<T, R, State>): void;
  /** Called where no lexeme is acceptable, and at the end of an incomplete input. */
  onReject?(recognizer: TypedRecognizer<T, R, State>): void;
}

interface LosslessOption<Lossless> {
  /** Keeps hidden items, separators and discards, so that the tokens spell the input exactly. */
  readonly lossless?: Lossless;
}

/** Where actions run, they must be given, and so must the state that they expect. */
type ValueOptions<T extends GrammarTypes, R, State> = TypedOptions<T, R, State> &
  (keyof T['actions'] extends never ? unknown : { readonly actions: object }) &
  (undefined extends State ? unknown : { readonly state: unknown });

/** A `Forest` of a `TypedGrammar`. */
export interface TypedForest<Value, Root extends TreeNode> extends Forest {
  values(): IterableIterator<Value>;
  trees(): IterableIterator<Root>;
  value(choose?: Chooser): Value;
  tree(choose?: Chooser): Root;
}

/** A `Recovery` of a `TypedGrammar`. */
export interface TypedRecovery<Value, Root extends TreeNode> extends Recovery {
  readonly value: Value | null;
  readonly tree: Root;
}

/** A `Recognizer` of a `TypedGrammar`. */
export interface TypedRecognizer<T extends GrammarTypes, R, State> extends Recognizer<State> {
  read(symbol: T['lexeme'], value?: unknown, length?: number): boolean;
  readAny(tokens: readonly (SuppliedToken & { readonly symbol: T['lexeme'] })[], length?: number): boolean;
  activate(event: T['event'], on?: boolean): void;
  expected(): T['lexeme'][];
  value(): ValueOf<T, R>;
  tree(options?: LosslessOption<boolean>): T['looseRoot'];
  forest(): TypedForest<ValueOf<T, R>, T['looseRoot']>;
}

/** A `Grammar` whose methods know its types. `R`, the map of results, is inferred from the actions. */
export interface TypedGrammar<T extends GrammarTypes> extends Grammar {
  parse(
    this: keyof T['actions'] extends never ? unknown : 'this grammar needs the option "actions"',
    input: Input,
  ): ValueOf<T, T['results']>;
  parse<R extends T['results'], State = unknown>(
    input: Input,
    options: ValueOptions<T, R, State>,
  ): ValueOf<T, R>;

  tree<R extends T['results'], State = unknown, Lossless extends boolean = false>(
    input: Input,
    options?: TypedOptions<T, R, State> & LosslessOption<Lossless>,
  ): RootOf<T, Lossless>;

  forest<R extends T['results'], State = unknown, Lossless extends boolean = false>(
    input: Input,
    options?: TypedOptions<T, R, State> & LosslessOption<Lossless>,
  ): TypedForest<ValueOf<T, R>, RootOf<T, Lossless>>;

  accepts<R extends T['results'], State = unknown>(
    input: Input,
    options?: TypedOptions<T, R, State>,
  ): boolean;

  recover<R extends T['results'], State = unknown>(
    input: Input,
    options?: TypedOptions<T, R, State> & LosslessOption<boolean>,
  ): TypedRecovery<ValueOf<T, R>, T['looseRoot']>;

  stream<
    R extends T['results'],
    State = unknown,
    Item extends keyof T['values'] & string = keyof T['values'] & string,
  >(
    chunks: Chunks,
    options: ValueOptions<T, R, State> & { readonly item: Item | readonly Item[] },
  ): AsyncIterableIterator<ValuesOf<T, R>[Item]>;

  recognizer<R extends T['results'], State = unknown>(
    options?: TypedOptions<T, R, State> & LosslessOption<boolean>,
  ): TypedRecognizer<T, R, State>;
}
