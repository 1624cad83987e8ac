// What the peers' actions share.

export const STRING = /"(?:[^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*"/; // eslint-disable-line no-control-regex
export const NUMBER = /-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?/;

/** The string that a literal stands for. The peers may leave the rare escapes to the native parser. */
export function unquote(literal) {
  return literal.includes('\\') ? JSON.parse(literal) : literal.slice(1, -1);
}
