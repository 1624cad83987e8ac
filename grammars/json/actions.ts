import type { Actions } from './json.generated.js';

/** Any value that JSON can write. */
export type JsonValue = null | boolean | number | string | JsonValue[] | { [key: string]: JsonValue };

const ESCAPE = /\\(?:u(....)|(.))/g;
const ESCAPED: Readonly<Record<string, string>> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };

/** The actions of json.slif. */
export const actions: Actions<{ value: JsonValue; members: JsonValue }> = {
  string: (values) => unquote(values[0]),
  number: (values) => Number(values[0]),
  true: () => true,
  false: () => false,

  object(members) {
    const object: Record<string, JsonValue> = {};
    for (const member of members) {
      const key = unquote(member[0]);
      const value = member[1];
      // Assigning to `__proto__` would set the prototype.
      if (key !== '__proto__') object[key] = value;
      else
        Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
    }
    return object;
  },
};

/** The string that a literal stands for. The grammar has checked its escapes. */
function unquote(literal: string): string {
  const body = literal.slice(1, -1);
  if (!body.includes('\\')) return body;
  return body.replace(ESCAPE, (_, hex: string | undefined, letter: string) =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : (ESCAPED[letter] ?? letter),
  );
}
