// TOML's rules on what may be defined where.
import type { TomlDateTime } from './date-time.js';

/** Any value that TOML can write. */
export type TomlValue = string | number | bigint | boolean | TomlDateTime | TomlValue[] | TomlTable;

/** A table: a plain object. */
export interface TomlTable {
  [key: string]: TomlValue;
}

/** The names of a dotted key. */
export type Key = readonly string[];

/** Throws the error of the line or pair that is being read. */
export interface Blame {
  fail(message: string): never;
}

/** How a table or array came to be, which decides who may add to it. */
const enum Origin {
  /** On the way to a header, as `a` in `[a.b]`. It may still be defined, once. */
  Implied,
  Header,
  DottedKey,
  ArrayHeader,
}

const DESCRIPTIONS: Readonly<Record<Origin, string>> = {
  [Origin.Implied]: 'a table',
  [Origin.Header]: 'a table, by a header',
  [Origin.DottedKey]: 'a table, by a dotted key',
  [Origin.ArrayHeader]: 'an array of tables',
};

/** The tables of one file, as its lines add to them. */
export class TomlDocument {
  readonly root: TomlTable = {};
  /** The table of the latest header. */
  current = this.root;
  /** Whatever was written after a `=` has no origin, and so takes no additions. */
  private readonly origins = new Map<TomlValue, Origin>();

  /** `key = value` */
  assign(table: TomlTable, key: Key, value: TomlValue, blame: Blame): void {
    const last = key.length - 1;
    for (let depth = 0; depth < last; depth++) {
      const found = own(table, key[depth]) ?? this.add(table, key[depth], {}, Origin.DottedKey);
      const origin = this.origins.get(found);
      if (origin === Origin.Implied) this.origins.set(found, Origin.DottedKey);
      else if (origin !== Origin.DottedKey) this.refuse(key, depth, found, blame);
      table = found as TomlTable;
    }
    if (Object.hasOwn(table, key[last])) this.refuse(key, last, table[key[last]], blame);
    define(table, key[last], value);
  }

  /** `[key]` */
  openTable(key: Key, blame: Blame): void {
    const last = key.length - 1;
    const parent = this.parentOf(key, blame);
    const found = own(parent, key[last]);
    if (found !== undefined && this.origins.get(found) !== Origin.Implied)
      this.refuse(key, last, found, blame);
    this.current = this.add(parent, key[last], (found ?? {}) as TomlTable, Origin.Header);
  }

  /** `[[key]]` */
  appendTable(key: Key, blame: Blame): void {
    const last = key.length - 1;
    const parent = this.parentOf(key, blame);
    const found = own(parent, key[last]) ?? this.add(parent, key[last], [], Origin.ArrayHeader);
    if (this.origins.get(found) !== Origin.ArrayHeader) this.refuse(key, last, found, blame);
    (found as TomlTable[]).push((this.current = {}));
  }

  /** The table that holds what a header names. An array of tables stands for its latest. */
  private parentOf(key: Key, blame: Blame): TomlTable {
    let table = this.root;
    for (let depth = 0; depth < key.length - 1; depth++) {
      const found = own(table, key[depth]) ?? this.add(table, key[depth], {}, Origin.Implied);
      const origin = this.origins.get(found);
      if (origin === undefined) this.refuse(key, depth, found, blame);
      table = origin === Origin.ArrayHeader ? (found as TomlTable[]).at(-1)! : (found as TomlTable);
    }
    return table;
  }

  private add<Value extends TomlValue>(table: TomlTable, name: string, value: Value, origin: Origin): Value {
    define(table, name, value);
    this.origins.set(value, origin);
    return value;
  }

  private refuse(key: Key, depth: number, found: TomlValue, blame: Blame): never {
    const origin = this.origins.get(found);
    const name = JSON.stringify(key.slice(0, depth + 1).join('.'));
    const what = origin === undefined ? describeValue(found) : DESCRIPTIONS[origin];
    blame.fail(
      `${name} is already defined as ${what}${depth < key.length - 1 ? ', and cannot be added to here' : ''}`,
    );
  }
}

function describeValue(value: TomlValue): string {
  if (Array.isArray(value)) return 'an array';
  if (typeof value !== 'object') return `a ${typeof value === 'bigint' ? 'number' : typeof value}`;
  return Object.getPrototypeOf(value) === Object.prototype ? 'an inline table' : 'a date or time';
}

function own(table: TomlTable, name: string): TomlValue | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

function define(table: TomlTable, name: string, value: TomlValue): void {
  // Assigning to `__proto__` would set the prototype.
  if (name !== '__proto__') table[name] = value;
  else Object.defineProperty(table, name, { value, enumerable: true, writable: true, configurable: true });
}
