// node --expose-gc hostile.js CASE SIZE: runs one case of jobs/limits.js, and prints how it ended and what it cost.
import { readFileSync } from 'node:fs';
import { compile, LimitError } from 'earleo';
import { parseJson } from 'earleo/json';
import { createRandom, flat } from '../inputs/random.js';

const HEAP_SAMPLES = 100;
const heaps = [];
const { pick } = createRandom();

const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');
const noise = (length) => Array.from({ length }, () => pick(['a', 'b'])).join('');
const EXPLODING = 'S ::= /[ab]*a[ab]{30}/';

function sampleHeap() {
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  heaps.push(heapUsed + arrayBuffers);
}

/** The grammar stays alive, so that the last sample shows what it keeps. */
function parsing(source, text) {
  const grammar = compile(source);
  return () => grammar.tree(text);
}

function repeatedly(count, parse) {
  return () => {
    for (let i = 1; i <= count; i++) {
      parse(i);
      if (i % (count / HEAP_SAMPLES) === 0) sampleHeap();
    }
  };
}

const compiling = (source, text) => () => compile(source).tree(text);

/** Each sets up, and gives what is timed. */
const CASES = {
  catalan: (size) => parsing(`S ::= S S | 'a'`, flat('a'.repeat(size))),
  json(size) {
    const record = readFileSync(new URL('../../grammars/json/sample.json', import.meta.url), 'utf8');
    const text = flat(`[${`${record},`.repeat(size / (record.length + 1))}0]`);
    return () => parseJson(text);
  },
  failingLexeme: (size) => parsing(`S ::= { 'a' | /a*b/ }*`, flat('a'.repeat(size))),
  unclosedComments: (size) =>
    parsing(String.raw`S ::= [/*x]*; :discard ~ /\/\*([^*]|\*+[^*\/])*\*+\//`, flat('/*x'.repeat(size / 3))),
  explodingDfa: (size) => parsing(EXPLODING, flat(`${noise(size)}a${noise(30)}`)),
  manyInputs: (count) =>
    repeatedly(count, (i) => {
      const depth = i % 7;
      parseJson(
        `{"k${i}": ${'['.repeat(depth)}"${String.fromCodePoint(0xe000 + i)}"${']'.repeat(depth)}, "n": ${i}}`,
      );
    }),
  manyStates(count) {
    const grammar = compile('S ::= /[ab]*a[ab]{20}/');
    const bits = (i) => i.toString(2).replace(/./g, (bit) => 'ba'[bit]);
    return repeatedly(count, (i) => grammar.accepts(bits(i)));
  },
  manyRules: () => compiling(`${lines(5000, (i) => `R${i} ::= R${i + 1} | 'k${i}'`)} R5000 ::= 'a'`, 'a'),
  manyOptions: () =>
    compiling(`S ::= ${lines(40, (i) => `A${i}`)} ${lines(40, (i) => `A${i} ::= 'k${i};' |`)}`, 'k3;k39;'),
  hugeCounts: () => compiling(`S ::= 'a'{2,1000000000} | /b{1000000000}/`, 'aaa'),
  deepGroups: () => compiling(`S ::= ${'{'.repeat(20_000)}'a'${'}'.repeat(20_000)}`, 'a'),
  knottedLexemes: () =>
    compiling(
      lines(3000, (i) => `S ::= r${i}  r${i} ~ '(' r${(i + 1) % 3000} ')' | 'a'`),
      'a',
    ),
};

const [name, size] = process.argv.slice(2);
const run = CASES[name](Number(size));
const start = process.cpuUsage();
let outcome = 'parsed';
try {
  run();
} catch (error) {
  if (!(error instanceof LimitError)) throw error;
  outcome = `past ${error.limit}${error.rule ? `: ${error.rule}` : ''}`;
}
const { user, system } = process.cpuUsage(start);
const time = (user + system) / 1000;
// Keeps the grammar reachable while the heap is measured.
globalThis.lastRun = run;
sampleHeap();
console.log(JSON.stringify({ outcome, time, peak: 1024 * process.resourceUsage().maxRSS, heaps }));
