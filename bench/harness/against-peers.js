import { hasMarpa } from '../peers/marpa.js';
import { race } from './race.js';
import { byteSize, speedRow } from './report.js';

const TARGETS = { chevrotain: 1.5, peggy: 3, nearley: 10 };

/** Races earleo against the peers on 1 MB of one language, text to values, warm. */
export async function againstPeers(job, scale) {
  const size = 1e6 * scale;
  const peers = Object.keys(TARGETS);
  const entrants = ['earleo', ...peers].map((name) => ({ name, size }));
  const [ours, ...theirs] = await race(job, entrants);
  for (const [i, peer] of peers.entries()) {
    speedRow(`${byteSize(size)}, times as fast as ${peer}`, ours, theirs[i], TARGETS[peer]);
  }

  if (!hasMarpa()) return;
  // Marpa takes seconds and gigabytes on the full size.
  const smaller = ['earleo', 'marpa'].map((name) => ({ name, size: size / 10 }));
  const [oursSmall, marpa] = await race(job, smaller, { warmUps: 3, rounds: 5 });
  speedRow(`${byteSize(size / 10)}, times as fast as Marpa::R2`, oursSmall, marpa);
}
