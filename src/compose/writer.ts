// Writes a program's values into SLIF source, so that none of them can be read as syntax.
import type { Action, Actions } from '../evaluate/actions.js';
import { spellString } from '../notation/spell.js';
import { EarleoError } from '../text/errors.js';

/** Gives functions the names by which a source calls them. */
export class InlineActions {
  readonly #names = new Map<Action, string>();

  nameOf(action: Action): string {
    if (!this.#names.has(action)) this.#names.set(action, `inline::${this.#names.size + 1}`);
    return this.#names.get(action)!;
  }

  get byName(): Actions {
    return Object.fromEntries([...this.#names].map(([action, name]) => [name, action]));
  }
}

export function writeLiteral(value: unknown): string {
  if (typeof value === 'string') return spellString(value);
  // These flags change how a regex is run, not what it matches.
  if (value instanceof RegExp) return `/${value.source}/${value.flags.replace(/[dgy]/g, '')}`;
  throw new EarleoError(
    'bad-argument',
    `a value of type ${value === null ? 'null' : typeof value} cannot stand here in a grammar`,
  );
}
