// The process of one contestant, which answers the questions of race.js.
//
// A contestant is a function from parameters to `{ run, expected?, selfTimed? }`, and may be async. Only `run` is
// timed. Its result must equal `expected` if that is given, else the results of the other contestants in the race.
// A `selfTimed` run, one that calls another program, gives `{ ms, value }`.
import { setTimeout as sleep } from 'node:timers/promises';

const [job, name, params] = process.argv.slice(2);
let contestant;
let held;

const answers = {
  async time() {
    return { ms: (await timeOnce()).ms };
  },

  async check() {
    const { ms, value } = await timeOnce();
    const digest = await digestOf(value);
    if (!('expected' in contestant)) return { ms, digest };
    if (digest !== (await digestOf(contestant.expected)))
      throw new Error('the result is not the expected one');
    return { ms };
  },

  async repeat() {
    const { digest } = await answers.check();
    const { default: Benchmark } = await import('benchmark');
    const { stats, error } = new Benchmark(contestant.run, { minSamples: 5, maxTime: 0.5 }).run();
    if (error) throw error;
    return { ms: 1000 * stats.sample.toSorted((a, b) => a - b)[stats.sample.length >> 1], digest };
  },

  async weigh() {
    const before = await liveBytes();
    held = await contestant.run();
    if (held === undefined) throw new Error('there is no result to weigh');
    return { bytes: (await liveBytes()) - before };
  },
};

process.on('message', async (question) => {
  try {
    contestant ??= await (await import(job)).contestants[name](JSON.parse(params));
    process.send(await answers[question]());
  } catch (error) {
    process.send({ error: error.message });
  }
});

async function timeOnce() {
  const start = performance.now();
  const value = await contestant.run();
  return contestant.selfTimed ? value : { ms: performance.now() - start, value };
}

async function liveBytes() {
  // Array buffers are freed in the background, after the collection that finds them dead.
  for (let i = 0; i < 3; i++) {
    globalThis.gc();
    await sleep(5);
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** A hash that ignores the order of keys. */
async function digestOf(value) {
  const { createHash } = await import('node:crypto');
  const json = JSON.stringify(value, (_, part) => {
    if (typeof part === 'bigint') return `${part}n`;
    if (typeof part !== 'object' || part === null || Array.isArray(part)) return part;
    return Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)));
  });
  return createHash('sha256').update(json).digest('hex');
}
