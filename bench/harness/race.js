// Runs contestants, each in a process of its own and one at a time, so that none warms, slows or collects for another.
//
// `job` is the URL of the module that exports `contestants`. An entrant is a contestant's name, or `{ name, ...params }`.
// Results come back in the order of the entrants.
import { fork } from 'node:child_process';

const PATIENCE_MS = 300_000;

/**
 * Median milliseconds of warm runs. The entrants take turns, so that a busy moment hits them all.
 * No collection is forced between runs: V8 would drop optimised code with the garbage, and each run would start cold.
 */
export async function race(job, entrants, { warmUps = 5, rounds = 11 } = {}) {
  const workers = entrants.map((entrant) => new Worker(job, entrant));
  try {
    const digests = [];
    for (const worker of workers) digests.push((await worker.ask('check')).digest);
    assertAgreement(workers, digests);
    const times = workers.map(() => []);
    for (let round = -warmUps; round < rounds; round++) {
      for (const [i, worker] of workers.entries()) {
        const { ms } = await worker.ask('time');
        if (round >= 0) times[i].push(ms);
      }
    }
    return times.map(median);
  } finally {
    for (const worker of workers) worker.stop();
  }
}

/** Median milliseconds of the first run in a new process. Node's own start, the same for all, is not counted. */
export async function raceCold(job, entrants, { rounds = 11 } = {}) {
  const times = entrants.map(() => []);
  for (let round = 0; round < rounds; round++) {
    const answers = await askEach(job, entrants, 'check');
    for (const [i, { ms }] of answers.entries()) times[i].push(ms);
  }
  return times.map(median);
}

/** Milliseconds per run, for runs that may be too short to time singly. */
export async function raceRepeated(job, entrants) {
  return (await askEach(job, entrants, 'repeat')).map(({ ms }) => ms);
}

/** The bytes, on the heap and in array buffers, that the result of a first run keeps alive. */
export async function weigh(job, entrants) {
  return (await askEach(job, entrants, 'weigh')).map(({ bytes }) => bytes);
}

async function askEach(job, entrants, question) {
  const workers = [];
  const answers = [];
  for (const entrant of entrants) {
    const worker = new Worker(job, entrant);
    workers.push(worker);
    answers.push(await worker.ask(question).finally(() => worker.stop()));
  }
  const digests = answers.map(({ digest }) => digest);
  assertAgreement(workers, digests);
  return answers;
}

/** A contestant that states its expected result has been checked already, and gives no digest. */
function assertAgreement(workers, digests) {
  const first = digests.findIndex(Boolean);
  const other = digests.findIndex((digest) => digest && digest !== digests[first]);
  if (other >= 0)
    throw new Error(`${workers[first].label} and ${workers[other].label} give different results`);
}

function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

class Worker {
  #child;
  #closed;

  constructor(job, entrant) {
    const { name, ...params } = typeof entrant === 'string' ? { name: entrant } : entrant;
    this.label = `${name} ${JSON.stringify(params)}`;
    this.#child = fork(new URL('worker.js', import.meta.url), [job, name, JSON.stringify(params)], {
      execArgv: ['--expose-gc', '--max-old-space-size=4096'],
    });
    this.#closed = new Promise((resolve) =>
      this.#child.on('close', (code, signal) => resolve(signal ?? code)),
    );
  }

  async ask(question) {
    const timer = setTimeout(() => this.stop(), PATIENCE_MS);
    const answer = await Promise.race([
      new Promise((resolve) => this.#child.once('message', resolve).send(question, () => {})),
      this.#closed.then((cause) => ({ error: `ended without an answer (${cause})` })),
    ]);
    clearTimeout(timer);
    if (answer.error) throw new Error(`${this.label}: ${answer.error}`);
    return answer;
  }

  stop() {
    this.#child.kill();
  }
}
