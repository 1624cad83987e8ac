import type { RuleTable } from '../grammar/table.js';
import type { Diagnostic } from '../text/diagnostic.js';
import { GrammarError, ParseError } from '../text/errors.js';
import type { HeldText } from '../text/held-text.js';
import { positionIn } from '../text/locate.js';
import { nearest } from '../text/nearest.js';
import type { Span } from '../text/span.js';

/** Where an action stands. One object serves all the calls of a parse: copy what must outlive the call. */
export interface ActionContext<State = unknown> extends Span {
  /** The text that the rule matched. */
  readonly text: string;
  /** The caller's `state` option. */
  readonly state: State;
  /** Throws a `ParseError` at `span`, or else at the rule's match. */
  fail(message: string, span?: Span): never;
}

/**
 * Makes a rule's value from the values of its visible children. It may keep or change `values`.
 * The type is that of a method, so that an action may declare what it knows its values to be.
 */
export type Action<State = unknown> = {
  action(values: unknown[], context: ActionContext<State>): unknown;
}['action'];

/** The functions that a grammar's `action` adverbs name. */
export type Actions<State = unknown> = Readonly<Record<string, Action<State>>>;

export class Context implements ActionContext {
  start = 0;
  end = 0;

  constructor(
    private readonly input: HeldText,
    readonly state: unknown,
  ) {}

  get text(): string {
    return this.input.slice(Math.max(this.start, this.input.start), this.end);
  }

  // A getter, so that it works when taken off the context: `(values, { fail }) => …`.
  get fail(): ActionContext['fail'] {
    return (message, span = this) => failAt(this.input, message, span);
  }

  /** Adds the place to what an action threw, where that takes nothing away from it. */
  locate(error: unknown): void {
    if (typeof error !== 'object' || error === null || 'offset' in error || !Object.isExtensible(error))
      return;
    const place = { offset: this.start, ...positionIn(this.input.file(), this.start) };
    for (const [key, value] of Object.entries(place))
      if (!(key in error)) Object.assign(error, { [key]: value });
  }
}

/** Throws the error of an application that refuses what the grammar allows. */
export function failAt(input: HeldText, message: string, { start, end }: Span): never {
  throw new ParseError({ code: 'refused', message, place: input.place(start, end) });
}

/** The actions that a grammar names. */
export class ActionNames {
  /** By rule: the index of its action among those that `bind` returns. */
  readonly indexByRule: Int32Array;
  private readonly names: string[];
  /** Whether any of them is a name that every object has. */
  private readonly mayBeInherited: boolean;

  /** `inline` holds the actions that were written in the grammar itself. */
  constructor(
    private readonly table: RuleTable,
    private readonly inline?: Actions,
  ) {
    const indexes = new Map<string, number>();
    this.indexByRule = Int32Array.from(table.rules, ({ semantics }) => {
      if (semantics.kind !== 'action') return 0;
      if (!indexes.has(semantics.name)) indexes.set(semantics.name, indexes.size);
      return indexes.get(semantics.name)!;
    });
    // As keys of an object they are interned, which makes `bind` several times as fast.
    this.names = [...indexes.keys()].map((name) => Object.keys({ [name]: 0 })[0]);
    this.mayBeInherited = this.names.some((name) => name in Object.prototype);
  }

  /** Looks up every action, or throws an error that lists those that are missing. */
  bind(actions: Actions | undefined): Action[] {
    const { names } = this;
    const bound = new Array<Action>(names.length);
    for (let i = 0; i < names.length; i++) {
      const action = this.lookUp(actions, names[i]) ?? this.lookUp(this.inline, names[i]);
      if (action === undefined) throw this.missing(actions);
      bound[i] = action;
    }
    return bound;
  }

  private missing(actions: Actions | undefined): GrammarError {
    const { rules, written } = this.table;
    const spare = Object.keys(actions ?? {}).filter((name) => !this.names.includes(name));
    const absent = this.names.filter(
      (name) => !this.lookUp(actions, name) && !this.lookUp(this.inline, name),
    );
    return new GrammarError(
      absent.map((name): Diagnostic => {
        const user = rules.find(({ semantics }) => semantics.kind === 'action' && semantics.name === name)!;
        const near = nearest(name, spare);
        return {
          code: 'missing-action',
          severity: 'error',
          message: `the actions have no function named ${name}`,
          place: written[user.written].place,
          help:
            near === undefined ? 'add it to the actions; a tree needs none' : `they have one named ${near}`,
        };
      }),
    );
  }

  /** Methods of a class count, but not what every object inherits, such as `toString` and `constructor`. */
  private lookUp(actions: Actions | undefined, name: string): Action | undefined {
    const action: unknown = actions?.[name];
    if (typeof action !== 'function') return undefined;
    if (!this.mayBeInherited || Object.hasOwn(actions!, name)) return action as Action;
    return name === 'constructor' || action === (Object.prototype as Actions)[name]
      ? undefined
      : (action as Action);
  }
}
