// JSON lines through `stream`: the memory that a gigabyte takes, and its speed beside `parse` on what fits.
import { readFileSync } from 'node:fs';
import { race, raceCold } from '../harness/race.js';
import { byteSize, row, speedRow } from '../harness/report.js';
import { jsonText } from '../inputs/json.js';
import { unquote } from '../peers/json/values.js';

const actions = {
  string: (values) => unquote(values[0]),
  number: (values) => Number(values[0]),
  true: () => true,
  false: () => false,
  object(members) {
    const object = {};
    for (const [key, value] of members) object[unquote(key)] = value;
    return object;
  },
  id: ([record]) => record.id,
};

/** Runs `sumIds(grammar, block, times)` on a block of about 64 KB, repeated to fill `size`. */
const onLines =
  (sumIds) =>
  async ({ size }) => {
    const { compile } = await import('earleo');
    const json = compile(readFileSync(new URL('../../grammars/json/json.slif', import.meta.url)));
    const lines = 'Lines ::= Line* action => ::array; Line ::= value newline action => id; newline ~ [\\n]';
    const grammar = json.extend(lines, { start: 'Lines' });
    const records = JSON.parse(jsonText(9e4));
    const block = Buffer.from(records.map((record) => `${JSON.stringify(record)}\n`).join(''));
    const times = Math.ceil(size / block.length);
    const expected = times * records.reduce((sum, { id }) => sum + id, 0);
    return { run: () => sumIds(grammar, block, times), expected };
  };

async function streamed(grammar, block, times) {
  let sum = 0;
  for await (const id of grammar.stream(Array(times).fill(block), { item: 'Line', actions })) sum += id;
  return sum;
}

export const contestants = {
  stream: onLines(streamed),
  parse: onLines((grammar, block, times) =>
    grammar.parse(Buffer.concat(Array(times).fill(block)), { actions }).reduce((sum, id) => sum + id),
  ),
  // Its figure is the peak resident memory of its process, in MB.
  async peak(params) {
    const { run, expected } = await contestants.stream(params);
    const measure = async () => ({ value: await run(), ms: (process.resourceUsage().maxRSS * 1024) / 1e6 });
    return { run: measure, expected, selfTimed: true };
  },
};

export default async function ({ scale }) {
  const [whole, size] = [2e7 * scale, 1e9 * scale];
  const entrants = ['stream', 'parse'].map((name) => ({ name, size: whole }));
  const [ours, theirs] = await race(import.meta.url, entrants, { warmUps: 1, rounds: 5 });
  speedRow(`${byteSize(whole)}, times as fast as parse`, ours, theirs, 0.5);
  const [peak] = await raceCold(import.meta.url, [{ name: 'peak', size }], { rounds: 1 });
  row(`${byteSize(size)}, peak resident memory`, peak, { unit: 'MB', atMost: 200 });
}
