import { createRandom, fill, flat } from './random.js';

/** About `size` characters of indented records, like those of a web API. */
export function jsonText(size) {
  const { below, pick, word } = createRandom();
  const record = () => ({
    id: below(1e6),
    name: `${word()} ${word()}`,
    active: pick([true, false]),
    parent: pick([null, below(1e6)]),
    position: { x: (below(2e5) - 1e5) / 100, y: below(1e5) / 1000 },
    tags: Array.from({ length: below(5) }, () => word()),
    scores: Array.from({ length: below(7) }, () => below(100)),
    note: pick([word(), word(), word(), `"${word()}"\n${word()}`]),
  });
  return flat(`[${fill(size, ',\n', () => JSON.stringify(record(), null, 1))}]`);
}

/** How many tokens a JSON text has. */
export function countJsonTokens(text) {
  return text.match(/"(?:[^"\\]|\\.)*"|[\w.+-]+|\S/g).length;
}
