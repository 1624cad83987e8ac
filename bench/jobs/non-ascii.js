// The same texts, letter for letter, in ASCII and in other scripts.
import { race } from '../harness/race.js';
import { ms, row } from '../harness/report.js';
import { createRandom, fill, flat } from '../inputs/random.js';

const range = (first, count, step = 1) =>
  Array.from({ length: count }, (_, i) => String.fromCharCode(first + i * step));
const ALPHABETS = { ASCII: range(0x61, 26), Cyrillic: range(0x430, 32), Chinese: range(0x4e00, 3000, 6) };

export const contestants = {
  async 'JSON strings'({ script, size }) {
    const { parseJson } = await import('earleo/json');
    const { word } = createRandom();
    const sentence = () => Array.from({ length: 6 }, () => word(ALPHABETS[script])).join(' ');
    const text = flat(`[${fill(size, ',', () => `"${sentence()}"`)}]`);
    return { run: () => parseJson(text), expected: JSON.parse(text) };
  },
  async words(params) {
    const { grammar, text } = await prepareWords(params);
    return { run: () => grammar.parse(text), expected: text.split(' ') };
  },
  // Apart from the cost of the strings, which take twice the memory outside Latin-1.
  async 'words, no values'(params) {
    const { grammar, text } = await prepareWords(params);
    return { run: () => grammar.accepts(text), expected: true };
  },
};

async function prepareWords({ script, size }) {
  const { compile } = await import('earleo');
  const grammar = compile(String.raw`Text ::= word+ action => ::array  word ~ [\w]+  :discard ~ [\s]`);
  const { word } = createRandom();
  return { grammar, text: flat(fill(size, ' ', () => word(ALPHABETS[script]))) };
}

export default async function ({ scale }) {
  const scripts = Object.keys(ALPHABETS);
  for (const name of Object.keys(contestants)) {
    const entrants = scripts.map((script) => ({ name, script, size: 2e6 * scale }));
    const [ascii, ...others] = await race(import.meta.url, entrants);
    for (const [i, time] of others.entries()) {
      const from = `${ms(time)} against ${ms(ascii)}`;
      row(`${name}: time for ${scripts[i + 1]} over time for ASCII`, time / ascii, { atMost: 1.3, from });
    }
  }
}
