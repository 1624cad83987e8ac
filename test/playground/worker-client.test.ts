import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { WorkerClient } from '../../src/playground/page/worker-client.js';

let workers;
let client;
beforeEach(() => {
  vi.useFakeTimers();
  workers = [];
  client = new WorkerClient(() => workers[workers.push({ postMessage: vi.fn(), terminate: vi.fn() }) - 1]);
});
afterEach(() => vi.useRealTimers());

const answer = (result) => workers.at(-1).onmessage({ data: { result } });

test('of the calls that wait, only the newest is run', async () => {
  const calls = ['a', 'b', 'c'].map((state) => client.run('inspect', state));
  answer('of a');
  answer('of c');
  expect(await Promise.all(calls)).toEqual([undefined, undefined, 'of c']);
  expect(workers[0].postMessage.mock.calls.map(([{ args }]) => args)).toEqual([['a'], ['c']]);
});

test('a worker that does not answer is ended, and a new one takes the next job', async () => {
  const [stuck, next] = [client.run('inspect', 'a'), client.run('diagrams', 'a')];
  vi.advanceTimersByTime(10_000);
  await expect(stuck).rejects.toThrow('more than 10 seconds');
  answer('drawn');
  expect(await next).toBe('drawn');
  expect(workers.map(({ terminate }) => terminate.mock.calls.length)).toEqual([1, 0]);
});
