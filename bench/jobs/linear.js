// Grammars that must take linear time and memory. Every one's value is the number of letters read.
import { readAll } from '../harness/chart.js';
import { race, weigh } from '../harness/race.js';
import { growthRow, megabytes } from '../harness/report.js';
import { flat } from '../inputs/random.js';

const SHAPES = {
  'left recursion': { rules: 'L ::= L (a) | (a) action => one' },
  sequence: { rules: 'L ::= a+ action => count' },
  'right recursion': { rules: 'R ::= (a) R | (a) action => one' },
  'mutual right recursion': { rules: 'R ::= (a) Q | (a) action => one  Q ::= (a) R | (a) action => one' },
  'right recursion through unit rules': {
    rules: 'R ::= (a) U | (a) action => one  U ::= V action => ::first  V ::= R action => ::first',
  },
  'right recursion with a nulling tail': {
    rules: 'R ::= (a) R (N) | (a) action => one  N ::= action => ::undef',
  },
  'right recursion with events': {
    rules: 'R ::= (a) R | (a) action => one  event done = completed R',
    options: { onEvent() {} },
  },
  // Only the last letter tells whether each one before it was a P or a Q.
  'LR-regular': {
    rules: `S ::= Ps ('x') | Qs ('y')
      Ps ::= (P) Ps | (P) action => one  P ::= a action => ::undef
      Qs ::= (Q) Qs | (Q) action => one  Q ::= a action => ::undef`,
    last: 'y',
  },
};

const actions = { one: () => 1, more: (values) => values[0] + 1, count: (values) => values.length };

async function prepare({ shape, tokens }) {
  const { compile } = await import('earleo');
  const { rules, options, last = 'a' } = SHAPES[shape];
  const grammar = compile(`:default ::= action => more  ${rules}  a ~ 'a'`);
  return { grammar, text: flat('a'.repeat(tokens - 1) + last), options: { actions, ...options } };
}

export const contestants = {
  async parse(params) {
    const { grammar, text, options } = await prepare(params);
    return { run: () => grammar.parse(text, options), expected: params.tokens };
  },
  async hold(params) {
    const { grammar, text, options } = await prepare(params);
    return { run: () => readAll(grammar, text, options) };
  },
};

export default async function ({ scale }) {
  const sizes = [1e6 * scale, 1e7 * scale];
  console.log(`  from ${sizes[0]} tokens to ${sizes[1]}`);
  for (const shape of Object.keys(SHAPES)) {
    const entrants = (name) => sizes.map((tokens) => ({ name, shape, tokens }));
    const times = await race(import.meta.url, entrants('parse'), { warmUps: 2, rounds: 5 });
    growthRow(`${shape}: time`, times, 11);
    growthRow(`${shape}: memory`, await weigh(import.meta.url, entrants('hold')), 11, megabytes);
  }
}
