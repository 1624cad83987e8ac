// The cost of ambiguity: counting where it is everywhere, and reporting where it is in one line of many.
import { race } from '../harness/race.js';
import { growthRow, ms, row } from '../harness/report.js';

const LIST_RULES = {
  sequence: 'Program ::= Line*',
  'left recursion': 'Program ::= Program Line | Line',
  'right recursion': 'Program ::= Line Program | Line',
};
const LINE_RULES = String.raw`
  Line ::= word '=' E ';'
  E ::= E '-' E | '(' E ')' | word
  word ~ /\w+/
  :discard ~ /\s+/`;
const LINE = 'total = (width - 1) - (x - margin);\n';

function catalan(n) {
  let number = 1n;
  for (let i = 0n; i < n; i++) number = (number * (4n * i + 2n)) / (i + 2n);
  return number;
}

// A new grammar each time: a cache that had seen this very text would hide the work.
const countAll = (compile, letters) => compile(`S ::= S S | 'a'`).forest('a'.repeat(letters)).count();

export const contestants = {
  async count({ letters }) {
    const { compile } = await import('earleo');
    return { run: () => countAll(compile, letters), expected: catalan(letters - 1) };
  },

  /** Its "time" is the most memory that the process has had, in MB. */
  async peak({ letters }) {
    const { compile } = await import('earleo');
    const run = () => ({ value: countAll(compile, letters), ms: process.resourceUsage().maxRSS / 1000 });
    return { run, selfTimed: true, expected: catalan(letters - 1) };
  },

  async report({ list, size, ambiguous }) {
    const { compile } = await import('earleo');
    const grammar = compile(LIST_RULES[list] + LINE_RULES, { defaults: 'marpa' });
    const lines = Math.ceil(size / 2 / LINE.length);
    const text = LINE.repeat(lines) + (ambiguous ? 'a = 1 - 2 - 3;\n' : LINE) + LINE.repeat(lines);
    function run() {
      try {
        return grammar.parse(text);
      } catch (error) {
        return `${error.name} at line ${error.line}`;
      }
    }
    return { run, expected: ambiguous ? `AmbiguityError at line ${lines + 1}` : null };
  },
};

export default async function ({ scale }) {
  const letters = 2 * Math.round(100 * Math.cbrt(scale));
  const counters = [letters / 2, letters, 2 * letters].map((letters) => ({ name: 'count', letters }));
  const times = await race(import.meta.url, counters, { warmUps: 1, rounds: 3 });
  const [peak] = await race(import.meta.url, [{ name: 'peak', letters }], { warmUps: 0, rounds: 1 });
  row(`S ::= S S | 'a', ${letters} letters: time to count`, times[1] / 1000, { unit: 's', atMost: 3 });
  row(`S ::= S S | 'a', ${letters} letters: peak memory`, peak, { unit: 'MB', atMost: 500 });
  growthRow(`counting: ${letters / 2} letters to ${letters}`, times.slice(0, 2), 9);
  growthRow(`counting: ${letters} letters to ${2 * letters}`, times.slice(1), 9);

  for (const list of Object.keys(LIST_RULES)) {
    const entrants = [false, true].map((ambiguous) => ({
      name: 'report',
      list,
      size: 1e6 * scale,
      ambiguous,
    }));
    const [clean, reported] = await race(import.meta.url, entrants, { warmUps: 3, rounds: 7 });
    const from = `${ms(reported)} against ${ms(clean)}`;
    row(`one ambiguous line, ${list}: times a clean parse`, reported / clean, { atMost: 3, from });
  }
}
