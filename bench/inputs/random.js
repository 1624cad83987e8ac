/** Seeded random choices, so that every process makes the same input. */
export function createRandom(seed = 1) {
  let state = seed;
  /** An integer from 0 to `limit` - 1. */
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const pick = (items) => items[below(items.length)];
  const word = (letters = 'abcdefghijklmnopqrstuvwxyz') =>
    Array.from({ length: 3 + below(7) }, () => pick(letters)).join('');
  return { below, pick, word };
}

/** Pieces joined until they reach `size` characters. */
export function fill(size, separator, piece) {
  const pieces = [];
  for (let length = 0; length < size; length += pieces.at(-1).length + separator.length) pieces.push(piece());
  return pieces.join(separator);
}

/** The text as reading it from a file would give it: one flat string, not a rope of its parts. */
export function flat(text) {
  return Buffer.from(text).toString();
}
