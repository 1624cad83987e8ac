// What a parse costs beyond its tokens: one short expression, many times over.
import { race } from '../harness/race.js';
import { speedRow } from '../harness/report.js';

const TEXT = '12 + 3*(45 - 6) | 7;';

const repeatedly =
  (name) =>
  async ({ times }) => {
    const { parse } = await import(`../peers/expressions/${name}.js`);
    function run() {
      let total = 0;
      for (let i = 0; i < times; i++) total += parse(TEXT)[0];
      return total;
    }
    return { run, expected: times * ((12 + 3 * (45 - 6)) | 7) };
  };

export const contestants = { earleo: repeatedly('earleo'), chevrotain: repeatedly('chevrotain') };

export default async function ({ scale }) {
  const times = 100_000 * scale;
  const entrants = ['earleo', 'chevrotain'].map((name) => ({ name, times }));
  const [ours, theirs] = await race(import.meta.url, entrants, { warmUps: 2, rounds: 7 });
  speedRow(`${TEXT.length} characters, ${times} parses: times as fast as chevrotain`, ours, theirs, 1);
}
