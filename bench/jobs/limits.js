// Hostile and huge inputs under the default limits: each ends soon and in bounded memory, in a process of its own.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { growthRow, megabytes, row } from '../harness/report.js';

const CASES = fileURLToPath(new URL('../harness/hostile.js', import.meta.url));

/** Gives `{ outcome, time, peak, heaps }`. The time is that of the processor, in all threads. */
function measure(name, size) {
  return JSON.parse(execFileSync(process.execPath, ['--expose-gc', CASES, name, size], { encoding: 'utf8' }));
}

function expecting(outcome, name, size) {
  const result = measure(name, size);
  if (result.outcome !== outcome) throw new Error(`${name} ended in "${result.outcome}", not "${outcome}"`);
  return result;
}

export default async function ({ scale }) {
  const catalan = expecting('past work: S ::= S S', 'catalan', 100_000);
  row(`S ::= S S | 'a' on 100,000 letters: refused after`, catalan.time / 1000, { unit: 's', atMost: 10 });
  row(`S ::= S S | 'a' on 100,000 letters: peak memory`, catalan.peak / 1e9, { unit: 'GB', atMost: 1 });

  const json = expecting('parsed', 'json', 100e6 * scale);
  row(`${100 * scale} MB of JSON: parsed in`, json.time / 1000, {
    unit: 's',
    from: `peak ${megabytes(json.peak)}`,
  });

  const GROWTH = {
    failingLexeme: `'a' beside /a*b/`,
    unclosedComments: 'unclosed /*',
    explodingDfa: '/[ab]*a[ab]{30}/',
  };
  for (const [name, label] of Object.entries(GROWTH)) {
    const results = [1e5, 1e6].map((size) => expecting('parsed', name, size * scale));
    growthRow(
      `${label}: time for 10 times the input`,
      results.map(({ time }) => time),
      13,
    );
    if (name === 'explodingDfa')
      row(`${label}: memory kept after it`, results[1].heaps[0] / 1e6, { unit: 'MB', atMost: 50 });
  }

  for (const [name, label] of [
    ['manyInputs', 'JSON'],
    ['manyStates', 'new DFA states'],
  ]) {
    const { heaps } = expecting('parsed', name, 1e6 * scale);
    const halves = [heaps.slice(0, heaps.length / 2), heaps.slice(heaps.length / 2)].map((half) =>
      Math.max(...half),
    );
    growthRow(`${1e6 * scale} inputs, ${label}: memory, half to half`, halves, 1.2, megabytes);
  }

  const GRAMMARS = {
    manyRules: ['5,000 rules', 'parsed'],
    manyOptions: ['40 optional symbols', 'parsed'],
    hugeCounts: ['counts of a billion', 'parsed'],
    deepGroups: ['groups 20,000 deep', 'past nesting'],
    knottedLexemes: ['3,000 lexemes that use each other', 'past size'],
  };
  for (const [name, [label, outcome]] of Object.entries(GRAMMARS)) {
    const { time } = expecting(outcome, name, 0);
    row(`a grammar of ${label}`, time / 1000, { unit: 's', atMost: 2, from: outcome });
  }
}
