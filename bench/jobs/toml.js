// TOML, text to values, against the hand-written smol-toml.
import { race } from '../harness/race.js';
import { byteSize, ms, row } from '../harness/report.js';
import { lockFile, settingsFile } from '../inputs/toml.js';

const INPUTS = { 'lock file': lockFile, settings: settingsFile };

const reading =
  (load) =>
  async ({ input, size }) => {
    const parse = await load();
    const text = INPUTS[input](size);
    return { run: () => parse(text) };
  };

export const contestants = {
  earleo: reading(async () => (await import('earleo/toml')).parseToml),
  'smol-toml': reading(async () => (await import('smol-toml')).parse),
};

export default async function ({ scale }) {
  const size = 1e6 * scale;
  for (const input of Object.keys(INPUTS)) {
    const entrants = Object.keys(contestants).map((name) => ({ name, input, size }));
    const [ours, theirs] = await race(import.meta.url, entrants);
    const from = `${ms(ours)} against ${ms(theirs)}`;
    row(`${input}, ${byteSize(size)}: times smol-toml's time`, ours / theirs, { atMost: 1.5, from });
  }
}
