// Grammars that no parser of this kind reads in linear time. Doubling the input should cost 4 times as much for a
// quadratic one and 8 times for a cubic one; the targets allow an eighth more.
import { race } from '../harness/race.js';
import { growthRow } from '../harness/report.js';

const SHAPES = [
  {
    name: 'even palindromes, quadratic',
    rules: `S ::= 'a' S 'a' | 'b' S 'b'  S ::=`,
    letters: 1000,
    atMost: 4.5,
  },
  { name: `S ::= S S | 'a', cubic`, rules: `S ::= S S | 'a'`, letters: 200, atMost: 9 },
];

export const contestants = {
  async earleo({ rules, letters }) {
    const { compile } = await import('earleo');
    const text = 'a'.repeat(letters);
    // A new grammar each time: a cache that had seen this very text would hide the work.
    return { run: () => compile(rules).accepts(text, { limits: { work: Infinity } }), expected: true };
  },
};

export default async function ({ scale }) {
  for (const { name, rules, letters, atMost } of SHAPES) {
    const small = 2 * Math.round((letters * Math.sqrt(scale)) / 2);
    const entrants = [small, 2 * small].map((size) => ({ name: 'earleo', rules, letters: size }));
    const times = await race(import.meta.url, entrants, { warmUps: 2, rounds: 5 });
    growthRow(`${name}: ${small} letters to ${2 * small}`, times, atMost);
  }
}
